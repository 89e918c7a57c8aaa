//! The methods that the harness carries out itself.

use std::fs;

use anyhow::{Result, ensure};

use super::harness::{Findings, Harness, Operation};
use super::plan::{Method, PROGRAMS, Program, Variant};
use super::{Options, judge};
use crate::{shell, toolchain};

/// The one branch on a secret that is allowed: the outcome that a `Result` reveals.
const SUPPRESSIONS: &str = "{\noutcome\nMemcheck:Cond\nfun:*oddcurve*secret*declassify*\n}\n";

/// The value of |t| above which dudect takes a leak for certain.
const THRESHOLD: f64 = 10.0;

pub fn taint(harness: &Harness, operations: &[Operation]) -> Result<Findings> {
    shell::require("valgrind", "valgrind")?;
    let path = harness.path.with_extension("supp");
    fs::write(&path, SUPPRESSIONS)?;
    let suppressions = format!("--suppressions={}", path.display());
    let valgrind = ["valgrind", "--quiet", "--error-limit=no", "--num-callers=4", &suppressions];
    let output = harness.command(&valgrind, "taint", operations)?.output()?;
    let log = String::from_utf8_lossy(&output.stderr);
    ensure!(output.status.success(), "the harness failed: {}\n{log}", output.status);

    // Valgrind shows each place once, but counts it every time.
    let finding =
        |part: &str| (!part.lines().any(|line| line == "reports: 0")).then(|| format!("\n{}", part.trim()));
    Ok(log.split("begin\n").skip(1).map(finding).collect())
}

pub fn timing(options: &Options) -> Result<()> {
    for_each_backend(|harness| {
        let operations = harness.operations(&["branch"], &options.only)?;
        let mut findings = Findings::new();
        for operation in &operations {
            let line =
                shell::output(&mut harness.command(&[], "timing", std::slice::from_ref(operation))?)?;
            let (t, runs) = line.trim().split_once(' ').unwrap_or_default();
            println!("  {:40} |t| = {t:>6} in {runs} runs", operation.name);
            findings.push((t.parse::<f64>()? > THRESHOLD).then(|| format!("|t| = {t}")));
        }
        println!("  {}", judge(&operations, findings)?);
        Ok(())
    })
}

pub fn stack(_: &Options) -> Result<()> {
    for_each_backend(|harness| shell::run(&mut harness.command(&[], "stack", &[])?))
}

/// Checks the stock release build with each backend that this CPU can run.
fn for_each_backend(check: impl Fn(&Harness) -> Result<()>) -> Result<()> {
    let triple = toolchain::host()?.leak();
    let known = PROGRAMS.iter().find(|program| program.triple == triple);
    let checks = known.map_or(&[("portable", Method::Emulate)][..], |program| program.checks);
    let name = known.map_or("host", |program| program.name);
    let program = Program { name, triple, forced: None, emulator: &[], checks, slow_products: false };
    let mut harness = Harness::build(&program, Variant::STOCK)?;
    for &(backend, method) in checks.iter().filter(|check| check.1 != Method::Taint) {
        match method.obstacle(backend) {
            Some(obstacle) => println!("{backend} backend: NOT CHECKED: {obstacle}"),
            None => {
                println!("{backend} backend:");
                harness.backend = backend;
                check(&harness)?;
            }
        }
    }
    Ok(())
}

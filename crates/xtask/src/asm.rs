//! Regenerates the Cortex-M backend's point formulas.
//!
//! The generator is a crate of its own because it needs core, which xtask must be able to build without.

use anyhow::{Result, bail};

use crate::shell;

/// Writes each variant's `formulas.s`, or with `--check` compares it.
pub fn run(args: &[String]) -> Result<()> {
    let check = match args {
        [] => false,
        [flag] if flag == "--check" => true,
        _ => bail!("usage: cargo xtask asm [--check]"),
    };
    for variant in ["m0", "m4"] {
        let generator = ["run", "--quiet", "--package", "oddcurve-cortex-m-gen", "--", variant];
        let assembly = shell::output(shell::command("cargo").args(generator))?;
        shell::generate(&format!("crates/cortex-m/src/{variant}/formulas.s"), &assembly, check)?;
    }
    Ok(())
}

//! Keeps docs/performance.md and its charts in step with the records in benches/records.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use anyhow::{Context, Result, ensure};

use crate::record;
use crate::report::{self, CHARTS, Report};

/// The rest of the page after this line is generated.
const MARKER: &str = "<!-- The rest is generated: cargo run -p oddcurve-bench -- docs -->\n";
const PAGE: &str = "docs/performance.md";
const RECORDS: &str = "benches/records";

/// The workspace that this program was built in.
pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("the package is in the workspace")
}

/// Rewrites the generated part of the page, and the charts.
pub fn update(root: &Path) -> Result<()> {
    let (page, report) = generate(root)?;
    for stale in stale_charts(root, &report)? {
        fs::remove_file(&stale).with_context(|| format!("cannot remove {}", stale.display()))?;
    }
    report.write_charts(&root.join("docs"))?;
    report::write(&root.join(PAGE), &page)
}

/// Fails if [`update`] would change anything.
pub fn check(root: &Path) -> Result<()> {
    let (page, report) = generate(root)?;
    let charts = report.charts.iter().map(|(name, svg)| (chart_folder(root).join(name), svg));
    let files = charts.chain([(root.join(PAGE), &page)]);
    let mut wrong = stale_charts(root, &report)?;
    wrong.extend(files.filter(|(path, text)| read(path).ok().as_ref() != Some(text)).map(|file| file.0));
    ensure!(
        wrong.is_empty(),
        "out of step with {RECORDS}: {wrong:?}. Run `cargo run -p oddcurve-bench -- docs`"
    );
    Ok(())
}

/// Measures the stock and the native build, saves both as the record `name`, and updates the page.
pub fn refresh(root: &Path, name: &str) -> Result<()> {
    let simple = !name.is_empty() && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '-');
    ensure!(simple, "a record's name has only letters, digits and hyphens, such as zen5");
    let destination = root.join(RECORDS).join(format!("{name}.json"));
    record::check_writable(&destination)?;

    let stock = build(root, &[])?;
    let native = build(root, &["--config", "benches/native.toml"])?;
    let mut runs = Vec::new();
    for (program, against) in [(&stock, None), (&native, Some(&stock))] {
        let scratch = program.with_extension("json");
        let mut command = Command::new(program);
        command.arg("compare").arg("--json").arg(&scratch);
        command.args(against.into_iter().flat_map(|other| ["--against".as_ref(), other.as_os_str()]));
        ensure!(command.status()?.success(), "{command:?} failed");
        runs.extend(record::load(&scratch)?);
    }
    record::save(&destination, runs)?;
    update(root)
}

/// Builds this program for release, without the caller's compiler flags, and returns its path.
fn build(root: &Path, options: &[&str]) -> Result<PathBuf> {
    let mut command = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()));
    command.current_dir(root).env_remove("RUSTFLAGS").env_remove("CARGO_ENCODED_RUSTFLAGS");
    command.args(["build", "--release", "-p", "oddcurve-bench", "--message-format=json-render-diagnostics"]);
    let output = command.args(options).stderr(std::process::Stdio::inherit()).output();
    let output = output.context("cannot start cargo")?;
    ensure!(output.status.success(), "{command:?} failed");
    let messages = serde_json::Deserializer::from_slice(&output.stdout).into_iter::<serde_json::Value>();
    let mut programs = messages.flatten().filter_map(|message| Some(message["executable"].as_str()?.into()));
    programs.next().context("cargo built no program")
}

fn generate(root: &Path) -> Result<(String, Report)> {
    let mut runs = Vec::new();
    for path in files(&root.join(RECORDS), "json")? {
        runs.extend(record::load(&path)?);
    }
    let report = Report::new(&runs, None)?;
    let page = read(&root.join(PAGE))?;
    let (prose, _) = page.split_once(MARKER).with_context(|| format!("{PAGE} lacks the line {MARKER}"))?;
    Ok((format!("{prose}{MARKER}\n{}", report.markdown), report))
}

fn chart_folder(root: &Path) -> PathBuf {
    root.join("docs").join(CHARTS)
}

fn stale_charts(root: &Path, report: &Report) -> Result<Vec<PathBuf>> {
    let folder = chart_folder(root);
    let mut charts = if folder.exists() { files(&folder, "svg")? } else { Vec::new() };
    charts.retain(|path| report.charts.iter().all(|(name, _)| !path.ends_with(name)));
    Ok(charts)
}

/// The files in a folder that have an extension, sorted by name.
fn files(folder: &Path, extension: &str) -> Result<Vec<PathBuf>> {
    let paths = fs::read_dir(folder).and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
    let mut paths: Vec<_> = paths.with_context(|| format!("cannot read {}", folder.display()))?;
    paths.retain(|path| path.extension().is_some_and(|found| found == extension));
    paths.sort();
    Ok(paths)
}

/// A text file's content, whatever line ends git gave it.
fn read(path: &Path) -> Result<String> {
    let text = fs::read_to_string(path).with_context(|| format!("cannot read {}", path.display()))?;
    Ok(text.replace("\r\n", "\n"))
}

//! The command line.

mod arguments;

use std::ffi::OsString;
use std::io::{self, Write};
use std::process::ExitCode;

use anyhow::{Context, Result, bail, ensure};
use arguments::Arguments;
use oddcurve::Backend;
use oddcurve_bench::operation::{Operation, SUITES};
use oddcurve_bench::report::{self, Report};
use oddcurve_bench::{compare, docs, record, text};

const USAGE: &str = "\
usage: cargo run --release -p oddcurve-bench -- COMMAND

compare                 time each backend beside the peers (about a minute)
    --json FILE         save the figures as a record
    --backend LIST      only these backends, such as adx,portable
    --suite LIST        only these suites, such as jq255e
    --op LIST           only these operations, such as mul,verify,batch-sign
    --pairs N           timings of 1 ms for each median (default: 100, fewer for slow operations)
    --cpu NAME          the CPU's name in the record, in place of the detected one
    --against PROGRAM   time another build of this program as one more peer
report FILE...          merge records: print Markdown tables, and save them with SVG charts
    --out FOLDER        where to save report.md and charts/ (default: target/report)
    --suite NAME        the suite of the charts and the overview (default: jq255e)
docs [--check]          regenerate docs/performance.md and its charts from benches/records
refresh NAME            measure a stock and a native build into benches/records/NAME.json, then do `docs`";

fn main() -> ExitCode {
    let words: Vec<OsString> = std::env::args_os().skip(1).collect();
    let Some((command, rest)) = words.split_first() else {
        eprintln!("{USAGE}");
        return ExitCode::from(2);
    };
    let wants_help = command == "help" || words.iter().any(|word| word == "--help" || word == "-h");
    let outcome = match (command.to_str().unwrap_or_default(), rest) {
        _ if wants_help => writeln!(io::stdout(), "{USAGE}").map_err(Into::into),
        ("compare", _) => compare(rest),
        ("report", _) => report(rest),
        ("docs", []) => docs::update(docs::root()),
        ("docs", [option]) if option == "--check" => docs::check(docs::root()),
        ("refresh", [name]) => docs::refresh(docs::root(), &name.to_string_lossy()),
        ("worker", []) => compare::serve(),
        _ => {
            eprintln!("{USAGE}");
            return ExitCode::from(2);
        }
    };
    let Err(error) = outcome else { return ExitCode::SUCCESS };
    eprintln!("oddcurve-bench: {}", text::plain(&format!("{error:#}")));
    ExitCode::FAILURE
}

fn compare(words: &[OsString]) -> Result<()> {
    let known = ["--json", "--backend", "--suite", "--op", "--pairs", "--cpu", "--against"];
    let arguments = Arguments::parse(words, &known)?;
    if let Some(operand) = arguments.operands.first() {
        bail!("unexpected argument {}: see --help", operand.display());
    }
    let mut backends = Vec::from_iter(Backend::available());
    backends.sort_by_key(|&backend| backend != Backend::active());
    let pairs = arguments.text("--pairs")?.map(|pairs| {
        let number = pairs.parse().ok().filter(|&number| number > 0);
        number.with_context(|| format!("--pairs needs a positive whole number, not {pairs:?}"))
    });
    let options = compare::Options {
        backends: arguments.filter("--backend", &backends, |backend| backend.name())?,
        suites: arguments.filter("--suite", &SUITES, |suite| suite)?,
        operations: arguments.filter("--op", &Operation::ALL.map(|entry| entry.0), Operation::name)?,
        pairs: pairs.transpose()?,
        cpu: arguments.text("--cpu")?,
        against: arguments.path("--against")?,
    };
    let destination = arguments.path("--json")?;
    destination.as_deref().map_or(Ok(()), record::check_writable)?;
    let run = compare::run(&options)?;
    let summary = compare::summary(&run);
    let saved = destination.map_or(Ok(()), |path| record::save(&path, vec![run]));
    let printed = io::stdout().write_all(summary.as_bytes());
    saved.and(printed.map_err(Into::into))
}

fn report(words: &[OsString]) -> Result<()> {
    let arguments = Arguments::parse(words, &["--out", "--suite"])?;
    ensure!(!arguments.operands.is_empty(), "report needs at least one record, as `compare --json` saves");
    let mut runs = Vec::new();
    for path in &arguments.operands {
        runs.extend(record::load(path)?);
    }
    let report = Report::new(&runs, arguments.text("--suite")?.as_deref())?;
    let folder = arguments.path("--out")?.unwrap_or("target/report".into());
    report.write_charts(&folder)?;
    report::write(&folder.join("report.md"), &report.markdown)?;
    eprintln!("saved report.md and {}/ in {}", report::CHARTS, folder.display());
    Ok(io::stdout().write_all(report.markdown.as_bytes())?)
}

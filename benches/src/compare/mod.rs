//! Times each backend beside the peers.

mod machine;
mod progress;
mod row;
mod sampling;
mod worker;

use std::path::PathBuf;

use anyhow::{Result, ensure};
use oddcurve::Backend;

use crate::floors::floor;
use crate::operation::Operation;
use crate::record::{Entry, OURS, Run};
use crate::text::{plus_minus, time, times};
use progress::Progress;
use row::Row;
use sampling::Sampler;
use worker::Worker;
pub use worker::serve;

/// What to measure.
pub struct Options {
    /// Our backends.
    pub backends: Vec<Backend>,
    /// Our suites.
    pub suites: Vec<&'static str>,
    /// The operations.
    pub operations: Vec<Operation>,
    /// How many timings make a median, if not the default.
    pub pairs: Option<usize>,
    /// The CPU's name, if not the detected one.
    pub cpu: Option<String>,
    /// Another build of this program, to time as one more peer of the first backend.
    pub against: Option<PathBuf>,
}

/// Measures everything, showing its progress on standard error.
pub fn run(options: &Options) -> Result<Run> {
    let mut run = machine::empty_run(options.cpu.clone());
    let mut worker = options.against.as_deref().map(Worker::start).transpose()?;
    if cfg!(debug_assertions) {
        eprintln!("warning: this is a debug build, whose figures say little: use cargo run --release");
    }

    let mut rows = Vec::new();
    for &suite in &options.suites {
        let row = |&operation| Row::new(operation, suite, options, worker.as_ref());
        rows.extend(options.operations.iter().filter_map(row));
    }
    ensure!(!rows.is_empty(), "these suites have none of these operations");

    // Each row is sampled from the start of the run to its end, so that all see the same changes of speed.
    let bursts = Sampler::bursts(options.pairs);
    let mut progress = Progress::new(bursts.saturating_mul(rows.len()));
    for index in 0..bursts {
        for row in &mut rows {
            row.burst(index, worker.as_mut())?;
            progress.step();
        }
    }
    drop(progress);
    run.results = rows.iter().flat_map(Row::entries).collect();
    Ok(run)
}

/// A run's figures for the terminal, each ratio beside its floor.
pub fn summary(run: &Run) -> String {
    let mut text = format!("{} [{}]\n", run.cpu, run.features.join(" "));
    text += &format!("{} build ({}), {}, commit {}\n", run.build, run.flags, run.compiler, run.commit);
    text += "Our time per item, then each peer's time over ours: above 1 is in our favour.\n";
    text.extend(
        run.results.iter().filter(|entry| entry.library == OURS).map(|entry| line(run, entry) + "\n"),
    );
    text
}

/// One of our entries, for the terminal.
fn line(run: &Run, entry: &Entry) -> String {
    let (median, spread) = entry.nanoseconds.map(|time| (time.median, time.spread)).unwrap_or_default();
    let backend = entry.backend.as_deref().unwrap_or_default();
    let mut line = format!("{} {:25} {backend:8} {:>7} ", entry.suite, entry.operation, time(median));
    line += &format!("{:5}", plus_minus(spread));
    for peer in &entry.ratios {
        let note = match floor(run, entry, peer) {
            Some(floor) if floor.build != run.build => format!("[{} floor {:.2}]", floor.build, floor.ratio),
            Some(floor) if peer.ratio.median < floor.ratio => format!("[BELOW floor {:.2}]", floor.ratio),
            Some(floor) => format!("[floor {:.2}]", floor.ratio),
            None => String::new(),
        };
        line += &format!(" {} {:5} {note:19}", peer.library, times(peer.ratio.median));
    }
    line.trim_end().to_owned()
}

//! Lets another build of this program take turns with this one, so that two builds can be interleaved.
//!
//! The worker first prints its build's name. Then it answers each line `OPERATION SUITE BACKEND CALLS` with
//! the nanoseconds that those calls took.

use std::collections::HashMap;
use std::io::{self, BufRead, BufReader, Write};
use std::path::Path;
use std::process::{Child, ChildStdout, Command, Stdio};
use std::time::Duration;

use anyhow::{Context, Result, bail, ensure};
use oddcurve::Backend;

use super::machine::BUILD;
use crate::operation::Operation;
use crate::record::OURS;
use crate::workloads;

/// A running worker.
pub struct Worker {
    /// Its name as a peer, such as `oddcurve-stock`.
    pub library: String,
    child: Child,
    answers: BufReader<ChildStdout>,
}

impl Worker {
    pub fn start(program: &Path) -> Result<Self> {
        #[cfg(target_os = "linux")]
        stay_on_this_core().context("cannot keep both builds on one core")?;
        let child = Command::new(program).arg("worker").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn();
        let mut child = child.with_context(|| format!("cannot start {}", program.display()))?;
        let answers = BufReader::new(child.stdout.take().expect("a pipe"));
        let mut worker = Self { library: String::new(), child, answers };
        worker.library = worker.answer().unwrap_or_default();
        ensure!(worker.library.starts_with(OURS), "{} is not a build of this program", program.display());
        Ok(worker)
    }

    pub fn time(
        &mut self,
        operation: Operation,
        suite: &str,
        backend: Backend,
        calls: u64,
    ) -> Result<Duration> {
        let request = format!("{} {suite} {} {calls}\n", operation.name(), backend.name());
        self.child.stdin.as_mut().expect("a pipe").write_all(request.as_bytes())?;
        Ok(Duration::from_nanos(self.answer()?.parse().context("the other build stopped")?))
    }

    fn answer(&mut self) -> io::Result<String> {
        let mut line = String::new();
        self.answers.read_line(&mut line)?;
        Ok(line.trim_end().to_owned())
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        // Either fails only if the worker has already gone.
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

/// Binds this thread and the programs that it starts to one core. On a shared machine, cores differ in speed.
#[cfg(target_os = "linux")]
fn stay_on_this_core() -> io::Result<()> {
    use rustix::thread::{CpuSet, sched_getcpu, sched_setaffinity};
    let mut cores = CpuSet::new();
    cores.set(sched_getcpu());
    Ok(sched_setaffinity(None, &cores)?)
}

/// Answers requests until standard input ends.
pub fn serve() -> Result<()> {
    writeln!(io::stdout(), "{OURS}-{BUILD}")?;
    let mut prepared = HashMap::new();
    for line in io::stdin().lines() {
        let line = line?;
        let [operation, suite, backend, calls] = line.split(' ').collect::<Vec<_>>()[..] else {
            bail!("bad request: {line}")
        };
        let prepare = || workloads::ours(Operation::named(operation)?, suite);
        let workload = prepared.entry(format!("{operation} {suite}")).or_insert_with(prepare);
        let workload = workload.as_mut().with_context(|| format!("this build has no {operation}"))?;
        let found = Backend::available().find(|available| available.name() == backend);
        Backend::select(found.with_context(|| format!("this build has no {backend} backend"))?)?;
        writeln!(io::stdout(), "{}", workload.time(calls.parse()?).as_nanos())?;
    }
    Ok(())
}

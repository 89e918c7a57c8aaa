//! Progress on standard error.

use std::io::{IsTerminal, stderr};
use std::time::Instant;

/// Rewrites one line on a terminal, and adds a line every five seconds to a log.
pub struct Progress {
    steps: usize,
    done: usize,
    shown: Instant,
}

impl Progress {
    pub fn new(steps: usize) -> Self {
        Self { steps, done: 0, shown: Instant::now() }
    }

    pub fn step(&mut self) {
        self.done += 1;
        let (interval, end) = if stderr().is_terminal() { (0.2, '\r') } else { (5.0, '\n') };
        if self.done == 1 || self.shown.elapsed().as_secs_f64() > interval {
            eprint!("measuring: {:3}%{end}", 100 * (self.done - 1) / self.steps);
            self.shown = Instant::now();
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if stderr().is_terminal() {
            eprint!("{:15}\r", "");
        }
    }
}

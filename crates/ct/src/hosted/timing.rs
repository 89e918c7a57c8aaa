//! A statistical test in the manner of dudect (Reparaz, Balasch and Verbauwhede, 2017): time the secret 1 and
//! random secrets in random order, and apply Welch's t-test to the two samples.

use std::env;
use std::time::{Duration, Instant};

use crate::operations::Operation;
use crate::trial::{Observer, Secret, scramble};

/// The shares of the fastest runs to test. Cropping removes interruptions, which would drown a small difference.
const CROPS: [f64; 4] = [0.5, 0.75, 0.9, 0.99];

struct Stopwatch {
    /// Making the inputs takes another path for each class. This run, on an unrelated secret, comes between
    /// that and the timed one, and leaves the caches and predictors in the same state for both.
    decoy: Option<(Operation, Secret)>,
    time: Duration,
}

impl Observer for Stopwatch {
    fn observe(&mut self, _: *mut [u8], work: &mut dyn FnMut()) {
        if let Some((operation, secret)) = self.decoy.take() {
            operation.run(secret, self);
        }
        let start = Instant::now();
        work();
        self.time = start.elapsed();
    }
}

/// Prints the largest |t| and the number of runs. `ODDCURVE_CT_SECONDS` is the time to take.
pub fn check(operation: Operation) {
    let seconds = env::var("ODDCURVE_CT_SECONDS").ok().and_then(|text| text.parse().ok()).unwrap_or(1.0);
    let (start, mut runs) = (Instant::now(), Vec::new());
    while start.elapsed().as_secs_f64() < seconds || runs.len() < 200 {
        let seed = runs.len() as u32;
        let random = scramble(seed ^ 1 << 30) & 1 == 1;
        let mut stopwatch =
            Stopwatch { decoy: Some((operation, Secret::Random(!seed))), time: Duration::ZERO };
        operation.run([Secret::One, Secret::Random(seed)][usize::from(random)], &mut stopwatch);
        runs.push((stopwatch.time, random));
    }
    // The sort is stable and ignores the class, so a crop among equal times favours neither.
    runs.sort_by_key(|&(time, _)| time);
    let statistics = CROPS.map(|share| welch(&runs[..(runs.len() as f64 * share) as usize]).abs());
    println!("{:.1} {}", statistics.into_iter().fold(0.0, f64::max), runs.len());
}

/// t = (m₀ − m₁) / √(v₀/n₀ + v₁/n₁). It is infinite if one class has all the fast runs to itself.
fn welch(runs: &[(Duration, bool)]) -> f64 {
    let [fixed, random] = [false, true].map(|class| {
        let times = runs.iter().filter(|run| run.1 == class).map(|run| run.0.as_secs_f64());
        let count = times.clone().count() as f64;
        let mean = times.clone().sum::<f64>() / count;
        let variance = times.map(|time| (time - mean).powi(2)).sum::<f64>() / (count - 1.0);
        (count > 1.0).then_some((mean, variance / count))
    });
    // The floor of a picosecond is for samples that the clock cannot tell apart.
    fixed.zip(random).map_or(f64::INFINITY, |((m0, e0), (m1, e1))| (m0 - m1) / (e0 + e1).sqrt().max(1e-12))
}

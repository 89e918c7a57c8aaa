//! Criterion benchmarks, named `BACKEND/SUITE/OPERATION`. A filter picks some:
//!
//! ```text
//! cargo bench -p oddcurve-bench -- adx/jq255e/field
//! ```

mod field;
mod sums;

use std::cell::LazyCell;
use std::time::Duration;

use criterion::{Criterion, Throughput};
use oddcurve::Backend;
use oddcurve_bench::operation::{Operation, SUITES};
use oddcurve_bench::workloads;

fn main() {
    let second = Duration::from_secs(1);
    let criterion = Criterion::default().warm_up_time(second / 5).measurement_time(second).sample_size(20);
    let mut criterion = criterion.nresamples(10_000).configure_from_args();
    for backend in Backend::available() {
        field::benchmark(&mut criterion, backend);
        points_and_protocols(&mut criterion, backend);
        sums::benchmark(&mut criterion, backend);
    }
    criterion.final_summary();
}

/// The operations of the comparison tool, on the same inputs.
fn points_and_protocols(criterion: &mut Criterion, backend: Backend) {
    Backend::select(backend).expect("an available backend");
    for suite in SUITES {
        let mut group = criterion.benchmark_group(format!("{}/{suite}", backend.name()));
        for (operation, name, _) in Operation::ALL.into_iter().filter(|entry| entry.0.is_in(suite)) {
            // Inputs are made only for the benchmarks that pass the filter.
            let mut workload = LazyCell::new(|| workloads::ours(operation, suite).expect("a workload"));
            group.throughput(Throughput::Elements(operation.items() as u64));
            group.bench_function(name, |bencher| bencher.iter_custom(|calls| workload.time(calls)));
        }
    }
}

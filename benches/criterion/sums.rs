//! Long variable-time sums, named `BACKEND/long-sum/TERMS`, to show how the time for a term scales.

use std::cell::LazyCell;
use std::iter::successors;

use criterion::{Criterion, SamplingMode, Throughput};
use oddcurve::Backend;
use oddcurve::jq255e::{Point, Scalar};

const LONGEST: usize = 1 << 20;

pub fn benchmark(criterion: &mut Criterion, backend: Backend) {
    let terms = LazyCell::new(|| {
        let k = Scalar::from_bytes_reduced(&[0x5a; 64]);
        let step = Point::mul_generator(&k);
        successors(Some((step, k)), |&(p, power)| Some((p + step, power * k))).take(LONGEST).unzip()
    });
    let mut group = criterion.benchmark_group(format!("{}/long-sum", backend.name()));
    group.sampling_mode(SamplingMode::Flat).sample_size(10);
    for count in [1 << 14, 1 << 16, 1 << 18, LONGEST] {
        group.throughput(Throughput::Elements(count as u64));
        group.bench_function(count.to_string(), |bencher| {
            let (points, scalars): &(Vec<_>, Vec<_>) = &terms;
            bencher.iter(|| Point::multiscalar_mul_vartime(&points[..count], &scalars[..count]));
        });
    }
}

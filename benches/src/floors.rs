//! The ratios that the backends are tuned to reach. They are shown beside the figures and fail nothing.

use crate::operation::Operation::{self, *};
use crate::operation::SUITES;
use crate::record::{Entry, Ratio, Run};

/// The least that a peer's time over ours should be.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Floor {
    /// The ratio.
    pub ratio: f64,
    /// The build that it is meant for.
    pub build: &'static str,
}

/// A backend, a build, some suites, a peer, and the floors that hold between them.
type Floors =
    (&'static str, &'static str, &'static [&'static str], &'static str, &'static [(Operation, f64)]);

const JQ255: &[&str] = &["jq255e", "jq255s"];

const FLOORS: &[Floors] = &[
    ("adx", "stock", &SUITES, "crrl", &[(Mul, 1.1), (MulGenerator, 1.5)]),
    ("adx", "stock", JQ255, "crrl", &[(Encode, 1.25), (Decode, 0.75)]),
    ("adx", "stock", JQ255, "crrl", &[(Sign, 1.5), (Verify, 1.15), (Exchange, 1.1)]),
    ("ifma", "native", JQ255, "crrl", &[(Mul, 1.6), (MulGenerator, 4.0), (Verify, 1.6), (Exchange, 1.5)]),
    ("ifma", "native", JQ255, "crrl", &[(BatchMul, 4.5), (BatchExchange, 4.0)]),
    ("ifma", "native", JQ255, "crrl", &[(BatchSign, 5.0), (BatchVerify, 4.0)]),
    ("ifma", "native", &["jq255e"], "dalek", &[(Mul, 1.3), (MultiscalarVartime, 1.2)]),
    ("ifma", "native", &["jq255e"], "graviola", &[(Sign, 1.4)]),
];

/// The floor for one of our entries against a peer, if there is one.
pub fn floor(run: &Run, entry: &Entry, peer: &Ratio) -> Option<Floor> {
    let operation = Operation::named(&entry.operation)?;
    FLOORS.iter().find_map(|&(backend, build, suites, library, floors)| {
        let applies = entry.backend.as_deref() == Some(backend)
            && suites.contains(&entry.suite.as_str())
            && peer.library == library;
        let &(_, ratio) = floors.iter().find(|floor| applies && floor.0 == operation)?;
        // Zen 4 has half of Zen 5's 512-bit throughput, which limits the work that fills all eight lanes.
        let fills_lanes = matches!(operation, MulGenerator | Sign) || operation.single() != operation;
        let scale = if backend == "ifma" && fills_lanes && run.cpu.contains("Zen 4") { 0.6 } else { 1.0 };
        Some(Floor { ratio: ratio * scale, build })
    })
}

//! Tests of the core that need no backend. The backends' own tests run the rest, as the conformance suite.

mod costs;
mod edwards;
mod recodings;
mod small;
mod small_curves;
mod tables;
mod wiping;

//! Reference arithmetic, test inputs, and the suite that every backend must pass.

pub mod edges;
pub mod hex;
pub mod public;
pub mod reference;
mod rng;

pub use num_bigint::{BigInt, BigUint};
pub use rng::Rng;

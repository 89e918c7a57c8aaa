//! The traits of other crates, each behind its feature.

#[cfg(feature = "digest")]
pub(crate) mod digest;
#[cfg(feature = "group")]
pub(crate) mod ff;
#[cfg(feature = "group")]
mod group;
#[cfg(feature = "rand_core")]
mod random;
#[cfg(feature = "serde")]
mod serde;
#[cfg(feature = "signature")]
mod signature;

//! Fast constant-time prime-order groups, signatures and key exchange on double-odd elliptic curves.
//!
//! ```
//! use oddcurve::Message;
//! use oddcurve::jq255e::{ExchangeKey, Point, Scalar, SigningKey};
//!
//! # let random_bytes = |n| [n; 32];
//! // Group arithmetic.
//! let k = Scalar::from(21u64);
//! assert_eq!(Point::mul_generator(&k).double(), Point::GENERATOR * (k + k));
//!
//! // A signature.
//! let key = SigningKey::from_random_bytes(&random_bytes(1))?;
//! let signature = key.sign_message(Message::raw(b"hello"), b"");
//! key.verifying_key().verify_message(Message::raw(b"hello"), &signature)?;
//!
//! // A key exchange.
//! let client = ExchangeKey::from_random_bytes(&random_bytes(2))?;
//! let server = ExchangeKey::from_random_bytes(&random_bytes(3))?;
//! assert_eq!(client.exchange(&server.public_key())?, server.exchange(&client.public_key())?);
//! # Ok::<(), oddcurve::Error>(())
//! ```
//!
//! # Suites
//!
//! Use [`jq255e`] unless there is a reason not to. Each suite's module holds aliases of the types at the crate's
//! root, which are generic over a [`Suite`] and carry the documentation.
//!
//! | Suite | Group | Hash | Signature |
//! |---|---|---|---|
//! | [`jq255e`] | e, the faster one | BLAKE2s | 48 bytes |
//! | [`jq255s`] | s | BLAKE2s | 48 bytes |
//! | [`do255e`] | e | SHAKE256 | 64 bytes |
//! | [`do255s`] | s | SHAKE256 | 64 bytes |
//!
//! # Constant time
//!
//! No branch or address depends on a secret, except in the functions whose names end in `_vartime` and in
//! signature verification. A function that returns a `Result` reveals whether it failed, and why. The library has
//! not been audited.
//!
//! # Features
//!
//! Each feature only adds. With none, the crate is `no_std` and needs no allocator. `alloc` and `large-tables` are
//! on by default and make some operations faster. `std`, `rand_core`, `getrandom`, `group`, `signature`, `digest`,
//! `serde` and `rayon` connect the crate to the libraries of those names; the README lists what each adds.

#![no_std]
#![forbid(unsafe_code)]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

mod aliases;
mod backend;
pub mod batch;
mod constant;
mod dispatch;
mod encoding;
mod error;
mod hashing;
mod interop;
mod keys;
mod message;
mod multiscalar;
mod ops;
mod parallel;
mod point;
mod precomputed;
mod residue;
mod secret;
#[cfg(feature = "signature")]
mod stream;
mod suite;

// The crates whose traits and types appear in the API, in the versions that it uses.
#[cfg(feature = "digest")]
pub use digest;
#[cfg(feature = "getrandom")]
pub use getrandom;
#[cfg(feature = "group")]
pub use group::{self, ff};
#[cfg(feature = "rand_core")]
pub use rand_core;
#[cfg(feature = "signature")]
pub use signature;
pub use {subtle, zeroize};

pub use crate::aliases::{do255e, do255s, jq255e, jq255s};
pub use crate::backend::Backend;
pub use crate::error::Error;
#[cfg(feature = "digest")]
pub use crate::interop::digest::NamedDigest;
pub use crate::keys::{ExchangeKey, SharedSecret, Signature, SigningKey, VerifyingKey};
pub use crate::message::{Message, Prehash};
pub use crate::point::{AffinePoint, Point};
pub use crate::precomputed::PrecomputedPoint;
pub use crate::residue::{FieldElement, ModQ, ModR, Modulus, Residue, Scalar};
#[cfg(feature = "signature")]
pub use crate::stream::Prehasher;
pub use crate::suite::{Do255, Do255e, Do255s, Jq255e, Jq255s, Suite};

/// Runs the README's code as a test. Its path differs between the workspace and the package.
#[cfg(doctest)]
#[doc = include_str!(concat!("../", env!("CARGO_PKG_README")))]
struct Readme;

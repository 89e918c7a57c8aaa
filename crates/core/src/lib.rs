//! Formulas and algorithms for prime-order groups on double-odd elliptic curves.
//!
//! Applications want the `oddcurve` crate. This one is for defining another curve or another backend. It knows
//! no CPU, and has two layers.
//!
//! **Any curve over any field.** Implement [`Ring`] and [`Field`] for the field and [`Curve`] for the constants.
//! [`Point`] then has the complete group law, and [`mul`] has the scalar multiplications.
//!
//! **The 255-bit groups e and s.** A backend implements [`Kernel`], the limb routines modulo 2²⁵⁵ − c, from
//! which [`Fq`] builds a field. An [`Engine`] runs whole operations of a [`Group`] on stored [`Element`]s,
//! with [`batch`] and [`multiscalar`] for those on many points.
//!
//! Every function takes a time that is independent of its inputs, lengths and counts aside, unless its name
//! ends in `_vartime`.

#![no_std]
#![forbid(unsafe_code)]

pub mod batch;
mod curve;
mod element;
mod engine;
mod field;
mod fq;
pub mod gcd;
pub mod group;
mod kernel;
mod lanewise;
mod mask;
pub mod mul;
pub mod multiscalar;
pub mod point;
mod sqrt;
pub mod uint;

pub use curve::Curve;
pub use element::{Element, Format};
pub use engine::{Engine, Job};
pub use field::{Field, Lazy, Ring};
pub use fq::{Fq, FqLazy};
pub use group::{Group, GroupE, GroupS, Scalar};
pub use kernel::{Kernel, Modulus};
pub use lanewise::Lanewise;
pub use mask::{Mask, wipe};
pub use point::{Affine, Point};
pub use sqrt::{SQRT_ONES, sqrt_candidate};
pub use uint::{U256, Word};

//! Field and point arithmetic for `oddcurve` in Cortex-M assembly, on eight 32-bit limbs.
//!
//! | Backend | Multiplier | Cores | Present on |
//! |---|---|---|---|
//! | `M0` | 16×16 bits | M0, M0+, M3, M23 | every Cortex-M target |
//! | `M4` | UMAAL | M4, M7, M33 | thumbv7em and thumbv8m.main |
//!
//! The M3's long multiplications finish early on small operands, so `M0` uses none. On thumbv8m.main, `M4` needs
//! the DSP extension, and faults without it. On any other target this crate is empty.
//!
//! The field arithmetic is not generated. The additions and doublings in each `formulas.s` are core's formulas,
//! which `cargo xtask asm` compiles to sequences of it.

#![no_std]

#[cfg(any(variant = "m0", variant = "m4"))]
mod functions;
#[cfg(any(variant = "m0", variant = "m4"))]
mod kernel;
#[cfg(variant = "m0")]
mod m0;
#[cfg(variant = "m4")]
mod m4;

#[cfg(any(variant = "m0", variant = "m4"))]
pub use kernel::CortexM;
#[cfg(variant = "m0")]
pub use m0::M0;
#[cfg(variant = "m4")]
pub use m4::M4;

//! The AArch64 backend against the reference arithmetic.

#![cfg(all(target_arch = "aarch64", target_pointer_width = "64", not(miri)))]

use oddcurve_aarch64::Aarch64;
use oddcurve_testkit::conformance::{Arithmetic, Operations};

#[test]
fn arithmetic() {
    Aarch64.run(Arithmetic);
}

#[test]
fn operations() {
    Aarch64.run(Operations);
}

//! The portable backend against the reference arithmetic.

use oddcurve_portable::Portable;
use oddcurve_testkit::conformance::{Arithmetic, Operations};

#[test]
fn arithmetic() {
    Portable.run(Arithmetic);
}

#[test]
fn operations() {
    Portable.run(Operations);
}

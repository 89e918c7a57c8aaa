//! The portable backend against the reference arithmetic.

use oddcurve_core::Job;
use oddcurve_portable::Portable;
use oddcurve_testkit::conformance::{Arithmetic, Batches, Operations, SmallStack};

#[test]
fn arithmetic() {
    Portable.run(Arithmetic);
}

#[test]
fn operations() {
    Portable.run(Operations);
}

#[test]
fn batches() {
    Portable.run(Batches);
}

#[test]
fn batches_on_a_small_stack() {
    Batches.run::<SmallStack<Portable>>();
}

//! Compares oddcurve with its peers.

fn main() {}

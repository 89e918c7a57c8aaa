//! Reference arithmetic and the suites that every backend must pass.

//! Compilers for other targets.

//! Plain Rust field arithmetic for oddcurve.

#![no_std]

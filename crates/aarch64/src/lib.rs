//! AArch64 field arithmetic for oddcurve.

#![no_std]

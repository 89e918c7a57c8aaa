//! ADX and AVX-512 IFMA field arithmetic for oddcurve.

#![no_std]

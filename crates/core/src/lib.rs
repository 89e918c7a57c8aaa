//! Field and point traits, formulas and algorithms for double-odd elliptic curves.

#![no_std]

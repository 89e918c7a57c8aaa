//! Fast constant-time prime-order groups, signatures and key exchange on double-odd elliptic curves.

#![no_std]

//! Field arithmetic for `oddcurve` on x86-64.
//!
//! Each backend is entered through a token that proves that the CPU has its instructions. On other targets,
//! and under Miri, the crate is empty.

#![no_std]
#![cfg(all(target_arch = "x86_64", target_pointer_width = "64", not(miri)))]

mod adx;

pub use adx::Adx;

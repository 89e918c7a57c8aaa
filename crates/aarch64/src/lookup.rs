//! Reading a table in constant time, 128 bits at once.

use core::arch::aarch64::{uint32x4_t, vaddq_u32, vbslq_u32, vdupq_n_u32};
use core::mem::transmute;

use oddcurve_core::U256;

use crate::chain::arithmetic;

/// See [`Kernel::lookup`](oddcurve_core::Kernel::lookup).
#[inline]
#[target_feature(enable = "neon")]
pub fn scan<T, const N: usize>(
    table: &[T],
    elements: impl Fn(&T) -> [&U256; N],
    index: u32,
    fallback: [U256; N],
) -> [U256; N] {
    let mut found = fallback.map(to_vectors);
    let (wanted, mut position) = (vdupq_n_u32(index), vdupq_n_u32(0));
    for entry in table {
        // In assembly, so that the compiler cannot know it for a mask.
        let hit;
        arithmetic!("cmeq {0:v}.4s, {1:v}.4s, {2:v}.4s", lateout(vreg) hit, in(vreg) wanted, in(vreg) position,);
        position = vaddq_u32(position, vdupq_n_u32(1));
        for (found, &candidate) in found.iter_mut().zip(elements(entry)) {
            let [low, high] = to_vectors(candidate);
            *found = [vbslq_u32(hit, low, found[0]), vbslq_u32(hit, high, found[1])];
        }
    }
    found.map(from_vectors)
}

#[inline(always)]
fn to_vectors(element: U256) -> [uint32x4_t; 2] {
    // SAFETY: both types are 32 bytes, and any bytes are valid for both.
    unsafe { transmute(element) }
}

#[inline(always)]
fn from_vectors(halves: [uint32x4_t; 2]) -> U256 {
    // SAFETY: as in `to_vectors`.
    unsafe { transmute(halves) }
}

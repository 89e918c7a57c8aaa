//! Eight signed digits, one in each lane.

use oddcurve_core::mul::{Digits, Recode};

use super::lanes::Lanes;

/// Digits as table lookups use them. The masks come from [`Lanes::sign_mask`].
#[derive(Clone, Copy)]
pub(crate) struct LaneDigits<L> {
    /// |digit| − 1, the place in a table of P, 2P, 3P and so on.
    pub(crate) index: L,
    pub(crate) negative: L,
    pub(crate) zero: L,
}

impl<L: Lanes> LaneDigits<L> {
    /// From digits in two's complement.
    #[inline(always)]
    pub(crate) fn new(digits: L) -> Self {
        let negative = digits.sign_mask();
        let index = digits.select(L::ZERO.sub(digits), negative).sub(L::ONE);
        Self { index, negative, zero: index.sign_mask() }
    }
}

/// Fills `digits` with windows `first`, `first` + `stride` and so on of `k`, in two's complement. It leaves the
/// places past the last window as they are.
#[inline(always)]
pub(crate) fn recode(k: Digits, width: u32, first: u32, stride: u32, digits: &mut [[u64; 8]]) {
    let mut position = first * width;
    for digit in digits.as_flattened_mut() {
        if position < k.bits() {
            *digit = i64::from(k.digit(position, width)) as u64;
        }
        position += stride * width;
    }
}

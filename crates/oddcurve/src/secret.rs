//! Secret conditions: between `subtle`'s and the core's, and the one place where they become public.

use core::hint::black_box;

use oddcurve_core::{Mask, U256, Word};
use subtle::{Choice, CtOption};

use crate::Error;

#[inline]
pub(crate) fn to_choice(mask: Mask) -> Choice {
    Choice::from(mask.bit())
}

#[inline]
pub(crate) fn to_mask(choice: Choice) -> Mask {
    Mask::from_bit(choice.unwrap_u8().into())
}

/// `value`, if `valid`.
#[inline]
pub(crate) fn option<T>(value: T, valid: Mask) -> CtOption<T> {
    CtOption::new(value, to_choice(valid))
}

/// Makes a condition public, because a `Result` is about to reveal it.
///
/// This is the crate's only branch on a value that comes from a secret. It is a function of its own, and returns
/// constants, so that a check of the machine code can allow this branch and no other.
#[inline(never)]
pub(crate) fn declassify(condition: Mask) -> bool {
    if condition.reveal_vartime() { black_box(true) } else { false }
}

/// Fails with `error` unless `condition` holds.
#[inline]
pub(crate) fn ensure(condition: Mask, error: Error) -> Result<(), Error> {
    if declassify(condition) { Ok(()) } else { Err(error) }
}

/// `if_true` or `if_false`.
#[inline]
pub(crate) fn select<const N: usize>(mask: Mask, if_true: &[u8; N], if_false: &[u8; N]) -> [u8; N] {
    core::array::from_fn(|i| mask.select(Word::from(if_true[i]), Word::from(if_false[i])) as u8)
}

/// Whether two integers are equal.
#[inline]
pub(crate) fn equal(a: &U256, b: &U256) -> Mask {
    a.overflowing_sub(b).0.is_zero()
}

/// Whether two strings of 32 bytes are equal.
#[inline]
pub(crate) fn equal_bytes(a: &[u8; 32], b: &[u8; 32]) -> Choice {
    to_choice(equal(&U256::from_le_bytes(a), &U256::from_le_bytes(b)))
}

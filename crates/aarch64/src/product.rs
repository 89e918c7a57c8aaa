//! Products of 256-bit integers, summed by diagonals.
//!
//! With B = 2⁶⁴, the limb products aᵢ·bⱼ of one diagonal (one value of j − i) lie side by side, so a diagonal is an
//! integer that takes no additions. Its limbs are these, and the diagonals −1, −2 and −3 mirror them:
//!
//! ```text
//! limb         0   1   2   3   4   5   6   7
//! diagonal 0   [a₀b₀]  [a₁b₁]  [a₂b₂]  [a₃b₃]
//! diagonal 1       [a₀b₁]  [a₁b₂]  [a₂b₃]
//! diagonal 2           [a₀b₂]  [a₁b₃]
//! diagonal 3               [a₀b₃]
//! ```
//!
//! Summed from the shortest outward, each carry chain ends in a limb that has room for it. That takes 30
//! additions, and no carry is ever saved in a register.

use crate::chain::{add_3_2, add_5_4, add_7_6};

/// `a`·`b`, as the low and the high limb.
#[inline(always)]
pub fn wide(a: u64, b: u64) -> [u64; 2] {
    let product = u128::from(a).wrapping_mul(u128::from(b));
    [product as u64, (product >> 64) as u64]
}

/// `a`·`b`, in 62 instructions.
#[inline(always)]
pub fn mul(a: &[u64; 4], b: &[u64; 4]) -> [u64; 8] {
    // Diagonals 2, 3 and −3 add up to B²·(B² − 1)² at most, which fits limbs 2 to 5.
    let [r2, r3, r4, r5] = inner(a, b);
    let [r3, r4, r5] = add_3_2([r3, r4, r5], wide(a[3], b[0]));

    // With diagonals 1 and −2 the sum is B·(B³ − 1)² at most, which fits limbs 1 to 6.
    let [r1, r2, r3, r4, r5, r6] = add_first_diagonal(a, b, [r2, r3, r4, r5]);
    let [r2, r3, r4, r5, r6] = add_5_4([r2, r3, r4, r5, r6], second_diagonal(b, a));

    let [r0, rest @ ..] = add_main_diagonal(a, b, [r1, r2, r3, r4, r5, r6]);
    let [r1, r2, r3, r4, r5, r6, r7] = add_7_6(rest, first_diagonal(b, a));
    [r0, r1, r2, r3, r4, r5, r6, r7]
}

/// `a`², in 42 instructions: diagonal 0, and twice the diagonals 1 to 3.
#[inline(always)]
pub fn square(a: &[u64; 4]) -> [u64; 8] {
    let cross = add_first_diagonal(a, a, inner(a, a));
    let [r0, rest @ ..] = add_main_diagonal(a, a, cross);
    let [r1, r2, r3, r4, r5, r6, r7] = add_7_6(rest, cross);
    [r0, r1, r2, r3, r4, r5, r6, r7]
}

/// Diagonal 2, in limbs 2 to 5.
#[inline(always)]
fn second_diagonal(a: &[u64; 4], b: &[u64; 4]) -> [u64; 4] {
    let ([d2, d3], [d4, d5]) = (wide(a[0], b[2]), wide(a[1], b[3]));
    [d2, d3, d4, d5]
}

/// Diagonal 1, in limbs 1 to 6.
#[inline(always)]
fn first_diagonal(a: &[u64; 4], b: &[u64; 4]) -> [u64; 6] {
    let ([d1, d2], [d3, d4], [d5, d6]) = (wide(a[0], b[1]), wide(a[1], b[2]), wide(a[2], b[3]));
    [d1, d2, d3, d4, d5, d6]
}

/// Diagonals 2 and 3, in limbs 2 to 5.
#[inline(always)]
fn inner(a: &[u64; 4], b: &[u64; 4]) -> [u64; 4] {
    let [r2, rest @ ..] = second_diagonal(a, b);
    let [r3, r4, r5] = add_3_2(rest, wide(a[0], b[3]));
    [r2, r3, r4, r5]
}

/// Diagonal 1 plus a `sum` in limbs 2 to 5, in limbs 1 to 6.
#[inline(always)]
fn add_first_diagonal(a: &[u64; 4], b: &[u64; 4], sum: [u64; 4]) -> [u64; 6] {
    let [r1, rest @ ..] = first_diagonal(a, b);
    let [r2, r3, r4, r5, r6] = add_5_4(rest, sum);
    [r1, r2, r3, r4, r5, r6]
}

/// Diagonal 0 plus a `sum` in limbs 1 to 6.
#[inline(always)]
fn add_main_diagonal(a: &[u64; 4], b: &[u64; 4], sum: [u64; 6]) -> [u64; 8] {
    let ([r0, d1], [d2, d3]) = (wide(a[0], b[0]), wide(a[1], b[1]));
    let ([d4, d5], [d6, d7]) = (wide(a[2], b[2]), wide(a[3], b[3]));
    let [r1, r2, r3, r4, r5, r6, r7] = add_7_6([d1, d2, d3, d4, d5, d6, d7], sum);
    [r0, r1, r2, r3, r4, r5, r6, r7]
}

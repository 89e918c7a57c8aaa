//! Square roots modulo 2²⁵⁵ − c, by exponentiation.

use crate::{Modulus, Ring};

/// A square root of `x` if it has one, in any ring of integers modulo `M`. The sign is arbitrary.
///
/// `shift_in(a, n, b)` must return a^(2ⁿ)·b.
#[inline(always)]
pub fn sqrt_candidate<M: Modulus, F: Ring>(x: F, shift_in: impl Fn(&F, u32, &F) -> F) -> F {
    if M::C % 4 == 1 {
        // q ≡ 3 mod 4: x^((q + 1)/4).
        pow_below_power_of_two(&x, 253, (M::C - 1) / 4, shift_in)
    } else {
        // q ≡ 5 mod 8, by Atkin: with y = (2x)^((q − 5)/8), i = 2x·y² is a root of −1, and x·y·(i − 1) one of x.
        let twice = x.double();
        let y = pow_below_power_of_two(&twice, 252, (M::C + 5) / 8, &shift_in);
        shift_in(&(shift_in(&y, 1, &twice) - F::ONE), 0, &shift_in(&x, 0, &y))
    }
}

/// x^(2ⁿ − `deficit`). The exponent is 240 ones, then a short public tail.
#[inline(always)]
fn pow_below_power_of_two<F: Ring>(x: &F, n: u32, deficit: u32, shift_in: impl Fn(&F, u32, &F) -> F) -> F {
    // x^(2ᵏ − 1) for k = 1, 2 and 3, for 6 and 15, and then for 30, 60, 120 and 240.
    let two = shift_in(x, 1, x);
    let three = shift_in(&two, 1, x);
    let mut ones = shift_in(&three, 3, &three);
    let mut power = shift_in(&shift_in(&ones, 6, &ones), 3, &three);
    for doubling in 0..4 {
        ones = power;
        power = shift_in(&ones, 15 << doubling, &ones);
    }
    // The tail, from the top: some zeros and up to three ones at a time.
    let mut left = n - 240;
    let mut tail = ((1u32 << left) - deficit) << (32 - left);
    while left > 0 {
        let zeros = tail.leading_zeros().min(left);
        let run = (tail << zeros).leading_ones().min(3);
        power = shift_in(&power, zeros + run, [&F::ONE, x, &two, &three][run as usize]);
        (tail, left) = (tail << (zeros + run), left.saturating_sub(zeros + run));
    }
    power
}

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
    // x^(2ᵏ − 1) for k = 3, 6 and 15, then for 30, 60, 120 and 240.
    let mut ones = shift_in(&shift_in(x, 1, x), 1, x);
    let mut power = shift_in(&ones, 3, &ones);
    power = shift_in(&shift_in(&power, 6, &power), 3, &ones);
    for doubling in 0..4 {
        ones = power;
        power = shift_in(&ones, 15 << doubling, &ones);
    }
    let tail = (1 << (n - 240)) - deficit;
    let mut pending = 0;
    for bit in (0..n - 240).rev() {
        pending += 1;
        if tail >> bit & 1 == 1 {
            power = shift_in(&power, pending, x);
            pending = 0;
        }
    }
    if pending == 0 { power } else { shift_in(&power, pending, &F::ONE) }
}

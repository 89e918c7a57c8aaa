//! The integers modulo p = 2⁶⁴ − 2³² + 1. This code is short, not fast, and not constant time.

pub const P: u64 = 0xffff_ffff_0000_0001;

pub fn add(a: u64, b: u64) -> u64 {
    ((u128::from(a) + u128::from(b)) % u128::from(P)) as u64
}

pub fn mul(a: u64, b: u64) -> u64 {
    (u128::from(a) * u128::from(b) % u128::from(P)) as u64
}

pub fn pow(a: u64, exponent: u64) -> u64 {
    (0..64).rev().fold(1, |power, bit| mul(mul(power, power), if exponent >> bit & 1 == 1 { a } else { 1 }))
}

pub fn is_square(a: u64) -> bool {
    pow(a, P / 2) != P - 1
}

/// A root of a square, by Tonelli and Shanks. p − 1 = 2³²·m with m odd, and 7 is not a square.
pub fn sqrt(a: u64) -> u64 {
    const M: u64 = P >> 32;
    // Throughout, root² = a·error. Each step halves the order that the error can have.
    let (mut root, mut error, mut unit) = (pow(a, M.div_ceil(2)), pow(a, M), pow(7, M));
    for bit in (0..31).rev() {
        if pow(error, 1 << bit) != 1 {
            (root, error) = (mul(root, unit), mul(error, mul(unit, unit)));
        }
        unit = mul(unit, unit);
    }
    root
}

//! The field GF(p)[z]/(z⁵ − 3), as a [`Ring`] and a [`Field`]. A real one would be constant time.

use std::array::from_fn;
use std::ops::{Add, Mul, Neg, Sub};

use oddcurve_core::{Field, Mask, Ring};

use crate::base::{self, P};

/// Five coefficients below p, degree 0 first.
#[derive(Clone, Copy)]
pub struct Quintic([u64; 5]);

impl Quintic {
    pub fn new(coefficients: [u64; 5]) -> Self {
        Self(coefficients.map(|c| c % P))
    }

    fn scale(self, factor: u64) -> Self {
        Self(self.0.map(|c| base::mul(c, factor)))
    }

    /// The (pⁿ)-th power. It is linear, and z^p = 3^((p−1)/5)·z.
    fn frobenius(self, n: u64) -> Self {
        Self(from_fn(|i| base::mul(self.0[i], base::pow(3, P / 5 * (n * i as u64 % 5)))))
    }

    /// The product of the four other conjugates, and the norm: the product of all five, which is in GF(p).
    fn cofactor_and_norm(self) -> (Self, u64) {
        let cofactor = (1..5).fold(Self::ONE, |product, n| product * self.frobenius(n));
        (cofactor, (self * cofactor).0[0])
    }
}

impl Add for Quintic {
    type Output = Self;
    fn add(self, rhs: Self) -> Self {
        Self(from_fn(|i| base::add(self.0[i], rhs.0[i])))
    }
}

impl Neg for Quintic {
    type Output = Self;
    fn neg(self) -> Self {
        self.scale(P - 1)
    }
}

impl Sub for Quintic {
    type Output = Self;
    fn sub(self, rhs: Self) -> Self {
        self + -rhs
    }
}

impl Mul for Quintic {
    type Output = Self;
    fn mul(self, rhs: Self) -> Self {
        let times_z = |Self([a, b, c, d, e])| Self([base::mul(3, e), a, b, c, d]);
        rhs.0.iter().rev().fold(Self::ZERO, |sum, &c| times_z(sum) + self.scale(c))
    }
}

impl Ring for Quintic {
    type Mask = Mask;
    type Lazy = Self;

    const ZERO: Self = Self([0; 5]);
    const ONE: Self = Self([1, 0, 0, 0, 0]);

    fn select(mask: Mask, if_true: Self, if_false: Self) -> Self {
        if mask.reveal_vartime() { if_true } else { if_false }
    }

    fn half(self) -> Self {
        self.scale(P.div_ceil(2))
    }
}

impl Field for Quintic {
    type Bytes = [u8; 40];

    fn to_bytes(self) -> [u8; 40] {
        from_fn(|i| self.0[i / 8].to_le_bytes()[i % 8])
    }

    fn from_bytes(bytes: &[u8; 40]) -> (Self, Mask) {
        let coefficients = from_fn(|i| u64::from_le_bytes(bytes.as_chunks().0[i]));
        (Self::new(coefficients), Mask::from_bit(coefficients.iter().all(|&c| c < P).into()))
    }

    fn is_zero(self) -> Mask {
        Mask::from_bit((self.0 == [0; 5]).into())
    }

    /// The parity of the first coefficient that is not zero.
    fn is_odd(self) -> Mask {
        Mask::from_bit(self.0.iter().find(|&&c| c != 0).is_some_and(|c| c % 2 == 1).into())
    }

    fn invert(self) -> Self {
        let (cofactor, norm) = self.cofactor_and_norm();
        cofactor.scale(base::pow(norm, P - 2))
    }

    fn is_square(self) -> Mask {
        Mask::from_bit(base::is_square(self.cofactor_and_norm().1).into())
    }

    /// The norm is x·y² with y = x^((p + p³)(p + 1)/2), so √x = √norm / y.
    fn sqrt(self) -> (Self, Mask) {
        let step = |power: Self, bit: u32| {
            power.square() * if P.div_ceil(2) >> bit & 1 == 1 { self } else { Self::ONE }
        };
        let power = (0..64).rev().fold(Self::ONE, step);
        let y = power.frobenius(1) * power.frobenius(3);
        let root = y.invert().scale(base::sqrt(self.cofactor_and_norm().1));
        (root.negate_if(root.is_odd()), root.square().equals(self))
    }
}

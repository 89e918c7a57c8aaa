//! The `ff` crate's traits, for scalars and field elements.

use group::ff::{Field, FromUniformBytes, PrimeField};
use oddcurve_core::U256;
use rand_core::TryRng;
use subtle::{Choice, ConditionallySelectable, CtOption};

use super::random::draw;
use crate::constant::{self, Constants};
use crate::{Modulus, Residue, Suite};

/// The multiplicative group modulo a prime p = 2ˢ·t + 1, with t odd. Here s is 1 or 2.
pub struct Units {
    /// p, as `ff` writes it.
    prime: &'static str,
    /// The smallest generator g, which the factors of p − 1 prove.
    generator: u64,
    /// gᵗ.
    root_of_unity: [u64; 4],
}

pub const UNITS_E: [Units; 2] = [
    // r − 1 = 2²·3·17·157938215389·898465705682862680334673891415839714506384648912833978809790767
    Units {
        prime: "0x3fffffffffffffffffffffffffffffff9d0c930f54078c531f52c8ae74d84525",
        generator: 2,
        root_of_unity: [0x9c46ef0c23df370d, 0xb153382d88e2cf39, 0x37382c8933c3f6d9, 0x3304a73398caeadb],
    },
    // q − 1 = 2²·4243·4517·43963999·17177841506151983327561938694476422631186404443649683138308841
    Units {
        prime: "0x7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffb725",
        generator: 2,
        root_of_unity: [0x2661f0e4556c2c37, 0x59f279b04cf19cc9, 0x1beb67c01ac9771c, 0x6f12d24cc39647a0],
    },
];

pub const UNITS_S: [Units; 2] = [
    // r − 1 = 2·101·728743·132288547·11560663857389052266148261829·128584349767945412375143700438671
    Units {
        prime: "0x400000000000000000000000000000002acf567a912b7f03dcf2ac65396152c7",
        generator: 7,
        root_of_unity: [0xdcf2ac65396152c6, 0x2acf567a912b7f03, 0, 1 << 62],
    },
    // q − 1 = 2·5·8923·5952572309102860826239·2726390630867058957684419·39980225649375138580232207
    Units {
        prime: "0x7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff08b",
        generator: 2,
        root_of_unity: [0xfffffffffffff08a, !0, !0, !0 >> 1],
    },
];

impl<S: Suite, M: Modulus> Residue<S, M> {
    const UNITS: &Units = &S::Group::UNITS[if M::IS_ORDER { 0 } else { 1 }];
}

impl<S: Suite, M: Modulus> Field for Residue<S, M> {
    const ZERO: Self = Self::ZERO;
    const ONE: Self = Self::ONE;

    fn try_random<R: TryRng + ?Sized>(rng: &mut R) -> Result<Self, R::Error> {
        draw(rng, Self::from_uniform_bytes)
    }

    fn square(&self) -> Self {
        self.square()
    }

    fn double(&self) -> Self {
        self.double()
    }

    fn invert(&self) -> CtOption<Self> {
        self.invert()
    }

    fn sqrt(&self) -> CtOption<Self> {
        self.sqrt()
    }

    /// `ff`'s own helper would do, but it can panic as far as the linker knows.
    fn sqrt_ratio(numerator: &Self, denominator: &Self) -> (Choice, Self) {
        let ratio = numerator * denominator.invert_or_zero();
        let is_square = ratio.is_square();
        let square = ratio * Self::conditional_select(&Self::ROOT_OF_UNITY, &Self::ONE, is_square);
        (is_square & (numerator.is_zero() | !denominator.is_zero()), square.sqrt().unwrap_or(Self::ZERO))
    }
}

impl<S: Suite, M: Modulus> PrimeField for Residue<S, M> {
    type Repr = [u8; 32];

    const MODULUS: &str = Self::UNITS.prime;
    const NUM_BITS: u32 = 256 - Self::PRIME.top().leading_zeros();
    const CAPACITY: u32 = Self::NUM_BITS - 1;
    const TWO_INV: Self = Self::new(constant::half_of_one(&Self::PRIME));
    const MULTIPLICATIVE_GENERATOR: Self = Self::from_u64(Self::UNITS.generator);
    const S: u32 = (Self::PRIME.0[0] - 1).trailing_zeros();
    const ROOT_OF_UNITY: Self = Self::new(U256::from_u64s(Self::UNITS.root_of_unity));
    const DELTA: Self = Self::from_u64(Self::UNITS.generator.pow(1 << <Self as PrimeField>::S));

    /// The root's order divides 4, so its cube is its inverse.
    const ROOT_OF_UNITY_INV: Self = {
        let (root, prime) = (&Self::ROOT_OF_UNITY.0, &Self::PRIME);
        Self::new(constant::mul(&constant::mul(root, root, prime), root, prime))
    };

    fn from_u128(value: u128) -> Self {
        Self::from_u128(value)
    }

    fn from_repr(bytes: [u8; 32]) -> CtOption<Self> {
        Self::from_bytes(&bytes)
    }

    fn to_repr(&self) -> [u8; 32] {
        self.to_bytes()
    }

    fn is_odd(&self) -> Choice {
        self.is_odd()
    }
}

impl<S: Suite, M: Modulus> FromUniformBytes<64> for Residue<S, M> {
    fn from_uniform_bytes(bytes: &[u8; 64]) -> Self {
        Self::from_uniform_bytes(bytes)
    }
}

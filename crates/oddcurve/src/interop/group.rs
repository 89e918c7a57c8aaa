//! The `group` crate's traits.

use group::cofactor::{CofactorCurve, CofactorGroup};
use group::prime::{PrimeCurve, PrimeGroup};
use group::{Curve, CurveAffine, Group, GroupEncoding};
use rand_core::TryRng;
use subtle::{Choice, CtOption};

use super::random::draw;
use crate::{AffinePoint, Point, Scalar, Suite, secret};

impl<S: Suite> Group for Point<S> {
    type Scalar = Scalar<S>;

    /// Never gives the identity, as the trait demands.
    fn try_random<R: TryRng + ?Sized>(rng: &mut R) -> Result<Self, R::Error> {
        loop {
            let point = draw(rng, Self::from_uniform_bytes)?;
            if !secret::declassify(secret::to_mask(point.is_identity())) {
                return Ok(point);
            }
        }
    }

    fn identity() -> Self {
        Self::IDENTITY
    }

    fn generator() -> Self {
        Self::GENERATOR
    }

    fn is_identity(&self) -> Choice {
        self.is_identity()
    }

    fn double(&self) -> Self {
        self.double()
    }

    fn mul_by_generator(scalar: &Scalar<S>) -> Self {
        Self::mul_generator(scalar)
    }
}

impl<S: Suite> Curve for Point<S> {
    type Affine = AffinePoint<S>;

    fn to_affine(&self) -> AffinePoint<S> {
        self.to_affine()
    }
}

impl<S: Suite> CurveAffine for AffinePoint<S> {
    type Curve = Point<S>;
    type Scalar = Scalar<S>;

    fn identity() -> Self {
        Self::IDENTITY
    }

    fn generator() -> Self {
        Self::GENERATOR
    }

    fn is_identity(&self) -> Choice {
        self.is_identity()
    }

    fn to_curve(&self) -> Point<S> {
        self.to_point()
    }
}

macro_rules! impl_group_encoding {
    ($type:ident) => {
        impl<S: Suite> GroupEncoding for $type<S> {
            type Repr = [u8; 32];

            fn from_bytes(bytes: &[u8; 32]) -> CtOption<Self> {
                Self::from_bytes(bytes)
            }

            /// Checks the encoding all the same: decoding has no check to leave out.
            fn from_bytes_unchecked(bytes: &[u8; 32]) -> CtOption<Self> {
                Self::from_bytes(bytes)
            }

            fn to_bytes(&self) -> [u8; 32] {
                self.to_bytes()
            }
        }
    };
}

impl_group_encoding!(Point);
impl_group_encoding!(AffinePoint);

impl<S: Suite> PrimeGroup for Point<S> {}

impl<S: Suite> PrimeCurve for Point<S> {}

/// The cofactor is 1.
impl<S: Suite> CofactorGroup for Point<S> {
    type Subgroup = Self;

    fn clear_cofactor(&self) -> Self {
        *self
    }

    fn into_subgroup(self) -> CtOption<Self> {
        CtOption::new(self, Choice::from(1))
    }

    fn is_torsion_free(&self) -> Choice {
        Choice::from(1)
    }
}

impl<S: Suite> CofactorCurve for Point<S> {}

#[cfg(feature = "alloc")]
impl<S: Suite> group::WnafGroup for Point<S> {
    /// The width w that needs the fewest additions: 2^(w−1) for the table, and 255/(w+1) for each scalar.
    fn recommended_wnaf_for_num_scalars(count: usize) -> usize {
        let additions = |width: &usize| (1 << (width - 1)) + count as u128 * 255 / (*width as u128 + 1);
        (2..=16).min_by_key(additions).unwrap_or(4)
    }
}

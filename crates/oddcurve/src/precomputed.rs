//! Tables for a point of the user's choice.

use core::fmt;
use core::marker::PhantomData;

use oddcurve_core::group::{COMB_ENTRIES, COMB_ROWS, Comb};
use oddcurve_core::{Element, U256};

use crate::dispatch::BatchOperations;
use crate::{Error, Point, Scalar, Suite, batch};

/// A point with a table of its multiples, so that multiplying it is as fast as [`Point::mul_generator`].
///
/// The table takes 51 KiB with the feature `large-tables`, and 4 KiB without. It is held in the value itself, so
/// box it or keep it in a `LazyLock` rather than move it around. Making it costs about ten multiplications.
///
/// ```
/// use oddcurve::Message;
/// use oddcurve::jq255e::{Point, PrecomputedPoint, Scalar};
///
/// let h = Point::hash_to_group(Message::raw(b"my protocol v1: H"));
/// let table = PrecomputedPoint::new(&h);
/// let k = Scalar::from(1234u64);
/// assert_eq!(table.mul(&k), h * k);
/// ```
#[derive(Clone)]
#[repr(align(64))]
pub struct PrecomputedPoint<S: Suite> {
    table: Comb,
    suite: PhantomData<S>,
}

impl<S: Suite> PrecomputedPoint<S> {
    /// Computes the table of `point`.
    pub fn new(point: &Point<S>) -> Self {
        let table = [[[U256::ZERO; 2]; COMB_ENTRIES]; COMB_ROWS];
        let mut precomputed = Self { table, suite: PhantomData };
        S::Group::fill_comb(&point.0, &mut precomputed.table);
        precomputed
    }

    /// The point.
    pub fn to_point(&self) -> Point<S> {
        Point::new(Element::from_affine(&self.table[0][0]))
    }

    /// `k` times the point. `&table * k` does the same.
    pub fn mul(&self, k: &Scalar<S>) -> Point<S> {
        Point::new(k.with_core(|k| S::Group::mul_comb(&self.table, k)))
    }

    /// [`mul`](Self::mul) for each of `scalars`, as [`batch::mul_generator`] does for the generator.
    ///
    /// # Errors
    ///
    /// [`Error::LengthMismatch`] unless the slices have equal lengths.
    pub fn mul_batch(&self, scalars: &[Scalar<S>], out: &mut [Point<S>]) -> Result<(), Error> {
        batch::mul_comb(&self.table, scalars, out)
    }
}

impl<S: Suite> From<Point<S>> for PrecomputedPoint<S> {
    fn from(point: Point<S>) -> Self {
        Self::new(&point)
    }
}

impl<S: Suite> core::ops::Mul<&Scalar<S>> for &PrecomputedPoint<S> {
    type Output = Point<S>;

    fn mul(self, k: &Scalar<S>) -> Point<S> {
        PrecomputedPoint::mul(self, k)
    }
}

impl<S: Suite> core::ops::Mul<Scalar<S>> for &PrecomputedPoint<S> {
    type Output = Point<S>;

    fn mul(self, k: Scalar<S>) -> Point<S> {
        PrecomputedPoint::mul(self, &k)
    }
}

/// Shows the point, and not the table.
impl<S: Suite> fmt::Debug for PrecomputedPoint<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("PrecomputedPoint").field(&self.to_point()).finish()
    }
}

/// Leaves the table of the identity.
impl<S: Suite> zeroize::Zeroize for PrecomputedPoint<S> {
    fn zeroize(&mut self) {
        self.table.zeroize();
    }
}

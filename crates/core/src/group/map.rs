//! The map from a field element to the group, on which hashing rests.

use super::{Group, Over};
use crate::{Curve, Field, Point, U256};

/// A point of the dual curve, with x and y over one denominator. A zero `y` stands for the identity.
pub struct Candidate<F> {
    /// The numerator of x.
    pub x: F,
    /// The numerator of y.
    pub y: F,
    /// Their denominator.
    pub denominator: F,
}

/// Maps any field element to the group. The output is not uniform; the sum of two outputs is.
///
/// The group finds a point on its dual curve, and θ½ brings it back: with u = x/y,
///
/// (x, u) ↦ (4b·u², 2x / (u·(x² − a² + 4b)))
pub fn map<F: Field + From<U256>, G: Group>(f: F) -> Point<Over<F, G>> {
    let Candidate { x, y, denominator } = G::map_to_dual(f);
    let xx = x.square();
    let point = Point {
        x: G::mul_4b(xx),
        z: y.square(),
        u: (y * denominator).double(),
        t: xx - Over::<F, G>::mul_dual_b(denominator.square()),
    };
    Point::select(y.is_zero(), &Point::IDENTITY, &point)
}

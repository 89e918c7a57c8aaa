//! Points on the Jacobi quartic e² = b'·u⁴ + a'·u² + 1, where a' = −2a and b' = a² − 4b.
//!
//! The map (x, u) ↦ (1 − (2x + a)·u², u) is an isomorphism from the group to the quartic's points of odd order.
//! There an addition and a doubling are each two rounds of independent products, with no cost for entering or
//! leaving a chain. The law is complete, since b' is not a square.

use oddcurve_core::group::Over;
use oddcurve_core::{Group, GroupE, GroupS, Lazy, Point, Ring};

/// (E:Z:U:T), with e = E/Z, u = U/Z and u² = T/Z. The identity is (1:1:0:0).
#[derive(Clone, Copy)]
pub(crate) struct Quartic<F> {
    pub(crate) e: F,
    pub(crate) z: F,
    pub(crate) u: F,
    pub(crate) t: F,
}

impl<F: Ring> Quartic<F> {
    /// The image of `p`. Cost: 5M+1S.
    ///
    /// Z' = Z·T²,  E' = Z' − (2X + aZ)·U²,  U' = Z·T·U,  T' = Z·U²
    #[inline(always)]
    pub(crate) fn from_point<G: Group>(p: &Point<Over<F, G>>) -> Self {
        let (zt, uu) = (p.z * p.t, p.u.square());
        let slope = (p.x.lazy().times::<2>() + G::mul_a(p.z).lazy()).carry();
        let z = zt * p.t;
        Self { e: (z.lazy() - slope.mul_lazy(uu)).carry(), z, u: zt * p.u, t: p.z * uu }
    }

    /// The group element: x = 2b·u²/(1 + e − a·u²). The denominator is 0 only at (−1, 0), which has order 2.
    #[inline(always)]
    pub(crate) fn to_point<G: Group>(self) -> Point<Over<F, G>> {
        Point { x: G::mul_b(self.t.double()), z: self.z + self.e - G::mul_a(self.t), u: self.u, t: self.z }
    }
}

/// a' and b'. For any group but e and s, it stops the build.
pub(crate) const fn coefficients<G: Group>() -> (i32, i32) {
    match G::ORDER.0[0] {
        order if order == GroupE::ORDER.0[0] => (0, 8),
        order if order == GroupS::ORDER.0[0] => (2, -1),
        _ => panic!("the ifma backend does not know this group"),
    }
}

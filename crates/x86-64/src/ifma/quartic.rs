//! Points on the Jacobi quartic e² = b'·u⁴ + a'·u² + 1, where a' = −2a and b' = a² − 4b.
//!
//! The map (x, u) ↦ (1 − (2x + a)·u², u) is an isomorphism from the group to the quartic's points of odd order.
//! There an addition and a doubling are each two rounds of independent products, with no cost for entering or
//! leaving a chain. The law is complete, since b' is not a square.

use oddcurve_core::group::Over;
use oddcurve_core::{Curve, Group, GroupE, GroupS, Lazy, Modulus, Point, Ring};

use super::field::Vector;
use super::lanes::Lanes;
use super::twist::Twist;

/// (E:Z:U:T), with e = E/Z, u = U/Z and u² = T/Z. The identity is (1:1:0:0).
#[derive(Clone, Copy)]
pub(crate) struct Quartic<F> {
    pub(crate) e: F,
    pub(crate) z: F,
    pub(crate) u: F,
    pub(crate) t: F,
}

impl<F: Ring> Quartic<F> {
    pub(crate) const IDENTITY: Self = Self { e: F::ONE, z: F::ONE, u: F::ZERO, t: F::ZERO };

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

    /// E² by the curve's equation: Z² + a'·Z·T + b'·T².
    #[inline(always)]
    pub(crate) fn e_squared<G: Group>(&self) -> F {
        let slope = self.z - G::mul_a(self.t).double();
        self.z * slope + <Over<F, G>>::mul_dual_b(self.t.square())
    }

    /// The group element: x = 2b·u²/(1 + e − a·u²). The denominator is 0 only at (−1, 0), which has order 2.
    #[inline(always)]
    pub(crate) fn to_point<G: Group>(self) -> Point<Over<F, G>> {
        Point { x: G::mul_b(self.t.double()), z: self.z + self.e - G::mul_a(self.t), u: self.u, t: self.z }
    }
}

impl<L: Lanes, M: Modulus> Quartic<Vector<L, M>> {
    /// The complete addition law. Cost: 9M+2S.
    ///
    /// ```text
    /// m = Z₁Z₂ + b'·T₁T₂    d = Z₁Z₂ − b'·T₁T₂    p = U₁U₂    f = E₁E₂ + a'·p
    /// s = Z₁T₂ + T₁Z₂       n = E₁U₂ + U₁E₂
    ///
    /// E = m·f + 2b'·p·s     U = n·d     Z = d²     T = n²
    /// ```
    ///
    /// On a twist, p and T are D times as large.
    #[inline(always)]
    pub(crate) fn add<G: Group>(&self, rhs: &Self, twist: Option<&Twist<L, M>>) -> Self {
        let (a, b) = const { coefficients::<G>() };
        let (zz, tt) = (self.z.mul_lazy(rhs.z), self.t.mul_lazy(rhs.t));
        let s = ((self.z + self.t).mul_lazy(rhs.z + rhs.t) - zz - tt).carry();
        let (m, d) = ((zz + tt.scale(b)).carry(), (zz - tt.scale(b)).carry());
        let (ee, p) = (self.e.mul_lazy(rhs.e), self.u.mul_lazy(rhs.u));
        let n = ((self.e + self.u).mul_lazy(rhs.e + rhs.u) - ee - p).carry();
        let (mut p, mut t) = (p.carry_positive(), n.square());
        if let Some(twist) = twist {
            (p, t) = (twist.scale(p), twist.scale(t));
        }
        let f = (ee + p.lazy().scale(a)).carry();
        Self { e: (m.mul_lazy(f) + p.mul_lazy(s).scale(2 * b)).carry(), u: n * d, z: d.square(), t }
    }

    /// The endomorphism (e, u) ↦ (e, i·u), or nothing in a group without one.
    #[inline(always)]
    pub(crate) fn rotate<G: Group>(&self) -> Self {
        match G::ENDOMORPHISM {
            Some(endomorphism) => Self { u: self.u * Vector::from(endomorphism.i), t: -self.t, ..*self },
            None => *self,
        }
    }

    /// See [`Lanes::permute_two`].
    #[inline(always)]
    pub(crate) fn permute_two(&self, upper: &Self, sources: L) -> Self {
        Self {
            e: self.e.permute_two(&upper.e, sources),
            z: self.z.permute_two(&upper.z, sources),
            u: self.u.permute_two(&upper.u, sources),
            t: self.t.permute_two(&upper.t, sources),
        }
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

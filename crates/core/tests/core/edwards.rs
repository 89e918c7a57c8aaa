//! The group is a subgroup of a twisted Edwards curve over the quadratic extension, where no sum is exceptional.
//!
//! With c² = b, the map is (x, u) ↦ (u, v) with v = (c − x)/(c + x), and the curve is
//! (a + 2c)·u² + v² = 1 + (a − 2c)·u²v².

use std::ops::{Add, Mul, Sub};

use oddcurve_core::{Affine, Curve, Ring};
use oddcurve_testkit::reference::Number;

use crate::small::{Current, Small};

/// The element `.0` + `.1`·c.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Quadratic(Small, Small);

const ONE: Quadratic = Quadratic(Small::ONE, Small::ZERO);
const C: Quadratic = Quadratic(Small::ZERO, Small::ONE);

impl Quadratic {
    fn norm(self) -> Small {
        self.0.square() - Current::mul_b(self.1.square())
    }

    fn inverse(self) -> Self {
        assert_ne!(self.norm(), Small::ZERO, "an exceptional case: division by zero");
        Self(self.0, -self.1) * self.norm().inverse().into()
    }
}

impl From<Small> for Quadratic {
    fn from(x: Small) -> Self {
        Self(x, Small::ZERO)
    }
}

impl Add for Quadratic {
    type Output = Self;
    fn add(self, rhs: Self) -> Self {
        Self(self.0 + rhs.0, self.1 + rhs.1)
    }
}

impl Sub for Quadratic {
    type Output = Self;
    fn sub(self, rhs: Self) -> Self {
        Self(self.0 - rhs.0, self.1 - rhs.1)
    }
}

impl Mul for Quadratic {
    type Output = Self;
    fn mul(self, rhs: Self) -> Self {
        Self(self.0 * rhs.0 + Current::mul_b(self.1 * rhs.1), self.0 * rhs.1 + self.1 * rhs.0)
    }
}

fn to_edwards(Affine { x, u }: Affine<Current>) -> [Quadratic; 2] {
    [u.into(), (C - x.into()) * (C + x.into()).inverse()]
}

#[test]
fn the_map_is_an_injective_homomorphism_and_the_edwards_law_never_divides_by_zero() {
    for prime in [7, 11, 13, 17, 19, 23] {
        Current::<true>::for_each(prime, |group| {
            let curve = Current::<true>::textbook();
            let (a, d) = (C + C + curve.a.into(), Quadratic::from(curve.a) - C - C);
            let group: Vec<_> = group.iter().map(|&p| Current::affine(p)).collect();
            assert_eq!(to_edwards(Affine::IDENTITY), [Small::ZERO.into(), ONE]);
            for (i, &p) in group.iter().enumerate() {
                let [u1, v1] = to_edwards(p);
                assert_eq!(a * u1 * u1 + v1 * v1, ONE + d * u1 * u1 * v1 * v1);
                for (j, &q) in group.iter().enumerate() {
                    let [u2, v2] = to_edwards(q);
                    assert_eq!([u1, v1] == [u2, v2], i == j);

                    // ε = ±1 would be exceptional. It has norm 1, and this norm is zero or not a square.
                    let epsilon = d * u1 * u2 * v1 * v2;
                    assert_eq!(epsilon.norm(), curve.dual().b * (p.u * q.u).square());

                    let u3 = (u1 * v2 + v1 * u2) * (ONE + epsilon).inverse();
                    let v3 = (v1 * v2 - a * u1 * u2) * (ONE - epsilon).inverse();
                    assert_eq!(to_edwards(p + q), [u3, v3]);
                }
            }
        });
    }
}

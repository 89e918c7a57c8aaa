//! One point, with its coordinates spread over the lanes.

use oddcurve_core::group::GroupOps;
use oddcurve_core::mul::PointOps;
use oddcurve_core::{Element, Fq, Group, Kernel, Ring, U256};

use super::field::Vector;
use super::lanes::Lanes;
use super::quartic::{Quartic, coefficients};
use super::round::{KEEP, Sums, UNUSED, pick};

// The lanes of the coordinates. Every formula leaves its results there.
const E: u64 = 1;
const U: u64 = 2;
const Z: u64 = 4;
const T: u64 = 6;

/// A [`Quartic`] point in four lanes. The other four hold arbitrary elements.
#[derive(Clone, Copy)]
pub(crate) struct Spread<L, G>(Vector<L, G>);

impl<L: Lanes, G: Group> Spread<L, G> {
    /// The point `p`.
    #[inline(never)]
    pub(crate) fn load<K: Kernel>(p: &Element) -> Self {
        let Quartic { e, z, u, t } = Quartic::from_point(&p.load::<K, G>());
        let unused = &U256::ZERO;
        L::outlined(
            #[inline(always)]
            || Self(Vector::load([unused, &e.0, &u.0, unused, &z.0, unused, &t.0, unused])),
        )
    }

    /// The point in its stored form.
    #[inline(never)]
    pub(crate) fn store<K: Kernel>(&self) -> Element {
        let lanes = L::outlined(
            #[inline(always)]
            || self.0.store(),
        );
        let lane = |i: u64| Fq::<K, G>::new(lanes[i as usize]);
        Quartic { e: lane(E), z: lane(Z), u: lane(U), t: lane(T) }.to_point::<G>().into()
    }

    /// One of eight points.
    #[inline(always)]
    pub(crate) fn from_lane(points: &Quartic<Vector<L, G>>, lane: u64) -> Self {
        let sources = L::from_array([0, 0, 8, 0, 0, 0, 8, 0]).add(L::splat(lane));
        Self(points.e.permute_two(&points.u, sources).blend(&points.z.permute_two(&points.t, sources), 0xf0))
    }

    /// Eight points, one in each lane.
    #[inline(always)]
    pub(crate) fn to_lanes([a, b, c, d, e, f, g, h]: &[Self; 8]) -> Quartic<Vector<L, G>> {
        let [e, z, u, t] = Vector::transpose([&a.0, &b.0, &c.0, &d.0, &e.0, &f.0, &g.0, &h.0], [E, Z, U, T]);
        Quartic { e, z, u, t }
    }

    /// The sums that end the two halves of a doubling.
    ///
    /// Each half is the isogeny (e, u) ↦ ((1 − b'·u⁴)/e², s·u/e), onto the quartic whose b' is (a'² − 4b')/s⁴.
    /// One half has s = 1 and the other s = 2, which brings the point back to its own curve. The one with s = 1
    /// needs more shifts, so it is the one that has to subtract anyway.
    ///
    /// ```text
    /// s = 1:  E' = 2Z² − 2b'·T²,  U' = 2·E·U,  Z' = 2E²,  T' = 2U²
    /// s = 2:  E' = Z² − b'·T²,    U' = 2·E·U,  Z' = E²,   T' = 4U²
    /// ```
    const HALVES: [Sums; 2] = {
        const fn plain(twice_b: i32) -> Sums {
            Sums::new([UNUSED, (-twice_b, 2), (1, 1), UNUSED, (2, 0), UNUSED, (2, 0), UNUSED])
        }
        const fn scaled(b: i32) -> Sums {
            Sums::new([UNUSED, (-b, 1), (1, 1), UNUSED, KEEP, UNUSED, (4, 0), UNUSED])
        }
        let (a, b) = coefficients::<G>();
        let next = a * a - 4 * b;
        assert!(next % 8 == 0);
        if b > 0 { [plain(2 * b), scaled(next)] } else { [scaled(b), plain(next / 8)] }
    };

    /// The products Z², T², the two triangles of 2·E·U, E² and U², and then `sums`.
    #[inline(always)]
    fn half_double(&mut self, sums: &Sums) {
        let (left, right) =
            (pick(&self.0, [Z, T, E, U, E, E, U, U]), pick(&self.0, [Z, T, U, E, E, E, U, U]));
        self.0 = sums.of(left.triangle(right));
    }

    /// 2ⁿ·`self`.
    #[inline(always)]
    pub(crate) fn double_n(mut self, n: u32) -> Self {
        for _ in 0..n {
            self.half_double(const { &Self::HALVES[0] });
            self.half_double(const { &Self::HALVES[1] });
        }
        self
    }

    /// The law of [`Quartic::add`], in two rounds.
    #[inline(always)]
    pub(crate) fn add(&self, rhs: &Self) -> Self {
        let (first, second) = const {
            let (a, b) = coefficients::<G>();
            (
                &Sums::new([(1, b), (-b, 1), (1, a), KEEP, (1, 1), UNUSED, (1, 1), UNUSED]),
                &Sums::new([UNUSED, (2 * b, 1), KEEP, UNUSED, KEEP, UNUSED, KEEP, UNUSED]),
            )
        };
        let v = first
            .of(pick(&self.0, [Z, T, E, U, Z, T, E, U]).mul_urgent(pick(&rhs.0, [Z, T, E, U, T, Z, U, E])));
        let [m, d, f, p, s, n] = [0, 1, 2, 3, 4, 6];
        Self(second.of(pick(&v, [m, p, n, n, d, d, n, n]).mul_urgent(pick(&v, [f, s, d, d, d, d, n, n]))))
    }

    #[inline(always)]
    fn negative(&self) -> Self {
        Self(self.0.blend(&-self.0, 1 << U))
    }
}

impl<L: Lanes, G: Group> PointOps for Spread<L, G> {
    type Digit = i32;

    #[inline(always)]
    fn identity() -> Self {
        Self(Vector::small(L::from_array([0, 1, 0, 0, 1, 0, 0, 0])))
    }

    #[inline]
    fn add_assign(&mut self, rhs: &Self) {
        L::outlined(
            #[inline(always)]
            || *self = Self::add(self, rhs),
        );
    }

    #[inline]
    fn double_assign(&mut self, n: u32) {
        L::outlined(
            #[inline(always)]
            move || *self = self.double_n(n),
        );
    }

    #[inline]
    fn negate(&mut self) {
        L::outlined(
            #[inline(always)]
            || *self = self.negative(),
        );
    }

    #[inline]
    fn lookup(&mut self, multiples: &[Self], digit: i32) {
        L::outlined(
            #[inline(always)]
            move || {
                let digit = L::splat(i64::from(digit) as u64);
                let negative = digit.sign_mask();
                // It counts up from −|digit|, and the last entry met while it is negative stays.
                let mut count = L::ZERO.sub(digit).select(digit, negative);
                let mut found = Self::identity();
                for multiple in multiples {
                    found.0 = Vector::select(count.sign_mask(), multiple.0, found.0);
                    count = count.add(L::ONE);
                }
                self.0 = Vector::select(negative, found.negative().0, found.0);
            },
        );
    }
}

impl<L: Lanes, G: Group> GroupOps for Spread<L, G> {
    type Group = G;

    /// (e, u) ↦ (e, i·u), so T changes sign.
    #[inline]
    fn rotate(&self) -> Self {
        L::outlined(
            #[inline(always)]
            || match G::ENDOMORPHISM {
                Some(endomorphism) => {
                    let rotated = self.0.blend(&(self.0 * Vector::from(endomorphism.i)), 1 << U);
                    Self(rotated.blend(&-self.0, 1 << T))
                }
                None => *self,
            },
        )
    }
}

//! The step of which one point's formulas are made: eight products, and then one sum in each lane.

use oddcurve_core::Modulus;

use super::field::{LazyVector, Vector};
use super::lanes::Lanes;

/// A public factor for each lane: 0, or a power of two of either sign.
#[derive(Clone, Copy)]
struct Factors {
    shifts: [u64; 8],
    /// One bit a lane, as in [`Lanes::blend`].
    shifted: u8,
    negative: u8,
    nonzero: u8,
}

impl Factors {
    const fn new(factors: [i32; 8]) -> Self {
        let mut all = Self { shifts: [0; 8], shifted: 0, negative: 0, nonzero: 0 };
        let mut lane = 0;
        while lane < 8 {
            let size = factors[lane].unsigned_abs();
            if size != 0 {
                assert!(size.is_power_of_two());
                all.shifts[lane] = size.ilog2() as u64;
                all.shifted |= ((size > 1) as u8) << lane;
                all.negative |= ((factors[lane] < 0) as u8) << lane;
                all.nonzero |= 1 << lane;
            }
            lane += 1;
        }
        all
    }

    /// Multiplies by the factors that are not 0. The branches are settled at compile time.
    #[inline(always)]
    fn apply<L: Lanes, M: Modulus>(&self, mut terms: LazyVector<L, M>) -> LazyVector<L, M> {
        if self.shifted != 0 {
            terms = terms.shl_each(L::from_array(self.shifts));
        }
        if self.negative != 0 {
            terms = terms.blend(terms.complement(), self.negative);
        }
        terms
    }
}

/// In each lane, a multiple of its own product plus a multiple of its partner's. Lanes 2i and 2i + 1 are partners.
#[derive(Clone, Copy)]
pub(crate) struct Sums {
    own: Factors,
    partner: Factors,
}

impl Sums {
    /// Takes each lane's factors as (own, partner's). The first may not be 0, and only one may be negative.
    pub(crate) const fn new(factors: [(i32, i32); 8]) -> Self {
        let (mut own, mut partner) = ([0; 8], [0; 8]);
        let mut lane = 0;
        while lane < 8 {
            let (a, b) = factors[lane];
            assert!(a != 0 && (a > 0 || b >= 0) && a.abs() + b.abs() <= 64);
            (own[lane], partner[lane]) = (a, b);
            lane += 1;
        }
        Self { own: Factors::new(own), partner: Factors::new(partner) }
    }

    /// The sums of these products, carried.
    #[inline(always)]
    pub(crate) fn of<L: Lanes, M: Modulus>(&self, products: LazyVector<L, M>) -> Vector<L, M> {
        let partners = products.swap_pairs(self.partner.nonzero);
        (self.own.apply(products) + self.partner.apply(partners)).carry_positive()
    }
}

/// The factors of a lane that keeps its own product.
pub(crate) const KEEP: (i32, i32) = (1, 0);

/// The factors of a lane whose value is not used: those that cost least.
pub(crate) const UNUSED: (i32, i32) = (1, 1);

/// The vector whose lane i is lane `sources[i]` of `v`.
#[inline(always)]
pub(crate) fn pick<L: Lanes, M: Modulus>(v: &Vector<L, M>, sources: [u64; 8]) -> Vector<L, M> {
    v.permute(L::from_array(sources))
}

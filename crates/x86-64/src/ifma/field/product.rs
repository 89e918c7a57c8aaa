//! Multiplication, with the upper half folded down by 2²⁵⁵ ≡ c.

use oddcurve_core::Modulus;

use super::lazy::UNIT;
use super::{LazyVector, Vector, each_limb};
use crate::ifma::lanes::Lanes;

/// The ten columns of a product. Column k is worth 2^(51·k)·(`ones`ₖ + 2·`twos`ₖ + 4·`fours`ₖ).
///
/// The multiplier splits a product at bit 52, so its high half counts twice in the next column. In a triangle
/// the products off the diagonal count twice again.
struct Columns<L> {
    ones: [L; 10],
    twos: [L; 10],
    fours: [L; 10],
}

impl<L: Lanes> Columns<L> {
    /// Adds `a`·`b` at column `k`.
    #[inline(always)]
    fn add(&mut self, k: usize, a: L, b: L) {
        self.twos[k + 1] = self.twos[k + 1].mul_add_high(a, b);
        self.ones[k] = self.ones[k].mul_add_low(a, b);
    }

    /// Adds 2·`a`·`b` at column `k`.
    #[inline(always)]
    fn add_twice(&mut self, k: usize, a: L, b: L) {
        self.fours[k + 1] = self.fours[k + 1].mul_add_high(a, b);
        self.twos[k] = self.twos[k].mul_add_low(a, b);
    }

    /// Moves the fours of column `k` to its ones.
    #[inline(always)]
    fn merge_fours(&mut self, k: usize) {
        self.ones[k] = self.ones[k].add(self.fours[k].shl(2));
    }

    /// Column `k`, once its fours are merged.
    #[inline(always)]
    fn total(&self, k: usize) -> L {
        self.ones[k].add(self.twos[k].add(self.twos[k]))
    }
}

/// `a`·`b`, or [`Vector::triangle`]. The limbs of the result are in 0..=[`UNIT`].
#[inline(always)]
pub(super) fn product<L: Lanes, M: Modulus, const TRIANGLE: bool>(
    a: &Vector<L, M>,
    b: &Vector<L, M>,
) -> LazyVector<L, M> {
    L::outlined_in_debug(
        #[inline(always)]
        || {
            debug_assert!(a.is_carried() & b.is_carried(), "a factor is not carried");
            let product = LazyVector::new(fold::<L, M>(multiply::<L, TRIANGLE>(&a.0, &b.0)));
            debug_assert!(product.is_within(0, UNIT), "a product is too large");
            product
        },
    )
}

#[inline(always)]
fn multiply<L: Lanes, const TRIANGLE: bool>(a: &[L; 5], b: &[L; 5]) -> Columns<L> {
    let zeros = const { [L::ZERO; 10] };
    let mut columns = Columns { ones: zeros, twos: zeros, fours: zeros };
    macro_rules! terms {
        ($($i:literal $j:literal),*) => {$(
            if !TRIANGLE || $i == $j {
                columns.add($i + $j, a[$i], b[$j]);
            } else if $i < $j {
                columns.add_twice($i + $j, a[$i], b[$j]);
            }
        )*};
    }
    // The upper columns come first, since they have still to be folded.
    terms!(4 4, 3 4, 4 3, 2 4, 4 2, 3 3, 1 4, 4 1, 2 3, 3 2, 0 4, 4 0, 1 3, 3 1, 2 2);
    terms!(0 3, 3 0, 1 2, 2 1, 0 2, 2 0, 1 1, 0 1, 1 0, 0 0);
    if TRIANGLE {
        each_limb!(|i| columns.merge_fours(i + 5));
        each_limb!(|i| columns.merge_fours(i));
    }
    columns
}

/// Adds c times columns 5 to 9 to columns 0 to 4.
#[inline(always)]
fn fold<L: Lanes, M: Modulus>(mut columns: Columns<L>) -> [L; 5] {
    let (c, twice_c) = (L::splat(M::C as u64), L::splat(2 * M::C as u64));

    // Column 9 is twice one high half. Its product with c reaches column 5, so that part is folded once more.
    let top = columns.twos[9];
    columns.ones[4] = columns.ones[4].mul_add_low(top, twice_c);
    columns.ones[0] = columns.ones[0].mul_add_low(L::ZERO.mul_add_high(top, twice_c), twice_c);

    // The multiplier reads 52 bits of a column. The few bits above count 2c times in the next column.
    let upper = [columns.total(5), columns.total(6), columns.total(7), columns.total(8)];
    each_limb!(|k| {
        if k < 4 {
            columns.ones[k] = columns.ones[k].mul_add_low(upper[k % 4], c);
        }
        if k > 0 {
            let below = upper[(k + 3) % 4];
            columns.twos[k] = columns.twos[k].mul_add_high(below, c);
            columns.ones[k] = columns.ones[k].mul_add_low(below.shr(52), twice_c);
        }
        columns.total(k)
    })
}

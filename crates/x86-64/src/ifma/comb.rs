//! One multiple of a fixed point: each lane sums an eighth of the table's rows, and then the lanes are added.

use oddcurve_core::group::{COMB_ENTRIES, COMB_ROWS, Comb, Entry, Multiplier, Over};
use oddcurve_core::mul::{PointOps, comb};
use oddcurve_core::{Affine, Group, Point, Ring, Scalar, wipe};

use super::digits::{LaneDigits, recode};
use super::field::{Vector, join};
use super::lanes::Lanes;
use super::quartic::Quartic;
use super::spread::Spread;

type Row = [Entry; COMB_ENTRIES];
type Totals<L, G> = Point<Over<Vector<L, G>, G>>;
type Terms<L, G> = Affine<Over<Vector<L, G>, G>>;

const WIDTH: u32 = COMB_ENTRIES.ilog2() + 1;
const PASSES: usize = comb::passes(COMB_ROWS, COMB_ENTRIES) as usize;
const ROUNDS: usize = COMB_ROWS.div_ceil(8);

/// `k`·P, given P's table as [`comb::mul`] describes it.
#[inline(always)]
pub(crate) fn mul<L: Lanes, G: Group>(table: &Comb, k: &Scalar<G>) -> Spread<L, G> {
    L::outlined(
        #[inline(always)]
        || mul_with(table, k, scan),
    )
}

/// [`mul`] for a public `k`.
#[inline(always)]
pub(crate) fn mul_vartime<L: Lanes, G: Group>(table: &Comb, k: &Scalar<G>) -> Spread<L, G> {
    L::outlined(
        #[inline(always)]
        || mul_with(table, k, fetch_vartime),
    )
}

/// [`mul`], where `lookup` finds the term for each of up to eight rows and their digits.
#[inline(always)]
fn mul_with<L: Lanes, G: Group>(
    table: &Comb,
    k: &Scalar<G>,
    lookup: fn(&mut Terms<L, G>, &[Row], &[u64; 8]),
) -> Spread<L, G> {
    let multiplier = Multiplier::whole(k);
    let mut digits = [[[0; 8]; ROUNDS]; PASSES];
    for (pass, digits) in digits.iter_mut().enumerate() {
        recode(multiplier.digits(), WIDTH, pass as u32, PASSES as u32, digits);
    }

    let (mut totals, mut terms) = (Point::IDENTITY, Affine::IDENTITY);
    let mut started = false;
    for digits in digits.iter().rev() {
        if const { PASSES > 1 } && started {
            L::outlined(
                #[inline(always)]
                || totals = totals.double_n(WIDTH),
            );
        }
        for (rows, digits) in table.chunks(8).zip(digits) {
            lookup(&mut terms, rows, digits);
            if started {
                add_terms(&mut totals, &terms);
            } else {
                totals = Point::from(terms);
            }
            started = true;
        }
    }
    let product = add_lanes(&totals);
    wipe(&mut digits, [[[0; 8]; ROUNDS]; PASSES]);
    wipe(&mut terms, Affine::IDENTITY);
    wipe(&mut totals, Point::IDENTITY);
    product
}

#[inline]
fn add_terms<L: Lanes, G: Group>(totals: &mut Totals<L, G>, terms: &Terms<L, G>) {
    L::outlined(
        #[inline(always)]
        || *totals = *totals + *terms,
    );
}

/// The sum of eight points.
#[inline]
pub(crate) fn add_lanes<L: Lanes, G: Group>(points: &Totals<L, G>) -> Spread<L, G> {
    L::outlined(
        #[inline(always)]
        || {
            let points = Quartic::from_point(points);
            let mut sums = [Spread::identity(); 8];
            for (lane, sum) in sums.iter_mut().enumerate() {
                *sum = Spread::from_lane(&points, lane as u64);
            }
            // As a tree, so that the CPU can overlap neighbouring additions.
            for half in [4, 2, 1] {
                let (lower, upper) = sums.split_at_mut(half);
                for (sum, other) in lower.iter_mut().zip(upper) {
                    sum.add_assign(other);
                }
            }
            let total = sums[0];
            wipe(&mut sums, [Spread::identity(); 8]);
            total
        },
    )
}

/// Finds the terms by reading every entry.
fn scan<L: Lanes, G: Group>(terms: &mut Terms<L, G>, rows: &[Row], digits: &[u64; 8]) {
    L::outlined(
        #[inline(always)]
        || {
            let digits = LaneDigits::new(L::from_array(*digits));
            let mut found = [L::ZERO; 8];
            for (lane, (found, row)) in found.iter_mut().zip(rows).enumerate() {
                *found = select_entry(row, digits.index.permute(L::splat(lane as u64)));
            }
            *terms = signed_terms(&found, digits);
        },
    );
}

/// The entry of `row` at the index that fills `index`. Each bit halves the candidates.
#[inline(always)]
fn select_entry<L: Lanes>(row: &Row, index: L) -> L {
    const { assert!(COMB_ENTRIES <= 16) };
    let low = [index.shl(63).sign_mask(), index.shl(62).sign_mask()];
    let high = [index.shl(61).sign_mask(), index.shl(60).sign_mask()];
    one_of_four(
        [quarter(row, 0, low), quarter(row, 4, low), quarter(row, 8, low), quarter(row, 12, low)],
        high,
    )
}

#[inline(always)]
fn quarter<L: Lanes>(row: &Row, i: usize, bits: [L; 2]) -> L {
    one_of_four([entry(row, i), entry(row, i + 1), entry(row, i + 2), entry(row, i + 3)], bits)
}

#[inline(always)]
fn one_of_four<L: Lanes>([a, b, c, d]: [L; 4], [low, high]: [L; 2]) -> L {
    a.select(b, low).select(c.select(d, low), high)
}

/// An entry in one vector. The index wraps around.
#[inline(always)]
fn entry<L: Lanes>(row: &Row, index: usize) -> L {
    let [x, u] = &row[index % COMB_ENTRIES];
    join(x, u)
}

/// Finds the terms by their addresses.
fn fetch_vartime<L: Lanes, G: Group>(terms: &mut Terms<L, G>, rows: &[Row], digits: &[u64; 8]) {
    L::outlined(
        #[inline(always)]
        || {
            let mut found = [L::ZERO; 8];
            for ((found, row), &digit) in found.iter_mut().zip(rows).zip(digits) {
                *found = entry(row, ((digit as i64).unsigned_abs() as usize).wrapping_sub(1));
            }
            *terms = signed_terms(&found, LaneDigits::new(L::from_array(*digits)));
        },
    );
}

/// Moves each of `entries` to its lane. It is negated for a negative digit, and the identity for 0.
#[inline(always)]
fn signed_terms<L: Lanes, G: Group>(entries: &[L; 8], digits: LaneDigits<L>) -> Terms<L, G> {
    let [x, u] = Vector::unzip(entries);
    let (zero, u) = (digits.zero, u.negate_if(digits.negative));
    Affine { x: Vector::select(zero, Vector::ZERO, x), u: Vector::select(zero, Vector::ZERO, u) }
}

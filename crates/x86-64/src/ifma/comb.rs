//! One multiple of the generator: each lane sums an eighth of the table's rows, and then the lanes are added.

use oddcurve_core::group::{COMB_ENTRIES, COMB_ROWS, Entry, Multiplier, Over};
use oddcurve_core::mul::{PointOps, comb};
use oddcurve_core::{Affine, Group, Kernel, Point, Ring, Scalar, wipe};

use super::digits::{LaneDigits, recode};
use super::field::{Vector, join};
use super::lanes::Lanes;
use super::quartic::Quartic;
use super::spread::Spread;

type Row = [Entry; COMB_ENTRIES];
type Terms<L, G> = Affine<Over<Vector<L, G>, G>>;

const WIDTH: u32 = COMB_ENTRIES.ilog2() + 1;
const ROUNDS: usize = COMB_ROWS.div_ceil(8);

/// `k`·G.
#[inline(always)]
pub(crate) fn mul<L: Lanes, K: Kernel, G: Group>(k: &Scalar<G>) -> Spread<L, G> {
    mul_with::<L, K, G>(k, scan::<L, G>)
}

/// `k`·G for a public `k`.
#[inline(always)]
pub(crate) fn mul_vartime<L: Lanes, K: Kernel, G: Group>(k: &Scalar<G>) -> Spread<L, G> {
    mul_with::<L, K, G>(k, fetch_vartime::<L, G>)
}

/// `k`·G, where `lookup` finds the term for each of up to eight rows and their digits.
#[inline(never)]
fn mul_with<L: Lanes, K: Kernel, G: Group>(
    k: &Scalar<G>,
    lookup: fn(&mut Terms<L, G>, &[Row], &[u64; 8]),
) -> Spread<L, G> {
    if const { comb::passes(COMB_ROWS, COMB_ENTRIES) > 1 } {
        // The small table has too few rows to fill the lanes.
        return Spread::load::<K>(&comb::mul::<K, G, _, _>(G::comb(), k).into());
    }
    let mut digits = [[0; 8]; ROUNDS];
    recode(Multiplier::whole(k).digits(), WIDTH, &mut digits);

    let mut terms = Affine::IDENTITY;
    let mut totals = Point::IDENTITY;
    for (round, (rows, digits)) in G::comb().chunks(8).zip(&digits).enumerate() {
        lookup(&mut terms, rows, digits);
        L::outlined(
            #[inline(always)]
            || totals = if round == 0 { terms.into() } else { totals + terms },
        );
    }
    let product = add_lanes(&totals);
    wipe(&mut digits, [[0; 8]; ROUNDS]);
    wipe(&mut terms, Affine::IDENTITY);
    wipe(&mut totals, Point::IDENTITY);
    product
}

/// The sum of eight points.
#[inline(never)]
pub(crate) fn add_lanes<L: Lanes, G: Group>(points: &Point<Over<Vector<L, G>, G>>) -> Spread<L, G> {
    let mut sums = [Spread::identity(); 8];
    L::outlined(
        #[inline(always)]
        || {
            let points = Quartic::from_point(points);
            for (lane, sum) in sums.iter_mut().enumerate() {
                *sum = Spread::from_lane(&points, lane as u64);
            }
        },
    );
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
    let low = [index.shl(63).sign_mask(), index.shl(62).sign_mask()];
    let high = [index.shl(61).sign_mask(), index.shl(60).sign_mask()];
    let quarters = [quarter(row, 0, low), quarter(row, 4, low), quarter(row, 8, low), quarter(row, 12, low)];
    const { assert!(COMB_ENTRIES == 16) };
    one_of_four(quarters, high)
}

#[inline(always)]
fn quarter<L: Lanes>(row: &Row, i: usize, bits: [L; 2]) -> L {
    one_of_four([vector(&row[i]), vector(&row[i + 1]), vector(&row[i + 2]), vector(&row[i + 3])], bits)
}

#[inline(always)]
fn one_of_four<L: Lanes>([a, b, c, d]: [L; 4], [low, high]: [L; 2]) -> L {
    a.select(b, low).select(c.select(d, low), high)
}

#[inline(always)]
fn vector<L: Lanes>([x, u]: &Entry) -> L {
    join(x, u)
}

/// Finds the terms by their addresses.
fn fetch_vartime<L: Lanes, G: Group>(terms: &mut Terms<L, G>, rows: &[Row], digits: &[u64; 8]) {
    L::outlined(
        #[inline(always)]
        || {
            let mut found = [L::ZERO; 8];
            for ((found, row), &digit) in found.iter_mut().zip(rows).zip(digits) {
                let index = ((digit as i64).unsigned_abs() as usize).wrapping_sub(1);
                *found = vector(&row[index % COMB_ENTRIES]);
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

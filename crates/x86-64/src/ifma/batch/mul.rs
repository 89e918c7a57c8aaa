//! Eight scalar multiplications at once.

use oddcurve_core::batch::padded;
use oddcurve_core::group::{COMB_ENTRIES, COMB_ROWS, Comb, Multiplier};
use oddcurve_core::mul::{Digits, PointOps, Recode, comb, window};
use oddcurve_core::{Affine, Element, Engine, Group, Kernel, Scalar, wipe};

use super::eight::Eight;
use super::in_packs;
use crate::ifma::engine::LaneEngine;
use crate::ifma::lanes::Lanes;

/// The multiples in a table. Twice as many would be no faster, and would overflow the first-level cache.
const ENTRIES: usize = 8;

/// The fewest multiplications of any points that are faster on the lanes.
const MIN_PRODUCTS: usize = 4;

/// The fewest multiplications from a table that are faster on the lanes.
const MIN_COMBS: usize = 6;

#[inline(never)]
pub(crate) fn mul<L: Lanes, K: Kernel, G: Group>(points: &mut [Element], scalars: &[Scalar<G>]) {
    let lanes = |scalars: &[_], points: &mut [_]| {
        mul_eight::<L, K, G>(&Eight::read::<K>(points), padded(scalars, &Scalar::ZERO)).write::<K>(points);
    };
    in_packs(scalars, points, MIN_PRODUCTS, lanes, |k, p| *p = LaneEngine::<L, K>::mul(p, k));
}

#[inline(never)]
pub(crate) fn mul_comb<L: Lanes, K: Kernel, G: Group>(
    table: &Comb,
    scalars: &[Scalar<G>],
    out: &mut [Element],
) {
    let lanes = |scalars: &[_], out: &mut [_]| {
        comb_eight::<L, G>(table, padded(scalars, &Scalar::ZERO)).write::<K>(out);
    };
    in_packs(scalars, out, MIN_COMBS, lanes, |k, out| *out = LaneEngine::<L, K>::mul_comb(table, k));
}

/// The lanes move in step, so sliding windows would gain nothing. Only scalars that are all short save time.
#[inline(never)]
pub(crate) fn mul_add_generator_vartime<L: Lanes, K: Kernel, G: Group>(
    points: &mut [Element],
    scalars: &[[Scalar<G>; 2]],
) {
    let lanes = |scalars: &[[Scalar<G>; 2]], points: &mut [_]| {
        let pairs = padded(scalars, &[Scalar::ZERO; 2]);
        let (a, b) = (pairs.map(|[a, _]| a), pairs.map(|[_, b]| b));
        let bases = Eight::<L, G>::read::<K>(points);
        let mut sums = if a.iter().all(|a| a.is_short_vartime()) {
            let bytes = a.map(Scalar::to_bytes);
            mul_digits(&bases, &bytes.each_ref().map(|a| Digits::unsigned(&a[..16])))
        } else {
            mul_eight::<L, K, G>(&bases, a)
        };
        sums.add_assign(&comb_eight(G::comb(), b));
        sums.write::<K>(points);
    };
    in_packs(scalars, points, MIN_PRODUCTS, lanes, |[a, b], p| {
        *p = LaneEngine::<L, K>::mul_add_generator_vartime(p, a, b);
    });
}

#[inline(never)]
fn mul_eight<L: Lanes, K: Kernel, G: Group>(points: &Eight<L, G>, scalars: [&Scalar<G>; 8]) -> Eight<L, G> {
    let multipliers = scalars.map(Multiplier::split::<K, G>);
    if const { G::ENDOMORPHISM.is_some() } {
        let halves = [0, 1].map(|half| multipliers.each_ref().map(|k| k.halves()[half % 2]));
        window::mul_split::<_, _, ENTRIES>(points, &halves)
    } else {
        mul_digits(points, &multipliers.each_ref().map(Multiplier::digits))
    }
}

#[inline(never)]
fn mul_digits<L: Lanes, G: Group>(points: &Eight<L, G>, digits: &[Digits; 8]) -> Eight<L, G> {
    window::mul::<_, _, ENTRIES>(points, digits)
}

/// Eight multiples of one point, from its table as [`comb::mul`] lays it out.
#[inline(never)]
fn comb_eight<L: Lanes, G: Group>(table: &Comb, scalars: [&Scalar<G>; 8]) -> Eight<L, G> {
    let (width, passes) = const { (COMB_ENTRIES.ilog2() + 1, comb::passes(COMB_ROWS, COMB_ENTRIES)) };
    let multipliers = scalars.map(Multiplier::whole);
    let digits = multipliers.each_ref().map(Multiplier::digits);
    let (mut totals, mut terms) = (Eight::identity(), Affine::IDENTITY);
    for pass in (0..passes).rev() {
        for (i, row) in table.iter().enumerate() {
            Eight::lookup_affine(&mut terms, row, digits.digit((i as u32 * passes + pass) * width, width));
            totals.add_affine_assign(&terms);
        }
        if pass > 0 {
            totals.double_assign(width);
        }
    }
    wipe(&mut terms, Affine::IDENTITY);
    totals
}

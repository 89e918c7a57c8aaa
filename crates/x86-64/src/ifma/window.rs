//! One multiple of any point, in constant time, by signed windows.
//!
//! Only the doublings and one addition a window must wait for each other. The rest is done for eight windows at a
//! time: the lookups, which are permutations of a table that lies across the lanes, and on group e the sum of the
//! terms for the two halves of the scalar.

use oddcurve_core::group::Multiplier;
use oddcurve_core::mul::PointOps;
use oddcurve_core::{Group, Kernel, Ring, SQRT_ONES, Scalar, wipe};

use super::digits::{LaneDigits, recode};
use super::field::Vector;
use super::lanes::Lanes;
use super::quartic::Quartic;
use super::spread::Spread;
use super::twist::Twist;

type Points<L, G> = Quartic<Vector<L, G>>;

/// The bits in a window. The 32 windows of 4 bits in half a scalar fill the lanes four times, which 26 of 5 bits
/// would do too.
pub(crate) const fn width<G: Group>() -> u32 {
    if G::ENDOMORPHISM.is_some() { 4 } else { 5 }
}

/// `k`·`point`. On a twist, the result's rider is y^(2ⁿ − 1) for n = [`SQRT_ONES`].
#[inline(never)]
pub(crate) fn mul<L: Lanes, K: Kernel, G: Group>(
    point: &Spread<L, G>,
    k: &Scalar<G>,
    twist: Option<&Twist<L, G>>,
) -> Spread<L, G> {
    L::outlined(
        #[inline(always)]
        || {
            if const { G::ENDOMORPHISM.is_some() } {
                let mut digits = [[[0; 8]; 4]; 2];
                for (half, digits) in Multiplier::split::<K, G>(k).halves().into_iter().zip(&mut digits) {
                    recode(half, width::<G>(), 0, 1, digits);
                }
                let product =
                    sum::<L, G, 1>(point, Multiplier::HALF_BITS, &digits[0], Some(&digits[1]), twist);
                wipe(&mut digits, [[[0; 8]; 4]; 2]);
                product
            } else {
                let mut digits = [[0; 8]; 7];
                recode(Multiplier::whole(k).digits(), width::<G>(), 0, 1, &mut digits);
                let product = sum::<L, G, 2>(point, Multiplier::WHOLE_BITS, &digits, None, twist);
                wipe(&mut digits, [[0; 8]; 7]);
                product
            }
        },
    )
}

/// k₀·`point` + k₁·φ(`point`), given the digits of multipliers of `bits` bits for a table of 8·`N` entries.
#[inline(always)]
fn sum<L: Lanes, G: Group, const N: usize>(
    point: &Spread<L, G>,
    bits: u32,
    plain: &[[u64; 8]],
    rotated: Option<&[[u64; 8]]>,
    twist: Option<&Twist<L, G>>,
) -> Spread<L, G> {
    let width = const { width::<G>() };
    let windows = bits.div_ceil(width) as usize;
    // Each window gives the rider's exponent two ones a bit.
    let last_ridden = windows - (SQRT_ONES / (2 * width)) as usize;
    let mut table = Table::<L, G, N>::new(point, twist);
    let (mut total, mut terms, mut v) = (Spread::identity(), Points::IDENTITY, Vector::ZERO);
    let mut ridden = total;
    for (round, plain) in plain.iter().enumerate().rev() {
        terms = table.lookup(plain);
        if const { G::ENDOMORPHISM.is_some() }
            && let Some(rotated) = rotated.and_then(|digits| digits.get(round))
        {
            terms = terms.add::<G>(&table.lookup(rotated).rotate::<G>(), twist);
        }
        if let Some(twist) = twist {
            v = twist.scale(terms.u);
        }
        for window in (8 * round..windows.min(8 * round + 8)).rev() {
            let mut term = Spread::from_lane(&terms, window as u64 % 8);
            if let Some(twist) = twist {
                term = term.with_extras(&v, window as u64 % 8, &twist.rider);
            }
            total = if window + 1 == windows { term } else { total.double_n(width).add(&term) };
            if window == last_ridden {
                ridden = total;
            }
        }
    }
    total = total.with_rider_of(&ridden);
    wipe(&mut ridden, Spread::identity());
    wipe(&mut v, Vector::ZERO);
    wipe(&mut terms, Points::IDENTITY);
    wipe(&mut table.0, [Points::IDENTITY; N]);
    total
}

/// P, 2P and so on up to 8·`N`·P, one in each lane. `N` is 1 or 2.
struct Table<L, G, const N: usize>([Points<L, G>; N]);

impl<L: Lanes, G: Group, const N: usize> Table<L, G, N> {
    #[inline(always)]
    fn new(point: &Spread<L, G>, twist: Option<&Twist<L, G>>) -> Self {
        let mut multiples = [*point; 8];
        point.fill_multiples(&mut multiples);
        let mut table = [Spread::to_lanes(&multiples); N];
        if N > 1 {
            table[N - 1] = table[0].add::<G>(&table[0].permute_two(&table[0], L::splat(7)), twist);
        }
        wipe(&mut multiples, [Spread::identity(); 8]);
        Self(table)
    }

    /// digit·P in each lane.
    #[inline(always)]
    fn lookup(&self, digits: &[u64; 8]) -> Points<L, G> {
        let LaneDigits { index, negative, zero } = LaneDigits::new(L::from_array(*digits));
        let Quartic { e, z, u, t } = self.0[0].permute_two(&self.0[N - 1], index);
        Quartic {
            e: Vector::select(zero, Vector::ONE, e),
            z: Vector::select(zero, Vector::ONE, z),
            u: Vector::select(zero, Vector::ZERO, u.negate_if(negative)),
            t: Vector::select(zero, Vector::ZERO, t),
        }
    }
}

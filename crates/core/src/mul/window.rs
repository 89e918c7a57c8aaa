//! Multiplication in constant time by signed windows.

use super::{PointOps, Recode, affine};
use crate::group::{Group, GroupOps, Multiplier, On};
use crate::{Kernel, Point, Scalar, wipe};

/// Σ kᵢ·Pᵢ, given each point's first `N` multiples. `N` is a power of two, and the multipliers have equal lengths.
///
/// A window has log₂(2N) bits, whose doublings form one chain.
#[inline(always)]
pub fn sum<P: PointOps, R: Recode<Digit = P::Digit>, const N: usize>(
    multiples: &[[P; N]],
    multipliers: &[R],
) -> P {
    let width = const { N.ilog2() + 1 };
    let windows = multipliers.first().map_or(0, |k| k.bits().div_ceil(width));
    let (mut total, mut term) = (P::identity(), P::identity());
    let mut started = false;
    for window in (0..windows).rev() {
        if started {
            total.double_assign(width);
        }
        for (multiples, k) in multiples.iter().zip(multipliers) {
            let digit = k.digit(window * width, width);
            if started {
                term.lookup(multiples, digit);
                total.add_assign(&term);
            } else {
                total.lookup(multiples, digit);
                started = true;
            }
        }
    }
    wipe(&mut term, P::identity());
    total
}

/// `k`·`point` with a table of `N` multiples, on any curve.
#[inline(always)]
pub fn mul<P: PointOps, R: Recode<Digit = P::Digit>, const N: usize>(point: &P, k: &R) -> P {
    let mut multiples = [[*point; N]];
    point.fill_multiples(&mut multiples[0]);
    let product = sum(&multiples, core::slice::from_ref(k));
    wipe(&mut multiples, [[P::identity(); N]]);
    product
}

/// `k0`·`point` + `k1`·φ(`point`) with tables of `N` multiples, where φ is the group's endomorphism.
#[inline(always)]
pub fn mul_split<P: GroupOps, R: Recode<Digit = P::Digit>, const N: usize>(point: &P, halves: &[R; 2]) -> P {
    let mut multiples = [[*point; N]; 2];
    let [plain, rotated] = &mut multiples;
    point.fill_multiples(plain);
    P::fill_rotated(plain, rotated);
    let product = sum(&multiples, halves);
    wipe(&mut multiples, [[P::identity(); N]; 2]);
    product
}

/// `k`·`point` in group e or s, with tables of `N` multiples. `K` splits the scalar.
#[inline(always)]
pub fn mul_scalar<K: Kernel, P: GroupOps<Digit = i32>, const N: usize>(point: &P, k: &Scalar<P::Group>) -> P {
    if const { P::Group::ENDOMORPHISM.is_some() } {
        mul_split::<P, _, N>(point, &Multiplier::split::<K, _>(k).halves())
    } else {
        mul::<P, _, N>(point, &Multiplier::whole(k).digits())
    }
}

/// `k`·`point` in group e or s, in the way that suits the kernel.
#[inline]
pub fn mul_on_kernel<K: Kernel, G: Group>(point: &Point<On<K, G>>, k: &Scalar<G>) -> Point<On<K, G>> {
    if !K::SMALL_STACK {
        return mul_scalar::<K, _, 16>(point, k);
    }
    let mut product = *point;
    affine::mul_assign(&mut product, &Multiplier::split::<K, G>(k));
    product
}

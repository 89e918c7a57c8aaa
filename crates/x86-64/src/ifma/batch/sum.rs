//! Sums of multiples: long ones on eight points at once, and short ones on one point across the lanes.

use oddcurve_core::multiscalar::{self, Bucket, Pack, Terms};
use oddcurve_core::{Element, Group, Kernel};

use super::eight::Eight;
use crate::ifma::engine::LaneEngine;
use crate::ifma::lanes::Lanes;
use crate::ifma::spread::Spread;

/// The fewest terms whose sum in constant time is faster eight at a time.
const MIN_TERMS: usize = 7;

#[inline]
pub(crate) fn sum<L: Lanes, K: Kernel, G: Group>(terms: &dyn Terms) -> Element {
    if terms.count() < MIN_TERMS {
        multiscalar::sum::<LaneEngine<L, K>, Spread<L, G>, 1>(terms)
    } else {
        multiscalar::sum::<LaneEngine<L, K>, Eight<L, G>, 8>(terms)
    }
}

#[inline]
pub(crate) fn sum_vartime<L: Lanes, K: Kernel, G: Group>(
    terms: &dyn Terms,
    buckets: &mut [Bucket],
) -> Element {
    multiscalar::sum_vartime::<LaneEngine<L, K>, Spread<L, G>, Eight<L, G>, 8, 8>(terms, buckets)
}

#[inline]
pub(crate) fn sum_buckets<L: Lanes, K: Kernel, G: Group>(count: usize, limit: usize) -> usize {
    multiscalar::buckets::<K, Eight<L, G>, 8>(count, limit)
}

impl<L: Lanes, K: Kernel, G: Group> Pack<K, 1> for Spread<L, G> {
    #[inline(always)]
    fn load([point]: [&Element; 1]) -> Self {
        Spread::load::<K>(point)
    }

    #[inline(always)]
    fn store(&self, out: &mut [Element]) {
        if let Some(out) = out.first_mut() {
            *out = Spread::store::<K>(self);
        }
    }

    #[inline(always)]
    fn digit([digit]: [i32; 1]) -> i32 {
        digit
    }
}

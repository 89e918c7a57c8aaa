//! Which operations run on the lanes. The others, short or sequential, are faster on the kernel.

use core::marker::PhantomData;

use oddcurve_core::mul::{PointOps, straus};
use oddcurve_core::{Element, Engine, Group, Kernel, Scalar};

use super::lanes::Lanes;
use super::spread::Spread;
use super::{comb, window};

/// The engine on lanes `L`, with kernel `K` for single field elements.
pub(crate) struct LaneEngine<L, K>(PhantomData<(L, K)>);

/// The fewest doublings that repay moving a point into the lanes and back.
const MIN_DOUBLINGS: u32 = 6;

impl<L: Lanes, K: Kernel> Engine for LaneEngine<L, K> {
    type Kernel = K;

    #[inline]
    fn double_n<G: Group>(p: &Element, n: u32) -> Element {
        if n < MIN_DOUBLINGS {
            let mut multiple = p.load::<K, G>();
            multiple.double_assign(n);
            return multiple.into();
        }
        let mut multiple = Spread::<L, G>::load::<K>(p);
        multiple.double_assign(n);
        multiple.store::<K>()
    }

    #[inline(never)]
    fn mul<G: Group>(p: &Element, k: &Scalar<G>) -> Element {
        L::outlined(
            #[inline(always)]
            || window::mul::<L, K, G>(&Spread::load::<K>(p), k),
        )
        .store::<K>()
    }

    #[inline(never)]
    fn mul_generator<G: Group>(k: &Scalar<G>) -> Element {
        comb::mul::<L, G>(G::comb(), k).store::<K>()
    }

    #[inline(never)]
    fn mul_add_generator_vartime<G: Group>(p: &Element, a: &Scalar<G>, b: &Scalar<G>) -> Element {
        let mut sum = mul_vartime::<L, K, G>(p, a);
        sum.add_assign(&comb::mul_vartime(G::comb(), b));
        sum.store::<K>()
    }

    #[inline(never)]
    fn mul_vartime<G: Group>(p: &Element, k: &Scalar<G>) -> Element {
        mul_vartime::<L, K, G>(p, k).store::<K>()
    }
}

#[inline]
fn mul_vartime<L: Lanes, K: Kernel, G: Group>(p: &Element, k: &Scalar<G>) -> Spread<L, G> {
    L::outlined(
        #[inline(always)]
        || straus::mul_add_vartime::<K, _, 8>(&Spread::load::<K>(p), k, None, |_, _, _| ()),
    )
}

//! Which operations run on the lanes. The others, short or sequential, are faster on the kernel.

use core::marker::PhantomData;

use oddcurve_core::group::{Comb, Entry};
use oddcurve_core::mul::{PointOps, straus};
use oddcurve_core::multiscalar::{Bucket, Terms};
use oddcurve_core::{Element, Engine, Format, Group, Kernel, Mask, Scalar};

use super::lanes::Lanes;
use super::spread::Spread;
use super::{batch, comb, twist, window};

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

    fn sum_of_maps<G: Group>(first: &[u8; 32], second: &[u8; 32]) -> Element {
        batch::sum_of_maps::<L, K, G>(first, second)
    }

    #[inline(never)]
    fn mul<G: Group>(p: &Element, k: &Scalar<G>) -> Element {
        window::mul::<L, K, G>(&Spread::load::<K>(p), k, None).store::<K>()
    }

    #[inline(never)]
    fn mul_encoded<G: Group>(bytes: &[u8; 32], format: Format, k: &Scalar<G>) -> (Element, Mask) {
        twist::mul_encoded::<L, K, G>(bytes, format, k)
    }

    #[inline(never)]
    fn mul_comb<G: Group>(table: &Comb, k: &Scalar<G>) -> Element {
        comb::mul::<L, G>(table, k).store::<K>()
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

    fn mul_batch<G: Group>(points: &mut [Element], scalars: &[Scalar<G>]) {
        batch::mul::<L, K, G>(points, scalars);
    }

    fn mul_comb_batch<G: Group>(table: &Comb, scalars: &[Scalar<G>], out: &mut [Element]) {
        batch::mul_comb::<L, K, G>(table, scalars, out);
    }

    fn mul_add_generator_batch_vartime<G: Group>(points: &mut [Element], scalars: &[[Scalar<G>; 2]]) {
        batch::mul_add_generator_vartime::<L, K, G>(points, scalars);
    }

    fn to_affine_batch<G: Group>(points: &[Element], out: &mut [Entry]) {
        batch::to_affine::<L, K, G>(points, out);
    }

    fn encode_batch<G: Group>(points: &[Element], format: Format, out: &mut [[u8; 32]]) {
        batch::encode::<L, K, G>(points, format, out);
    }

    fn decode_batch<G: Group>(bytes: &[[u8; 32]], format: Format, out: &mut [(Element, Mask)]) {
        batch::decode::<L, K, G>(bytes, format, out);
    }

    fn decode_doubled_batch<G: Group>(bytes: &[[u8; 32]], format: Format, out: &mut [Element]) {
        batch::decode_doubled::<L, K, G>(bytes, format, out);
    }

    fn sum<G: Group>(terms: &dyn Terms) -> Element {
        batch::sum::<L, K, G>(terms)
    }

    fn sum_vartime<G: Group>(terms: &dyn Terms, buckets: &mut [Bucket]) -> Element {
        batch::sum_vartime::<L, K, G>(terms, buckets)
    }

    fn sum_buckets<G: Group>(count: usize, limit: usize) -> usize {
        batch::sum_buckets::<L, K, G>(count, limit)
    }
}

#[inline]
fn mul_vartime<L: Lanes, K: Kernel, G: Group>(p: &Element, k: &Scalar<G>) -> Spread<L, G> {
    L::outlined(
        #[inline(always)]
        || straus::mul_add_vartime::<K, _, 8>(&Spread::load::<K>(p), k, None, |_, _, _| ()),
    )
}

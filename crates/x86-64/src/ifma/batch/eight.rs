//! Eight points, as the core's algorithms see them.

use oddcurve_core::batch::padded;
use oddcurve_core::group::{Entry, GroupOps, Over};
use oddcurve_core::mul::PointOps;
use oddcurve_core::multiscalar::{Bucket, BucketPack, Pack};
use oddcurve_core::{Affine, Element, Group, Kernel, Point, Ring, wipe};

use crate::ifma::digits::LaneDigits;
use crate::ifma::field::{Vector, join, split};
use crate::ifma::lanes::{Lanes, each_lane};

/// Eight affine points.
pub(super) type EightAffine<L, G> = Affine<Over<Vector<L, G>, G>>;

/// One point in each lane.
#[derive(Clone, Copy)]
pub(crate) struct Eight<L: Lanes, G: Group>(pub(super) Point<Over<Vector<L, G>, G>>);

#[inline(always)]
fn lane_digits<L: Lanes>(digits: [i32; 8]) -> LaneDigits<L> {
    LaneDigits::new(L::from_array(each_lane!(|i| digits[i] as u64)))
}

#[inline(always)]
fn put<L: Lanes>(point: &mut Element, [xz, ut]: [L; 2]) {
    ((point.x, point.z), (point.u, point.t)) = (split(xz), split(ut));
}

impl<L: Lanes, G: Group> Eight<L, G> {
    /// Up to eight points, made up with identities.
    #[inline(always)]
    pub(super) fn read<K: Kernel>(points: &[Element]) -> Self {
        Pack::<K, 8>::load(padded(points, &Element::IDENTITY))
    }

    /// Moves as many points to `out` as it has room for, and wipes them here.
    #[inline(always)]
    pub(super) fn write<K: Kernel>(&mut self, out: &mut [Element]) {
        Pack::<K, 8>::store(self, out);
        wipe(self, Self::identity());
    }

    /// [`Pack::load`], within [`Lanes::outlined`].
    #[inline(always)]
    fn gather(points: [&Element; 8]) -> Self {
        let [x, z] = Vector::unzip(&each_lane!(|i| join(&points[i].x, &points[i].z)));
        let [u, t] = Vector::unzip(&each_lane!(|i| join(&points[i].u, &points[i].t)));
        Self(Point { x, z, u, t })
    }

    /// Each point as two vectors, for [`put`].
    #[inline(always)]
    fn scatter(&self) -> [[L; 2]; 8] {
        let (xz, ut) = (Vector::zip(&self.0.x, &self.0.z), Vector::zip(&self.0.u, &self.0.t));
        each_lane!(|i| [xz[i], ut[i]])
    }

    /// Adds affine points.
    #[inline]
    pub(super) fn add_affine_assign(&mut self, rhs: &EightAffine<L, G>) {
        L::outlined(
            #[inline(always)]
            || self.0 = self.0 + *rhs,
        );
    }

    /// Sets each lane of `terms` to its digit times P, given P, 2P, 3P and so on up to 8P or 16P.
    ///
    /// It moves the whole row into registers, one entry in each lane, and permutes those.
    #[inline]
    pub(super) fn lookup_affine<const N: usize>(
        terms: &mut EightAffine<L, G>,
        row: &[Entry; N],
        digits: [i32; 8],
    ) {
        const { assert!(N == 8 || N == 16) };
        L::outlined(
            #[inline(always)]
            || {
                let lower = each_lane!(|i| join(&row[i][0], &row[i][1]));
                let upper = each_lane!(|i| join(&row[N - 8 + i][0], &row[N - 8 + i][1]));
                let ([x, u], [upper_x, upper_u]) = (Vector::unzip(&lower), Vector::unzip(&upper));
                let LaneDigits { index, negative, zero } = lane_digits::<L>(digits);
                let (x, u) = (x.permute_two(&upper_x, index), u.permute_two(&upper_u, index));
                terms.x = Vector::select(zero, Vector::ZERO, x);
                terms.u = Vector::select(zero, Vector::ZERO, u.negate_if(negative));
            },
        );
    }
}

impl<L: Lanes, G: Group> PointOps for Eight<L, G> {
    type Digit = [i32; 8];

    #[inline(always)]
    fn identity() -> Self {
        Self(Point::IDENTITY)
    }

    #[inline]
    fn add_assign(&mut self, rhs: &Self) {
        L::outlined(
            #[inline(always)]
            || self.0 = self.0 + rhs.0,
        );
    }

    #[inline]
    fn double_assign(&mut self, n: u32) {
        L::outlined(
            #[inline(always)]
            move || self.0 = self.0.double_n(n),
        );
    }

    #[inline]
    fn negate(&mut self) {
        L::outlined(
            #[inline(always)]
            || self.0.u = -self.0.u,
        );
    }

    #[inline]
    fn lookup(&mut self, multiples: &[Self], digits: [i32; 8]) {
        L::outlined(
            #[inline(always)]
            || {
                let LaneDigits { index, negative, .. } = lane_digits::<L>(digits);
                // Each lane counts up from −|digit|, and keeps the last entry that it meets below zero.
                let mut count = L::ZERO.sub(index).sub(L::ONE);
                let mut found = Point::IDENTITY;
                for multiple in multiples {
                    found = Point::select(count.sign_mask(), &multiple.0, &found);
                    count = count.add(L::ONE);
                }
                self.0 = Point { u: found.u.negate_if(negative), ..found };
            },
        );
    }
}

impl<L: Lanes, G: Group> GroupOps for Eight<L, G> {
    type Group = G;

    #[inline]
    fn rotate(&self) -> Self {
        L::outlined(
            #[inline(always)]
            || Self(self.0.endomorphism()),
        )
    }
}

impl<L: Lanes, K: Kernel, G: Group> Pack<K, 8> for Eight<L, G> {
    #[inline]
    fn load(points: [&Element; 8]) -> Self {
        L::outlined(
            #[inline(always)]
            || Self::gather(points),
        )
    }

    #[inline]
    fn store(&self, out: &mut [Element]) {
        L::outlined(
            #[inline(always)]
            || {
                let points = self.scatter();
                each_lane!(|i| if let Some(out) = out.get_mut(i) {
                    put(out, points[i]);
                });
            },
        );
    }

    #[inline(always)]
    fn digit(digits: [i32; 8]) -> [i32; 8] {
        digits
    }
}

impl<L: Lanes, K: Kernel, G: Group> BucketPack<K, 8> for Eight<L, G> {
    const MIN_TERMS: usize = 16;

    /// It is one function, so that the shuffles at both ends overlap with the products.
    #[inline]
    fn add_to_buckets_vartime<const AFFINE: bool>(
        buckets: &mut [Bucket],
        point: &Element,
        digits: &[i32; 8],
    ) {
        L::outlined(
            #[inline(always)]
            || {
                let places = each_lane!(|i| Bucket::place::<8>(digits[i], i));
                let mut sums =
                    Self::gather(each_lane!(|i| &buckets.get(places[i]).unwrap_or(&Bucket::EMPTY).0));
                let u = Vector::from(point.u).negate_if(lane_digits::<L>(*digits).negative);
                if AFFINE {
                    sums.0 = sums.0 + Affine { x: point.x.into(), u };
                } else {
                    sums.add_assign(&Self(Point {
                        x: point.x.into(),
                        z: point.z.into(),
                        u,
                        t: point.t.into(),
                    }));
                }
                let sums = sums.scatter();
                each_lane!(|i| if let Some(Bucket(out)) = buckets.get_mut(places[i]) {
                    put(out, sums[i]);
                });
            },
        );
    }
}

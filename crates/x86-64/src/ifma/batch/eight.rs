//! Eight points, as the core's algorithms see them.

use oddcurve_core::batch::padded;
use oddcurve_core::group::{Entry, GroupOps, Over};
use oddcurve_core::mul::PointOps;
use oddcurve_core::multiscalar::{BucketPack, Pack};
use oddcurve_core::{Affine, Element, Group, Kernel, Point, Ring, wipe};

use crate::ifma::digits::LaneDigits;
use crate::ifma::field::{Vector, join};
use crate::ifma::lanes::Lanes;

/// Eight affine points.
pub(super) type EightAffine<L, G> = Affine<Over<Vector<L, G>, G>>;

/// One point in each lane.
#[derive(Clone, Copy)]
pub(crate) struct Eight<L: Lanes, G: Group>(pub(super) Point<Over<Vector<L, G>, G>>);

#[inline(always)]
fn lane_digits<L: Lanes>(digits: [i32; 8]) -> LaneDigits<L> {
    let [a, b, c, d, e, f, g, h] = digits;
    let wide = [a as u64, b as u64, c as u64, d as u64, e as u64, f as u64, g as u64, h as u64];
    LaneDigits::new(L::from_array(wide))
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
        Pack::<K, 8>::store(self, out, [0, 1, 2, 3, 4, 5, 6, 7]);
        wipe(self, Self::identity());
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
                let (mut lower, mut upper) = ([L::ZERO; 8], [L::ZERO; 8]);
                for i in 0..8 {
                    lower[i] = join(&row[i][0], &row[i][1]);
                    upper[i] = join(&row[N - 8 + i][0], &row[N - 8 + i][1]);
                }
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
            || {
                let (mut xz, mut ut) = ([L::ZERO; 8], [L::ZERO; 8]);
                for i in 0..8 {
                    (xz[i], ut[i]) = (join(&points[i].x, &points[i].z), join(&points[i].u, &points[i].t));
                }
                let ([x, z], [u, t]) = (Vector::unzip(&xz), Vector::unzip(&ut));
                Self(Point { x, z, u, t })
            },
        )
    }

    #[inline]
    fn store(&self, out: &mut [Element], places: [usize; 8]) {
        L::outlined(
            #[inline(always)]
            || {
                let (x, z, u, t) = (self.0.x.store(), self.0.z.store(), self.0.u.store(), self.0.t.store());
                for i in 0..8 {
                    if let Some(out) = out.get_mut(places[i]) {
                        *out = Element { x: x[i], z: z[i], u: u[i], t: t[i] };
                    }
                }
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

    #[inline]
    fn add_signed_vartime(&mut self, point: &Element, affine: bool, digits: [i32; 8]) {
        let terms = L::outlined(
            #[inline(always)]
            || Affine {
                x: point.x.into(),
                u: Vector::from(point.u).negate_if(lane_digits::<L>(digits).negative),
            },
        );
        if affine {
            self.add_affine_assign(&terms);
        } else {
            self.add_assign(&L::outlined(
                #[inline(always)]
                || Self(Point { x: terms.x, z: point.z.into(), u: terms.u, t: point.t.into() }),
            ));
        }
    }
}

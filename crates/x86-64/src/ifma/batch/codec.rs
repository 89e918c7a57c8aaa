//! Encoding and decoding.

use core::array;

use oddcurve_core::batch::{self, CHUNK, FieldPack, padded, wipe_all};
use oddcurve_core::group::{Entry, Over};
use oddcurve_core::mul::PointOps;
use oddcurve_core::multiscalar::{AFFINE_CHUNK, Pack};
use oddcurve_core::{Element, Engine, Format, Group, Kernel, Mask, Point, U256, wipe};

use super::eight::Eight;
use super::field::{Flags, LaneField};
use super::in_packs;
use crate::ifma::engine::LaneEngine;
use crate::ifma::lanes::Lanes;

type Points<L, K, G> = Point<Over<LaneField<L, K, G>, G>>;

/// The fewest points that are faster to make affine or encode on the lanes.
const MIN_DIVISIONS: usize = 12;

/// The fewest points that are faster to decode on the lanes.
const MIN_DECODINGS: usize = 3;

#[inline]
pub(crate) fn to_affine<L: Lanes, K: Kernel, G: Group>(points: &[Element], out: &mut [Entry]) {
    if points.len() < MIN_DIVISIONS {
        batch::to_affine_on_kernel::<K, G>(points, out);
    } else {
        L::outlined(
            #[inline(always)]
            || batch::to_affine::<LaneField<L, K, G>, G, 8, { AFFINE_CHUNK / 8 }>(points, out),
        );
    }
}

#[inline]
pub(crate) fn encode<L: Lanes, K: Kernel, G: Group>(
    points: &[Element],
    format: Format,
    out: &mut [[u8; 32]],
) {
    if points.len() < MIN_DIVISIONS {
        batch::encode_on_kernel::<K, G>(points, format, out);
    } else {
        L::outlined(
            #[inline(always)]
            || batch::encode::<LaneField<L, K, G>, G, 8, { CHUNK / 8 }>(points, format, out),
        );
    }
}

#[inline(never)]
pub(crate) fn decode<L: Lanes, K: Kernel, G: Group>(
    bytes: &[[u8; 32]],
    format: Format,
    out: &mut [(Element, Mask)],
) {
    let decoder = match format {
        Format::W => Point::from_w,
        Format::U => Point::from_signed_u,
    };
    let lanes = |bytes: &[_], out: &mut [_]| {
        let (mut points, valid) = decode_eight::<L, K, G>(bytes, decoder);
        let mut elements = Pack::<K, 8>::to_elements(&points);
        for (out, result) in out.iter_mut().zip(elements.into_iter().zip(valid)) {
            *out = result;
        }
        wipe(&mut points, Eight::identity());
        wipe_all(&mut elements, Element::IDENTITY);
    };
    in_packs(bytes, out, MIN_DECODINGS, lanes, |bytes, out| {
        *out = LaneEngine::<L, K>::decode::<G>(bytes, format)
    });
}

#[inline(never)]
pub(crate) fn decode_doubled<L: Lanes, K: Kernel, G: Group>(
    bytes: &[[u8; 32]],
    format: Format,
    out: &mut [Element],
) {
    let decoder = match format {
        Format::W => Point::from_w_undecided,
        Format::U => Point::from_signed_u_undecided,
    };
    let lanes = |bytes: &[_], out: &mut [_]| {
        let (mut points, _) = decode_eight::<L, K, G>(bytes, decoder);
        points.double_assign(1);
        points.write::<K>(out);
    };
    in_packs(bytes, out, MIN_DECODINGS, lanes, |bytes, out| {
        *out = LaneEngine::<L, K>::decode_doubled::<G>(bytes, format).0;
    });
}

/// Runs `decoder` on up to eight encodings, with zero in place of any that is not a canonical field element.
#[inline(never)]
fn decode_eight<L: Lanes, K: Kernel, G: Group>(
    bytes: &[[u8; 32]],
    decoder: impl Fn(LaneField<L, K, G>) -> (Points<L, K, G>, Flags),
) -> (Eight<L, G>, [Mask; 8]) {
    let mut values = padded(bytes, &[0; 32]).map(U256::from_le_bytes);
    let canonical = values.each_mut().map(|value| {
        let canonical = value.is_below(&G::Q);
        *value = U256::select(canonical, value, &U256::ZERO);
        canonical
    });
    let (Point { x, z, u, t }, valid) = decoder(LaneField::load(values.each_ref()));
    wipe_all(&mut values, U256::ZERO);
    (
        Eight(Point { x: x.0, z: z.0, u: u.0, t: t.0 }),
        array::from_fn(|lane| valid.mask(lane) & canonical[lane]),
    )
}

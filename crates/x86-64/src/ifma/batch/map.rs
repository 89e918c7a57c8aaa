//! The two maps of a hash to the group, with all their square roots in one exponentiation.

use oddcurve_core::batch::{FieldPack, wipe_all};
use oddcurve_core::group::{self, MapField};
use oddcurve_core::{Element, Engine, Group, Kernel, Lanewise, Modulus, Point, U256};

use super::eight::Eight;
use super::field::{Flags, LaneField};
use crate::ifma::engine::LaneEngine;
use crate::ifma::lanes::Lanes;

/// Only lanes 0 and 1 get an answer: the others lend their places to the candidates of those two.
impl<L: Lanes, K: Kernel, M: Modulus> MapField for LaneField<L, K, M> {
    #[inline]
    fn first_root([a, b, c]: [Self; 3]) -> (Self, [Flags; 2]) {
        let all = a.pick_two(&b, [0, 1, 8, 9, 0, 0, 0, 0]).pick_two(&c, [0, 1, 2, 3, 8, 9, 0, 0]);
        let (roots, exist) = all.sqrt();
        let squares = [exist, exist.rotate_down(2)];
        let from = |lane| roots.pick_two(&roots, [lane, lane + 1, 0, 0, 0, 0, 0, 0]);
        (Self::first(squares, [roots, from(2), from(4)]), squares)
    }
}

#[inline(never)]
pub(crate) fn sum_of_maps<L: Lanes, K: Kernel, G: Group>(first: &[u8; 32], second: &[u8; 32]) -> Element {
    let mut inputs = [first, second].map(U256::from_le_bytes);
    let f = LaneField::<L, K, G>::load(core::array::from_fn(|lane| &inputs[lane % 2]));
    let Point { x, z, u, t } = group::map::<_, G>(f);
    let mut terms = [Element::IDENTITY; 2];
    Eight::<L, G>(Point { x: x.0, z: z.0, u: u.0, t: t.0 }).write::<K>(&mut terms);
    let sum = LaneEngine::<L, K>::add::<G>(&terms[0], &terms[1]);
    wipe_all(&mut inputs, U256::ZERO);
    wipe_all(&mut terms, Element::IDENTITY);
    sum
}

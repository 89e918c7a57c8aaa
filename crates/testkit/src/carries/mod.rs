//! Operands that reach the rare carries of arithmetic modulo q = 2²⁵⁵ − c.
//!
//! Before its last reduction a result is t + m·q, where t is its residue and m is small. That is
//! (t − m·c) + m·2²⁵⁵, and the reduction adds m·c back. So if t is just above 2ᵏ, the addition carries through
//! every bit below k. Such operands are found by choosing t and solving for one of them, which works whatever
//! the backend's limbs are. Carries inside a product need limbs near their ends instead.

#[cfg(test)]
mod tests;

use crate::Rng;
use crate::edges::{around_multiples, power};
use crate::reference::{Fe, Modulus, Number, to_bytes};

/// A little-endian integer below 2²⁵⁶, which need not be reduced.
pub type Operand = [u8; 32];

/// The residues on both sides of zero and of every limb boundary.
pub fn targets(q: Modulus) -> Vec<Fe> {
    let c = q.reduce(power(255));
    let boundaries = (32..256).step_by(32).chain((51..255).step_by(51)).chain([254]);
    let centres = boundaries.map(|bit| q.reduce(power(bit))).chain([q.int(0), c + c]);
    let offsets = [q.int(0), q.int(1), q.int(-1), c, -c, c + c - q.int(1), -(c + c), q.int(1 << 24)];
    centres.flat_map(|centre| offsets.map(|offset| centre + offset)).collect()
}

/// Every operand with this residue: two or three of them.
pub fn representatives(x: Fe) -> impl Iterator<Item = Operand> {
    let values = (0..5u32).map(move |n| x.value() + x.modulus().0 * n);
    values.take_while(|value| value.bits() <= 256).map(|value| to_bytes(&value))
}

/// One operand with this residue, at random.
pub fn representative(x: Fe, rng: &mut Rng) -> Operand {
    rng.pick(&representatives(x).collect::<Vec<_>>())
}

/// Operands near multiples of q, and those with one run of ones between 32-bit boundaries.
pub fn boundaries(q: Modulus) -> Vec<Operand> {
    let mut operands = around_multiples(q);
    for end in (32..=256).step_by(32) {
        operands.extend((0..end).step_by(32).map(|start| to_bytes(&(power(end) - power(start)))));
    }
    operands
}

/// Operands for functions of one element: the boundaries, the targets, and values whose square is a target.
pub fn singles(q: Modulus) -> Vec<Operand> {
    let targets = targets(q);
    let roots = targets.iter().filter_map(|t| t.sqrt()).flat_map(|root| [root, -root]);
    roots.chain(targets.iter().copied()).flat_map(representatives).chain(boundaries(q)).collect()
}

/// All pairs of boundaries, and pairs whose sum, difference or product is a target.
pub fn pairs(q: Modulus) -> Vec<[Operand; 2]> {
    let (mut rng, boundaries) = (Rng::new(1), boundaries(q));
    let mut pairs: Vec<_> =
        boundaries.iter().flat_map(|&a| boundaries.iter().map(move |&b| [a, b])).collect();
    for a in [[0; 32], [0xff; 32], rng.bytes(), rng.bytes()] {
        let x = q.reduce_bytes(&a);
        let inverse = x.inverse();
        for t in targets(q) {
            pairs.extend([t - x, x - t, t * inverse].into_iter().flat_map(representatives).map(|b| [a, b]));
        }
    }
    pairs
}

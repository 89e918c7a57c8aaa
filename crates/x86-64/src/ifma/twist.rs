//! Multiplying an encoded point while its square root is still being computed.
//!
//! An encoding gives Z, U and T, but only the square D of E. From the first doubling on, √D occurs only as a
//! factor of U. So the points leave that factor out, which puts them on the twist by D, and it is restored at the
//! end. Meanwhile a spare lane does the exponentiation for √D, at no cost in time.

use oddcurve_core::{Element, Field, Format, Fq, Group, Kernel, Mask, Modulus, Point, Ring, Scalar, wipe};

use super::field::Vector;
use super::lanes::Lanes;
use super::quartic::Quartic;
use super::spread::Spread;
use super::window;

/// What the formulas need for points whose U lacks a factor √D.
///
/// They multiply two U's only in p = U₁U₂. For that, the right operand of a [`Spread`] addition has V = D·U.
pub(crate) struct Twist<L, M> {
    d: Vector<L, M>,
    /// The rider of every term: y^(2ᵏ − 1), where a window squares the rider k times.
    pub(crate) rider: Vector<L, M>,
}

impl<L: Lanes, M: Modulus> Twist<L, M> {
    /// D·`x`.
    #[inline(always)]
    pub(crate) fn scale(&self, x: Vector<L, M>) -> Vector<L, M> {
        x * self.d
    }
}

/// See [`Engine::mul_encoded`](oddcurve_core::Engine::mul_encoded).
#[inline(always)]
pub(crate) fn mul_encoded<L: Lanes, K: Kernel, G: Group>(
    bytes: &[u8; 32],
    format: Format,
    k: &Scalar<G>,
) -> (Element, Mask) {
    let (value, canonical) = Fq::<K, G>::from_bytes(bytes);
    // A decoder takes the even root, and the quartic's E is its negative.
    let (e, u, one) = (-Fq::ONE, value, Fq::ONE);
    let point = match format {
        Format::W => Quartic { e, z: u.square(), u, t: one },
        Format::U => Quartic { e, z: one, u, t: u.square() },
    };
    let d = point.e_squared::<G>();

    let mut product = Quartic::IDENTITY;
    let (root, exists) = d.sqrt_with(|short| {
        let squarings = 2 * window::width::<G>();
        let rider = (0..squarings / 3).fold(*short[squarings as usize % 3], |y, _| y.shift_in(3, short[3]));
        let long_power;
        (product, long_power) = mul_on_twist::<L, K, G>(&Spread::from_quartic(&point), &d, &rider, k);
        long_power
    });
    product.u = product.u * root;

    let valid = canonical & exists & !value.is_zero();
    let result = Point::select(valid, &product.to_point::<G>(), &Point::IDENTITY);
    wipe(&mut product, Quartic::IDENTITY);
    (result.into(), valid)
}

/// 2·`k`·P on the twist and the long power of the rider, where P is `point` with E times √`d`.
#[inline]
fn mul_on_twist<L: Lanes, K: Kernel, G: Group>(
    point: &Spread<L, G>,
    d: &Fq<K, G>,
    rider: &Fq<K, G>,
    k: &Scalar<G>,
) -> (Quartic<Fq<K, G>>, Fq<K, G>) {
    L::outlined(
        #[inline(always)]
        || {
            let twist = Twist { d: d.0.into(), rider: rider.0.into() };
            window::mul::<L, K, G>(&point.double_onto(&twist), k, Some(&twist))
        },
    )
    .to_quartic()
}

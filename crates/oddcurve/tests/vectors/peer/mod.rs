//! Agreement with the crrl crate on random input: each side reads and checks what the other writes.

mod do255;
mod jq255;

use std::ops::{Add, Neg};

use oddcurve::{Jq255e, Jq255s, Suite};
use oddcurve_testkit::Rng;

use crate::on_every_backend;

/// What crrl does in one jq255 suite. Its two modules are alike but share no trait.
trait Peer: Suite {
    type Element: Copy + Add<Output = Self::Element> + Neg<Output = Self::Element>;

    fn decode(bytes: &[u8]) -> Option<Self::Element>;
    fn encode(p: Self::Element) -> [u8; 32];
    fn double_n(p: Self::Element, n: u32) -> Self::Element;
    fn mul(p: Self::Element, k: &[u8]) -> Self::Element;
    fn mul_generator(k: &[u8]) -> Self::Element;
    fn hash_to_group(prehash: &str, data: &[u8]) -> Self::Element;
    fn sign(secret: &[u8], seed: &[u8], prehash: &str, data: &[u8]) -> [u8; 48];
    fn verify(public: &[u8], signature: &[u8], prehash: &str, data: &[u8]) -> bool;
    fn exchange(secret: &[u8], peer: &[u8]) -> ([u8; 32], bool);
}

macro_rules! peer {
    ($suite:ty, $module:ident) => {
        const _: () = {
            use crrl::$module::{Point, PrivateKey, PublicKey, Scalar};
            impl Peer for $suite {
                type Element = Point;
                fn decode(bytes: &[u8]) -> Option<Point> {
                    Point::decode(bytes)
                }
                fn encode(p: Point) -> [u8; 32] {
                    p.encode()
                }
                fn double_n(p: Point, n: u32) -> Point {
                    p.xdouble(n)
                }
                fn mul(p: Point, k: &[u8]) -> Point {
                    p * Scalar::decode_reduce(k)
                }
                fn mul_generator(k: &[u8]) -> Point {
                    Point::mulgen(&Scalar::decode_reduce(k))
                }
                fn hash_to_group(prehash: &str, data: &[u8]) -> Point {
                    Point::hash_to_curve(prehash, data)
                }
                fn sign(secret: &[u8], seed: &[u8], prehash: &str, data: &[u8]) -> [u8; 48] {
                    PrivateKey::decode(secret).unwrap().sign_seeded(seed, prehash, data)
                }
                fn verify(public: &[u8], signature: &[u8], prehash: &str, data: &[u8]) -> bool {
                    PublicKey::decode(public).unwrap().verify(signature, prehash, data)
                }
                fn exchange(secret: &[u8], peer: &[u8]) -> ([u8; 32], bool) {
                    let (shared, valid) = PrivateKey::decode(secret).unwrap().ECDH(peer);
                    (shared, valid != 0)
                }
            }
        };
    };
}

peer!(Jq255e, jq255e);
peer!(Jq255s, jq255s);

/// Runs `check` on fifty seeds and every backend.
fn repeat(check: fn(&mut Rng)) {
    on_every_backend(|| (0..50).for_each(|seed| check(&mut Rng::new(seed))));
}

/// 32 bytes, uniform or with extreme limbs.
fn integer(rng: &mut Rng) -> [u8; 32] {
    if rng.below(2) == 0 { rng.bytes() } else { rng.extreme() }
}

/// Up to 200 bytes.
fn data(rng: &mut Rng) -> Vec<u8> {
    let len = rng.below(200);
    rng.vec(len)
}

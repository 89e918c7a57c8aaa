//! Whole operations of the groups e and s: what a backend offers to the facade.

use crate::group::{self, Entry, On};
use crate::mul::{PointOps, comb, straus, window};
use crate::{Affine, Field, Fq, Group, Kernel, Mask, Point, Ring, Scalar, U256, wipe};

/// A point (X:Z:U:T) as it is stored between operations. The layout is the same for every backend.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct Element {
    /// The numerator of x.
    pub x: U256,
    /// The denominator of x.
    pub z: U256,
    /// The numerator of u.
    pub u: U256,
    /// The denominator of u.
    pub t: U256,
}

impl Element {
    /// The identity.
    pub const IDENTITY: Self = Self::from_affine(&[U256::ZERO; 2]);

    /// The element with these affine coordinates.
    #[inline]
    pub const fn from_affine([x, u]: &Entry) -> Self {
        Self { x: *x, z: U256::ONE, u: *u, t: U256::ONE }
    }

    /// The point, for computing on kernel `K`.
    #[inline(always)]
    pub fn load<K: Kernel, G: Group>(&self) -> Point<On<K, G>> {
        Point { x: Fq::new(self.x), z: Fq::new(self.z), u: Fq::new(self.u), t: Fq::new(self.t) }
    }

    /// `if_true` or `if_false`.
    #[inline]
    pub fn select(mask: Mask, if_true: &Self, if_false: &Self) -> Self {
        Self {
            x: U256::select(mask, &if_true.x, &if_false.x),
            z: U256::select(mask, &if_true.z, &if_false.z),
            u: U256::select(mask, &if_true.u, &if_false.u),
            t: U256::select(mask, &if_true.t, &if_false.t),
        }
    }
}

impl<K: Kernel, G: Group> From<Point<On<K, G>>> for Element {
    #[inline(always)]
    fn from(p: Point<On<K, G>>) -> Self {
        Self { x: p.x.0, z: p.z.0, u: p.u.0, t: p.t.0 }
    }
}

/// Which field element stands for a point on the wire.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    /// w = 1/u, as in the do255 suites.
    W,
    /// u with a sign rule, as in the jq255 suites.
    U,
}

/// Work to be done on whichever engine a backend provides.
///
/// A backend that needs CPU features keeps its engine and kernel private, and shows them only to a job that is
/// run through its token. So no safe code reaches them without detection.
pub trait Job {
    /// The result.
    type Output;

    /// Does the work on engine `E`.
    fn run<E: Engine>(self) -> Self::Output;
}

/// The operations of one backend. Every one has a default on the backend's kernel; a vector backend overrides
/// those that it does faster.
pub trait Engine: 'static {
    /// The field arithmetic for single elements.
    type Kernel: Kernel;

    /// `a`·`b` modulo q.
    #[inline]
    fn field_mul<G: Group>(a: &U256, b: &U256) -> U256 {
        Self::Kernel::mul::<G>(a, b)
    }

    /// `a`² modulo q.
    #[inline]
    fn field_square<G: Group>(a: &U256) -> U256 {
        Self::Kernel::square::<G>(a)
    }

    /// See [`Field::invert`].
    #[inline]
    fn field_invert<G: Group>(a: &U256) -> U256 {
        Fq::<Self::Kernel, G>::new(*a).invert().0
    }

    /// See [`Field::sqrt`].
    #[inline]
    fn field_sqrt<G: Group>(a: &U256) -> (U256, Mask) {
        let (root, exists) = Fq::<Self::Kernel, G>::new(*a).sqrt();
        (root.0, exists)
    }

    /// See [`Field::is_square`].
    #[inline]
    fn field_is_square<G: Group>(a: &U256) -> Mask {
        Fq::<Self::Kernel, G>::new(*a).is_square()
    }

    /// `p` + `q`.
    #[inline]
    fn add<G: Group>(p: &Element, q: &Element) -> Element {
        let mut sum = p.load::<Self::Kernel, G>();
        sum.add_assign(&q.load());
        sum.into()
    }

    /// `p` + `q` for an affine `q`.
    #[inline]
    fn add_affine<G: Group>(p: &Element, q: &Entry) -> Element {
        let mut sum = p.load::<Self::Kernel, G>();
        sum.add_affine_assign(&load_affine(q));
        sum.into()
    }

    /// 2ⁿ·`p`.
    #[inline]
    fn double_n<G: Group>(p: &Element, n: u32) -> Element {
        let mut multiple = p.load::<Self::Kernel, G>();
        multiple.double_assign(n);
        multiple.into()
    }

    /// Whether the two are the same element.
    #[inline]
    fn equals<G: Group>(p: &Element, q: &Element) -> Mask {
        p.load::<Self::Kernel, G>().equals(&q.load())
    }

    /// The canonical affine coordinates.
    #[inline]
    fn to_affine<G: Group>(p: &Element) -> Entry {
        let affine = p.load::<Self::Kernel, G>().to_affine();
        [affine.x.canonical(), affine.u.canonical()]
    }

    /// Whether these are the affine coordinates of a group element.
    #[inline]
    fn is_valid_affine<G: Group>(p: &Entry) -> Mask {
        load_affine::<Self::Kernel, G>(p).is_valid()
    }

    /// The canonical encoding.
    #[inline]
    fn encode<G: Group>(p: &Element, format: Format) -> [u8; 32] {
        let p = p.load::<Self::Kernel, G>();
        match format {
            Format::W => p.to_w().to_bytes(),
            Format::U => p.to_affine().to_signed_u().to_bytes(),
        }
    }

    /// [`encode`](Self::encode) for a public element.
    #[inline]
    fn encode_vartime<G: Group>(p: &Element, format: Format) -> [u8; 32] {
        Self::encode::<G>(p, format)
    }

    /// Whether `bytes` is the encoding of `p` in [`Format::W`]. It needs no inversion.
    #[inline]
    fn has_w<G: Group>(p: &Element, bytes: &[u8; 32]) -> Mask {
        let (w, canonical) = Fq::from_bytes(bytes);
        p.load::<Self::Kernel, G>().has_w(w) & canonical
    }

    /// The element, and whether `bytes` encodes one. If it does not, the element is the identity.
    #[inline]
    fn decode<G: Group>(bytes: &[u8; 32], format: Format) -> (Element, Mask) {
        decode_with::<Self::Kernel, G>(bytes, |value| match format {
            Format::W => Point::from_w(value),
            Format::U => Point::from_signed_u(value),
        })
    }

    /// [`decode`](Self::decode) followed by a doubling, but cheaper than decoding alone. In [`Format::W`] the
    /// sign of the result is arbitrary.
    #[inline]
    fn decode_doubled<G: Group>(bytes: &[u8; 32], format: Format) -> (Element, Mask) {
        let (point, valid) = decode_with::<Self::Kernel, G>(bytes, |value| match format {
            Format::W => Point::from_w_undecided(value),
            Format::U => Point::from_signed_u_undecided(value),
        });
        (Self::double_n::<G>(&point, 1), valid)
    }

    /// Maps 32 bytes, taken modulo q, to the group. See [`group::map`].
    #[inline]
    fn map<G: Group>(bytes: &[u8; 32]) -> Element {
        group::map::<_, G>(Fq::<Self::Kernel, G>::new(U256::from_le_bytes(bytes))).into()
    }

    /// `k`·`p`.
    #[inline(never)]
    fn mul<G: Group>(p: &Element, k: &Scalar<G>) -> Element {
        window::mul_on_kernel::<Self::Kernel, G>(&p.load(), k).into()
    }

    /// `k`·G.
    #[inline(never)]
    fn mul_generator<G: Group>(k: &Scalar<G>) -> Element {
        comb::mul::<Self::Kernel, G, _, _>(G::comb(), k).into()
    }

    /// `a`·`p` + `b`·G. It is fastest when `a` is below 2¹²⁸, so negate `p` and not `a`.
    #[inline]
    fn mul_add_generator_vartime<G: Group>(p: &Element, a: &Scalar<G>, b: &Scalar<G>) -> Element {
        #[cfg(feature = "large-tables")]
        if !Self::Kernel::SMALL_STACK {
            return mul_add_tables_vartime::<Self::Kernel, G>(p, a, b);
        }
        Self::add::<G>(&Self::mul_vartime(p, a), &Self::mul_generator(b))
    }

    /// `k`·`p` for a public `k`.
    #[inline(never)]
    fn mul_vartime<G: Group>(p: &Element, k: &Scalar<G>) -> Element {
        let p = &p.load::<Self::Kernel, G>();
        if Self::Kernel::SMALL_STACK {
            straus::mul_add_vartime::<Self::Kernel, _, 4>(p, k, None, |_, _, _| ()).into()
        } else {
            straus::mul_add_vartime::<Self::Kernel, _, 8>(p, k, None, |_, _, _| ()).into()
        }
    }

    /// The value from which key exchange derives its secret, and whether `peer` encodes an element other than
    /// the identity. The value is w² of `k`·peer in [`Format::W`], and its encoding in [`Format::U`]. For an
    /// invalid peer it is zero.
    #[inline]
    fn exchange<G: Group>(k: &Scalar<G>, peer: &[u8; 32], format: Format) -> ([u8; 32], Mask) {
        // An invalid peer decodes as the identity.
        let (doubled, _) = Self::decode_doubled::<G>(peer, format);
        let valid = !doubled.load::<Self::Kernel, G>().is_identity();
        let mut half = k.half();
        let mut product = Self::mul(&doubled, &half);
        let shared = match format {
            Format::W => product.load::<Self::Kernel, G>().to_w().square().to_bytes(),
            Format::U => Self::encode::<G>(&product, format),
        };
        wipe(&mut half, Scalar::ZERO);
        wipe(&mut product, Element::IDENTITY);
        (shared, valid)
    }
}

#[inline(always)]
fn load_affine<K: Kernel, G: Group>([x, u]: &Entry) -> Affine<On<K, G>> {
    Affine { x: Fq::new(*x), u: Fq::new(*u) }
}

/// Runs a decoder on `bytes`, or on zero if they are not a canonical field element.
#[inline(always)]
fn decode_with<K: Kernel, G: Group>(
    bytes: &[u8; 32],
    decoder: impl FnOnce(Fq<K, G>) -> (Point<On<K, G>>, Mask),
) -> (Element, Mask) {
    let (value, canonical) = Fq::from_bytes(bytes);
    let (point, valid) = decoder(Fq::select(canonical, value, Fq::ZERO));
    (point.into(), valid & canonical)
}

/// `a`·`p` + `b`·G, where the two halves of `b` share the doublings of `a`.
#[cfg(feature = "large-tables")]
#[inline(never)]
fn mul_add_tables_vartime<K: Kernel, G: Group>(p: &Element, a: &Scalar<G>, b: &Scalar<G>) -> Element {
    use crate::mul::{Digits, Sliding};

    let bytes = b.to_bytes();
    let (low, high) = bytes.split_at(16);
    let halves = [low, high].map(|half| Sliding::new_vartime(Digits::unsigned(half), group::ODD_ENTRIES));
    let add_generator = |total: &mut Point<On<K, G>>, half: usize, digit: i32| {
        let term = load_affine(straus::odd_entry_vartime(&G::odd_multiples()[half % 2], digit));
        total.add_affine_assign(&if digit < 0 { -term } else { term });
    };
    straus::mul_add_vartime::<K, _, 8>(&p.load(), a, Some(halves), add_generator).into()
}

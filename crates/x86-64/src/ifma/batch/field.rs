//! Eight field elements for the core's decoders, encoders and map.
//!
//! Those are not always inlined, so they would not take on the CPU's features. Here each operation is a function
//! of its own, which costs little beside a square root or an inversion.

use core::array;
use core::marker::PhantomData;
use core::ops::{Add, BitAnd, BitOr, Mul, Neg, Not, Sub};

use oddcurve_core::batch::{self, FieldPack, wipe_all};
use oddcurve_core::{Fq, Kernel, Lanewise, Mask, Modulus, Ring, U256, sqrt_candidate};

use crate::ifma::field::Vector;
use crate::ifma::lanes::Lanes;

/// Eight integers modulo `M`. Kernel `K` inverts them.
#[derive(Clone, Copy)]
pub(super) struct LaneField<L, K, M>(pub(super) Vector<L, M>, PhantomData<K>);

/// Eight secret conditions, each in the top bit of a word.
#[derive(Clone, Copy)]
pub(super) struct Flags([u64; 8]);

impl Flags {
    /// One lane's condition.
    #[inline]
    pub(super) fn mask(&self, lane: usize) -> Mask {
        Mask::from_sign(self.0[lane % 8])
    }

    /// Lane i takes the condition of lane i + `lanes`.
    #[inline]
    pub(super) fn rotate_down(self, lanes: usize) -> Self {
        Self(array::from_fn(|i| self.0[(i + lanes) % 8]))
    }
}

impl Not for Flags {
    type Output = Self;
    #[inline]
    fn not(self) -> Self {
        Self(self.0.map(|word| !word))
    }
}

impl BitAnd for Flags {
    type Output = Self;
    #[inline]
    fn bitand(self, rhs: Self) -> Self {
        Self(array::from_fn(|i| self.0[i] & rhs.0[i]))
    }
}

impl BitOr for Flags {
    type Output = Self;
    #[inline]
    fn bitor(self, rhs: Self) -> Self {
        !(!self & !rhs)
    }
}

/// Evaluates an expression on vectors in a function that has the CPU's features.
macro_rules! on_lanes {
    ($value:expr) => {
        L::outlined(
            #[inline(always)]
            || $value,
        )
    };
}

impl<L: Lanes, K: Kernel, M: Modulus> LaneField<L, K, M> {
    #[inline(always)]
    const fn new(elements: Vector<L, M>) -> Self {
        Self(elements, PhantomData)
    }

    /// See [`Lanes::permute_two`].
    #[inline]
    pub(super) fn pick_two(&self, upper: &Self, sources: [u64; 8]) -> Self {
        on_lanes!(Self::new(self.0.permute_two(&upper.0, L::from_array(sources))))
    }

    /// a^(2ⁿ)·b.
    #[inline]
    fn shift_in(a: &Self, n: u32, b: &Self) -> Self {
        on_lanes!({
            let mut power = a.0;
            for _ in 0..n {
                power = power.square();
            }
            Self::new(power * b.0)
        })
    }
}

impl<L: Lanes, K: Kernel, M: Modulus> Ring for LaneField<L, K, M> {
    type Mask = Flags;
    type Lazy = Self;

    const ZERO: Self = Self::new(Vector::ZERO);
    const ONE: Self = Self::new(Vector::ONE);

    #[inline(always)]
    fn select(mask: Flags, if_true: Self, if_false: Self) -> Self {
        on_lanes!(Self::new(Vector::select(L::from_array(mask.0).sign_mask(), if_true.0, if_false.0)))
    }

    #[inline(always)]
    fn half(self) -> Self {
        on_lanes!(Self::new(self.0.half()))
    }
}

impl<L: Lanes, K: Kernel, M: Modulus> Lanewise for LaneField<L, K, M> {
    #[inline(always)]
    fn is_zero(self) -> Flags {
        on_lanes!(Flags(self.0.zero_signs().to_array()))
    }

    #[inline(always)]
    fn is_odd(self) -> Flags {
        on_lanes!(Flags(self.0.odd_signs().to_array()))
    }

    /// The lanes share one inversion on the kernel.
    #[inline(never)]
    fn invert(self) -> Self {
        let mut elements = on_lanes!(self.0.store()).map(Fq::<K, M>::new);
        batch::invert::<_, 8>(&mut elements);
        let inverses = Self::load(elements.each_ref().map(|element| &element.0));
        wipe_all(&mut elements, Fq::ZERO);
        inverses
    }

    /// One exponentiation on the lanes is faster than eight tests on the kernel.
    #[inline]
    fn is_square(self) -> Flags {
        self.sqrt().1
    }

    #[inline(never)]
    fn sqrt(self) -> (Self, Flags) {
        let root = sqrt_candidate::<M, Self>(self, Self::shift_in);
        (root.negate_if(root.is_odd()), (root.square() - self).is_zero())
    }
}

impl<L: Lanes, K: Kernel, M: Modulus> FieldPack<8> for LaneField<L, K, M> {
    #[inline(always)]
    fn load(values: [&U256; 8]) -> Self {
        on_lanes!(Self::new(Vector::load(values)))
    }

    #[inline(always)]
    fn canonical(self) -> [U256; 8] {
        on_lanes!(self.0.canonical().store())
    }
}

impl<L: Lanes, K: Kernel, M: Modulus> From<U256> for LaneField<L, K, M> {
    #[inline(always)]
    fn from(value: U256) -> Self {
        on_lanes!(Self::new(value.into()))
    }
}

impl<L: Lanes, K: Kernel, M: Modulus> Add for LaneField<L, K, M> {
    type Output = Self;
    #[inline(always)]
    fn add(self, rhs: Self) -> Self {
        on_lanes!(Self::new(self.0 + rhs.0))
    }
}

impl<L: Lanes, K: Kernel, M: Modulus> Sub for LaneField<L, K, M> {
    type Output = Self;
    #[inline(always)]
    fn sub(self, rhs: Self) -> Self {
        on_lanes!(Self::new(self.0 - rhs.0))
    }
}

impl<L: Lanes, K: Kernel, M: Modulus> Mul for LaneField<L, K, M> {
    type Output = Self;
    #[inline(always)]
    fn mul(self, rhs: Self) -> Self {
        on_lanes!(Self::new(self.0 * rhs.0))
    }
}

impl<L: Lanes, K: Kernel, M: Modulus> Neg for LaneField<L, K, M> {
    type Output = Self;
    #[inline(always)]
    fn neg(self) -> Self {
        on_lanes!(Self::new(-self.0))
    }
}

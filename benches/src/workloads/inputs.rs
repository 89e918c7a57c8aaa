//! Repeatable inputs that look random.

use std::iter;
use std::ops::Add;

/// How many different inputs a workload goes through before it repeats one. A branch predictor learns a
/// few dozen by heart, which would flatter variable-time code.
pub const POOL: usize = 1024;

/// How many different sums of many terms a workload goes through.
pub const SUMS: usize = 8;

/// The SplitMix64 generator.
#[derive(Default)]
pub struct Inputs(u64);

impl Inputs {
    /// The next word.
    pub fn word(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let z = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let z = (z ^ (z >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        z ^ (z >> 31)
    }

    /// The next 32 bytes: a message, or the seed of a key or a scalar.
    pub fn bytes(&mut self) -> [u8; 32] {
        std::array::from_fn(|_| self.word() as u8)
    }

    /// Values made from 32 bytes each.
    pub fn many<T>(&mut self, count: usize, make: impl Fn(&[u8; 32]) -> T) -> Vec<T> {
        (0..count).map(|_| make(&self.bytes())).collect()
    }

    /// Different points, none of them affine. Only two are made from bytes, which is slow.
    pub fn points<P: Copy + Add<Output = P>>(
        &mut self,
        count: usize,
        make: impl Fn(&[u8; 32]) -> P,
    ) -> Vec<P> {
        let (start, step) = (make(&self.bytes()), make(&self.bytes()));
        iter::successors(Some(start + step), |&point| Some(point + step)).take(count).collect()
    }
}

/// Pairs two lists item by item.
pub fn zip<A, B>(a: Vec<A>, b: Vec<B>) -> Vec<(A, B)> {
    iter::zip(a, b).collect()
}

/// Cuts a list into lists of one size.
pub fn groups<T>(items: Vec<T>, size: usize) -> Vec<Vec<T>> {
    let count = items.len() / size;
    let mut items = items.into_iter();
    (0..count).map(|_| items.by_ref().take(size).collect()).collect()
}

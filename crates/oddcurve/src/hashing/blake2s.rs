//! BLAKE2s-256 (RFC 7693) for microcontrollers.
//!
//! RustCrypto's version, which every other build uses, is unrolled and would take a fifth of a program's flash.
//! Its smaller form keeps bounds checks, so the linker could not show that signing never panics.

use digest::consts::U32;
use digest::{FixedOutput, FixedOutputReset, Output, OutputSizeUser, Reset, Update};
use zeroize::{ZeroizeOnDrop, Zeroizing};

const IV: [u32; 8] =
    [0x6a09e667, 0xbb67ae85, 0x3c6ef372, 0xa54ff53a, 0x510e527f, 0x9b05688c, 0x1f83d9ab, 0x5be0cd19];

/// For each round, the order of the block's words, in hexadecimal digits from the left.
const SCHEDULE: [u64; 10] = [
    0x0123456789abcdef,
    0xea489fd61c02b753,
    0xb8c052fdae367194,
    0x7931dcbe265a40f8,
    0x905724afe1bc683d,
    0x2c6a0b834d75fe19,
    0xc51fed4a0763928b,
    0xdb7ec13950f4862a,
    0x6fe9b308c2d714a5,
    0xa2847615fb9e3cd0,
];

#[derive(Clone)]
pub struct Blake2s256 {
    chain: Zeroizing<[u32; 8]>,
    /// The bytes not yet compressed, and zeros. A full block waits here, since it may be the last.
    block: Zeroizing<[u32; 16]>,
    length: u64,
}

impl Default for Blake2s256 {
    fn default() -> Self {
        let mut chain = Zeroizing::new(IV);
        // A fan-out and depth of 1, no key, and 32 bytes of output.
        chain[0] ^= 0x0101_0020;
        Self { chain, block: Zeroizing::default(), length: 0 }
    }
}

impl Blake2s256 {
    #[inline(never)]
    fn compress(&mut self, is_last: bool) {
        let mut v = Zeroizing::new([0; 16]);
        v[..8].copy_from_slice(&*self.chain);
        v[8..].copy_from_slice(&IV);
        v[12] ^= self.length as u32;
        v[13] ^= (self.length >> 32) as u32;
        v[14] ^= u32::from(is_last).wrapping_neg();
        for mut order in SCHEDULE {
            // Four columns, and then four diagonals.
            for i in 0..8 {
                let place = |row: usize| 4 * row + (i + row * (i / 4)) % 4;
                let (mut a, mut b, mut c, mut d) = (v[place(0)], v[place(1)], v[place(2)], v[place(3)]);
                for (first, second) in [(16, 12), (8, 7)] {
                    a = a.wrapping_add(b).wrapping_add(self.block[(order >> 60) as usize]);
                    d = (d ^ a).rotate_right(first);
                    c = c.wrapping_add(d);
                    b = (b ^ c).rotate_right(second);
                    order <<= 4;
                }
                (v[place(0)], v[place(1)], v[place(2)], v[place(3)]) = (a, b, c, d);
            }
        }
        for i in 0..8 {
            self.chain[i] ^= v[i] ^ v[i + 8];
        }
        self.block.fill(0);
    }
}

impl Update for Blake2s256 {
    fn update(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            let at = (self.length % 64) as usize;
            if at == 0 && self.length > 0 {
                self.compress(false);
            }
            self.block[at / 4] |= u32::from(byte) << (8 * (at % 4));
            self.length = self.length.wrapping_add(1);
        }
    }
}

impl OutputSizeUser for Blake2s256 {
    type OutputSize = U32;
}

impl FixedOutputReset for Blake2s256 {
    fn finalize_into_reset(&mut self, out: &mut Output<Self>) {
        self.compress(true);
        out.as_chunks_mut().0.iter_mut().zip(&*self.chain).for_each(|(out, word)| *out = word.to_le_bytes());
        self.reset();
    }
}

impl FixedOutput for Blake2s256 {
    fn finalize_into(mut self, out: &mut Output<Self>) {
        self.finalize_into_reset(out);
    }
}

impl Reset for Blake2s256 {
    fn reset(&mut self) {
        *self = Self::default();
    }
}

impl ZeroizeOnDrop for Blake2s256 {}

#[test]
fn it_equals_rustcryptos_across_blocks() {
    let (input, mut state) =
        (core::array::from_fn::<_, 200, _>(|i| (i * i / 3) as u8), Blake2s256::default());
    for length in 0..=input.len() {
        let expected = blake2::Blake2s256::default().chain(&input[..length]).finalize_fixed();
        state.update(&input[..length / 3]);
        state.update(&input[length / 3..length]);
        assert_eq!(
            [state.clone().finalize_fixed(), state.finalize_fixed_reset()],
            [expected; 2],
            "{length} bytes"
        );
    }
}

//! SHAKE256 and SHA3-256 (FIPS 202) for x86-64 builds that must not detect CPU features.
//!
//! RustCrypto's versions, which every other build uses, run `cpuid` there.

use digest::consts::U32;
use digest::{
    ExtendableOutput, ExtendableOutputReset, FixedOutput, Output, OutputSizeUser, Reset, Update, XofReader,
};
use zeroize::{ZeroizeOnDrop, Zeroizing};

pub type Shake256 = Sponge<0x1f>;
#[cfg(any(feature = "signature", test))]
pub type Sha3_256 = Sponge<0x06>;

/// The bytes of the state that take input and give output.
const RATE: usize = 136;

/// A sponge whose padding starts with the byte `SUFFIX`. Once padded, it is its own reader.
#[derive(Clone, Default)]
pub struct Sponge<const SUFFIX: u8> {
    lanes: Zeroizing<[u64; 25]>,
    /// The next byte to use, which is below [`RATE`].
    position: usize,
}

impl<const SUFFIX: u8> Sponge<SUFFIX> {
    /// Adds `byte` to the state at `position`, and returns the sum.
    fn add(&mut self, position: usize, byte: u8) -> u8 {
        let (lane, shift) = (&mut self.lanes[position % RATE / 8], 8 * (position % 8));
        *lane ^= u64::from(byte) << shift;
        (*lane >> shift) as u8
    }

    /// [`add`](Self::add) at the next position.
    fn step(&mut self, byte: u8) -> u8 {
        let sum = self.add(self.position, byte);
        self.position = (self.position + 1) % RATE;
        if self.position == 0 {
            permute(&mut self.lanes);
        }
        sum
    }
}

impl<const SUFFIX: u8> Update for Sponge<SUFFIX> {
    fn update(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|&byte| _ = self.step(byte));
    }
}

impl<const SUFFIX: u8> XofReader for Sponge<SUFFIX> {
    fn read(&mut self, out: &mut [u8]) {
        out.iter_mut().for_each(|out| *out = self.step(0));
    }
}

impl<const SUFFIX: u8> ExtendableOutputReset for Sponge<SUFFIX> {
    fn finalize_xof_reset(&mut self) -> Self {
        self.add(self.position, SUFFIX);
        self.position = RATE - 1;
        self.step(0x80);
        core::mem::take(self)
    }
}

impl<const SUFFIX: u8> ExtendableOutput for Sponge<SUFFIX> {
    type Reader = Self;

    fn finalize_xof(mut self) -> Self {
        self.finalize_xof_reset()
    }
}

impl<const SUFFIX: u8> Reset for Sponge<SUFFIX> {
    fn reset(&mut self) {
        *self = Self::default();
    }
}

impl OutputSizeUser for Sponge<0x06> {
    type OutputSize = U32;
}

impl FixedOutput for Sponge<0x06> {
    fn finalize_into(self, out: &mut Output<Self>) {
        self.finalize_xof().read(out);
    }
}

impl<const SUFFIX: u8> ZeroizeOnDrop for Sponge<SUFFIX> {}

/// Keccak-f\[1600\]. Lane (x, y) is at index x + 5y.
fn permute(a: &mut [u64; 25]) {
    let mut register = 1u8;
    for _round in 0..24 {
        // θ
        let parities: [u64; 5] =
            core::array::from_fn(|x| a[x] ^ a[x + 5] ^ a[x + 10] ^ a[x + 15] ^ a[x + 20]);
        for (i, lane) in a.iter_mut().enumerate() {
            *lane ^= parities[(i + 4) % 5] ^ parities[(i + 1) % 5].rotate_left(1);
        }
        // ρ and π. Every lane but the first lies on one cycle of (x, y) ↦ (y, 2x + 3y).
        let (mut x, mut y, mut moving) = (1, 0, a[1]);
        for t in 1..25 {
            (x, y) = (y, (2 * x + 3 * y) % 5);
            moving = core::mem::replace(&mut a[(x + 5 * y) % 25], moving.rotate_left(t * (t + 1) / 2));
        }
        // χ
        for row in a.as_chunks_mut::<5>().0 {
            *row = core::array::from_fn(|x| row[x] ^ !row[(x + 1) % 5] & row[(x + 2) % 5]);
        }
        // ι. A shift register gives bit 2ʲ − 1 of the round's constant.
        for j in 0..7 {
            a[0] ^= u64::from(register & 1) << ((1 << j) - 1);
            register = (register << 1) ^ ((register >> 7) * 0x71);
        }
    }
}

#[test]
fn they_equal_rustcryptos_across_blocks() {
    let input: [u8; 2 * RATE + 1] = core::array::from_fn(|i| (i * i / 3) as u8);
    for length in 0..=input.len() {
        let (first, second) = input[..length].split_at(length / 3);
        let (mut ours, mut theirs) = ([0; 2 * RATE + 1], [0; 2 * RATE + 1]);
        let mut state = Shake256::default().chain(b"forgotten");
        state.reset();
        state.chain(first).chain(second).finalize_xof_into(&mut ours);
        shake::Shake256::digest_xof(&input[..length], &mut theirs);
        assert_eq!(ours, theirs, "{length} bytes");
    }
    let digest = Sha3_256::default().chain(b"abc").finalize_fixed();
    let expected =
        crate::constant::from_hex_vartime("3a985da74fe225b2045c172d6bd390bd855f086e3e9d525b46bfe24511431532");
    assert_eq!(Some(digest.into()), expected);
}

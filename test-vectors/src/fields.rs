//! Reading the fields of one line.

use core::ops::Deref;
use core::str::SplitAsciiWhitespace;

use oddcurve::{Message, Point, Prehash, Scalar, Suite};

use crate::{Checked, ensure};

/// The longest field: a little more than a block of SHAKE256.
const CAPACITY: usize = 144;

const PREHASHES: [(&str, Prehash); 13] = [
    ("sha224", Prehash::Sha224),
    ("sha256", Prehash::Sha256),
    ("sha384", Prehash::Sha384),
    ("sha512", Prehash::Sha512),
    ("sha512224", Prehash::Sha512_224),
    ("sha512256", Prehash::Sha512_256),
    ("sha3224", Prehash::Sha3_224),
    ("sha3256", Prehash::Sha3_256),
    ("sha3384", Prehash::Sha3_384),
    ("sha3512", Prehash::Sha3_512),
    ("blake2s", Prehash::Blake2s),
    ("blake2b", Prehash::Blake2b),
    ("blake3", Prehash::Blake3),
];

/// A field of any length.
pub struct Bytes {
    buffer: [u8; CAPACITY],
    len: usize,
}

impl Deref for Bytes {
    type Target = [u8];
    fn deref(&self) -> &[u8] {
        &self.buffer[..self.len]
    }
}

/// A message that owns its data.
pub struct Text {
    prehash: Option<Prehash>,
    data: Bytes,
}

impl Text {
    pub fn message(&self) -> Checked<Message<'_>> {
        match self.prehash {
            None => Ok(Message::raw(&self.data)),
            Some(prehash) => Message::prehashed(prehash, &self.data).map_err(|_| "a digest is refused"),
        }
    }
}

/// The fields that have not been read yet.
#[derive(Clone)]
pub struct Fields<'a>(SplitAsciiWhitespace<'a>);

impl<'a> Fields<'a> {
    pub fn new(line: &'a str) -> Self {
        Self(line.split_ascii_whitespace())
    }

    pub fn word(&mut self) -> Checked<&'a str> {
        self.0.next().ok_or("too few fields")
    }

    #[inline(never)]
    pub fn bytes(&mut self) -> Checked<Bytes> {
        let word = self.word()?;
        let (pairs, rest) = if word == "-" { Default::default() } else { word.as_bytes().as_chunks() };
        ensure(rest.is_empty() && pairs.len() <= CAPACITY, "a field has a wrong length")?;
        let digit = |letter| char::from(letter).to_digit(16).ok_or("a field is not hexadecimal");
        let mut buffer = [0; CAPACITY];
        for (byte, &[high, low]) in buffer.iter_mut().zip(pairs) {
            *byte = (digit(high)? << 4 | digit(low)?) as u8;
        }
        Ok(Bytes { buffer, len: pairs.len() })
    }

    #[inline(never)]
    pub fn array<const N: usize>(&mut self) -> Checked<[u8; N]> {
        (*self.bytes()?).try_into().map_err(|_| "a field has a wrong length")
    }

    pub fn text(&mut self) -> Checked<Text> {
        let prehash = match self.word()? {
            "raw" => None,
            word => Some(PREHASHES.iter().find(|(name, _)| *name == word).ok_or("unknown prehash")?.1),
        };
        Ok(Text { prehash, data: self.bytes()? })
    }

    #[inline(never)]
    pub fn scalar<S: Suite>(&mut self) -> Checked<Scalar<S>> {
        Option::from(Scalar::from_bytes(&self.array()?)).ok_or("a valid scalar is refused")
    }

    #[inline(never)]
    pub fn point<S: Suite>(&mut self) -> Checked<Point<S>> {
        Option::from(Point::from_bytes(&self.array()?)).ok_or("a valid point is refused")
    }

    /// Reads a point, and requires `result` to have that encoding and to equal its decoding.
    ///
    /// A jq255 encoding cannot tell P from P + N, which is outside the group; equality can.
    #[inline(never)]
    pub fn expect_point<S: Suite>(&mut self, result: &Point<S>) -> Checked {
        let encoding = self.array()?;
        ensure(result.to_bytes() == encoding, "wrong point")?;
        ensure(
            Option::from(Point::from_bytes(&encoding)) == Some(*result),
            "a point differs from its decoding",
        )
    }
}

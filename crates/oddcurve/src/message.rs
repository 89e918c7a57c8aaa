//! What is signed or hashed to the group: raw bytes, or a digest with the name of its hash function.

use core::fmt;
use core::str::FromStr;

use crate::Error;

/// The input of a signature or of hash-to-group. It borrows its data.
///
/// The form is part of what is signed: a signature on a raw message does not verify against that message's
/// digest, nor against the same digest under another function's name.
///
/// ```
/// use oddcurve::{Error, Message, Prehash};
///
/// let raw = Message::raw(b"any number of bytes");
/// assert_eq!(raw.prehash(), None);
///
/// let digest = [7; 32]; // SHA-256 of something large
/// assert!(Message::prehashed(Prehash::Sha256, &digest).is_ok());
/// assert_eq!(Message::prehashed(Prehash::Sha512, &digest), Err(Error::Length { expected: 64, found: 32 }));
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Message<'a> {
    pub(crate) prehash: Option<Prehash>,
    pub(crate) data: &'a [u8],
}

impl<'a> Message<'a> {
    /// A message given in full. Signing reads it twice and verifying once.
    pub const fn raw(data: &'a [u8]) -> Self {
        Self { prehash: None, data }
    }

    /// A message given by its digest.
    ///
    /// # Errors
    ///
    /// [`Error::Length`] if `digest` does not have the length of that function's output.
    pub const fn prehashed(prehash: Prehash, digest: &'a [u8]) -> Result<Self, Error> {
        if digest.len() != prehash.digest_len() {
            return Err(Error::Length { expected: prehash.digest_len(), found: digest.len() });
        }
        Ok(Self { prehash: Some(prehash), data: digest })
    }

    /// The function that made the digest, or `None` for a raw message.
    pub const fn prehash(&self) -> Option<Prehash> {
        self.prehash
    }

    /// The raw message or the digest.
    pub const fn data(&self) -> &'a [u8] {
        self.data
    }
}

/// Leaves the data out, since hash-to-group is often given a password.
impl fmt::Debug for Message<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Message")
            .field("prehash", &self.prehash)
            .field("len", &self.data.len())
            .finish_non_exhaustive()
    }
}

/// A hash function that a [`Message`] can be prehashed with.
///
/// It prints as its [name](Self::name), and parses from it in either letter case and with any punctuation:
///
/// ```
/// use oddcurve::Prehash;
///
/// assert_eq!("SHA-512/256".parse(), Ok(Prehash::Sha512_256));
/// assert_eq!(Prehash::Sha512_256.to_string(), "sha512256");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Prehash {
    /// SHA-224.
    Sha224,
    /// SHA-256.
    Sha256,
    /// SHA-384.
    Sha384,
    /// SHA-512.
    Sha512,
    /// SHA-512/224.
    Sha512_224,
    /// SHA-512/256.
    Sha512_256,
    /// SHA3-224.
    Sha3_224,
    /// SHA3-256, which the do255 suites recommend.
    Sha3_256,
    /// SHA3-384.
    Sha3_384,
    /// SHA3-512.
    Sha3_512,
    /// BLAKE2s-256, which the jq255 suites recommend.
    Blake2s,
    /// BLAKE2b-512.
    Blake2b,
    /// BLAKE3 with 32 bytes of output. It is standard for jq255 only.
    ///
    /// The do255 suites name a function by its OID, and BLAKE3 has none. This library then hashes the name
    /// `blake3` in the OID's place. No OID looks like that, so the result is as safe as any other, but other
    /// do255 libraries need not accept it. To stay within the standard, refuse a function whose
    /// [`oid`](Self::oid) is `None`.
    Blake3,
}

impl Prehash {
    /// Every function.
    pub const ALL: &[Self] = &[
        Self::Sha224,
        Self::Sha256,
        Self::Sha384,
        Self::Sha512,
        Self::Sha512_224,
        Self::Sha512_256,
        Self::Sha3_224,
        Self::Sha3_256,
        Self::Sha3_384,
        Self::Sha3_512,
        Self::Blake2s,
        Self::Blake2b,
        Self::Blake3,
    ];

    /// The length of a digest, in bytes.
    pub const fn digest_len(self) -> usize {
        match self {
            Self::Sha224 | Self::Sha512_224 | Self::Sha3_224 => 28,
            Self::Sha256 | Self::Sha512_256 | Self::Sha3_256 | Self::Blake2s | Self::Blake3 => 32,
            Self::Sha384 | Self::Sha3_384 => 48,
            Self::Sha512 | Self::Sha3_512 | Self::Blake2b => 64,
        }
    }

    /// The name by which the jq255 suites know the function.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Sha224 => "sha224",
            Self::Sha256 => "sha256",
            Self::Sha384 => "sha384",
            Self::Sha512 => "sha512",
            Self::Sha512_224 => "sha512224",
            Self::Sha512_256 => "sha512256",
            Self::Sha3_224 => "sha3224",
            Self::Sha3_256 => "sha3256",
            Self::Sha3_384 => "sha3384",
            Self::Sha3_512 => "sha3512",
            Self::Blake2s => "blake2s",
            Self::Blake2b => "blake2b",
            Self::Blake3 => "blake3",
        }
    }

    /// The dotted object identifier by which the do255 suites know the function. [BLAKE3](Self::Blake3) has none.
    pub const fn oid(self) -> Option<&'static str> {
        Some(match self {
            Self::Sha224 => "2.16.840.1.101.3.4.2.4",
            Self::Sha256 => "2.16.840.1.101.3.4.2.1",
            Self::Sha384 => "2.16.840.1.101.3.4.2.2",
            Self::Sha512 => "2.16.840.1.101.3.4.2.3",
            Self::Sha512_224 => "2.16.840.1.101.3.4.2.5",
            Self::Sha512_256 => "2.16.840.1.101.3.4.2.6",
            Self::Sha3_224 => "2.16.840.1.101.3.4.2.7",
            Self::Sha3_256 => "2.16.840.1.101.3.4.2.8",
            Self::Sha3_384 => "2.16.840.1.101.3.4.2.9",
            Self::Sha3_512 => "2.16.840.1.101.3.4.2.10",
            Self::Blake2s => "1.3.6.1.4.1.1722.12.2.2.8",
            Self::Blake2b => "1.3.6.1.4.1.1722.12.2.1.16",
            Self::Blake3 => return None,
        })
    }
}

impl fmt::Display for Prehash {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Prehash {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let letters =
            text.trim().bytes().filter(|c| !c.is_ascii_punctuation()).map(|c| c.to_ascii_lowercase());
        let found = Self::ALL.iter().find(|prehash| letters.clone().eq(prehash.name().bytes()));
        found.copied().ok_or(Error::UnknownPrehash)
    }
}

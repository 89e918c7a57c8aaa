//! Keys, signatures and key exchange.

mod exchange;
mod signature;
mod signing;
mod verifying;

pub use exchange::{ExchangeKey, SharedSecret};
pub use signature::Signature;
pub use signing::SigningKey;
pub use verifying::VerifyingKey;
use zeroize::Zeroizing;

use crate::encoding::Encoding;
use crate::{Error, Scalar, Suite, secret};

/// A secret key's scalar: never zero, and wiped when dropped.
type SecretScalar<S> = Zeroizing<Scalar<S>>;

/// Decodes a secret key.
fn decode_secret<S: Suite>(bytes: &[u8; 32]) -> Result<SecretScalar<S>, Error> {
    refuse_zero(Zeroizing::new(Scalar::decode(bytes)?))
}

/// Makes a secret key from random bytes. r is so close to 2²⁵⁴ that reducing them leaves no usable bias.
fn reduce_secret<S: Suite>(bytes: &[u8; 32]) -> Result<SecretScalar<S>, Error> {
    refuse_zero(Zeroizing::new(Scalar::reduce(bytes)))
}

fn refuse_zero<S: Suite>(scalar: SecretScalar<S>) -> Result<SecretScalar<S>, Error> {
    secret::ensure(!scalar.0.is_zero(), Error::ZeroKey)?;
    Ok(scalar)
}

/// Implements what the two kinds of secret key share, given their field `secret` and their function `new`.
macro_rules! impl_secret_key {
    ($key:ident) => {
        impl<S: Suite> $key<S> {
            /// Decodes a key from its scalar's encoding, and derives its public key.
            ///
            /// # Errors
            ///
            /// [`Error::NonCanonical`] unless the scalar is below r, and [`Error::ZeroKey`] if it is zero. For
            /// bytes from a random number generator, use [`from_random_bytes`](Self::from_random_bytes).
            pub fn from_bytes(bytes: &[u8; 32]) -> Result<Self, Error> {
                super::decode_secret(bytes).map(Self::new)
            }

            /// Makes a key from 32 uniformly random bytes, which it reduces modulo r.
            ///
            /// # Errors
            ///
            /// [`Error::ZeroKey`] if they reduce to zero, which means that they were not random.
            pub fn from_random_bytes(bytes: &[u8; 32]) -> Result<Self, Error> {
                super::reduce_secret(bytes).map(Self::new)
            }

            /// The secret scalar's encoding. Wiping this copy is up to the caller.
            pub fn to_bytes(&self) -> [u8; 32] {
                self.secret.to_bytes()
            }

            /// The secret scalar, for protocols that are built on the key.
            pub fn as_scalar(&self) -> &Scalar<S> {
                &self.secret
            }
        }

        /// Refuses zero, with [`Error::ZeroKey`].
        impl<S: Suite> TryFrom<Scalar<S>> for $key<S> {
            type Error = Error;

            fn try_from(scalar: Scalar<S>) -> Result<Self, Error> {
                super::refuse_zero(Zeroizing::new(scalar)).map(Self::new)
            }
        }

        impl<S: Suite> subtle::ConstantTimeEq for $key<S> {
            fn ct_eq(&self, other: &Self) -> subtle::Choice {
                self.secret.ct_eq(&other.secret)
            }
        }

        impl<S: Suite> zeroize::ZeroizeOnDrop for $key<S> {}

        $crate::ops::impl_eq!([S: Suite] $key<S>);
        $crate::encoding::impl_encoding!([S: Suite] $key<S>, [u8; 32]);
    };
}

use impl_secret_key;

//! The `signature` crate's traits. Those that take a message hash it with the suite's recommended prehash.

use signature::hazmat::{PrehashSigner, PrehashVerifier};
use signature::{
    KeypairRef, MultipartSigner, MultipartVerifier, Result, SignatureEncoding, Signer, Verifier,
};

use crate::{Error, Message, Prehasher, Signature, SigningKey, Suite, VerifyingKey};

/// With the `alloc` feature, the cause is kept as the error's source.
impl From<Error> for signature::Error {
    #[cfg(feature = "alloc")]
    fn from(cause: Error) -> Self {
        Self::from_source(cause)
    }

    #[cfg(not(feature = "alloc"))]
    fn from(_: Error) -> Self {
        Self::new()
    }
}

fn prehash<S: Suite>(parts: &[&[u8]]) -> Prehasher<S> {
    let mut stream = Prehasher::new();
    parts.iter().for_each(|part| stream.update(part));
    stream
}

impl<S: Suite> SignatureEncoding for Signature<S> {
    type Repr = S::SignatureBytes;
}

impl<S: Suite> KeypairRef for SigningKey<S> {
    type VerifyingKey = VerifyingKey<S>;
}

/// Signs the message's digest under [`Suite::PREHASH`], not the raw message.
impl<S: Suite> Signer<Signature<S>> for SigningKey<S> {
    fn sign(&self, message: &[u8]) -> Signature<S> {
        self.multipart_sign(&[message])
    }

    fn try_sign(&self, message: &[u8]) -> Result<Signature<S>> {
        Ok(self.sign(message))
    }
}

impl<S: Suite> MultipartSigner<Signature<S>> for SigningKey<S> {
    fn multipart_sign(&self, parts: &[&[u8]]) -> Signature<S> {
        self.sign_stream(prehash(parts), &[])
    }

    fn try_multipart_sign(&self, parts: &[&[u8]]) -> Result<Signature<S>> {
        Ok(self.multipart_sign(parts))
    }
}

/// Takes a digest under [`Suite::PREHASH`].
impl<S: Suite> PrehashSigner<Signature<S>> for SigningKey<S> {
    fn sign_prehash(&self, digest: &[u8]) -> Result<Signature<S>> {
        Ok(self.sign_message(Message::prehashed(S::PREHASH, digest)?, &[]))
    }
}

/// Verifies against the message's digest under [`Suite::PREHASH`], not the raw message.
impl<S: Suite> Verifier<Signature<S>> for VerifyingKey<S> {
    fn verify(&self, message: &[u8], signature: &Signature<S>) -> Result<()> {
        self.multipart_verify(&[message], signature)
    }
}

impl<S: Suite> MultipartVerifier<Signature<S>> for VerifyingKey<S> {
    fn multipart_verify(&self, parts: &[&[u8]], signature: &Signature<S>) -> Result<()> {
        Ok(self.verify_stream(prehash(parts), signature)?)
    }
}

/// Takes a digest under [`Suite::PREHASH`].
impl<S: Suite> PrehashVerifier<Signature<S>> for VerifyingKey<S> {
    fn verify_prehash(&self, digest: &[u8], signature: &Signature<S>) -> Result<()> {
        Ok(self.verify_message(Message::prehashed(S::PREHASH, digest)?, signature)?)
    }
}

#[cfg(feature = "rand_core")]
mod randomized {
    use rand_core::TryCryptoRng;
    use signature::{RandomizedMultipartSigner, RandomizedSigner, Result};

    use crate::interop::random::draw;
    use crate::{Error, Signature, SigningKey, Suite};

    /// Mixes a random seed of 32 bytes into the nonce.
    impl<S: Suite> RandomizedSigner<Signature<S>> for SigningKey<S> {
        fn try_sign_with_rng<R: TryCryptoRng + ?Sized>(
            &self,
            rng: &mut R,
            message: &[u8],
        ) -> Result<Signature<S>> {
            self.try_multipart_sign_with_rng(rng, &[message])
        }
    }

    impl<S: Suite> RandomizedMultipartSigner<Signature<S>> for SigningKey<S> {
        fn try_multipart_sign_with_rng<R: TryCryptoRng + ?Sized>(
            &self,
            rng: &mut R,
            parts: &[&[u8]],
        ) -> Result<Signature<S>> {
            let signature = draw(rng, |seed: &[u8; 32]| self.sign_stream(super::prehash(parts), seed));
            Ok(signature.map_err(|_| Error::Randomness)?)
        }
    }
}

#[cfg(feature = "digest")]
mod digests {
    use digest::{Output, Update};
    use signature::{DigestSigner, DigestVerifier, Result};

    use crate::{Message, NamedDigest, Signature, SigningKey, Suite, VerifyingKey};

    fn digest<D: NamedDigest>(write: impl Fn(&mut D) -> Result<()>) -> Result<Output<D>> {
        let mut state = D::new();
        write(&mut state)?;
        Ok(state.finalize())
    }

    impl<S: Suite, D: NamedDigest + Update> DigestSigner<D, Signature<S>> for SigningKey<S> {
        fn try_sign_digest<F: Fn(&mut D) -> Result<()>>(&self, write: F) -> Result<Signature<S>> {
            Ok(self.sign_message(Message::from_digest::<D>(&digest(write)?), &[]))
        }
    }

    impl<S: Suite, D: NamedDigest + Update> DigestVerifier<D, Signature<S>> for VerifyingKey<S> {
        fn verify_digest<F: Fn(&mut D) -> Result<()>>(
            &self,
            write: F,
            signature: &Signature<S>,
        ) -> Result<()> {
            Ok(self.verify_message(Message::from_digest::<D>(&digest(write)?), signature)?)
        }
    }
}

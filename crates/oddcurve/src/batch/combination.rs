//! Verifying many do255 signatures with one equation.
//!
//! A signature (R, s) with challenge c is valid when R decodes and s·G = R + c·Q. The group has prime order, so if
//! any of these equations fails, then for all but one value of its coefficient zᵢ so does
//!
//! ```text
//! (Σ zᵢ·sᵢ)·G = Σ zᵢ·Rᵢ + Σ (zᵢ·cᵢ)·Qᵢ
//! ```
//!
//! The coefficients have 127 bits, and are a hash of every cᵢ and sᵢ. Each cᵢ is itself a hash of Rᵢ, Qᵢ and the
//! message, so a change to anything draws them all anew.

use digest::{ExtendableOutput, Update, XofReader};
use oddcurve_core::multiscalar::Terms;
use oddcurve_core::{Element, Kernel, Mask, U256};

use super::CHUNK;
use super::keys::verify_chunk;
use crate::backend::Base;
use crate::dispatch::BatchOperations;
use crate::hashing::Shake256;
use crate::{Do255, Error, Message, Point, Scalar, Signature, VerifyingKey, multiscalar, parallel};

type Item<'a, S> = (&'a VerifyingKey<S>, Message<'a>, &'a Signature<S>);

/// The fewest signatures for which one equation is faster than their own.
const MIN_ITEMS: usize = 3;

/// The most signatures in an equation whose rows are on the stack.
const STACK_ROWS: usize = if usize::BITS == 64 { 2 * CHUNK } else { CHUNK };

/// Succeeds if [`VerifyingKey::verify_message`] accepts every item. It is faster than [`verify`](super::verify),
/// which can then find the bad ones.
///
/// It checks a linear combination of the signatures' equations, whose coefficients are a hash of all the items.
/// So it needs no random number generator, and always gives the same answer. A batch with a bad signature passes
/// with a probability of 2⁻¹²⁷.
///
/// With the feature `alloc` it takes scratch from the heap, as [`Point::multiscalar_mul_vartime`] does. The jq255
/// suites have no such shortcut, because their signatures do not hold the commitment.
///
/// ```
/// use oddcurve::do255e::SigningKey;
/// use oddcurve::{Error, Message, batch};
///
/// # let key = SigningKey::from_random_bytes(&[7; 32])?;
/// let (public, yes, no) = (key.verifying_key(), Message::raw(b"yes"), Message::raw(b"no"));
/// let signature = key.sign_message(yes, b"");
/// assert_eq!(batch::verify_all(&[(&public, yes, &signature)]), Ok(()));
/// assert_eq!(batch::verify_all(&[(&public, yes, &signature), (&public, no, &signature)]), Err(Error::BadSignature));
/// # Ok::<(), Error>(())
/// ```
///
/// # Errors
///
/// [`Error::BadSignature`] if any signature is bad.
pub fn verify_all<S: Do255>(items: &[(&VerifyingKey<S>, Message, &Signature<S>)]) -> Result<(), Error> {
    let part = |range, heap| items.get(range).is_some_and(|items| verify_part(items, heap));
    if parallel::reduce_parts(items.len(), part, |a, b| a && b) { Ok(()) } else { Err(Error::BadSignature) }
}

/// Whether all of one thread's items are valid. It may allocate `heap` bytes for buckets, and a fifth more.
fn verify_part<S: Do255>(items: &[Item<S>], heap: usize) -> bool {
    if Base::SMALL_STACK || items.len() < MIN_ITEMS {
        return items.chunks(CHUNK).all(|items| {
            let mut valid = [true; CHUNK];
            verify_chunk(items, &mut valid);
            valid == [true; CHUNK]
        });
    }
    #[cfg(feature = "alloc")]
    if items.len() > STACK_ROWS
        && let Some(mut rows) = parallel::try_vec(Row::BLANK, items.len().min(heap / 5 / size_of::<Row<S>>()))
    {
        return verify_blocks(items, &mut rows, heap);
    }
    verify_on_stack(items, heap)
}

#[inline(never)]
fn verify_on_stack<S: Do255>(items: &[Item<S>], heap: usize) -> bool {
    verify_blocks(items, &mut [Row::BLANK; STACK_ROWS], heap)
}

/// Checks one equation for as many items as there are `rows`, then the next.
fn verify_blocks<S: Do255>(items: &[Item<S>], rows: &mut [Row<S>], heap: usize) -> bool {
    !rows.is_empty()
        && items.chunks(rows.len()).all(|items| {
            let len = items.len().min(rows.len());
            Equation { items, rows: &mut rows[..len] }.holds(heap)
        })
}

/// What one signature adds to the right-hand side.
#[derive(Clone, Copy)]
struct Row<S: Do255> {
    /// R.
    commitment: Element,
    /// z.
    coefficient: Scalar<S>,
    /// c, and then z·c.
    key_factor: Scalar<S>,
}

impl<S: Do255> Row<S> {
    const BLANK: Self =
        Self { commitment: Element::IDENTITY, coefficient: Scalar::ZERO, key_factor: Scalar::ZERO };
}

/// Some signatures, with a row for each.
struct Equation<'a, S: Do255> {
    items: &'a [Item<'a, S>],
    rows: &'a mut [Row<S>],
}

impl<S: Do255> Equation<'_, S> {
    fn holds(&mut self, heap: usize) -> bool {
        self.decode_commitments() && {
            let response = self.combine();
            Point::new(multiscalar::sum_vartime::<S>(self, heap)) == Point::mul_generator(&response)
        }
    }

    /// Sets each R, and returns whether all are valid.
    fn decode_commitments(&mut self) -> bool {
        let (mut bytes, mut decoded) = ([[0; 32]; CHUNK], [(Element::IDENTITY, Mask::FALSE); CHUNK]);
        self.items.chunks(CHUNK).zip(self.rows.chunks_mut(CHUNK)).all(|(items, rows)| {
            for (bytes, (_, _, signature)) in bytes.iter_mut().zip(items) {
                *bytes = signature.commitment().copied().unwrap_or([0xff; 32]);
            }
            S::Group::decode_batch(&bytes[..items.len().min(CHUNK)], S::FORMAT, &mut decoded);
            rows.iter_mut().zip(&decoded).all(|(row, (commitment, valid))| {
                row.commitment = *commitment;
                valid.reveal_vartime()
            })
        })
    }

    /// Sets each z and z·c, and returns Σ z·s.
    fn combine(&mut self) -> Scalar<S> {
        let mut transcript = Shake256::default();
        transcript.update(S::NAME.as_bytes());
        transcript.update(b"-verify-all:");
        for ((key, message, signature), row) in self.items.iter().zip(&mut *self.rows) {
            row.key_factor = key.challenge(*message, signature);
            transcript.update(&row.key_factor.to_bytes());
            transcript.update(&signature.response().to_bytes());
        }

        let (mut coefficients, mut response) = (transcript.finalize_xof(), Scalar::ZERO);
        for ((_, _, signature), row) in self.items.iter().zip(&mut *self.rows) {
            let mut bytes = [0; 16];
            coefficients.read(&mut bytes);
            row.coefficient = Scalar::from_u128(u128::from_le_bytes(bytes) >> 1);
            row.key_factor *= row.coefficient;
            response += row.coefficient * signature.response();
        }
        response
    }
}

impl<S: Do255> Terms for Equation<'_, S> {
    fn count(&self) -> usize {
        2 * self.rows.len()
    }

    /// The commitments come first, so that their short scalars share short chains of doublings.
    fn get(&self, index: usize) -> Option<(&Element, &U256)> {
        match index.checked_sub(self.rows.len()) {
            None => self.rows.get(index).map(|row| (&row.commitment, &row.coefficient.0)),
            Some(index) => Some((&self.items.get(index)?.0.point.0, &self.rows.get(index)?.key_factor.0)),
        }
    }
}

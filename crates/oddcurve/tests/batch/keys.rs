//! Signatures and key exchange.

use oddcurve::subtle::Choice;
use oddcurve::{
    Do255, Error, ExchangeKey, Message, Point, Prehash, Scalar, SharedSecret, Signature, SigningKey, Suite,
    VerifyingKey, batch,
};
use oddcurve_testkit::reference;

use crate::{LARGE, scalars, sizes};

crate::test_suites! {
    signatures_equal_single_ones: Do255e, Do255s, Jq255e, Jq255s;
    a_bad_signature_is_found_anywhere: Do255e, Jq255s;
    one_bad_signature_fails_them_all: Do255e, Do255s;
    errors_that_cancel_are_found: Do255e, Do255s;
    odd_commitments_get_the_single_verdict: Do255e, Do255s;
    a_large_batch_is_verified_to_its_end: Do255e;
    a_bad_peer_is_found_anywhere: Do255s, Jq255e;
    unequal_lengths_change_nothing: Do255e;
}

/// Messages of many lengths, raw and prehashed.
fn message(i: usize) -> Message<'static> {
    static DATA: [u8; 200] = [0x5a; 200];
    if i % 5 == 4 {
        Message::prehashed(Prehash::Sha256, &DATA[..32]).unwrap()
    } else {
        Message::raw(&DATA[..i * 3 % 200])
    }
}

fn keys<S: Suite>(count: usize) -> Vec<SigningKey<S>> {
    scalars(count, 6).into_iter().map(|k| k.try_into().unwrap()).collect()
}

/// A key, a message and a signature.
type Signed<S> = (VerifyingKey<S>, Message<'static>, Signature<S>);

fn signed<S: Suite>(count: usize) -> Vec<Signed<S>> {
    let sign =
        |(i, key): (_, SigningKey<S>)| (key.verifying_key(), message(i), key.sign_message(message(i), b""));
    keys(count).into_iter().enumerate().map(sign).collect()
}

fn items<S: Suite>(signed: &[Signed<S>]) -> Vec<(&VerifyingKey<S>, Message<'static>, &Signature<S>)> {
    signed.iter().map(|(key, message, signature)| (key, *message, signature)).collect()
}

/// The items that `batch::verify` refuses.
fn refused<S: Suite>(signed: &[Signed<S>]) -> Vec<usize> {
    let mut valid: Vec<_> = (0..signed.len()).map(|i| i % 2 == 0).collect();
    batch::verify(&items(signed), &mut valid).unwrap();
    (0..signed.len()).filter(|&i| !valid[i]).collect()
}

fn edit<S: Suite>(signature: &mut Signature<S>, change: impl FnOnce(&mut [u8], &mut Scalar<S>)) {
    let mut bytes = signature.as_ref().to_vec();
    let (head, tail) = bytes.split_last_chunk_mut().unwrap();
    let mut response = Scalar::from_bytes(tail).unwrap();
    change(head, &mut response);
    *tail = response.to_bytes();
    *signature = bytes[..].try_into().unwrap();
}

/// The first `len` items, with the one at `bad` spoilt in one of four ways.
fn spoilt<S: Suite>(signed: &[Signed<S>], len: usize, bad: usize) -> Vec<Signed<S>> {
    let mut signed = signed[..len].to_vec();
    let (key, message, signature) = &mut signed[bad];
    match (len + bad) % 4 {
        0 => *key = (-key.to_point()).try_into().unwrap(),
        1 => *message = Message::raw(b"another"),
        2 => edit(signature, |head, _| head[0] ^= 1),
        _ => edit(signature, |_, response| *response += Scalar::ONE),
    }
    assert_eq!(key.verify_message(*message, signature), Err(Error::BadSignature));
    signed
}

fn signatures_equal_single_ones<S: Suite>() {
    let keys = keys::<S>(64);
    let requests: Vec<_> =
        keys.iter().enumerate().map(|(i, key)| (key, message(i), &b"seed"[..i % 5])).collect();
    let expected: Vec<_> =
        requests.iter().map(|(key, message, seed)| key.sign_message(*message, seed)).collect();
    let signed: Vec<_> = (0..64).map(|i| (keys[i].verifying_key(), message(i), expected[i])).collect();
    for len in sizes() {
        let mut out = vec![Signature::default(); len];
        batch::sign(&requests[..len], &mut out).unwrap();
        assert_eq!(out, expected[..len]);
        assert_eq!(refused(&signed[..len]), [0; 0]);
    }
}

fn a_bad_signature_is_found_anywhere<S: Suite>() {
    let signed = signed::<S>(64);
    for (len, bad) in sizes().flat_map(|len| (0..len).map(move |bad| (len, bad))) {
        assert_eq!(refused(&spoilt(&signed, len, bad)), [bad], "{len} items");
    }
}

fn one_bad_signature_fails_them_all<S: Do255>() {
    let signed = signed::<S>(64);
    for len in sizes() {
        assert_eq!(batch::verify_all(&items(&signed[..len])), Ok(()), "{len} items");
        for bad in 0..len {
            let result = batch::verify_all(&items(&spoilt(&signed, len, bad)));
            assert_eq!(result, Err(Error::BadSignature), "item {bad} of {len}");
        }
    }
}

/// Each pair of errors leaves the plain sum of the equations true.
fn errors_that_cancel_are_found<S: Do255>() {
    let good = signed::<S>(64);
    for len in sizes().skip(2) {
        let mut shifted = good[..len].to_vec();
        edit(&mut shifted[0].2, |_, response| *response += Scalar::ONE);
        edit(&mut shifted[len - 1].2, |_, response| *response -= Scalar::ONE);

        let mut swapped = good[..len].to_vec();
        let [(_, _, first), .., (_, _, last)] = &mut swapped[..] else { unreachable!() };
        edit(first, |_, first| edit(last, |_, last| std::mem::swap(first, last)));

        for signed in [shifted, swapped] {
            assert_eq!(refused(&signed), [0, len - 1]);
            assert_eq!(batch::verify_all(&items(&signed)), Err(Error::BadSignature));
        }
    }
}

/// A signer can make s·G − c·Q the identity for any first half. Only its own encoding may then be accepted,
/// although a failed decoding gives the identity too.
fn odd_commitments_get_the_single_verdict<S: Do255>() {
    let model = reference::Suite::named(S::NAME);
    let (mut signed, key) = (signed::<S>(40), &keys::<S>(1)[0]);
    let off_curve =
        (1..).map(|n| [n; 32]).find(|bytes| Point::<S>::from_bytes(bytes).is_none().into()).unwrap();
    for commitment in [[0; 32], oddcurve::FieldElement::<S>::MODULUS_BYTES, [0xff; 32], off_curve] {
        let challenge =
            model.challenge(&commitment, key.verifying_key().as_bytes(), reference::Message::raw(b""));
        edit(&mut signed[0].2, |head, response| {
            head.copy_from_slice(&commitment);
            *response = Scalar::from_bytes_reduced(&challenge) * key.as_scalar();
        });
        let verdict = signed[0].0.verify_message(message(0), &signed[0].2);
        assert_eq!(verdict.is_ok(), commitment == [0; 32]);
        for len in [1, 8, 40] {
            assert_eq!(batch::verify_all(&items(&signed[..len])), verdict);
            assert_eq!(refused(&signed[..len]).is_empty(), verdict.is_ok());
        }
    }
}

fn a_large_batch_is_verified_to_its_end<S: Do255>() {
    let signed: Vec<_> = signed::<S>(7).into_iter().cycle().take(LARGE).collect();
    assert_eq!(batch::verify_all(&items(&signed)), Ok(()));
    for bad in [0, LARGE - 1] {
        assert_eq!(batch::verify_all(&items(&spoilt(&signed, LARGE, bad))), Err(Error::BadSignature));
    }
    assert_eq!(refused(&spoilt(&signed, LARGE, LARGE - 1)), [LARGE - 1]);
}

fn a_bad_peer_is_found_anywhere<S: Suite>() {
    let keys: Vec<ExchangeKey<S>> = scalars(65, 7).into_iter().map(|k| k.try_into().unwrap()).collect();
    let peers: Vec<_> = keys[1..].iter().map(ExchangeKey::public_key).collect();
    let single = |&(key, peer): &(&ExchangeKey<S>, _)| {
        let (secret, valid) = key.exchange_implicit(peer);
        (secret, bool::from(valid))
    };
    let good: Vec<_> = keys.iter().zip(&peers).collect();
    let shared: Vec<_> = good.iter().map(single).collect();
    for (len, bad) in sizes().flat_map(|len| (0..=len).map(move |bad| (len, bad))) {
        let (mut items, mut expected) = (good[..len].to_vec(), shared[..len].to_vec());
        if bad < len {
            items[bad].1 = if bad % 2 == 0 { &[0; 32] } else { &[0xff; 32] };
            expected[bad] = (single(&items[bad]).0, false);
        }
        let (mut out, mut valid) = (vec![SharedSecret::default(); len], vec![Choice::from(0); len]);
        batch::exchange(&items, &mut out, &mut valid).unwrap();
        assert!(out.into_iter().zip(valid.into_iter().map(bool::from)).eq(expected), "item {bad} of {len}");
    }
}

fn unequal_lengths_change_nothing<S: Suite>() {
    let (signer, signed) = (&keys::<S>(1)[0], signed::<S>(2));
    let own = ExchangeKey::try_from(*signer.as_scalar()).unwrap();
    let (mut signatures, mut accepted) = ([Signature::default(); 2], [false; 2]);
    let (mut secrets, mut valid) = (vec![SharedSecret::default(); 2], [Choice::from(0); 2]);
    let peer = own.public_key();
    for (one, others) in [(1, 2), (2, 1), (0, 1), (1, 0)] {
        let results = [
            batch::sign(&[(signer, message(0), &[][..]); 2][..one], &mut signatures[..others]),
            batch::verify(&items(&signed[..one]), &mut accepted[..others]),
            batch::exchange(&[(&own, &peer); 2][..one], &mut secrets[..others], &mut valid[..others]),
            batch::exchange(&[(&own, &peer); 2][..others], &mut secrets[..one], &mut valid[..others]),
            batch::exchange(&[(&own, &peer); 2][..others], &mut secrets[..others], &mut valid[..one]),
        ];
        assert_eq!(results, [Err(Error::LengthMismatch); 5]);
    }
    assert_eq!(
        (signatures, accepted, valid.map(bool::from)),
        ([Signature::default(); 2], [false; 2], [false; 2])
    );
    assert_eq!(secrets, vec![SharedSecret::default(); 2]);
}

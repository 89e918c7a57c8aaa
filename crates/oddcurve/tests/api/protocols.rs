//! Signatures and key exchange, beyond what the test vectors cover.

use oddcurve::{Do255, Do255e, Do255s, Error, Message, Point, Prehash, Signature, Suite, VerifyingKey};
use oddcurve_testkit::reference;

use crate::{exchange_key, model, signing_key};

test_each_suite!(
    every_prehash_is_labelled_as_specified,
    the_form_of_a_message_is_signed,
    no_bit_of_a_signature_is_free,
    a_key_derives_its_own_public_key,
);

fn every_prehash_is_labelled_as_specified<S: Suite>() {
    let (key, model) = (signing_key::<S>(1), model::<S>());
    let secret = model.group.r.reduce_bytes(&key.to_bytes());
    assert_eq!(Prehash::ALL.len(), reference::PREHASHES.len());
    for expected in reference::PREHASHES {
        let prehash: Prehash = expected.name.parse().unwrap();
        assert_eq!((prehash.oid(), prehash.digest_len()), (expected.oid, expected.len));
        if expected.oid.is_some() || S::NAME.starts_with("jq") {
            let digest = vec![7; expected.len];
            let signature = key.sign_message(Message::prehashed(prehash, &digest).unwrap(), b"seed");
            let message = reference::Message::prehashed(expected.name, &digest);
            assert_eq!(signature.as_ref(), model.sign(secret, message, b"seed"));
        }
    }
}

/// This includes BLAKE3 under do255, where its name stands for the OID that it lacks.
fn the_form_of_a_message_is_signed<S: Suite>() {
    let key = signing_key::<S>(2);
    let prehashed =
        [S::PREHASH, Prehash::Sha256, Prehash::Blake3].map(|name| Message::prehashed(name, &[7; 32]));
    let forms: Vec<_> = prehashed.into_iter().flatten().chain([Message::raw(&[7; 32])]).collect();
    for &signed in &forms {
        let signature = key.sign_message(signed, b"");
        for &shown in &forms {
            assert_eq!(key.verifying_key().verify_message(shown, &signature).is_ok(), shown == signed);
        }
    }
}

fn no_bit_of_a_signature_is_free<S: Suite>() {
    let (key, message) = (signing_key::<S>(3), Message::raw(b"bits"));
    let signature = key.sign_message(message, b"");
    assert_eq!(
        signing_key::<S>(4).verifying_key().verify_message(message, &signature),
        Err(Error::BadSignature)
    );
    // One bit of each byte, among them the top bit of each part.
    for position in 0..Signature::<S>::LENGTH {
        let mut bytes = signature.as_ref().to_vec();
        bytes[position] ^= 1 << (position % 8);
        let verdict =
            Signature::try_from(&bytes[..]).and_then(|bad| key.as_ref().verify_message(message, &bad));
        assert!(matches!(verdict, Err(Error::BadSignature | Error::NonCanonical)), "byte {position}");
    }
}

fn a_key_derives_its_own_public_key<S: Suite>() {
    let key = signing_key::<S>(5);
    let point = Point::mul_generator(key.as_scalar());
    assert_eq!(key.verifying_key().to_point(), point);
    assert_eq!(VerifyingKey::try_from(point), Ok(key.verifying_key()));
    assert_eq!(VerifyingKey::from_bytes(&point.to_bytes()), Ok(VerifyingKey::from(&key)));
    assert_eq!(exchange_key::<S>(5).public_key(), point.to_bytes());
    assert_ne!(key, signing_key(6));
}

#[test]
fn do255_secrets_have_any_length() {
    fn check<S: Do255>() {
        let (ours, theirs) = (exchange_key::<S>(7), exchange_key::<S>(8));
        // 300 bytes span three blocks of SHAKE256.
        let (mut long, mut mirrored, mut short) = ([0; 300], [0; 300], [0; 5]);
        ours.exchange_into(&theirs.public_key(), &mut long).unwrap();
        assert!(bool::from(theirs.exchange_implicit_into(&ours.public_key(), &mut mirrored)));
        ours.exchange_into(&theirs.public_key(), &mut short).unwrap();
        ours.exchange_into(&theirs.public_key(), &mut []).unwrap();
        assert_eq!(long, mirrored);
        assert_eq!(long[..5], short);
        assert_eq!(long[..32], *ours.exchange(&theirs.public_key()).unwrap().as_bytes());
        assert_ne!(long[268..], [0; 32]);

        assert_eq!(ours.exchange_into(&[0; 32], &mut long), Err(Error::IdentityKey));
        assert_eq!(long, mirrored);
        assert!(!bool::from(ours.exchange_implicit_into(&[0; 32], &mut long)));
        assert_eq!(long[..32], *ours.exchange_implicit(&[0; 32]).0.as_bytes());
    }
    check::<Do255e>();
    check::<Do255s>();
}

//! crrl has the jq255 suites, so every operation is compared directly.

use oddcurve::{
    ExchangeKey, Jq255e, Jq255s, Message, Point, Prehash, Scalar, Signature, SigningKey, VerifyingKey,
};
use oddcurve_testkit::Rng;

use super::{Peer, data, integer, repeat};

#[test]
fn points_agree() {
    repeat(points::<Jq255e>);
    repeat(points::<Jq255s>);
}

#[test]
fn signatures_agree() {
    repeat(signatures::<Jq255e>);
    repeat(signatures::<Jq255s>);
}

#[test]
fn exchanges_agree() {
    repeat(exchanges::<Jq255e>);
    repeat(exchanges::<Jq255s>);
}

fn points<S: Peer>(rng: &mut Rng) {
    let same = |ours: Point<S>, theirs| {
        assert_eq!(ours.to_bytes(), S::encode(theirs));
        assert_eq!(Point::from_bytes(&S::encode(theirs)).unwrap(), ours);
    };
    let (bytes, k, text, n) = (integer(rng), integer(rng), data(rng), rng.below(12) as u32);
    let decoded = Option::<Point<S>>::from(Point::from_bytes(&bytes));
    assert_eq!(decoded.map(|p| p.to_bytes()), S::decode(&bytes).map(S::encode));

    let (p, scalar) = (Point::hash_to_group(Message::raw(&text)), Scalar::from_bytes_reduced(&k));
    same(p, S::hash_to_group("", &text));
    let q = decoded.unwrap_or(Point::GENERATOR);
    let [their_p, their_q] = [p, q].map(|ours| S::decode(&ours.to_bytes()).unwrap());
    same(p + q, their_p + their_q);
    same(p - q, their_p + -their_q);
    same(p.double_n(n), S::double_n(their_p, n));
    same(p * scalar, S::mul(their_p, &k));
    same(Point::mul_generator(&scalar), S::mul_generator(&k));
}

fn signatures<S: Peer>(rng: &mut Rng) {
    let key = SigningKey::<S>::from_random_bytes(&rng.bytes()).unwrap();
    let public = S::encode(S::mul_generator(&key.to_bytes()));
    let (seed, text, digest) = (data(rng), data(rng), rng.vec(64));
    let prehashed = Message::prehashed(Prehash::Sha512, &digest).unwrap();
    let (message, name, bytes) =
        rng.pick(&[(Message::raw(&text), "", &text), (prehashed, "sha512", &digest)]);
    let verify = |signature: &[u8]| {
        let public = VerifyingKey::<S>::from_bytes(&public)?;
        public.verify_message(message, &Signature::try_from(signature)?)
    };

    let (ours, mut theirs) = (key.sign_message(message, &seed), S::sign(&key.to_bytes(), &seed, name, bytes));
    assert_eq!(ours.as_ref(), theirs);
    assert!(S::verify(&key.verifying_key().to_bytes(), ours.as_ref(), name, bytes));
    assert_eq!(verify(&theirs), Ok(()));
    theirs[rng.below(48)] ^= 1 << rng.below(8);
    assert!(verify(&theirs).is_err() && !S::verify(&public, &theirs, name, bytes));
}

fn exchanges<S: Peer>(rng: &mut Rng) {
    let [ours, theirs] = [(); 2].map(|()| ExchangeKey::<S>::from_random_bytes(&rng.bytes()).unwrap());
    let shared = ours.exchange(&S::encode(S::mul_generator(&theirs.to_bytes()))).unwrap();
    assert_eq!((*shared.as_bytes(), true), S::exchange(&theirs.to_bytes(), &ours.public_key()));

    let peer = integer(rng);
    let (shared, valid) = ours.exchange_implicit(&peer);
    assert_eq!((*shared.as_bytes(), valid.into()), S::exchange(&ours.to_bytes(), &peer));
}

//! crrl has the groups of the do255 suites, but not their encoding or hashing.
//!
//! So crrl does every group operation here, and the reference does the hashing and turns u into w.

use oddcurve::{
    Do255e, Do255s, ExchangeKey, Jq255e, Jq255s, Message, Point, Scalar, Signature, SigningKey, Suite,
    VerifyingKey,
};
use oddcurve_testkit::reference::{self, Format, Number};
use oddcurve_testkit::{BigUint, Rng};

use super::{Peer, data, integer, repeat};

#[test]
fn points_agree() {
    repeat(points::<Do255e, Jq255e>);
    repeat(points::<Do255s, Jq255s>);
}

#[test]
fn signatures_agree() {
    repeat(signatures::<Do255e, Jq255e>);
    repeat(signatures::<Do255s, Jq255s>);
}

#[test]
fn exchanges_agree() {
    repeat(exchanges::<Do255e, Jq255e>);
    repeat(exchanges::<Do255s, Jq255s>);
}

/// The do255 encoding of one of crrl's points.
fn encode<P: Peer>(p: P::Element) -> [u8; 32] {
    let group = reference::Suite::named(P::NAME).group;
    group.encode(group.decode(&P::encode(p), Format::U).unwrap(), Format::W)
}

/// crrl's point for a valid do255 encoding.
fn decode<P: Peer>(bytes: &[u8]) -> P::Element {
    let group = reference::Suite::named(P::NAME).group;
    P::decode(&group.encode(group.decode(bytes, Format::W).unwrap(), Format::U)).unwrap()
}

fn points<S: Suite, P: Peer>(rng: &mut Rng) {
    // w is a valid do255 encoding exactly if 1/w is a valid jq255 encoding.
    let w = reference::Suite::named(S::NAME).group.q.reduce_bytes(&integer(rng));
    let decoded = Option::<Point<S>>::from(Point::from_bytes(&w.to_bytes()));
    assert_eq!(decoded.is_some(), P::decode(&w.inverse().to_bytes()).is_some());

    let (ours, theirs, k) =
        (decoded.unwrap_or(Point::GENERATOR), P::hash_to_group("", &data(rng)), integer(rng));
    let scalar = Scalar::from_bytes_reduced(&k);
    let result =
        Point::from_bytes(&encode::<P>(theirs)).unwrap() * scalar + Point::mul_generator(&scalar) - ours;
    let expected = P::mul(theirs, &k) + P::mul_generator(&k) + -decode::<P>(&ours.to_bytes());
    assert_eq!(result.to_bytes(), encode::<P>(expected));
}

fn signatures<S: Suite, P: Peer>(rng: &mut Rng) {
    let suite = reference::Suite::named(S::NAME);
    let [secret, nonce] = [(); 2].map(|()| suite.group.r.reduce_bytes(&rng.bytes::<32>()));
    let (public, text) = (P::mul_generator(&secret.to_bytes()), data(rng));
    let encoded = encode::<P>(public);
    let challenge = |commitment: &[u8]| suite.challenge(commitment, &encoded, reference::Message::raw(&text));

    // Our signature meets s·G = R + c·Q in crrl.
    let key = SigningKey::<S>::from_bytes(&secret.to_bytes()).unwrap();
    let signature = key.sign_message(Message::raw(&text), &data(rng));
    let (commitment, s) = signature.as_ref().split_at(32);
    let sum = decode::<P>(commitment) + P::mul(public, &challenge(commitment));
    assert_eq!(P::encode(P::mul_generator(s)), P::encode(sum));

    // We accept a signature whose key and commitment come from crrl.
    let commitment = encode::<P>(P::mul_generator(&nonce.to_bytes()));
    let s = nonce + suite.group.r.reduce_bytes(&challenge(&commitment)) * secret;
    let signature = Signature::try_from([commitment, s.to_bytes()].as_flattened()).unwrap();
    let key = VerifyingKey::<S>::from_bytes(&encoded).unwrap();
    assert_eq!(key.verify_message(Message::raw(&text), &signature), Ok(()));
}

fn exchanges<S: Suite, P: Peer>(rng: &mut Rng) {
    let (ours, their_secret) = (ExchangeKey::<S>::from_random_bytes(&rng.bytes()).unwrap(), rng.vec(32));
    let peer = encode::<P>(P::mul_generator(&their_secret));

    // crrl encodes the product as ±u, and the secret comes from w² = 1/u².
    let product = P::encode(P::mul(decode::<P>(&ours.public_key()), &their_secret));
    let u = reference::Suite::named(S::NAME).group.q.reduce_bytes(&product);
    let mut keys = [ours.public_key(), peer];
    keys.sort_by_key(|key| BigUint::from_bytes_le(key));
    let parts = [S::NAME.as_bytes(), b"-ecdh:\0", &(u * u).inverse().to_bytes(), keys.as_flattened()];
    assert_eq!(*ours.exchange(&peer).unwrap().as_bytes(), reference::Suite::shake256(&parts));
}

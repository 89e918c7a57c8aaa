//! oddcurve, through its public API.

use oddcurve::{ExchangeKey, Message, Point, Scalar, Signature, SigningKey, Suite, VerifyingKey};

use super::Workload;
use super::inputs::{Inputs, POOL, zip};
use crate::operation::Operation;

/// A key, a message and its signature.
type Signed<S> = (VerifyingKey<S>, [u8; 32], Signature<S>);

fn scalar<S: Suite>(bytes: &[u8; 32]) -> Scalar<S> {
    Scalar::from_bytes_reduced(bytes)
}

fn signing_key<S: Suite>(bytes: &[u8; 32]) -> SigningKey<S> {
    SigningKey::from_random_bytes(bytes).expect("a key other than zero")
}

fn signed<S: Suite>(inputs: &mut Inputs) -> Vec<Signed<S>> {
    let sign = |(key, message): (SigningKey<S>, [u8; 32])| {
        (key.verifying_key(), message, key.sign_message(Message::raw(&message), &[]))
    };
    zip(inputs.many(POOL, signing_key), inputs.many(POOL, |bytes| *bytes)).into_iter().map(sign).collect()
}

pub fn workload<S: Suite>(operation: Operation) -> Option<Workload> {
    let mut inputs = Inputs::default();
    let points = inputs.points(POOL, |bytes| Point::<S>::mul_generator(&scalar(bytes)));
    let scalars = inputs.many(POOL, scalar::<S>);
    let messages = inputs.many(POOL, |bytes| *bytes);
    let encoded = || points.iter().map(|point| point.to_bytes()).collect::<Vec<_>>();
    let signer = signing_key::<S>(&inputs.bytes());
    let own = ExchangeKey::<S>::from_random_bytes(&inputs.bytes()).expect("a key other than zero");
    let point = points[0];

    Some(match operation {
        Operation::Add => Workload::new(points, move |p| p + point),
        Operation::Double => Workload::new(points, |p| p.double()),
        Operation::Mul => Workload::new(zip(points, scalars), |(p, k)| p * k),
        Operation::MulGenerator => Workload::new(scalars, Point::mul_generator),
        Operation::MulAddGeneratorVartime => {
            let terms = zip(zip(points, scalars), inputs.many(POOL, scalar::<S>));
            Workload::new(terms, |((p, a), b)| p.mul_add_generator_vartime(a, b))
        }
        Operation::Encode => Workload::new(points, |p| p.to_bytes()),
        Operation::Decode => {
            Workload::new(encoded(), |bytes| Point::<S>::from_bytes(bytes).expect("a point"))
        }
        Operation::HashToGroup => {
            Workload::new(messages, |data| Point::<S>::hash_to_group(Message::raw(data)))
        }
        Operation::Keygen => Workload::new(messages, signing_key::<S>),
        Operation::Sign => Workload::new(messages, move |data| signer.sign_message(Message::raw(data), &[])),
        Operation::Verify => Workload::new(signed::<S>(&mut inputs), |(public, data, signature)| {
            public.verify_message(Message::raw(data), signature).expect("a good signature")
        }),
        Operation::Exchange => Workload::new(encoded(), move |peer| own.exchange(peer).expect("a valid key")),
        _ => return None,
    })
}

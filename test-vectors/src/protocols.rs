//! The cases for hashing, keys, signatures and key exchange.

use oddcurve::{ExchangeKey, Point, Signature, SigningKey, Suite, VerifyingKey};

use crate::arithmetic::ensure_no_secret_key;
use crate::{Checked, Fields, ensure};

const KEY_REFUSED: &str = "a valid key is refused";

pub fn hash<S: Suite>(fields: &mut Fields) -> Checked {
    let p = Point::<S>::hash_to_group(fields.text()?.message()?);
    fields.expect_point(&p)
}

pub fn key<S: Suite>(fields: &mut Fields) -> Checked {
    let (secret, public) = (fields.array()?, fields.array()?);
    let signing = SigningKey::<S>::from_bytes(&secret).map_err(|_| KEY_REFUSED)?;
    ensure(signing.verifying_key().to_bytes() == public, "wrong verifying key")?;
    let exchange = ExchangeKey::<S>::from_bytes(&secret).map_err(|_| KEY_REFUSED)?;
    ensure(exchange.public_key() == public, "wrong public key")
}

pub fn bad_key<S: Suite>(fields: &mut Fields) -> Checked {
    let bytes = fields.array()?;
    ensure(VerifyingKey::<S>::from_bytes(&bytes).is_err(), "accepted as a public key")?;
    ensure_no_secret_key::<S>(&bytes)
}

pub fn sign<S: Suite>(fields: &mut Fields) -> Checked {
    let text = fields.text()?;
    let key = SigningKey::<S>::from_bytes(&fields.array()?).map_err(|_| KEY_REFUSED)?;
    let signature = key.sign_message(text.message()?, &fields.bytes()?);
    ensure(*signature.as_ref() == *fields.bytes()?, "wrong signature")?;
    key.verifying_key().verify_message(text.message()?, &signature).map_err(|_| "a new signature is refused")
}

pub fn signature<S: Suite>(fields: &mut Fields) -> Checked {
    ensure(verifies::<S>(fields)?, "a valid signature is refused")
}

pub fn bad_signature<S: Suite>(fields: &mut Fields) -> Checked {
    ensure(!verifies::<S>(fields)?, "an invalid signature is accepted")
}

fn verifies<S: Suite>(fields: &mut Fields) -> Checked<bool> {
    let text = fields.text()?;
    let key = VerifyingKey::<S>::from_bytes(&fields.array()?).map_err(|_| KEY_REFUSED)?;
    let Ok(signature) = Signature::<S>::try_from(&*fields.bytes()?) else { return Ok(false) };
    Ok(key.verify_message(text.message()?, &signature).is_ok())
}

pub fn exchange<S: Suite>(fields: &mut Fields) -> Checked {
    check_exchange::<S>(fields, true)
}

pub fn bad_exchange<S: Suite>(fields: &mut Fields) -> Checked {
    check_exchange::<S>(fields, false)
}

fn check_exchange<S: Suite>(fields: &mut Fields, valid: bool) -> Checked {
    let key = ExchangeKey::<S>::from_bytes(&fields.array()?).map_err(|_| KEY_REFUSED)?;
    let (peer, expected) = (fields.array()?, fields.array()?);
    let (secret, accepted) = key.exchange_implicit(&peer);
    ensure(bool::from(accepted) == valid, "wrong verdict on the peer's key")?;
    ensure(*secret.as_bytes() == expected, "wrong secret")?;
    let explicit = key.exchange(&peer).ok().map(|secret| *secret.as_bytes());
    ensure(explicit == valid.then_some(expected), "the two forms of exchange differ")
}

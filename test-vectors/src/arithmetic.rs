//! The cases for scalars and points.

use oddcurve::{ExchangeKey, Point, Scalar, SigningKey, Suite, VerifyingKey};

use crate::{Checked, Fields, ensure};

pub fn scalar<S: Suite>(fields: &mut Fields) -> Checked {
    let (a, b, sum) = (fields.scalar::<S>()?, fields.scalar::<S>()?, fields.scalar::<S>()?);
    ensure(a + b == sum && sum - b == a && sum + -a == b, "wrong sum")?;
    ensure((a * b).to_bytes() == fields.array()?, "wrong product")?;
    ensure(Option::from(a.invert()) == Some(fields.scalar::<S>()?), "wrong inverse")
}

pub fn bad_scalar<S: Suite>(fields: &mut Fields) -> Checked {
    let bytes = &*fields.bytes()?;
    ensure(Scalar::<S>::try_from(bytes).is_err(), "accepted as a scalar")?;
    ensure_no_secret_key::<S>(bytes)
}

pub fn ensure_no_secret_key<S: Suite>(bytes: &[u8]) -> Checked {
    ensure(SigningKey::<S>::try_from(bytes).is_err(), "accepted as a signing key")?;
    ensure(ExchangeKey::<S>::try_from(bytes).is_err(), "accepted as an exchange key")
}

pub fn reduce<S: Suite>(fields: &mut Fields) -> Checked {
    let scalar = Scalar::<S>::from_bytes_reduced(&fields.bytes()?);
    ensure(scalar.to_bytes() == fields.array()?, "wrong scalar")
}

pub fn point<S: Suite>(fields: &mut Fields) -> Checked {
    let p = fields.clone().point::<S>()?;
    fields.expect_point(&p)?;
    let affine = p.to_affine();
    ensure(affine.x().to_bytes() == fields.array()?, "wrong x")?;
    ensure(affine.u().to_bytes() == fields.array()?, "wrong u")
}

pub fn bad_point<S: Suite>(fields: &mut Fields) -> Checked {
    let bytes = &*fields.bytes()?;
    ensure(Point::<S>::try_from(bytes).is_err(), "accepted as a point")?;
    ensure(VerifyingKey::<S>::try_from(bytes).is_err(), "accepted as a public key")
}

pub fn add<S: Suite>(fields: &mut Fields) -> Checked {
    let (p, q) = (fields.point::<S>()?, fields.point::<S>()?);
    let sum = p + q;
    fields.expect_point(&sum)?;
    ensure(q + p == sum && sum - q == p && sum + -p == q, "the sum breaks a group law")
}

pub fn double<S: Suite>(fields: &mut Fields) -> Checked {
    let (p, [n]) = (fields.point::<S>()?, fields.array()?);
    let result = p.double_n(n.into());
    fields.expect_point(&result)?;
    ensure((0..n).fold(p, |p, _| p.double()) == result, "single doublings differ from the chain")
}

pub fn mul<S: Suite>(fields: &mut Fields) -> Checked {
    let (p, k) = (fields.point::<S>()?, Scalar::<S>::from_bytes_reduced(&fields.bytes()?));
    fields.expect_point(&(p * k))
}

pub fn mul_generator<S: Suite>(fields: &mut Fields) -> Checked {
    let k = fields.scalar::<S>()?;
    let product = Point::mul_generator(&k);
    fields.expect_point(&product)?;
    ensure(Point::GENERATOR * k == product, "the general multiplication differs")
}

pub fn map<S: Suite>(fields: &mut Fields) -> Checked {
    let p = Point::<S>::map_nonuniform(&fields.array()?);
    fields.expect_point(&p)
}

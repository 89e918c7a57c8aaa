//! Scalars and field elements, against big integers.

use oddcurve::subtle::{Choice, ConditionallyNegatable, ConditionallySelectable};
use oddcurve::zeroize::Zeroize;
use oddcurve::{ModQ, ModR, Modulus, Residue, Scalar, Suite};
use oddcurve_testkit::reference::{self, Fe};
use oddcurve_testkit::{BigUint, Rng, edges};

use crate::model;

test_each_suite!(scalars_match_the_model, field_elements_match_the_model, every_operator_form_agrees);

fn scalars_match_the_model<S: Suite>() {
    check_all::<S, ModR>(model::<S>().group.r);
}

fn field_elements_match_the_model<S: Suite>() {
    check_all::<S, ModQ>(model::<S>().group.q);
}

fn check_all<S: Suite, M: Modulus>(modulus: reference::Modulus) {
    assert_eq!(Residue::<S, M>::MODULUS_BYTES, reference::to_bytes(modulus.0));
    let mut rng = Rng::new(1);
    let mut inputs = edges::around_multiples(modulus);
    inputs.extend((0..16).map(|_| rng.extreme()));
    let values: Vec<Fe> = inputs.iter().map(|bytes| modulus.reduce_bytes(bytes)).collect();
    for &a in &values {
        check_unary::<S, M>(a, modulus);
        check_binary::<S, M>(a, rng.pick(&values));
    }
    for length in (0..=66).chain([95, 96, 97, 200]) {
        for bytes in [rng.vec(length), vec![0xff; length]] {
            assert_eq!(Residue::<S, M>::from_bytes_reduced(&bytes), load(modulus.reduce_bytes(&bytes)));
        }
    }
    assert_eq!(Residue::<S, M>::from(u128::MAX), load(modulus.int(u128::MAX)));
    check_batch_inversion::<S, M>(&mut rng);
}

fn load<S: Suite, M: Modulus>(value: Fe) -> Residue<S, M> {
    Residue::from_bytes(&value.to_bytes()).unwrap()
}

fn check_unary<S: Suite, M: Modulus>(a: Fe, modulus: reference::Modulus) {
    let (x, zero) = (load::<S, M>(a), modulus.int(0));
    assert_eq!(-x, load(-a));
    assert_eq!(x.double(), load(a + a));
    assert_eq!(x.half(), load(a / modulus.int(2)));
    assert_eq!(x.square(), load(a * a));
    assert_eq!(x.invert().into_option(), (a != zero).then(|| load(modulus.int(1) / a)));
    assert_eq!(x.sqrt().into_option(), a.sqrt().map(load));
    assert_eq!(bool::from(x.is_square()), a.is_square());
    assert_eq!(bool::from(x.is_odd()), a.is_odd());
    assert_eq!(bool::from(x.is_zero()), a == zero);
    let power = load(a.pow(&(BigUint::from(5u8) << 64u8 | BigUint::from(u64::MAX - 6))));
    assert_eq!([x.pow([u64::MAX - 6, 5]), x.pow_vartime([u64::MAX - 6, 5, 0])], [power; 2]);
    assert_eq!(x.pow_vartime([3 << 62]), load(a.pow(&BigUint::from(3u64 << 62))));
    assert_eq!([x.pow([]), x.pow_vartime([0])], [Residue::ONE; 2]);
}

fn check_binary<S: Suite, M: Modulus>(a: Fe, b: Fe) {
    let (x, y) = (load::<S, M>(a), load::<S, M>(b));
    assert_eq!([x + y, x - y, x * y].map(|z| z.to_bytes()), [a + b, a - b, a * b].map(Fe::to_bytes));
    assert_eq!(x == y, a == b);
    assert_eq!([0, 1].map(|bit| Residue::conditional_select(&x, &y, Choice::from(bit))), [x, y]);
}

/// Sizes on both sides of the number that share an inversion, with zeros in each kind of place.
fn check_batch_inversion<S: Suite, M: Modulus>(rng: &mut Rng) {
    for size in [0, 1, 2, 31, 32, 33, 65] {
        let places: [&dyn Fn(usize) -> bool; 5] =
            [&|_| false, &|i| i == 0, &|i| i == size / 2, &|i| i + 1 == size, &|_| true];
        for is_zero in places {
            let value = |i| Residue::<S, M>::from_bytes_reduced(&rng.vec(if is_zero(i) { 0 } else { 32 }));
            let values: Vec<_> = (0..size).map(value).collect();
            let mut inverses = values.clone();
            assert_eq!(bool::from(Residue::batch_invert(&mut inverses)), !(0..size).any(is_zero));
            for (i, (value, inverse)) in values.iter().zip(inverses).enumerate() {
                assert_eq!(if is_zero(i) { inverse } else { value * inverse }, u8::from(!is_zero(i)).into());
            }
        }
    }
}

#[expect(clippy::op_ref)]
fn every_operator_form_agrees<S: Suite>() {
    let [a, b, c] = [7u8, 3, 2].map(Scalar::<S>::from);
    assert_eq!([a + b, &a + b, a + &b, &a + &b], [10u16.into(); 4]);
    assert_eq!([a - b, &a - b, a - &b, &a - &b], [4u32.into(); 4]);
    assert_eq!([a * b, &a * b, a * &b, &a * &b], [21u64.into(); 4]);

    let mut x = a;
    x += b;
    x *= &c;
    x -= b;
    assert_eq!(x, 17u8.into());
    x.conditional_negate(Choice::from(1));
    assert_eq!(x + Scalar::from(17u8), Scalar::default());
    x.zeroize();
    assert_eq!(x, Scalar::ZERO);

    assert_eq!([[a, b, c].iter().sum::<Scalar<S>>(), [a, b, c].into_iter().sum()], [12u8.into(); 2]);
    assert_eq!([[a, b, c].iter().product::<Scalar<S>>(), [a, b, c].into_iter().product()], [42u8.into(); 2]);
    assert_eq!([a; 0].iter().product::<Scalar<S>>(), Scalar::ONE);
}

//! Points: operators, the affine form, constants and conversions.

use std::collections::HashSet;

use oddcurve::subtle::{Choice, ConditionallyNegatable, ConditionallySelectable};
use oddcurve::{AffinePoint, FieldElement, Point, Scalar, Suite, do255e, do255s, jq255e, jq255s};
use oddcurve_testkit::Rng;

use crate::model;

test_each_suite!(
    every_operator_form_agrees,
    variable_time_products_agree,
    equal_points_hash_alike,
    coordinates_are_checked,
    uniform_bytes_add_two_maps,
);

fn multiple<S: Suite>(n: u64) -> Point<S> {
    Point::mul_generator(&n.into())
}

#[expect(clippy::op_ref)]
fn every_operator_form_agrees<S: Suite>() {
    let (p, q, k) = (multiple::<S>(7), multiple::<S>(3), Scalar::from(5u8));
    let affine = q.to_affine();
    assert_eq!([p + q, &p + q, p + &q, &p + &q, p + affine, &p + &affine], [multiple(10); 6]);
    assert_eq!([p - q, &p - q, p - &q, &p - &q, p - affine, p + -affine], [multiple(4); 6]);
    assert_eq!([q * k, &q * k, q * &k, k * q, &k * &q, affine * k], [multiple(15); 6]);
    assert_eq!([q.double_n(0), q.double(), q.double_n(5)], [3, 6, 96].map(multiple));
    assert_ne!(p, -p);

    let mut x = p;
    x += q;
    x *= k;
    x -= &affine;
    assert_eq!(x, multiple(47));
    x.conditional_negate(Choice::from(1));
    assert!(bool::from((x + multiple(47)).is_identity() & !x.is_identity()));

    assert_eq!([[p, q].iter().sum::<Point<S>>(), [p, q].into_iter().sum()], [multiple(10); 2]);
    assert_eq!([[p; 0].iter().sum::<Point<S>>(), Point::default(), -Point::IDENTITY], [Point::IDENTITY; 3]);
    for (bit, chosen) in [(0, p), (1, q)] {
        assert_eq!(Point::conditional_select(&p, &q, Choice::from(bit)), chosen);
        let selected = AffinePoint::conditional_select(&p.into(), &affine, Choice::from(bit));
        assert_eq!(selected.to_bytes(), chosen.to_bytes());
    }
}

fn variable_time_products_agree<S: Suite>() {
    let mut rng = Rng::new(2);
    for length in [0, 1, 16, 17, 32] {
        let [a, b] = [length, 32].map(|length| Scalar::<S>::from_bytes_reduced(&rng.vec(length)));
        let p = Point::map_nonuniform(&rng.bytes());
        assert_eq!(p.mul_vartime(&a), p * a);
        assert_eq!(p.mul_add_generator_vartime(&a, &b), p * a + Point::mul_generator(&b));
    }
}

fn equal_points_hash_alike<S: Suite>() {
    let g = Point::<S>::GENERATOR;
    assert_eq!(HashSet::from([g + g + g, g.double() + g, multiple(3), g]).len(), 2);
}

fn coordinates_are_checked<S: Suite>() {
    let build = |x, u| {
        let point = AffinePoint::<S>::from_coordinates(x, u).into_option();
        assert_eq!(AffinePoint::from_coordinates_vartime(x, u), point);
        point
    };
    let (zero, one) = (FieldElement::ZERO, FieldElement::ONE);
    assert_eq!(build(zero, zero), Some(AffinePoint::default()));
    assert_eq!([build(zero, one), build(one, zero)], [None; 2]);

    let b = FieldElement::from_bytes(&model::<S>().group.curve.b.to_bytes()).unwrap();
    for n in 1..12 {
        let p = multiple::<S>(n).to_affine();
        assert_eq!(build(p.x(), p.u()), Some(p));
        assert_eq!(build(p.x(), -p.u()), Some(-p));
        assert_eq!(build(p.x() + one, p.u()), None);
        // P + N is on the curve, but not in the group.
        assert_eq!(build(b * p.x().invert().unwrap(), -p.u()), None);
        assert_eq!(AffinePoint::from_bytes(&p.to_bytes()).unwrap().x(), p.x());
    }
}

fn uniform_bytes_add_two_maps<S: Suite>() {
    let halves: [[u8; 32]; 2] = [[1; 32], [0xfe; 32]];
    let sum: Point<S> = halves.iter().map(Point::map_nonuniform).sum();
    assert_eq!(Point::from_uniform_bytes(halves.as_flattened().try_into().unwrap()), sum);
}

/// Coordinates of full size must stay within the compiler's budget for evaluating a constant.
#[test]
fn a_point_can_be_a_constant() {
    const G: jq255s::AffinePoint = jq255s::AffinePoint::GENERATOR;
    const X: jq255s::FieldElement = G.x();
    const MINUS_U: jq255s::FieldElement =
        FieldElement::from_hex_vartime("88F0FFFFFFFFFFFFFFFFFFFFFFFFFFFFffffffffffffffffffffffffffffff7f")
            .unwrap();
    const MINUS_G: jq255s::Point = AffinePoint::from_coordinates_vartime(X, MINUS_U).unwrap().to_point();
    assert_eq!(MINUS_G, -Point::GENERATOR);
}

#[test]
fn the_suites_of_a_group_share_their_values() {
    let (k, p) = (jq255e::Scalar::from(9u8), jq255e::Point::GENERATOR.double());
    assert_eq!(do255e::Point::from(p) * do255e::Scalar::from(k), multiple(18));
    assert_eq!(jq255e::Point::from(multiple::<do255e::Do255e>(2)), p);

    let p = do255s::Point::GENERATOR.double().to_affine();
    assert_eq!(jq255s::AffinePoint::from(p).x(), p.x().into());
    assert_eq!(do255s::AffinePoint::from(jq255s::AffinePoint::from(p)), p);
}

//! Every formula against the textbook law, on every element of every double-odd curve over small primes.

use oddcurve_core::mul::{Digits, window};
use oddcurve_core::point::{Jacobian, chain};
use oddcurve_core::{Affine, Field, Mask, Point, Ring};
use oddcurve_testkit::Rng;
use oddcurve_testkit::reference::{self, Element, Number};

use crate::small::{Current, Small};

/// Two primes from each odd class modulo 8, at least.
const PRIMES: [u32; 11] = [5, 7, 11, 13, 17, 19, 23, 29, 37, 41, 43];

/// `p` over random denominators.
fn lift<const S: bool>(p: Element<Small<S>>, rng: &mut Rng) -> Point<Current<S>> {
    let [z, t] = [(); 2].map(|()| Small(1 + rng.below(p.x.int(-1).0 as usize) as u32));
    Point { x: p.x * z, z, u: p.u() * t, t }
}

#[track_caller]
fn assert_is<const S: bool>(found: Point<Current<S>>, expected: Element<Small<S>>) {
    let Point { x, z, u, t } = found;
    let same = (z * t).0 != 0 && x == z * expected.x && u == t * expected.u();
    assert!(
        same,
        "{:?} is not {expected:?} on {:?} mod {}",
        [x, z, u, t],
        Current::<S>::textbook(),
        x.int(-1).0 + 1
    );
}

#[test]
fn every_pair_adds_as_in_the_textbook() {
    let (mut rng, mut curves, mut through_isomorphism) = (Rng::new(1), 0, 0);
    for prime in PRIMES {
        Current::<true>::for_each(prime, |group| {
            assert_eq!(group.len() % 2, 1);
            curves += 1;
            through_isomorphism += u32::from(Current::<true>::needs_isomorphism());
            for (&p, &q) in group.iter().flat_map(|p| group.iter().map(move |q| (p, q))) {
                let (left, right, sum) =
                    (lift(p, &mut rng), lift(q, &mut rng), Current::textbook().add(p, q));
                assert_is(left + right, sum);
                assert_is(left + Current::affine(q), sum);
                assert_is((Current::affine(p) + Current::affine(q)).into(), sum);
                assert_is(lift(sum, &mut rng) - right, p);
                assert_eq!(left.equals(&right).reveal_vartime(), p == q);
            }
        });
    }
    // For each non-square b, a² − 4b is a non-square for (p + 1)/2 values of a.
    assert_eq!(curves, PRIMES.iter().map(|p| (p * p - 1) / 4).sum::<u32>());
    assert!(through_isomorphism > 50);
}

#[test]
fn every_doubling_and_chain_is_as_in_the_textbook() {
    doublings::<true>(&PRIMES);
    doublings::<false>(&PRIMES[..7]);
}

type Chain<const S: bool> = fn(&Point<Current<S>>, u32) -> Point<Current<S>>;

fn doublings<const S: bool>(primes: &[u32]) {
    let (mut rng, mut uses) = (Rng::new(2), [0; 6]);
    for &prime in primes {
        Current::<S>::for_each(prime, |group| {
            let reference::Curve { a, b } = Current::<S>::textbook();
            let chains: [(bool, Chain<S>); 6] = [
                (true, |p, n| (0..n).fold(*p, |p, _| p.double())),
                (true, Point::double_n),
                (prime % 4 == 3, chain::three_mod_four),
                (prime % 8 == 3 || prime % 8 == 5, chain::three_or_five_mod_eight),
                (a.0 == 0, chain::a_zero),
                (a == a.int(-1) && b == Small::ONE.half(), chain::minus_one_half),
            ];
            for ((_, chain), uses) in chains.into_iter().zip(&mut uses).filter(|((applies, _), _)| *applies) {
                *uses += 1;
                group.iter().for_each(|&p| check_chain(chain, p, &mut rng));
            }
        });
    }
    assert!(uses.iter().all(|&curves| curves > 0), "{uses:?}");
}

fn check_chain<const S: bool>(chain: Chain<S>, p: Element<Small<S>>, rng: &mut Rng) {
    let curve = Current::<S>::textbook();
    let plus_n = Element::from_xu(curve.b * p.x.inverse(), -p.u());
    let mut expected = p;
    for n in 0..5 {
        assert_is(chain(&lift(p, rng), n), expected);
        if n > 0 {
            assert_is(chain(&lift(plus_n, rng), n), expected);
        }
        expected = curve.add(expected, expected);
    }
}

#[test]
fn psi_1_is_the_isogeny_to_the_dual_curve() {
    let mut rng = Rng::new(3);
    for prime in PRIMES {
        Current::<true>::for_each(prime, |group| {
            let curve = Current::<true>::textbook();
            for &p in group {
                let Jacobian { x, w, j } = lift(p, &mut rng).to_dual();
                assert_is(Point::from_dual(&Jacobian { x, w, j }), curve.add(p, p));
                assert_eq!(j.0 == 0, p.is_identity());
                // (x, y) ↦ (y²/x², y·(b − x²)/x²)
                let (x, y) = (x * j.inverse().square(), x * w * j.inverse() * j.inverse().square());
                assert_eq!((x, y), (p.w().square(), p.y * (curve.b - p.x.square()) * p.x.inverse().square()));
                assert_eq!(y * y, curve.dual().y_squared(x));
            }
        });
    }
}

#[test]
fn exactly_the_elements_encodings_decode() {
    let mut rng = Rng::new(4);
    for prime in PRIMES {
        Current::<true>::for_each(prime, |group| {
            let curve @ reference::Curve { a, b } = Current::<true>::textbook();
            let signed_u = |p: Element<Small>| {
                let e = (p.x * p.x - b) * (p.x * p.x + a * p.x + b).inverse();
                p.u().negate_if(e.is_odd())
            };
            for value in Small::all() {
                let with_w = group.iter().copied().find(|p| p.w() == value);
                let with_u = group.iter().copied().find(|&p| signed_u(p) == value);
                assert_decodes(Point::from_w(value), with_w);
                assert_decodes(Point::from_signed_u(value), with_u);

                let twice = |(p, valid): (Point<Current>, Mask)| (p.double(), valid);
                assert_decodes(twice(Point::from_signed_u_undecided(value)), with_u.map(|p| curve.add(p, p)));
                let either = twice(Point::from_w_undecided(value));
                let sign = |p: Element<Small>| if p.w() == either.0.to_w() { p } else { -p };
                assert_decodes(either, with_w.map(|p| sign(curve.add(p, p))));
            }
            for &p in group {
                let point = lift(p, &mut rng);
                assert_eq!((point.to_w(), point.to_affine().to_signed_u()), (p.w(), signed_u(p)));
                assert_eq!(point.is_identity().reveal_vartime(), p.is_identity());
                assert!(Small::all().all(|w| point.has_w(w).reveal_vartime() == (w == p.w())));
                assert_is((-Current::affine(p)).into(), -p);
            }
        });
    }
}

#[track_caller]
fn assert_decodes((point, valid): (Point<Current>, Mask), expected: Option<Element<Small>>) {
    assert_eq!(valid.reveal_vartime(), expected.is_some());
    assert_is(point, expected.unwrap_or(Current::textbook().identity()));
}

#[test]
fn exactly_the_elements_coordinates_are_valid() {
    for prime in [7, 11, 13, 17] {
        Current::<true>::for_each(prime, |group| {
            for (x, u) in Small::all().flat_map(|x| Small::all().map(move |u| (x, u))) {
                let valid = Affine::<Current> { x, u }.is_valid().reveal_vartime();
                assert_eq!(valid, group.iter().any(|p| (p.x, p.u()) == (x, u)));
            }
        });
    }
}

#[test]
fn windows_multiply_by_every_byte() {
    let mut rng = Rng::new(5);
    Current::<true>::for_each(11, |group| {
        let (curve, p) = (Current::<true>::textbook(), group[group.len() - 1]);
        let mut expected = curve.identity();
        for k in 0..=u8::MAX {
            let (point, bytes) = (lift(p, &mut rng), [k]);
            assert_is(window::mul::<_, _, 1>(&point, &Digits::unsigned(&bytes)), expected);
            assert_is(window::mul::<_, _, 4>(&point, &Digits::unsigned(&bytes)), expected);
            assert_is(window::mul::<_, _, 16>(&point, &Digits::unsigned(&bytes)), expected);
            expected = curve.add(expected, p);
        }
    });
}

//! Holds each formula to its published cost, and its lazy sums to the weight that backends leave room for.

use oddcurve_core::group::Over;
use oddcurve_core::point::chain::{self, ThreeModFour, ThreeOrFiveModEight};
use oddcurve_core::point::{Products, add};
use oddcurve_core::{Affine, Curve, Group, GroupE, GroupS, Point, Ring};
use oddcurve_testkit::counting::{Counted, measure};

/// A curve whose constants cost nothing, as in the published figures.
struct Free<const SQUARES: bool>;

impl<const SQUARES: bool> Curve for Free<SQUARES> {
    type Field = Counted<SQUARES>;
    fn mul_a(x: Self::Field) -> Self::Field {
        x
    }
    fn mul_b(x: Self::Field) -> Self::Field {
        x
    }
    fn mul_alpha(x: Self::Field) -> Self::Field {
        x
    }
    fn mul_beta(x: Self::Field) -> Self::Field {
        x
    }
}

impl<const SQUARES: bool> ThreeModFour for Free<SQUARES> {
    fn mul_e(x: Self::Field) -> Self::Field {
        x
    }
}

impl<const SQUARES: bool> ThreeOrFiveModEight for Free<SQUARES> {
    fn mul_sqrt_2b(x: Self::Field) -> Self::Field {
        x
    }
    fn mul_sqrt_2_dual_b(x: Self::Field) -> Self::Field {
        x
    }
}

/// (M, S).
type Cost = (u32, u32);

fn cost<T>(formula: impl FnOnce() -> T) -> Cost {
    let cost = measure(formula);
    assert!(cost.weight <= 64, "a lazy sum has weight {}", cost.weight);
    (cost.multiplications, cost.squarings)
}

fn assert_additions<C: Curve>() {
    let (p, q) = (Point::<C>::IDENTITY, Affine::<C>::IDENTITY);
    assert_eq!(cost(|| p + p), (10, 0));
    assert_eq!(cost(|| p - std::hint::black_box(p)), (10, 0));
    assert_eq!(cost(|| p + q), (8, 0));
    assert_eq!(cost(|| C::finish_add(Products::affine(&q, &q))), (6, 0));
}

#[test]
fn additions() {
    assert_additions::<Free<true>>();
    assert_additions::<Over<Counted<true>, GroupE>>();
    assert_additions::<Over<Counted<true>, GroupS>>();
    let p = Point::<Free<true>>::IDENTITY;
    assert_eq!(cost(|| add::through_isomorphism::<_, Free<true>>(Products::new(&p, &p))), (10, 0));
}

#[test]
fn one_doubling_and_the_isogenies() {
    let p = Point::<Free<true>>::IDENTITY;
    assert_eq!(cost(|| p.double()), (3, 6));
    assert_eq!(cost(|| p.to_dual()), (4, 2));
    let dual = p.to_dual();
    assert_eq!(cost(|| Point::<Free<true>>::from_dual(&dual)), (0, 3));
}

/// The cost of n doublings by each chain.
fn chains<const SQUARES: bool>(n: u32) -> [Cost; 5] {
    let p = &Point::<Free<SQUARES>>::IDENTITY;
    [chain::any, chain::three_mod_four, chain::three_or_five_mod_eight, chain::a_zero, chain::minus_one_half]
        .map(|chain| cost(|| chain(p, n)))
}

#[test]
fn chains_of_doublings() {
    assert_eq!(chains::<true>(0), [(0, 0); 5]);
    assert_eq!(chains::<true>(1), [(4, 5), (4, 5), (5, 5), (4, 5), (4, 5)]);
    for n in 2..100 {
        // The first is published with one more S, and the third with an M in place of one S.
        let published = [
            (2 * n + 2, 5 * n),
            (n + 4, 6 * n - 1),
            (4 * n + 1, 2 * n + 3),
            (n + 3, 5 * n),
            (2 * n + 2, 4 * n + 2),
        ];
        assert_eq!(chains::<true>(n), published, "n = {n}");
    }
}

#[test]
fn a_field_that_prefers_products_only_trades_squarings_for_them() {
    assert_eq!(cost(|| Point::<Free<false>>::IDENTITY.double()), (5, 4));
    for n in 1..20 {
        for (products, squares) in chains::<false>(n).into_iter().zip(chains::<true>(n)) {
            assert!(products.0 > squares.0 && products.0 + products.1 == squares.0 + squares.1, "n = {n}");
        }
    }
}

#[test]
fn the_groups_use_their_own_chains() {
    fn ten_doublings<F: Ring, G: Group>() -> Cost {
        cost(|| Point::<Over<F, G>>::IDENTITY.double_n(10))
    }
    assert_eq!(ten_doublings::<Counted<true>, GroupE>(), (13, 50));
    assert_eq!(ten_doublings::<Counted<true>, GroupS>(), (22, 42));
}

//! A small prime field and a curve over it, both chosen at run time, for each thread.

use std::cell::Cell;
use std::ops::{Add, Mul, Neg, Sub};

use oddcurve_core::point::chain::{ThreeModFour, ThreeOrFiveModEight};
use oddcurve_core::point::{Products, add};
use oddcurve_core::{Affine, Curve, Field, Mask, Point, Ring};
use oddcurve_testkit::reference::{self, Element, Number};

thread_local! {
    static PRIME: Cell<u32> = const { Cell::new(0) };
    static A_AND_B: Cell<[u32; 2]> = const { Cell::new([0; 2]) };
}

/// An integer modulo the thread's prime. `SQUARES` is its [`Ring::PREFER_SQUARES`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Small<const SQUARES: bool = true>(pub u32);

impl<const SQUARES: bool> Small<SQUARES> {
    pub fn all() -> impl Iterator<Item = Self> {
        (0..PRIME.get()).map(Self)
    }

    /// The even square root, by trial.
    pub fn root(self) -> Option<Self> {
        Self::all().step_by(2).find(|&root| root * root == self)
    }
}

impl<const SQUARES: bool> Add for Small<SQUARES> {
    type Output = Self;
    fn add(self, rhs: Self) -> Self {
        Self((self.0 + rhs.0) % PRIME.get())
    }
}

impl<const SQUARES: bool> Sub for Small<SQUARES> {
    type Output = Self;
    fn sub(self, rhs: Self) -> Self {
        self + Self(PRIME.get() - rhs.0)
    }
}

impl<const SQUARES: bool> Neg for Small<SQUARES> {
    type Output = Self;
    fn neg(self) -> Self {
        Self(0) - self
    }
}

impl<const SQUARES: bool> Mul for Small<SQUARES> {
    type Output = Self;
    fn mul(self, rhs: Self) -> Self {
        Self(self.0 * rhs.0 % PRIME.get())
    }
}

impl<const SQUARES: bool> Number for Small<SQUARES> {
    fn int(self, value: i32) -> Self {
        Self(value.rem_euclid(PRIME.get() as i32) as u32)
    }

    fn is_zero(self) -> bool {
        self.0 == 0
    }

    /// From p = ⌊p/x⌋·x + (p mod x).
    fn inverse(self) -> Self {
        if self.0 < 2 { self } else { -Self(PRIME.get() / self.0) * Self(PRIME.get() % self.0).inverse() }
    }
}

impl<const SQUARES: bool> Ring for Small<SQUARES> {
    type Mask = Mask;
    type Lazy = Self;

    const ZERO: Self = Self(0);
    const ONE: Self = Self(1);
    const PREFER_SQUARES: bool = SQUARES;
    const PREFER_SHORT_CODE: bool = !SQUARES;

    fn select(mask: Mask, if_true: Self, if_false: Self) -> Self {
        if mask.reveal_vartime() { if_true } else { if_false }
    }

    fn half(self) -> Self {
        self * Self(PRIME.get().div_ceil(2))
    }
}

impl<const SQUARES: bool> Field for Small<SQUARES> {
    type Bytes = u32;

    fn to_bytes(self) -> u32 {
        self.0
    }

    fn from_bytes(bytes: &u32) -> (Self, Mask) {
        (Self(bytes % PRIME.get()), mask(*bytes < PRIME.get()))
    }

    fn is_zero(self) -> Mask {
        mask(self.0 == 0)
    }

    fn is_odd(self) -> Mask {
        mask(self.0 % 2 == 1)
    }

    fn invert(self) -> Self {
        self.inverse()
    }

    fn is_square(self) -> Mask {
        mask(self.root().is_some())
    }

    fn sqrt(self) -> (Self, Mask) {
        (self.root().unwrap_or(Self::ONE), self.is_square())
    }
}

fn mask(condition: bool) -> Mask {
    Mask::from_bit(condition.into())
}

/// The thread's curve.
pub struct Current<const SQUARES: bool = true>;

impl<const SQUARES: bool> Current<SQUARES> {
    /// The same curve in the reference, which has the textbook law.
    pub fn textbook() -> reference::Curve<Small<SQUARES>> {
        let [a, b] = A_AND_B.get().map(Small);
        reference::Curve { a, b }
    }

    /// Makes each double-odd curve modulo `prime` the current one in turn, and gives `check` its group.
    pub fn for_each(prime: u32, mut check: impl FnMut(&[Element<Small<SQUARES>>])) {
        PRIME.set(prime);
        for a_and_b in (0..prime).flat_map(|a| (0..prime).map(move |b| [a, b])) {
            A_AND_B.set(a_and_b);
            let curve = Self::textbook();
            if curve.b.root().is_none() && curve.dual().b.root().is_none() {
                let xs = Small::all().filter(|x| x.0 == 0 || x.root().is_none());
                let points = xs.flat_map(|x| Small::all().map(move |y| Element { x, y }));
                check(&points.filter(|p| p.y * p.y == curve.y_squared(p.x)).collect::<Vec<_>>());
            }
        }
    }

    pub fn affine(p: Element<Small<SQUARES>>) -> Affine<Self> {
        Affine { x: p.x, u: p.u() }
    }

    pub fn needs_isomorphism() -> bool {
        Self::textbook().a == Self::textbook().b.double()
    }

    /// The curve whose α and β the addition uses.
    fn addition_curve() -> reference::Curve<Small<SQUARES>> {
        let reference::Curve { a, b } = Self::textbook();
        let scale = Small(if Self::needs_isomorphism() { 4 } else { 1 });
        reference::Curve { a: a * scale, b: b * scale * scale }
    }
}

impl<const SQUARES: bool> Curve for Current<SQUARES> {
    type Field = Small<SQUARES>;

    fn mul_a(x: Self::Field) -> Self::Field {
        x * Self::textbook().a
    }

    fn mul_b(x: Self::Field) -> Self::Field {
        x * Self::textbook().b
    }

    fn mul_alpha(x: Self::Field) -> Self::Field {
        let reference::Curve { a, b } = Self::addition_curve();
        x * (Small(4) * b - a * a) * (b + b - a).inverse()
    }

    fn mul_beta(x: Self::Field) -> Self::Field {
        let reference::Curve { a, b } = Self::addition_curve();
        x * (a - Small(2)) * (b + b - a).inverse()
    }

    fn finish_add(products: Products<Self::Field>) -> Point<Self> {
        if Self::needs_isomorphism() { add::through_isomorphism(products) } else { add::general(products) }
    }
}

impl<const SQUARES: bool> ThreeModFour for Current<SQUARES> {
    fn mul_e(x: Self::Field) -> Self::Field {
        x * (-Self::textbook().dual().b).root().expect("−1 is not a square")
    }
}

impl<const SQUARES: bool> ThreeOrFiveModEight for Current<SQUARES> {
    fn mul_sqrt_2b(x: Self::Field) -> Self::Field {
        x * Self::textbook().b.double().root().expect("2 is not a square")
    }

    fn mul_sqrt_2_dual_b(x: Self::Field) -> Self::Field {
        x * Self::textbook().dual().b.double().root().expect("2 is not a square")
    }
}

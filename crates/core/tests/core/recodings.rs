//! Every recoding of a multiplier, at its extremes: the digits stay in range, reach it, and add up.

use oddcurve_core::group::Multiplier;
use oddcurve_core::mul::{Digits, Recode, Sliding, split_digit};
use oddcurve_core::{Group, GroupE, GroupS};
use oddcurve_testkit::conformance::{model, scalar};
use oddcurve_testkit::edges::{self, power};
use oddcurve_testkit::{BigInt, BigUint, Rng};

/// Integers of `bits` bits, sign included: the ends of the range, each window's extreme digits, and runs of bits.
fn integers(bits: usize) -> Vec<BigInt> {
    let (mut rng, limit) = (Rng::new(1), power(bits - 1));
    let mut magnitudes = vec![BigUint::ZERO, &limit - 1u32];
    for width in 1..=16 {
        let largest = edges::repeated(1 << (width - 1), width, bits - 1);
        magnitudes.extend([(&largest + 1u32) % &limit, largest, power(width - 1), power(bits - 1 - width)]);
    }
    magnitudes.extend((0..30).map(|_| BigUint::from_bytes_le(&rng.extreme()) % &limit));
    magnitudes.into_iter().map(BigInt::from).flat_map(|k| [!&k, k]).collect()
}

/// Checks the digits of every integer, in each of the forms that the library reads.
fn for_each_multiplier(mut check: impl FnMut(Digits, &BigInt)) {
    for (len, bits) in [(16, Multiplier::HALF_BITS), (32, Multiplier::WHOLE_BITS)] {
        for k in integers(bits as usize) {
            let mut bytes = k.to_signed_bytes_le();
            bytes.resize(len, if k < BigInt::ZERO { 0xff } else { 0 });
            check(Digits::signed(&bytes, bits), &k);
            check(Digits::unsigned(&bytes), &BigUint::from_bytes_le(&bytes).into());
        }
    }
    check(Digits::unsigned(&[]), &BigInt::ZERO);
    check(Digits::unsigned(&[0x5a; 9]), &BigUint::from_bytes_le(&[0x5a; 9]).into());
}

/// The value of a multiplier's fixed windows, and their digits.
fn windows(digits: Digits, width: u32) -> (BigInt, Vec<i32>) {
    let digits: Vec<_> = (0..digits.bits().div_ceil(width)).map(|i| digits.digit(i * width, width)).collect();
    (digits.iter().rev().fold(BigInt::ZERO, |sum, digit| (sum << width) + digit), digits)
}

#[test]
fn fixed_windows() {
    for width in 1..=16 {
        let mut range = (0, 0);
        for_each_multiplier(|digits, k| {
            let (sum, digits) = windows(digits, width);
            assert_eq!(sum, *k, "width {width}");
            range = digits.iter().fold(range, |(least, most), &digit| (least.min(digit), most.max(digit)));
        });
        assert_eq!(range, (-1 << (width - 1), 1 << (width - 1)));
    }
}

#[test]
fn neighbouring_digits_are_the_single_ones() {
    for_each_multiplier(|digits, k| {
        for (width, band) in
            [3, 8, 11, 15].into_iter().flat_map(|width| (0..12).map(move |band| (width, band)))
        {
            let singles = std::array::from_fn(|i| digits.digit((8 * band + i as u32) * width, width));
            assert_eq!(
                digits.digits::<8>(8 * band * width, width),
                singles,
                "{k}, band {band} of width {width}"
            );
        }
    });
}

#[test]
fn sliding_windows() {
    for entries in [1, 2, 4, 8, 16, 256] {
        let (mut largest, mut terms, mut bits) = (0, 0, 0);
        for_each_multiplier(|digits, k| {
            let mut windows = Sliding::new_vartime(digits, entries);
            let (mut sum, mut above) = (BigInt::ZERO, digits.bits());
            while let Some((position, digit)) = windows.current() {
                assert!(position < above && digit % 2 != 0, "{digit} at {position} in {k}");
                (above, largest, terms) = (position, largest.max(digit.unsigned_abs() as usize), terms + 1);
                sum += BigInt::from(digit) << position;
                windows.advance_vartime();
            }
            assert_eq!(sum, *k, "{entries} entries");
            bits += digits.bits();
        });
        assert!(
            largest < 2 * entries && largest > 2 * entries * 9 / 10 - 1,
            "{largest} with {entries} entries"
        );
        assert!(terms * (entries.ilog2() + 2) < bits, "{entries} entries");
    }
}

#[test]
fn a_digit_splits_into_an_index_and_a_sign() {
    for digit in -32768..=32768 {
        let (index, negative) = split_digit(digit);
        assert_eq!((index.wrapping_add(1), negative.reveal_vartime()), (digit.unsigned_abs(), digit < 0));
    }
}

#[test]
fn a_whole_multiplier_fits_255_bits() {
    fn check<G: Group>() {
        let (group, r) = (model::<G>(), model::<G>().r);
        for k in edges::scalars(group).into_iter().chain([r.reduce(power(254))]) {
            let multiplier = Multiplier::whole(&scalar::<G>(k));
            let value = BigInt::from_signed_bytes_le(multiplier.as_bytes());
            assert!(value.bits() <= 254 && r.int(value.clone()) == k, "{k:?}");
            assert_eq!(windows(multiplier.digits(), 5).0, value);
        }
    }
    check::<GroupE>();
    check::<GroupS>();
}

/// The premises of the split's bound. The conformance suite runs the split itself at its extremes.
#[test]
fn the_split_cannot_overflow() {
    let (ours, group) = (GroupE::ENDOMORPHISM.unwrap(), model::<GroupE>());
    let int = |x: oddcurve_core::U256| BigUint::from_bytes_le(&x.to_le_bytes());
    let ([g, h], r) = (ours.basis.map(int), group.r.0);
    let theirs = group.endomorphism.as_ref().unwrap();
    assert_eq!([&g, &h], [&theirs.g.into(), &theirs.h.into()]);

    // Each scaled vector is off by 1/2 at most, which k < 2²⁵⁴ turns into 1/8 of a basis vector.
    assert_eq!(ours.scaled_basis.map(int), [&g, &h].map(|x| ((x << 256) + (r >> 1)) / r));
    assert!(r.bits() <= 254);
    assert!((g + h) * 5u32 < power(127) * 8u32);
}

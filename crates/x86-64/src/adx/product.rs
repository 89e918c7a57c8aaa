//! Products, folded once by 2²⁵⁶ ≡ 2c.
//!
//! The eight limbs of a product are `r0` to `r7`. No block takes more than twelve registers, which leaves room
//! for a frame pointer and a base pointer.

use core::arch::asm;

use oddcurve_core::uint::Wide;
use oddcurve_core::{Modulus, U256};

/// Adds `rdx` times four limbs to `$0`..`$3`, and sets `$4` to the limb that carries out. Low halves go through
/// the overflow flag and high halves through the carry flag. `$4` may be the register of the first three limbs.
#[rustfmt::skip]
macro_rules! add_row {
    ([$a0:literal, $a1:literal, $a2:literal, $a3:literal] to $r0:literal $r1:literal $r2:literal $r3:literal $r4:literal) => {
        concat!(
            "xor {lo:e}, {lo:e}\n",
            "mulx ", $r4, ", {lo}, ", $a0, "\n", "adox ", $r0, ", {lo}\n", "adcx ", $r1, ", ", $r4, "\n",
            "mulx ", $r4, ", {lo}, ", $a1, "\n", "adox ", $r1, ", {lo}\n", "adcx ", $r2, ", ", $r4, "\n",
            "mulx ", $r4, ", {lo}, ", $a2, "\n", "adox ", $r2, ", {lo}\n", "adcx ", $r3, ", ", $r4, "\n",
            "mulx ", $r4, ", {lo}, ", $a3, "\n", "adox ", $r3, ", {lo}\n",
            "mov {lo:e}, 0\n", "adcx ", $r4, ", {lo}\n", "adox ", $r4, ", {lo}\n",
        )
    };
}

/// Folds `r4`..`r7` into `r0`..`r3`, with the top limb, at most 2c, in `r4`.
macro_rules! fold {
    () => {
        concat!(
            "mov edx, {twice_c}\n",
            add_row!(["{r4}", "{r5}", "{r6}", "{r7}"] to "{r0}" "{r1}" "{r2}" "{r3}" "{r4}"),
        )
    };
}

/// `a`·`b`. It reads `a` from memory, and each limb of `b` gives its register to a limb of the product.
#[inline(always)]
pub fn mul<M: Modulus>(a: &U256, b: &U256) -> Wide {
    let [mut r0, mut r1, mut r2, mut r3] = b.0;
    let r4;
    // SAFETY: the kernel runs only behind a token, which proves BMI2 and ADX. The block reads the 32 bytes of
    // `a`, and writes only its declared registers.
    unsafe {
        asm!(
            "mov rdx, {r0}",
            "mulx {r5}, {r0}, [{a}]",
            "mulx {r6}, {lo}, [{a} + 8]",
            "add {r5}, {lo}",
            "mulx {r7}, {lo}, [{a} + 16]",
            "adc {r6}, {lo}",
            "mulx {r4}, {lo}, [{a} + 24]",
            "adc {r7}, {lo}",
            "adc {r4}, 0",
            "mov rdx, {r1}",
            "mov {r1}, {r5}",
            add_row!(["[{a}]", "[{a} + 8]", "[{a} + 16]", "[{a} + 24]"] to "{r1}" "{r6}" "{r7}" "{r4}" "{r5}"),
            "mov rdx, {r2}",
            "mov {r2}, {r6}",
            add_row!(["[{a}]", "[{a} + 8]", "[{a} + 16]", "[{a} + 24]"] to "{r2}" "{r7}" "{r4}" "{r5}" "{r6}"),
            "mov rdx, {r3}",
            "mov {r3}, {r7}",
            add_row!(["[{a}]", "[{a} + 8]", "[{a} + 16]", "[{a} + 24]"] to "{r3}" "{r4}" "{r5}" "{r6}" "{r7}"),
            fold!(),
            a = in(reg) a,
            twice_c = const 2 * M::C,
            r0 = inout(reg) r0, r1 = inout(reg) r1, r2 = inout(reg) r2, r3 = inout(reg) r3,
            r4 = out(reg) r4, r5 = out(reg) _, r6 = out(reg) _, r7 = out(reg) _,
            lo = out(reg) _, out("rdx") _,
            options(pure, readonly, nostack),
        );
    }
    Wide { low: U256([r0, r1, r2, r3]), top: r4 }
}

/// `a`², as twice the six products aᵢ·aⱼ with i < j, plus the four squares.
#[inline(always)]
pub fn square<M: Modulus>(a: &U256) -> Wide {
    let (r0, r1, r2, r3, r4);
    // SAFETY: the kernel runs only behind a token, which proves BMI2 and ADX. The block touches only its
    // declared registers.
    unsafe {
        asm!(
            // `r0` starts as a₀, and `r7` as a₃.
            "mov rdx, {r0}",
            "mulx {r2}, {r1}, {a1}",
            "mulx {r3}, {lo}, {a2}",
            "add {r2}, {lo}",
            "mulx {r4}, {lo}, {r7}",
            "adc {r3}, {lo}",
            "mov rdx, {r7}",
            "mulx {r5}, {lo}, {a1}",
            "adc {r4}, {lo}",
            "mulx {r6}, {lo}, {a2}",
            "adc {r5}, {lo}",
            "adc {r6}, 0",
            "mov rdx, {a1}",
            "mulx rdx, {lo}, {a2}",
            "add {r3}, {lo}",
            "adc {r4}, rdx",
            "adc {r5}, 0",
            "adc {r6}, 0",
            // The carry flag doubles, and the overflow flag adds the squares.
            "xor {lo:e}, {lo:e}",
            "mov rdx, {r0}",
            "mulx rdx, {r0}, rdx",
            "adcx {r1}, {r1}",
            "adox {r1}, rdx",
            "mov rdx, {a1}",
            "mulx rdx, {a1}, rdx",
            "adcx {r2}, {r2}",
            "adox {r2}, {a1}",
            "adcx {r3}, {r3}",
            "adox {r3}, rdx",
            "mov rdx, {a2}",
            "mulx rdx, {a2}, rdx",
            "adcx {r4}, {r4}",
            "adox {r4}, {a2}",
            "adcx {r5}, {r5}",
            "adox {r5}, rdx",
            "mov rdx, {r7}",
            "mulx {r7}, rdx, rdx",
            "adcx {r6}, {r6}",
            "adox {r6}, rdx",
            "adcx {r7}, {lo}",
            "adox {r7}, {lo}",
            fold!(),
            twice_c = const 2 * M::C,
            r0 = inout(reg) a.0[0] => r0, a1 = inout(reg) a.0[1] => _,
            a2 = inout(reg) a.0[2] => _, r7 = inout(reg) a.0[3] => _,
            r1 = out(reg) r1, r2 = out(reg) r2, r3 = out(reg) r3, r4 = out(reg) r4,
            r5 = out(reg) _, r6 = out(reg) _, lo = out(reg) _, out("rdx") _,
            options(pure, nomem, nostack),
        );
    }
    Wide { low: U256([r0, r1, r2, r3]), top: r4 }
}

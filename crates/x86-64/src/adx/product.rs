//! Products, and their reduction by 2²⁵⁶ ≡ 2c.
//!
//! The eight limbs of a product are `r0` to `r7`. No block takes more than twelve registers, which leaves room
//! for a frame pointer and a base pointer.

use core::arch::asm;

use oddcurve_core::uint::Wide;
use oddcurve_core::{Modulus, U256};

/// Adds `rdx` times four limbs to `$r0`..`$r3`, and sets `$r4` to the limb that carries out. It overwrites `rdx`.
///
/// The even products do not overlap, so one carry chain adds them, and a second one adds the odd products.
/// The CPU renames the carry flag and overlaps the two, and this is two instructions shorter than with `adox`.
#[rustfmt::skip]
macro_rules! add_row {
    ([$a0:literal, $a1:literal, $a2:literal, $a3:literal] to $r0:literal $r1:literal $r2:literal $r3:literal $r4:literal) => {
        concat!(
            "mulx {hi}, {lo}, ", $a0, "\n", "add ", $r0, ", {lo}\n", "adc ", $r1, ", {hi}\n",
            "mulx {hi}, {lo}, ", $a2, "\n", "adc ", $r2, ", {lo}\n", "adc ", $r3, ", {hi}\n",
            "mulx {hi}, {lo}, ", $a1, "\n",
            "mulx ", $r4, ", rdx, ", $a3, "\n", "adc ", $r4, ", 0\n",
            "add ", $r1, ", {lo}\n", "adc ", $r2, ", {hi}\n", "adc ", $r3, ", rdx\n", "adc ", $r4, ", 0\n",
        )
    };
}

/// Reduces `r0`..`r7` into `r0`..`r3`. If `carried` is 0, a fifth limb of at most 2c is left in `r7`.
///
/// Otherwise `r7` is folded first, so that all from bit 255 up is known early and joins the chains that fold the
/// other three limbs. The sum is then below 2²⁵⁵ + 2²⁰⁹.
#[rustfmt::skip]
macro_rules! reduce {
    () => {
        concat!(
            "mov edx, 2 * {c}\n",
            ".if {carried}\n",
            "mulx {r7}, {lo}, {r7}\n",
            "add {r3}, {lo}\n",
            "adc {r7}, 0\n",
            "btr {r3}, 63\n",
            "adc {r7}, {r7}\n",
            "imul {r7}, {r7}, {c}\n",
            "mulx {r4}, {lo}, {r4}\n", "add {r0}, {lo}\n",
            "mulx {r5}, {lo}, {r5}\n", "adc {r1}, {lo}\n",
            "mulx {r6}, {lo}, {r6}\n", "adc {r2}, {lo}\n",
            "adc {r3}, {r6}\n",
            "add {r0}, {r7}\n",
            "adc {r1}, {r4}\n",
            "adc {r2}, {r5}\n",
            "adc {r3}, 0\n",
            ".else\n",
            add_row!(["{r4}", "{r5}", "{r6}", "{r7}"] to "{r0}" "{r1}" "{r2}" "{r3}" "{r7}"),
            ".endif\n",
        )
    };
}

/// `a`·`b`. If `CARRIED`, the low four limbs are the result and the fifth is meaningless.
///
/// It reads `a` from memory. Each limb of `b` gives its register to the top limb of its row.
#[inline(always)]
pub fn mul<M: Modulus, const CARRIED: bool>(a: &U256, b: &U256) -> Wide {
    let (r0, r1, r2, r3, top);
    // SAFETY: the kernel runs only behind a token, which proves BMI2. The block reads the 32 bytes of `a`, and
    // writes only its declared registers.
    unsafe {
        asm!(
            "mulx {r1}, {r0}, [{a}]",
            "mulx {r2}, {lo}, [{a} + 8]",
            "add {r1}, {lo}",
            "mulx {r3}, {lo}, [{a} + 16]",
            "adc {r2}, {lo}",
            "mulx {r4}, {lo}, [{a} + 24]",
            "adc {r3}, {lo}",
            "adc {r4}, 0",
            "mov rdx, {r5}",
            add_row!(["[{a}]", "[{a} + 8]", "[{a} + 16]", "[{a} + 24]"] to "{r1}" "{r2}" "{r3}" "{r4}" "{r5}"),
            "mov rdx, {r6}",
            add_row!(["[{a}]", "[{a} + 8]", "[{a} + 16]", "[{a} + 24]"] to "{r2}" "{r3}" "{r4}" "{r5}" "{r6}"),
            "mov rdx, {r7}",
            add_row!(["[{a}]", "[{a} + 8]", "[{a} + 16]", "[{a} + 24]"] to "{r3}" "{r4}" "{r5}" "{r6}" "{r7}"),
            reduce!(),
            c = const M::C,
            carried = const CARRIED as u8,
            a = in(reg) a,
            inout("rdx") b.0[0] => _, r5 = inout(reg) b.0[1] => _,
            r6 = inout(reg) b.0[2] => _, r7 = inout(reg) b.0[3] => top,
            r0 = out(reg) r0, r1 = out(reg) r1, r2 = out(reg) r2, r3 = out(reg) r3,
            r4 = out(reg) _, lo = out(reg) _, hi = out(reg) _,
            options(pure, readonly, nostack),
        );
    }
    Wide { low: U256([r0, r1, r2, r3]), top }
}

/// `a`², as twice the six products aᵢ·aⱼ with i < j, plus the four squares. `CARRIED` is as for [`mul`].
#[inline(always)]
pub fn square<M: Modulus, const CARRIED: bool>(a: &U256) -> Wide {
    let (r0, r1, r2, r3, top);
    // SAFETY: the kernel runs only behind a token, which proves BMI2 and ADX. The block touches only its
    // declared registers.
    unsafe {
        asm!(
            // `rdx` starts as a₀, `hi` as a₁ and `r7` as a₃.
            "mulx {r2}, {r1}, {hi}",
            "mulx {r3}, {lo}, {a2}",
            "add {r2}, {lo}",
            "mulx {r4}, {lo}, {r7}",
            "adc {r3}, {lo}",
            "mov {r0}, rdx",
            "mov rdx, {r7}",
            "mulx {r5}, {lo}, {hi}",
            "adc {r4}, {lo}",
            "mulx {r6}, {lo}, {a2}",
            "adc {r5}, {lo}",
            "adc {r6}, 0",
            "mov rdx, {hi}",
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
            "mov rdx, {hi}",
            "mulx rdx, {hi}, rdx",
            "adcx {r2}, {r2}",
            "adox {r2}, {hi}",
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
            reduce!(),
            c = const M::C,
            carried = const CARRIED as u8,
            inout("rdx") a.0[0] => _, hi = inout(reg) a.0[1] => _,
            a2 = inout(reg) a.0[2] => _, r7 = inout(reg) a.0[3] => top,
            r0 = out(reg) r0, r1 = out(reg) r1, r2 = out(reg) r2, r3 = out(reg) r3,
            r4 = out(reg) _, r5 = out(reg) _, r6 = out(reg) _, lo = out(reg) _,
            options(pure, nomem, nostack),
        );
    }
    Wide { low: U256([r0, r1, r2, r3]), top }
}

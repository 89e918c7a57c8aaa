//! Divsteps by conditional moves, which are shorter than the masked form, and their update of the full integers.

use core::arch::asm;

use oddcurve_core::gcd::{Run, Signed};

/// See [`Kernel::divsteps`](oddcurve_core::Kernel::divsteps).
#[inline(always)]
pub fn advance<const SYMBOL: bool>(run: Run) -> Run {
    let Run { mut f, mut g, mut zeta, mut turns, mut twos } = run;
    // SAFETY: the kernel runs only behind a token, which proves BMI1 and BMI2. The block touches only its
    // declared registers.
    unsafe {
        asm!(
            ".rept {steps}",
            "lea {next}, [{g} + {f}]",
            "test {g:l}, 1",
            "cmovz {next}, {g}",
            "rorx {odd}, {g}, 1",
            "mov {spare}, {g}",
            "sub {spare}, {f}",
            "andn {flipped}, {zeta}, {ones}",
            // The sign flag now says whether to swap.
            "test {odd}, {zeta}",
            "cmovs {next}, {spare}",
            "cmovs {zeta}, {flipped}",
            ".if {symbol}",
            "mov {spare}, {f}",
            ".endif",
            "cmovs {f}, {g}",
            "sarx {g}, {next}, {one}",
            "dec {zeta}",
            ".if {symbol}",
            "andn {spare}, {spare}, {f}",
            "xor {turns}, {spare}",
            "xor {twos}, {f}",
            ".endif",
            ".endr",
            steps = const Run::STEPS,
            symbol = const SYMBOL as u8,
            f = inout(reg) f, g = inout(reg) g, zeta = inout(reg) zeta,
            turns = inout(reg) turns, twos = inout(reg) twos,
            one = in(reg) 1i64, ones = in(reg) -1i64,
            next = out(reg) _, spare = out(reg) _, odd = out(reg) _, flipped = out(reg) _,
            options(pure, nomem, nostack),
        );
    }
    Run { f, g, zeta, turns, twos }
}

/// Adds limb `\i`'s products for one row to its running sum, and stores the sum's lowest limb one place down.
macro_rules! row {
    ($row:literal, $low:literal, $high:literal) => {
        concat!(
            row!(@product "{pair}", 0, $row, $low, $high),
            row!(@product "{pair} + 40", 1, $row, $low, $high),
            ".if {has_third}\n", row!(@product "{third}", 2, $row, $low, $high), ".endif\n",
            ".if \\i\n",
            "mov rax, {mask}\n and rax, ", $low, "\n mov [{pair} + 40*", $row, " + 8*\\i - 8], rax\n",
            ".endif\n",
            "shrd ", $low, ", ", $high, ", {bits}\n sar ", $high, ", {bits}",
        )
    };
    (@product $limbs:literal, $column:literal, $row:literal, $low:literal, $high:literal) => {
        concat!(
            "mov rax, [", $limbs, " + 8*\\i]\n imul qword ptr [{rows} + 24*", $row, " + 8*", $column, "]\n",
            "add ", $low, ", rax\n adc ", $high, ", rdx\n",
        )
    };
}

/// See [`Kernel::combine`](oddcurve_core::Kernel::combine). `third` counts only if `THIRD` is set.
///
/// The compiler would try to keep all these limbs in registers, and take twice the instructions.
#[inline(always)]
pub fn combine<const THIRD: bool>(pair: &mut [Signed; 2], rows: &[[i64; 3]; 2], third: &Signed) {
    const BITS: u32 = 3 * Run::STEPS;
    let (first, second);
    // SAFETY: the block reads within its three arguments, and writes within `pair`.
    unsafe {
        asm!(
            ".irp i, 0, 1, 2, 3, 4",
            row!(0, "{low0}", "{high0}"),
            row!(1, "{low1}", "{high1}"),
            ".endr",
            bits = const BITS,
            has_third = const THIRD as u8,
            pair = in(reg) &raw mut *pair, rows = in(reg) rows, third = in(reg) third,
            mask = in(reg) (1i64 << BITS) - 1,
            low0 = inout(reg) 0i64 => first, high0 = inout(reg) 0i64 => _,
            low1 = inout(reg) 0i64 => second, high1 = inout(reg) 0i64 => _,
            out("rax") _, out("rdx") _,
            options(nostack),
        );
    }
    (pair[0].0[4], pair[1].0[4]) = (first, second);
}

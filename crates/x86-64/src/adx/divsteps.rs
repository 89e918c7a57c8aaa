//! Divsteps by conditional moves, which are shorter than the masked form.

use core::arch::asm;

use oddcurve_core::gcd::Run;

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

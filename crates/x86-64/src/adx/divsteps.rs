//! Divsteps by conditional moves, which halve the latency of the masked form.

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
            // The sum is g − f if δ > 0, and else g + f.
            "lea {sum}, [{g} + {f}]",
            "mov {old}, {g}",
            "sub {old}, {f}",
            "test {zeta}, {zeta}",
            "cmovs {sum}, {old}",
            "rorx {mask}, {g}, 1",
            "mov {old}, {zeta}",
            "not {old}",
            "test {mask}, {zeta}",
            "cmovs {zeta}, {old}",
            ".if {symbol}",
            "mov {old}, {f}",
            ".endif",
            "cmovs {f}, {g}",
            "test {g:l}, 1",
            "cmovnz {g}, {sum}",
            "sar {g}, 1",
            "dec {zeta}",
            ".if {symbol}",
            "andn {old}, {old}, {f}",
            "xor {turns}, {old}",
            "xor {twos}, {f}",
            ".endif",
            ".endr",
            steps = const Run::STEPS,
            symbol = const SYMBOL as u8,
            f = inout(reg) f, g = inout(reg) g, zeta = inout(reg) zeta,
            turns = inout(reg) turns, twos = inout(reg) twos,
            sum = out(reg) _, old = out(reg) _, mask = out(reg) _,
            options(pure, nomem, nostack),
        );
    }
    Run { f, g, zeta, turns, twos }
}

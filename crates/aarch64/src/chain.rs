//! Carry chains. The compiler does not keep a carry in the flag for more than two limbs.
//!
//! Each chain is one instruction for each limb of its result, and wraps at the top.

/// Assembly that only computes on registers and flags.
///
/// It is not marked `pure`, so that the compiler keeps the order of a formula. Left to reorder the blocks, it
/// spills about twice as many limbs.
macro_rules! arithmetic {
    ($($template_and_operands:tt)*) => {
        // SAFETY: every use has only Armv8.0 instructions that compute on their declared operands and the flags.
        unsafe { core::arch::asm!($($template_and_operands)* options(nomem, nostack)) }
    };
}
pub(crate) use arithmetic;

/// Defines `fn(a, b)` for integers of the given limbs, where `b` may be shorter than `a`.
macro_rules! chain {
    ($(#[$doc:meta])* $name:ident([$($a:ident),+], [$($b:ident),+]) { $($instruction:literal),+ }) => {
        $(#[$doc])*
        #[inline(always)]
        pub fn $name(
            [$(mut $a),+]: [u64; [$(stringify!($a)),+].len()],
            [$($b),+]: [u64; [$(stringify!($b)),+].len()],
        ) -> [u64; [$(stringify!($a)),+].len()] {
            arithmetic!($($instruction,)+ $($a = inout(reg) $a,)+ $($b = in(reg) $b,)+);
            [$($a),+]
        }
    };
}

chain! {
    /// Adds four limbs to four.
    add_4_4([a0, a1, a2, a3], [b0, b1, b2, b3]) {
        "adds {a0}, {a0}, {b0}",
        "adcs {a1}, {a1}, {b1}",
        "adcs {a2}, {a2}, {b2}",
        "adc  {a3}, {a3}, {b3}"
    }
}

chain! {
    /// Adds four limbs to five.
    add_5_4([a0, a1, a2, a3, a4], [b0, b1, b2, b3]) {
        "adds {a0}, {a0}, {b0}",
        "adcs {a1}, {a1}, {b1}",
        "adcs {a2}, {a2}, {b2}",
        "adcs {a3}, {a3}, {b3}",
        "adc  {a4}, {a4}, xzr"
    }
}

chain! {
    /// Adds five limbs to five.
    add_5_5([a0, a1, a2, a3, a4], [b0, b1, b2, b3, b4]) {
        "adds {a0}, {a0}, {b0}",
        "adcs {a1}, {a1}, {b1}",
        "adcs {a2}, {a2}, {b2}",
        "adcs {a3}, {a3}, {b3}",
        "adc  {a4}, {a4}, {b4}"
    }
}

chain! {
    /// Subtracts five limbs from five.
    sub_5_5([a0, a1, a2, a3, a4], [b0, b1, b2, b3, b4]) {
        "subs {a0}, {a0}, {b0}",
        "sbcs {a1}, {a1}, {b1}",
        "sbcs {a2}, {a2}, {b2}",
        "sbcs {a3}, {a3}, {b3}",
        "sbc  {a4}, {a4}, {b4}"
    }
}

//! The variant with UMAAL.

use core::arch::global_asm;
use core::marker::PhantomData;

use crate::functions::{Combine, Functions, linked};
use crate::kernel::{CortexM, Variant};

// Assembly at the top level does not see `+dsp` on thumbv8m.main, so it names a CPU that has it.
global_asm!(
    ".cpu cortex-m4",
    include_str!("../begin.s"),
    include_str!("product.s"),
    include_str!("linear.s"),
    include_str!("loops.s"),
    include_str!("combine.s"),
    include_str!("formulas.s"),
    include_str!("../end.s"),
    options(raw)
);

/// The backend for Cortex-M4, M7 and M33.
pub type M4 = CortexM<Umaal>;

/// The token of the backend for Cortex-M4, M7 and M33.
pub const M4: M4 = CortexM(PhantomData);

/// Long multiplications take a fixed time here, so the compiler may use them.
#[derive(Clone, Copy, Debug)]
pub struct Umaal;

impl Variant for Umaal {
    const FUNCTIONS: [Functions; 2] =
        [linked!(Functions, "oddcurve_m4_e_"), linked!(Functions, "oddcurve_m4_s_")];
    const COMBINE: Combine = linked!(Combine, "oddcurve_m4_");
    const PREFER_SQUARES: bool = false;

    #[inline(always)]
    fn mul_add(a: u32, b: u32, c: u32, d: u32) -> (u32, u32) {
        let sum = u64::from(a).wrapping_mul(b.into()).wrapping_add(c.into()).wrapping_add(d.into());
        (sum as u32, (sum >> 32) as u32)
    }

    #[inline(always)]
    fn mul_signed(a: i32, b: i32) -> i64 {
        i64::from(a).wrapping_mul(b.into())
    }
}

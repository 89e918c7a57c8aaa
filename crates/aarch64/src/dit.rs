//! The DIT bit of Armv8.4. Only while it is set does the architecture promise that the time of multiplications,
//! selections and loads is independent of their data.
//!
//! The register is named by its encoding, `s3_3_c4_c2_5`, which assembles without the `dit` target feature.

use core::arch::asm;
use core::hint::black_box;

cpufeatures::new!(feature, "dit");

const BIT: u64 = 1 << 24;

/// Runs `work` with the bit set, if the CPU has it.
#[inline(always)]
pub fn with_bit_set<T, F: FnOnce() -> T>(mut work: F) -> T {
    let _raised = Raised::new();
    // The compiler may move pure arithmetic across the two switches, but not across these barriers.
    black_box(&mut work);
    let mut output = work();
    black_box(&mut output);
    output
}

/// The bit, or `None` if the CPU has none.
#[inline]
fn read() -> Option<bool> {
    feature::get().then(|| {
        let state: u64;
        // SAFETY: the CPU has the register, and every exception level may read it.
        unsafe { asm!("mrs {}, s3_3_c4_c2_5", out(reg) state, options(nomem, nostack, preserves_flags)) };
        state & BIT != 0
    })
}

/// Proof that the CPU has the bit and that we set it. Dropping it clears the bit, also in a panic.
struct Raised(());

impl Raised {
    /// Sets the bit, unless it is absent or set already.
    #[inline]
    fn new() -> Option<Self> {
        (read() == Some(false)).then(|| {
            // SAFETY: the CPU has the register, and it changes nothing but timing. The barriers keep later
            // instructions from running speculatively with the bit still clear.
            unsafe {
                asm!("msr s3_3_c4_c2_5, {}", "dsb nsh", "isb", in(reg) BIT, options(nostack, preserves_flags))
            };
            Self(())
        })
    }
}

impl Drop for Raised {
    #[inline]
    fn drop(&mut self) {
        // SAFETY: `self` exists only if the CPU has the register.
        unsafe { asm!("msr s3_3_c4_c2_5, xzr", options(nostack, preserves_flags)) };
    }
}

#[cfg(test)]
mod tests {
    extern crate std;

    use oddcurve_core::{Engine, Job};

    use super::read;
    use crate::Aarch64;

    struct ReadBit;

    impl Job for ReadBit {
        type Output = Option<bool>;
        fn run<E: Engine>(self) -> Option<bool> {
            read()
        }
    }

    #[test]
    fn bit_is_set_during_work_and_restored_after() {
        let present = std::arch::is_aarch64_feature_detected!("dit");
        let (set, clear) = (present.then_some(true), present.then_some(false));

        assert_eq!([read(), Aarch64.run(ReadBit), read()], [clear, set, clear]);
        assert_eq!(Aarch64.protect(|| [Aarch64.run(ReadBit), read()]), [set, set], "nested");
        let unwound = std::panic::catch_unwind(|| {
            Aarch64.protect(|| std::panic::resume_unwind(std::boxed::Box::new(())))
        });
        assert!(unwound.is_err());
        assert_eq!(read(), clear);
    }
}

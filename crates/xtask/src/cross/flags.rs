//! The assembly backends under the flags that leave the compiler fewest registers.

use anyhow::{Result, ensure};

use super::build::Build;
use super::{AARCH64, X86_64, bare};
use crate::cycles::boards;
use crate::{shell, toolchain};

const OPT_LEVEL: &str = "CARGO_PROFILE_RELEASE_OPT_LEVEL";

/// Every profile is built with forced frame pointers, which only take a register away.
const FRAME_POINTERS: &str = "-Cforce-frame-pointers=yes";
const PROFILES: [&[(&str, &str)]; 4] = [
    &[(OPT_LEVEL, "0")],
    &[(OPT_LEVEL, "1")],
    &[(OPT_LEVEL, "3"), ("CARGO_PROFILE_RELEASE_LTO", "fat")],
    &[(OPT_LEVEL, "z")],
];

pub fn run() -> Result<()> {
    for profile in PROFILES {
        for (triple, backend) in [(X86_64, "adx"), (X86_64, "ifma"), (AARCH64, "aarch64")] {
            println!("{backend} with {profile:?}");
            hosted(triple, backend, profile)?;
        }
        // One board for each Cortex-M variant, with flash enough for an unoptimised build.
        for board in boards::BOARDS.iter().filter(|board| matches!(board.name, "mps2-an385" | "mps2-an386")) {
            println!("{} with {profile:?}", board.backend);
            boards::run(board, &[FRAME_POINTERS], profile)?;
        }
    }
    Ok(())
}

/// Builds the probe with an override, which must leave out detection and the other backends, and runs it.
fn hosted(triple: &str, backend: &str, profile: &'static [(&str, &str)]) -> Result<()> {
    let program =
        Build::new(triple).backend(backend).flag(FRAME_POINTERS).profile(profile).program("probe")?;
    if triple == X86_64 {
        bare::forbid(&program, if backend == "adx" { &["cpuid", "vpmadd52"] } else { &["cpuid"] })?;
    }
    let mut command = match backend {
        "ifma" if !host_has_ifma() => {
            println!("built but NOT RUN: this CPU has no AVX-512 IFMA, and QEMU cannot emulate it");
            return Ok(());
        }
        "ifma" => std::process::Command::new(&program),
        _ => {
            let mut qemu = toolchain::emulator(triple)?;
            qemu.args(["-cpu", if triple == X86_64 { "Broadwell,check=off" } else { "cortex-a53" }])
                .arg(&program);
            qemu
        }
    };
    let report = shell::output(&mut command)?;
    ensure!(
        report.lines().eq([backend; 2]),
        "{backend} must be the only backend, but the probe says\n{report}"
    );
    Ok(())
}

fn host_has_ifma() -> bool {
    cfg_select! {
        target_arch = "x86_64" => { is_x86_feature_detected!("avx512ifma") }
        _ => { false }
    }
}

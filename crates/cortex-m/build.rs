//! Sets `cfg(variant = "m0")` and `cfg(variant = "m4")` for the variants that the target can run.
//!
//! Stable Rust has no `target_feature` for 32-bit ARM, so it goes by the target's name. For a name that it does
//! not know, it trusts `--cfg oddcurve_backend`.

use std::env;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-check-cfg=cfg(variant, values(\"m0\", \"m4\"))");

    let variable = |name| env::var(name).unwrap_or_default();
    if variable("CARGO_CFG_TARGET_ARCH") != "arm" {
        return;
    }
    let chosen = variable("CARGO_CFG_ODDCURVE_BACKEND");
    let chosen = chosen.strip_prefix("cortex-");
    let variants: &[&str] = match variable("TARGET").split('-').next() {
        Some("thumbv6m" | "thumbv7m" | "thumbv8m.base") => &["m0"],
        Some("thumbv7em" | "thumbv8m.main") => &["m0", "m4"],
        _ => chosen.as_slice(),
    };
    for variant in variants {
        println!("cargo::rustc-cfg=variant=\"{variant}\"");
    }
}

//! Decides which backends go into the build, from the target and from `--cfg oddcurve_backend`.
//!
//! It sets `cfg(backend = "NAME")` for each of them, and `cfg(detect)` if the choice is left to run time.

use std::env;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-check-cfg=cfg(backend, values(any()))");
    println!("cargo::rustc-check-cfg=cfg(detect)");

    let cfg = |name: &str| env::var(format!("CARGO_CFG_{name}")).ok();
    let mut backends = vec!["portable"];
    let is_64_bit = cfg("TARGET_POINTER_WIDTH").as_deref() == Some("64");
    if cfg("TARGET_ARCH").as_deref() == Some("x86_64") && is_64_bit && cfg("MIRI").is_none() {
        backends.push("adx");
    }
    if let Some(name) = cfg("ODDCURVE_BACKEND") {
        if !backends.contains(&name.as_str()) {
            println!("cargo::error=oddcurve_backend=\"{name}\" is not one of this target's: {backends:?}");
            return;
        }
        backends.retain(|backend| *backend == name);
    }
    for name in &backends {
        println!("cargo::rustc-cfg=backend=\"{name}\"");
    }
    if backends.len() > 1 {
        println!("cargo::rustc-cfg=detect");
    }
}

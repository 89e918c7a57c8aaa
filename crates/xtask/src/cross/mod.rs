//! Builds and tests for other targets, under emulation.

use anyhow::{Result, bail};

use crate::{shell, toolchain};

/// `cargo xtask cross cargo TRIPLE SUBCOMMAND [ARGUMENTS]` runs cargo for another target, with `RUSTFLAGS`.
pub fn run(args: &[String]) -> Result<()> {
    match args {
        [cargo, triple, subcommand, rest @ ..] if cargo == "cargo" => {
            let flags = std::env::var("RUSTFLAGS").unwrap_or_default();
            let flags: Vec<&str> = flags.split_whitespace().collect();
            shell::run(toolchain::cargo(subcommand, triple, &flags)?.args(rest))
        }
        _ => bail!("usage: cargo xtask cross cargo TRIPLE SUBCOMMAND [ARGUMENTS]"),
    }
}

//! Compilers, linkers and emulators for other targets.
//!
//! A target that rustup has installed is used as it is. For any other, Debian's compiler builds the standard
//! library once into a sysroot, which every profile and set of flags then shares. Our own crates never see
//! `RUSTC_BOOTSTRAP`, so they build as they do on stable Rust, and the sysroot keeps its bitcode for LTO.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, iter};

use anyhow::{Context, Result, ensure};

use crate::shell;

/// A program, or a file with an absolute path, and the Debian package that has it.
type Tool = (&'static str, &'static str);

/// What it takes to link and run the programs of a Linux target on another CPU.
struct Linux {
    triple: &'static str,
    linker: Tool,
    /// The folder of the target's C library.
    libc: Tool,
    emulator: &'static str,
}

const LINUX: &[Linux] = &[
    Linux {
        triple: "aarch64-unknown-linux-gnu",
        linker: ("aarch64-linux-gnu-gcc", "gcc-aarch64-linux-gnu"),
        libc: ("/usr/aarch64-linux-gnu", "libc6-dev-arm64-cross"),
        emulator: "qemu-aarch64",
    },
    Linux {
        triple: "s390x-unknown-linux-gnu",
        linker: ("s390x-linux-gnu-gcc", "gcc-s390x-linux-gnu"),
        libc: ("/usr/s390x-linux-gnu", "libc6-dev-s390x-cross"),
        emulator: "qemu-s390x",
    },
    Linux {
        triple: "i686-unknown-linux-gnu",
        linker: ("i686-linux-gnu-gcc", "gcc-i686-linux-gnu"),
        libc: ("/usr/i686-linux-gnu", "libc6-dev-i386-cross"),
        emulator: "qemu-i386",
    },
];

/// `cargo SUBCOMMAND --target TRIPLE`, started in the workspace's root, with `rustflags` and no others.
///
/// The linker is set, and so is the emulator of a foreign Linux target, so `run` and `test` work there. The
/// first call for a target may have to build its standard library. Output goes to [`target_dir`].
pub fn cargo(subcommand: &str, triple: &str, rustflags: &[&str]) -> Result<Command> {
    let mut flags: Vec<String> = rustflags.iter().map(|&flag| flag.to_owned()).collect();
    let installed = is_installed(triple)?;
    let mut command = if installed { shell::command("cargo") } else { debian("cargo")? };
    if !installed {
        flags.push(format!("--sysroot={}", sysroot(triple)?.display()));
        if subcommand == "clippy" {
            require(("/usr/bin/cargo-clippy", "rust-web-clippy"))?;
        }
    }

    let setting = |key| format!("CARGO_TARGET_{}_{key}", triple.to_uppercase().replace(['-', '.'], "_"));
    if let Some(linux) = foreign_linux(triple)? {
        command.env(setting("LINKER"), require(linux.linker)?);
        command.env(setting("RUNNER"), runner(triple)?.join(" "));
    } else if !installed && !triple.contains("-linux-") {
        command.env(setting("LINKER"), require(bare_linker(triple))?);
    }

    let flags = flags.join("\x1f");
    command.env("CARGO_ENCODED_RUSTFLAGS", &flags).env("CARGO_ENCODED_RUSTDOCFLAGS", &flags);
    command.env("CARGO_TARGET_DIR", target_dir()).env_remove("RUSTC_BOOTSTRAP");
    command.args([subcommand, "--target", triple]);
    Ok(command)
}

/// Where [`cargo`] builds: a program is at `TRIPLE/PROFILE/NAME` below it.
pub fn target_dir() -> PathBuf {
    shell::root().join("target/cross")
}

/// The words to put before a Linux program of this target to run it: none on the host.
pub fn runner(triple: &str) -> Result<Vec<&'static str>> {
    let Some(linux) = foreign_linux(triple)? else { return Ok(Vec::new()) };
    let (folder, package) = linux.libc;
    ensure!(Path::new(folder).join("lib/libc.so").exists(), "no C library in {folder}: install {package}");
    Ok(vec![require((linux.emulator, "qemu-user"))?, "-L", folder])
}

/// QEMU's user mode for a target, even if it is the host's, ready for options and then a program.
pub fn emulator(triple: &str) -> Result<Command> {
    let runner = runner(triple)?;
    let native = format!("qemu-{}", triple.split('-').next().unwrap_or_default());
    let (program, arguments) =
        runner.split_first().map_or((native.as_str(), &[][..]), |(first, rest)| (first, rest));
    shell::require(program, "qemu-user")?;
    let mut command = shell::command(program);
    command.args(arguments);
    Ok(command)
}

/// Builds the target's standard library now, if [`cargo`] would have to.
pub fn prepare(triple: &str) -> Result<()> {
    if !is_installed(triple)? {
        sysroot(triple)?;
    }
    Ok(())
}

/// The triple of the machine that we run on.
pub fn host() -> Result<String> {
    Ok(shell::output(shell::command("rustc").args(["--print", "host-tuple"]))?.trim().to_owned())
}

fn foreign_linux(triple: &str) -> Result<Option<&'static Linux>> {
    let host = host()?;
    Ok(LINUX.iter().find(|linux| linux.triple == triple && triple != host))
}

/// The linker for a target with no operating system, since Debian's compiler has no rust-lld.
fn bare_linker(triple: &str) -> Tool {
    match triple {
        _ if triple.starts_with("thumb") => ("arm-none-eabi-ld", "gcc-arm-none-eabi"),
        _ if triple.starts_with("wasm") => ("wasm-ld-22", "lld-22"),
        _ if triple.ends_with("-uefi") => ("lld-link-22", "lld-22"),
        _ => ("ld.lld-22", "lld-22"),
    }
}

/// Returns the tool's name, or an error that names its package.
fn require((name, package): Tool) -> Result<&'static str> {
    shell::require(name, package)?;
    Ok(name)
}

/// Whether the default compiler has the target's standard library.
fn is_installed(triple: &str) -> Result<bool> {
    let folder =
        shell::output(shell::command("rustc").args(["--print", "target-libdir", "--target", triple]))?;
    Ok(Path::new(folder.trim()).is_dir())
}

/// One of the programs of Debian's toolchain, set up to find the others rather than rustup's.
fn debian(program: &str) -> Result<Command> {
    let hint = "rustup lacks this target (`rustup target add`), and Debian's compiler cannot stand in";
    require(("/usr/bin/rustc", "rustc-web")).context(hint)?;
    require(("/usr/bin/cargo", "cargo-web")).context(hint)?;
    require(("/usr/lib/rustlib/src/rust/library/Cargo.toml", "rust-web-src")).context(hint)?;
    let path = env::var_os("PATH").unwrap_or_default();
    let mut command = shell::command(&format!("/usr/bin/{program}"));
    command.env("PATH", env::join_paths(iter::once("/usr/bin".into()).chain(env::split_paths(&path)))?);
    for inherited in ["CARGO", "RUSTC", "RUSTDOC", "LD_LIBRARY_PATH"] {
        command.env_remove(inherited);
    }
    Ok(command)
}

/// The target's sysroot, built if need be, below `ODDCURVE_SYSROOTS` or else target/sysroots.
fn sysroot(triple: &str) -> Result<PathBuf> {
    let cache = match env::var_os("ODDCURVE_SYSROOTS") {
        Some(folder) => std::path::absolute(folder)?,
        None => shell::root().join("target/sysroots"),
    };
    let version = shell::output(debian("rustc")?.arg("--version"))?;
    let cache = cache.join(version.split(' ').nth(1).context("rustc gave no version")?);
    fs::create_dir_all(&cache).with_context(|| format!("cannot create {}", cache.display()))?;

    let lock = File::create(cache.join(format!("{triple}.lock")))?;
    lock.lock()?;
    let sysroot = cache.join(triple);
    if !sysroot.is_dir() {
        eprintln!("building the standard library for {triple}");
        build_sysroot(triple, &cache.join(format!("{triple}.build")), &sysroot)
            .with_context(|| format!("cannot build the standard library for {triple}"))?;
    }
    Ok(sysroot)
}

/// Builds an empty crate with `-Zbuild-std` in `scratch`, and moves the libraries into a new sysroot.
fn build_sysroot(triple: &str, scratch: &Path, sysroot: &Path) -> Result<()> {
    let manifest = "[package]\nname = 'empty'\nedition = '2024'\n[lib]\npath = 'lib.rs'\n[workspace]\n";
    fs::create_dir_all(scratch)?;
    fs::write(scratch.join("Cargo.toml"), manifest)?;
    fs::write(scratch.join("lib.rs"), "#![no_std]\n")?;

    let mut cargo = debian("cargo")?;
    cargo.current_dir(scratch).args(["build", "--quiet", "--release", "--target-dir=.", "--target", triple]);
    cargo.env("RUSTC_BOOTSTRAP", "1").env("CARGO_ENCODED_RUSTFLAGS", "-Cembed-bitcode=yes");
    if triple.contains("-linux-") {
        cargo.args(["-Zbuild-std=std,test,panic_abort", "-Zbuild-std-features=panic-unwind"]);
    } else if triple.starts_with("wasm") {
        cargo.arg("-Zbuild-std=core,alloc");
    } else {
        cargo.arg("-Zbuild-std=core");
    }
    shell::run(&mut cargo)?;

    // The sysroot appears by one rename, so an interrupted build is never taken for a whole one.
    let staged = scratch.join("sysroot");
    let libraries = staged.join("lib/rustlib").join(triple).join("lib");
    fs::create_dir_all(&libraries)?;
    for entry in fs::read_dir(scratch.join(triple).join("release/deps"))? {
        let entry = entry?;
        if entry.path().extension().is_some_and(|extension| extension == "rlib" || extension == "rmeta") {
            fs::copy(entry.path(), libraries.join(entry.file_name()))?;
        }
    }
    fs::rename(staged, sysroot)?;
    Ok(fs::remove_dir_all(scratch)?)
}

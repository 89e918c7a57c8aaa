//! Signs and verifies a file of any size in constant memory, with jq255e.
//!
//! ```sh
//! alias sign_file='cargo run -q --release --features getrandom,signature,std --example sign_file --'
//! sign_file keygen secret.key > public.key
//! sign_file sign secret.key archive.tar > archive.sig
//! sign_file verify public.key archive.tar archive.sig
//! ```
//!
//! Keys and signatures are stored as hexadecimal text.

use std::ffi::OsString;
use std::fmt::Display;
use std::fs::File;
use std::io::{self, Read, Write};
use std::path::Path;
use std::process::ExitCode;
use std::str::FromStr;

use oddcurve::jq255e::{Prehasher, Signature, SigningKey, VerifyingKey};
use oddcurve::zeroize::Zeroizing;

const USAGE: &str = "usage: sign_file keygen SECRET_KEY                 prints the public key
       sign_file sign SECRET_KEY FILE              prints the signature
       sign_file verify PUBLIC_KEY FILE SIGNATURE";

/// No key or signature file comes near this many bytes.
const TEXT_LIMIT: usize = 4096;

fn main() -> ExitCode {
    let args: Vec<OsString> = std::env::args_os().skip(1).collect();
    let paths: Vec<&Path> = args.iter().skip(1).map(Path::new).collect();
    let result = match (args.first().and_then(|verb| verb.to_str()), &paths[..]) {
        (Some("keygen"), [secret]) => keygen(secret),
        (Some("sign"), [secret, file]) => sign(secret, file),
        (Some("verify"), [public, file, signature]) => verify(public, file, signature),
        _ => {
            eprintln!("{USAGE}");
            return ExitCode::from(2);
        }
    };
    match result.and_then(|line| writeln!(io::stdout(), "{line}").map_err(|error| error.to_string())) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("sign_file: {error}");
            ExitCode::FAILURE
        }
    }
}

/// Writes a new secret key, readable by its owner alone, and never over an existing file.
fn keygen(path: &Path) -> Result<String, String> {
    let key = SigningKey::from_os_rng().map_err(|error| error.to_string())?;
    let mut line = Zeroizing::new([b'\n'; 65]);
    base16ct::lower::encode(&*Zeroizing::new(key.to_bytes()), &mut *line)
        .map_err(|error| error.to_string())?;

    let mut options = File::options();
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    let mut file = options.write(true).create_new(true).open(path).map_err(about(path))?;
    file.write_all(&*line).and_then(|()| file.sync_all()).map_err(about(path))?;
    Ok(key.verifying_key().to_string())
}

fn sign(secret: &Path, file: &Path) -> Result<String, String> {
    let key: SigningKey = load(secret)?;
    Ok(key.sign_stream(hash(file)?, b"").to_string())
}

fn verify(public: &Path, file: &Path, signature: &Path) -> Result<String, String> {
    let (public, signature): (VerifyingKey, Signature) = (load(public)?, load(signature)?);
    public.verify_stream(hash(file)?, &signature).map_err(about(file))?;
    Ok("the signature is good".into())
}

/// Reads a file through a small buffer.
fn hash(path: &Path) -> Result<Prehasher, String> {
    let mut stream = Prehasher::new();
    File::open(path).and_then(|mut file| io::copy(&mut file, &mut stream)).map_err(about(path))?;
    Ok(stream)
}

/// Reads a key or a signature, in UTF-8 or in the UTF-16 that PowerShell's `>` writes.
fn load<T: FromStr<Err = oddcurve::Error>>(path: &Path) -> Result<T, String> {
    let mut bytes = Zeroizing::new(Vec::with_capacity(TEXT_LIMIT));
    File::open(path)
        .and_then(|file| file.take(TEXT_LIMIT as u64).read_to_end(&mut bytes))
        .map_err(about(path))?;
    if bytes.len() == TEXT_LIMIT {
        return Err(about(path)("the file is too large to be a key or a signature"));
    }
    let text = Zeroizing::new(match &bytes[..] {
        [0xff, 0xfe, rest @ ..] => from_utf16(rest, u16::from_le_bytes),
        [0xfe, 0xff, rest @ ..] => from_utf16(rest, u16::from_be_bytes),
        utf8 => String::from_utf8_lossy(utf8).into_owned(),
    });
    text.parse().map_err(about(path))
}

fn from_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    let units = bytes.chunks(2).map(|pair| pair.try_into().map_or(0xfffd, unit));
    let mut text = String::with_capacity(2 * TEXT_LIMIT);
    text.extend(char::decode_utf16(units).map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER)));
    text
}

/// Puts a file's name before an error.
fn about<E: Display>(path: &Path) -> impl Fn(E) -> String {
    move |error| format!("{}: {error}", path.display())
}

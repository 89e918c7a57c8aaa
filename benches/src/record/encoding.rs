//! Text as editors and PowerShell save it.

use anyhow::{Context, Result, anyhow, ensure};

/// Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark.
///
/// JSON starts with an ASCII character, so without a mark the zeros in the first bytes tell the encoding.
pub fn decode(bytes: &[u8]) -> Result<String> {
    let text = match bytes {
        [0xff, 0xfe, 0, 0, ..] | [1..=0x7f, 0, 0, 0, ..] => utf32(bytes, u32::from_le_bytes),
        [0, 0, 0xfe, 0xff, ..] | [0, 0, 0, 1..=0x7f, ..] => utf32(bytes, u32::from_be_bytes),
        [0xff, 0xfe, ..] | [1..=0x7f, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, 1..=0x7f, ..] => utf16(bytes, u16::from_be_bytes),
        _ => utf8(bytes),
    }?;
    Ok(text.trim_start_matches('\u{feff}').to_owned())
}

fn utf8(bytes: &[u8]) -> Result<String> {
    str::from_utf8(bytes).map(str::to_owned).map_err(|error| {
        let (before, after) = bytes.split_at(error.valid_up_to());
        let line = before.split(|&byte| byte == b'\n').count();
        anyhow!("line {line} is not Unicode text (byte {:#04x}): save the file as UTF-8", after[0])
    })
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String> {
    let text: Result<_, _> = char::decode_utf16(units(bytes)?.map(unit)).collect();
    text.context("damaged UTF-16")
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Result<String> {
    let text: Option<_> = units(bytes)?.map(unit).map(char::from_u32).collect();
    text.context("damaged UTF-32")
}

fn units<const N: usize>(bytes: &[u8]) -> Result<impl Iterator<Item = [u8; N]>> {
    let (units, rest) = bytes.as_chunks();
    ensure!(rest.is_empty(), "damaged UTF-{}: the file ends inside a character", 8 * N);
    Ok(units.iter().copied())
}

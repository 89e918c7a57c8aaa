//! Which registers an x86-64 instruction may reveal through its time or its memory accesses.

use crate::ct::event::Kind;
use crate::ct::listing::Instruction;

/// A register, by its number in the encoding.
#[derive(Clone, Copy, PartialEq)]
pub enum Register {
    General(u8),
    /// An AVX-512 mask.
    Mask(u8),
}

const RAX: Register = Register::General(0);
const RCX: Register = Register::General(1);
const RDX: Register = Register::General(2);
const RSP: Register = Register::General(4);

/// The registers to record before the instruction runs.
///
/// It is `None` for what the library has no use for and a trace could not vouch for: gathers, scatters, accesses
/// masked by a vector, and divisions by a value in memory.
pub fn registers(instruction: &Instruction) -> Option<Vec<(Kind, Register)>> {
    let Instruction { mnemonic, operands, .. } = instruction;
    let mut observed = vec![(Kind::Path, RSP)];
    if mnemonic == "lea" || mnemonic == "nop" {
        return Some(observed);
    }
    let addresses = operands.split('[').skip(1).filter_map(|rest| rest.split(']').next());
    if mnemonic.contains("maskmov") || addresses.clone().any(|address| address.contains("mm")) {
        return None;
    }
    observed.extend(addresses.flat_map(general).filter(|&it| it != RSP).map(|it| (Kind::Address, it)));

    let accesses_memory = operands.contains('[');
    if accesses_memory && let Some((_, mask)) = operands.split_once("{k") {
        observed.push((Kind::Operand, Register::Mask(mask.get(..1)?.parse().ok()?)));
    }
    match mnemonic.as_str() {
        "div" | "idiv" if accesses_memory => return None,
        "div" | "idiv" => {
            observed.extend([RAX, RDX, general(operands).next()?].map(|it| (Kind::Operand, it)));
        }
        // The bit's number selects the word.
        "bt" | "btc" | "btr" | "bts" if accesses_memory => {
            observed.extend(general(operands.rsplit(',').next()?).map(|it| (Kind::Address, it)));
        }
        "rep" | "repne" => observed.push((Kind::Operand, RCX)),
        _ => (),
    }
    Some(observed)
}

/// The general registers of 32 or 64 bits that `text` names.
fn general(text: &str) -> impl Iterator<Item = Register> {
    text.split(|letter: char| !letter.is_alphanumeric()).filter_map(|word| {
        let name = word.strip_prefix(['r', 'e'])?;
        let low = ["ax", "cx", "dx", "bx", "sp", "bp", "si", "di"].iter().position(|&low| low == name);
        low.map(|number| number as u8)
            .or_else(|| name.trim_end_matches('d').parse().ok())
            .map(Register::General)
    })
}

//! Counts instructions and stack in QEMU's trace of an image.

use std::collections::BTreeMap;
use std::fs::File;
use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, bail};

use crate::board::Board;
use crate::elf;
use crate::emulator::Emulator;
use crate::process::{output, scratch};

/// The byte that the image sends last.
pub const END: &str = "\x04";

const CPSID: u16 = 0xB672;
const CPSIE: u16 = 0xB662;
/// `msr primask, r0`. The low bits of its first half name the register.
const MSR_PRIMASK: [u16; 2] = [0xF380, 0x8810];

/// What ran between the image's two marks.
#[derive(Debug, PartialEq, Eq)]
pub struct Trace {
    /// The instructions in each function, by its mangled name.
    pub by_function: BTreeMap<String, u64>,
    /// How many bytes the stack pointer went below its value at the first mark.
    pub stack: u64,
    /// On Cortex-M, the most instructions that ran in a row with interrupts masked.
    pub masked: u64,
}

/// Runs `image` one instruction at a time.
pub fn trace(board: Board, image: &Path) -> Result<Trace> {
    let log = scratch("trace.log");
    let help = output(Command::new(board.recipe().emulator.name).arg("-help"))?;
    let mut options = if help.contains("one-insn-per-tb") {
        vec!["-accel", "tcg,one-insn-per-tb=on"]
    } else {
        vec!["-singlestep"]
    };
    let log_name = log.to_string_lossy();
    options.extend(["-d", "exec,cpu,nochain", "-D", &log_name]);
    Emulator::boot(board, image, &options)?.read_through(END)?;
    between_marks(BufReader::new(File::open(&log)?), &elf::halfwords(image)?)
}

/// For each instruction, the log has a `Trace` line with the address and the function's name,
/// followed by the registers.
fn between_marks(mut log: impl BufRead, code: &BTreeMap<u64, u16>) -> Result<Trace> {
    let (mut started, mut by_function, mut stack_pointers) = (false, BTreeMap::new(), Vec::new());
    let (mut masked, mut run, mut restored_from) = (0, None, None::<String>);
    let mut buffer = Vec::new();
    while let Some(line) = next_useful_line(&mut log, &mut buffer)? {
        if line.ends_with(" bench_mark") {
            if let (Some(first), Some(lowest)) =
                (stack_pointers.first(), stack_pointers.iter().min())
            {
                let stack = first - lowest;
                return Ok(Trace {
                    by_function,
                    stack,
                    masked,
                });
            }
            started = true;
            continue;
        }
        if !started {
            continue;
        }
        if let Some((fields, function)) = line
            .strip_prefix("Trace")
            .and_then(|rest| rest.rsplit_once(' '))
        {
            *by_function.entry(function.to_owned()).or_default() += 1;
            let address = fields.split('/').nth(1).context("no address")?;
            let address = u64::from_str_radix(address, 16)?;
            let [first, second] =
                [address, address + 2].map(|at| code.get(&at).copied().unwrap_or(0));
            restored_from = ([first & !0xF, second] == MSR_PRIMASK)
                .then(|| format!("R{:02}=00000000", first & 0xF));
            run = match first {
                CPSIE => None,
                CPSID if run.is_none() => Some(1),
                _ => run.map(|run| run + 1),
            };
            masked = masked.max(run.unwrap_or(0));
        } else if restored_from
            .as_ref()
            .is_some_and(|unmasked| line.contains(unmasked))
        {
            run = None;
        }
        // On RISC-V the stack pointer is `x2`, on Cortex-M it is `R13`, and on AArch64 `SP`.
        let value = match line.as_bytes() {
            [b' ', b'x', b'0', ..] => line.split_ascii_whitespace().nth(5),
            [b'X', b'2', b'9', ..] => line.split_once("SP=").map(|(_, value)| value),
            [b'R', b'1', b'2', ..] => line
                .get("R12=00000000 R13=".len()..)
                .and_then(|rest| rest.get(..8)),
            _ => continue,
        };
        stack_pointers.push(u64::from_str_radix(value.context("no stack pointer")?, 16)?);
    }
    bail!("the trace does not have two marks")
}

/// Returns the next line that has an instruction, Cortex-M's registers or another core's stack pointer.
///
/// A log has millions of other lines and this program is not optimised, so they are skipped by
/// their first bytes.
fn next_useful_line<'a>(
    log: &mut impl BufRead,
    buffer: &'a mut Vec<u8>,
) -> Result<Option<&'a str>> {
    loop {
        buffer.clear();
        if log.read_until(b'\n', buffer)? == 0 {
            return Ok(None);
        }
        if let [b'T' | b'R', ..] | [b' ', b'x', b'0', ..] | [b'X', b'2', b'9', ..] = buffer[..] {
            return Ok(Some(std::str::from_utf8(buffer)?.trim_end_matches('\n')));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn counts_only_between_the_marks() {
        let step = |(function, pc, sp)| {
            format!(
                "Trace 0: 0x1 [0/{pc}/0/0] {function}\nR02=00000000 R03=00000001\n\
                 R12=00000000 R13={sp:0>8} R14=0\n"
            )
        };
        let steps = [
            ("run", 0, "10"),
            ("bench_mark", 0, "100"),
            ("a", 2, "f0"),
            ("a", 2, "f0"),
            ("a", 0, "f0"),
            ("b", 4, "f8"),
            ("b", 0, "f8"),
            ("c", 2, "f8"),
            ("c", 14, "f8"),
            ("c", 0, "f8"),
            ("c", 10, "f8"),
            ("c", 0, "f8"),
            ("bench_mark", 0, "100"),
        ];
        let (log, code) = (
            steps.map(step).concat(),
            [
                (2, CPSID),
                (4, CPSIE),
                (0x10, 0xF382),
                (0x12, 0x8810),
                (0x14, 0xF383),
                (0x16, 0x8810),
            ]
            .into(),
        );
        let expected = Trace {
            by_function: [("a".into(), 3), ("b".into(), 2), ("c".into(), 5)].into(),
            stack: 16,
            masked: 4,
        };
        assert_eq!(between_marks(log.as_bytes(), &code).unwrap(), expected);
        assert!(between_marks(step(steps[1]).as_bytes(), &code).is_err());
    }
}

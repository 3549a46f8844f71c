//! Counts instructions and stack in QEMU's trace of an image.

use std::collections::BTreeMap;
use std::fs::File;
use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::Command;

use anyhow::{Result, bail};

use crate::board::Board;
use crate::emulator::Emulator;
use crate::process::{output, scratch};

/// The byte that the image sends last.
pub const END: &str = "\x04";

/// What ran between the image's two marks.
#[derive(Debug, PartialEq, Eq)]
pub struct Trace {
    /// The instructions in each function, by its mangled name.
    pub by_function: BTreeMap<String, u64>,
    /// From the stack pointer at the first mark to the lowest one.
    pub stack: u64,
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
    between_marks(BufReader::new(File::open(&log)?))
}

/// The log has a `Trace` line for each instruction, ending in its function, then the registers.
fn between_marks(log: impl BufRead) -> Result<Trace> {
    let (mut started, mut by_function, mut stack_pointers) = (false, BTreeMap::new(), Vec::new());
    for line in log.lines() {
        let line = line?;
        if line.ends_with(" bench_mark") {
            if let (Some(first), Some(lowest)) =
                (stack_pointers.first(), stack_pointers.iter().min())
            {
                let stack = first - lowest;
                return Ok(Trace { by_function, stack });
            }
            started = true;
        } else if started {
            if let Some((_, function)) = line
                .strip_prefix("Trace")
                .and_then(|rest| rest.rsplit_once(' '))
            {
                *by_function.entry(function.to_owned()).or_default() += 1;
            }
            if let Some(value) = line.split(' ').find_map(|field| field.strip_prefix("R13=")) {
                stack_pointers.push(u64::from_str_radix(value, 16)?);
            }
        }
    }
    bail!("the trace does not have two marks")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn counts_only_between_the_marks() {
        let step =
            |function, sp| format!("Trace 0: 0x1 [0/0/0/0] {function}\nR12=0 R13={sp} R14=0\n");
        let steps = [
            ("run", "10"),
            ("bench_mark", "100"),
            ("a", "f0"),
            ("b", "f8"),
            ("bench_mark", "100"),
        ];
        let log: String = steps.map(|(function, sp)| step(function, sp)).concat();
        let expected = Trace {
            by_function: [("a".into(), 1), ("b".into(), 1)].into(),
            stack: 16,
        };
        assert_eq!(between_marks(log.as_bytes()).unwrap(), expected);
        assert!(between_marks(step("bench_mark", "100").as_bytes()).is_err());
    }
}

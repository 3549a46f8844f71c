//! Boots an image in QEMU, and collects what its UART sends.

use std::io::{Read, Write};
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::thread;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, bail};

use crate::board::{Board, Recipe};

const DEADLINE: Duration = Duration::from_secs(60);

/// How long to listen for bytes that should not come.
const AFTERWARDS: Duration = Duration::from_millis(100);

/// A running QEMU. No image exits, so dropping this stops it.
pub struct Emulator {
    process: Child,
    chunks: Receiver<Vec<u8>>,
    received: Vec<u8>,
}

impl Emulator {
    pub fn boot(board: Board, image: &Path, options: &[&str]) -> Result<Self> {
        Self::boot_machine(&board.recipe(), image, options)
    }

    pub fn boot_machine(recipe: &Recipe, image: &Path, options: &[&str]) -> Result<Self> {
        let mut process = Command::new(recipe.emulator.name)
            .args("-nic none -display none -monitor none -serial stdio".split(' '))
            .args(options)
            .args(recipe.machine.split(' '))
            .arg(image)
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .with_context(|| format!("cannot run {}", recipe.emulator.name))?;
        let mut uart = process.stdout.take().context("no pipe from QEMU")?;
        let (sender, chunks) = mpsc::channel();
        thread::spawn(move || {
            let mut buffer = [0; 4096];
            while let Ok(length @ 1..) = uart.read(&mut buffer) {
                // Nobody listens once the emulator is dropped.
                let _ = sender.send(buffer[..length].to_vec());
            }
        });
        Ok(Self {
            process,
            chunks,
            received: Vec::new(),
        })
    }

    pub fn send(&mut self, input: &str) -> Result<()> {
        let uart = self.process.stdin.as_mut().context("no pipe to QEMU")?;
        Ok(uart.write_all(input.as_bytes())?)
    }

    /// Returns all the output so far, once it ends with `end`.
    pub fn read_through(&mut self, end: &str) -> Result<String> {
        self.wait(|received| received.ends_with(end.as_bytes()))?;
        Ok(String::from_utf8_lossy(&self.received).into_owned())
    }

    /// Whether the output so far ends with `end`.
    pub fn has_sent(&mut self, end: &str) -> bool {
        self.received.extend(self.chunks.try_iter().flatten());
        self.received.ends_with(end.as_bytes())
    }

    /// Checks that the whole output is `expected`.
    pub fn expect(mut self, expected: &str) -> Result<()> {
        let bytes = expected.as_bytes();
        self.wait(|received| received.len() >= bytes.len() || !bytes.starts_with(received))?;
        thread::sleep(AFTERWARDS);
        self.received.extend(self.chunks.try_iter().flatten());
        compare(&String::from_utf8_lossy(&self.received), expected)
    }

    fn wait(&mut self, is_done: impl Fn(&[u8]) -> bool) -> Result<()> {
        let deadline = Instant::now() + DEADLINE;
        while !is_done(&self.received) {
            let left = deadline.checked_duration_since(Instant::now());
            match left.and_then(|left| self.chunks.recv_timeout(left).ok()) {
                Some(chunk) => self.received.extend(chunk),
                None => bail!(self.describe_silence()),
            }
        }
        Ok(())
    }

    fn describe_silence(&mut self) -> String {
        let _ = self.process.kill();
        let errors = self.process.stderr.take().map(std::io::read_to_string);
        let errors = errors.and_then(Result::ok).unwrap_or_default();
        let last = &self.received[self.received.len().saturating_sub(200)..];
        format!(
            "the output stopped short, after \"{}\"\n{errors}",
            last.escape_ascii()
        )
    }
}

impl Drop for Emulator {
    fn drop(&mut self) {
        // Both fail only if it has gone already.
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}

/// Fails with the first line that differs.
pub fn compare(actual: &str, expected: &str) -> Result<()> {
    let (mut actual, mut expected) = (actual.split_inclusive('\n'), expected.split_inclusive('\n'));
    let mut line = 1;
    loop {
        match (actual.next(), expected.next()) {
            (None, None) => return Ok(()),
            (actual, expected) if actual == expected => line += 1,
            (actual, expected) => bail!(
                "line {line} is {:?}, not {:?}",
                actual.unwrap_or_default(),
                expected.unwrap_or_default()
            ),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::compare;

    #[test]
    fn compare_sees_changed_missing_and_extra_output() {
        assert!(compare("a\r\nb", "a\r\nb").is_ok());
        for wrong in ["a\nb", "a\r\n", "a\r\nb\n"] {
            assert!(compare(wrong, "a\r\nb").is_err(), "{wrong:?}");
        }
    }
}

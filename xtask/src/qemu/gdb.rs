//! A debug probe for the tests. It reaches the firmware's memory through QEMU's GDB stub.

use std::io::{BufRead, BufReader, Write};
use std::net::{Ipv4Addr, TcpListener, TcpStream};
use std::path::Path;
use std::thread;
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};

use crate::board::Recipe;
use crate::emulator::Emulator;

const DEADLINE: Duration = Duration::from_secs(60);

// The offsets in RTT's control block, and in each of its channels.
pub const UP: u32 = 24;
pub const DOWN: u32 = 48;
pub const BUFFER: u32 = 4;
pub const SIZE: u32 = 8;
pub const WRITE: u32 = 12;
pub const READ: u32 = 16;
pub const FLAGS: u32 = 20;

/// As much of GDB's remote protocol as reads and writes memory.
pub struct Probe(BufReader<TcpStream>);

impl Probe {
    /// Starts QEMU with `image` halted at reset, and attaches a probe.
    pub fn boot(recipe: &Recipe, image: &Path) -> Result<(Emulator, Self)> {
        let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, 0))?;
        let server = format!(
            "socket,id=gdb,host=127.0.0.1,nodelay=on,port={}",
            listener.local_addr()?.port()
        );
        let options = ["-S", "-chardev", &server, "-gdb", "chardev:gdb"];
        let emulator = Emulator::boot_machine(recipe, image, &options)?;
        let stream = listener.accept()?.0;
        stream.set_nodelay(true)?;
        stream.set_read_timeout(Some(DEADLINE))?;
        Ok((emulator, Self(BufReader::new(stream))))
    }

    /// Lets the firmware run in short steps, until `is_done` returns `true` after a step.
    pub fn run_until(&mut self, mut is_done: impl FnMut(&mut Self) -> Result<bool>) -> Result<()> {
        let deadline = Instant::now() + DEADLINE;
        loop {
            self.run_for(Duration::from_millis(5))?;
            if is_done(self)? {
                return Ok(());
            }
            ensure!(Instant::now() < deadline, "the firmware is stuck");
        }
    }

    pub fn run_for(&mut self, time: Duration) -> Result<()> {
        self.send("c")?;
        thread::sleep(time);
        self.halt()
    }

    /// Runs one instruction.
    pub fn step(&mut self) -> Result<()> {
        self.send("s")?;
        self.receive().map(drop)
    }

    pub fn send(&mut self, packet: &str) -> Result<()> {
        let sum = packet.bytes().fold(0, u8::wrapping_add);
        Ok(self
            .0
            .get_mut()
            .write_all(format!("${packet}#{sum:02x}").as_bytes())?)
    }

    fn receive(&mut self) -> Result<String> {
        let mut packet = Vec::new();
        self.0.skip_until(b'$')?;
        self.0.read_until(b'#', &mut packet)?;
        ensure!(packet.pop() == Some(b'#'), "QEMU has gone");
        self.0.get_mut().write_all(b"+")?;
        Ok(String::from_utf8(packet)?)
    }

    pub fn halt(&mut self) -> Result<()> {
        self.0.get_mut().write_all(b"\x03")?;
        self.receive().map(drop)
    }

    pub fn read(&mut self, address: u32, length: u32) -> Result<Vec<u8>> {
        self.send(&format!("m{address:x},{length:x}"))?;
        let hex = self.receive()?;
        ensure!(
            hex.len() == 2 * length as usize,
            "cannot read {address:#x}: {hex}"
        );
        let byte = |at| Ok(u8::from_str_radix(&hex[at..at + 2], 16)?);
        (0..hex.len()).step_by(2).map(byte).collect()
    }

    pub fn read_word(&mut self, address: u32) -> Result<u32> {
        Ok(u32::from_le_bytes(self.read(address, 4)?[..].try_into()?))
    }

    pub fn write_word(&mut self, address: u32, word: u32) -> Result<()> {
        self.send(&format!("M{address:x},4:{:08x}", word.swap_bytes()))?;
        ensure!(self.receive()? == "OK", "cannot write {address:#x}");
        Ok(())
    }

    /// Empties an up channel.
    pub fn take(&mut self, channel: u32) -> Result<String> {
        let [buffer, size, write, read] =
            [BUFFER, SIZE, WRITE, READ].map(|field| self.read_word(channel + field));
        let (size, write, read) = (size?, write?, read?);
        let bytes = self.read(buffer?, size)?.repeat(2);
        let length = (write + size - read) % size;
        self.write_word(channel + READ, write)?;
        Ok(String::from_utf8(
            bytes[read as usize..][..length as usize].to_vec(),
        )?)
    }
}

//! Plays a debug probe to `firmware/src/bin/rtt.rs`, through QEMU's GDB server.

use std::io::{BufRead, BufReader, Write};
use std::net::{Ipv4Addr, TcpListener, TcpStream};
use std::time::Duration;

use anyhow::{Context, Result, ensure};

use crate::board::Board;
use crate::emulator::{Emulator, compare};
use crate::image::Image;

const RAM: u32 = 0x2000_0000;
const BLOCK_IF_FULL: u32 = 2;

// The offsets in RTT's control block, and in each of its channels.
const UP: u32 = 24;
const DOWN: u32 = 48;
const BUFFER: u32 = 4;
const SIZE: u32 = 8;
const WRITE: u32 = 12;
const READ: u32 = 16;
const FLAGS: u32 = 20;

pub const IMAGE: Image = Image::new("rtt", "rtt");

/// Each image that panics over a full buffer, with the features that choose its handler, and all that it sends.
pub fn panics() -> [(Image<'static>, String); 4] {
    let (ours, theirs) = ("rtt panic-handler", "rtt panic-rtt-target");
    let log = format!("from rprintln!\n{:96}\r\nnext\r\nburst\r\n", "a long line");
    let at = "panicked at src/bin/rtt_panic.rs:21:5:";
    let bursts = "burst\r\n".repeat(4);
    let line = "[ERROR rtt_assertion] assertion failed: id == [1, 2] ([239, 64] != [1, 2])";
    let failed_at = "panicked at src/bin/rtt_assertion.rs:18:5:";
    [
        (
            Image::new("rtt_panic", ours),
            format!("{log}\r\n{at}\r\nthe last words\r\n"),
        ),
        (
            Image::new("rtt_panic", theirs),
            format!("{log}{at}\nthe last words\n"),
        ),
        (
            Image::new("rtt_assertion", ours),
            format!("{bursts}{line}\r\n\r\n{failed_at}\r\nsee the error above\r\n"),
        ),
        (
            Image::new("rtt_assertion", theirs),
            format!("{bursts}{failed_at}\n{line}\n\n"),
        ),
    ]
}

pub fn check(board: Board) -> Result<()> {
    let (mut emulator, mut probe, block) = attach(board, IMAGE)?;
    let lines = |count| {
        (0..count)
            .map(|line| format!("line {line:02} of the log\r\n"))
            .collect::<String>()
    };
    // Twelve lines fit, and the other 28 are dropped whole.
    compare(&probe.take(block + UP)?, &lines(12))?;

    probe.write_word(block + UP + FLAGS, BLOCK_IF_FULL)?;
    let down_buffer = probe.read_word(block + DOWN + BUFFER)?;
    probe.write_word(down_buffer, b'k'.into())?;
    probe.write_word(block + DOWN + WRITE, 1)?;
    let expected = format!("got k, dropped 560\r\n{}dropped 560\r\n", lines(40));
    let mut received = String::new();
    for _ in 0..2000 {
        probe.send("c")?;
        if received.len() >= expected.len() {
            break;
        }
        std::thread::sleep(Duration::from_millis(5));
        probe.halt()?;
        ensure!(
            !emulator.has_sent("."),
            "`flush` returned with bytes unread"
        );
        received += &probe.take(block + UP)?;
    }
    compare(&received, &expected)?;
    emulator.expect("?.")
}

/// A probe that comes late, and changes no mode, still gets the panic.
pub fn check_panic(image: Image, expected: &str) -> Result<()> {
    let (_emulator, mut probe, block) = attach(Board::CortexM3, image)?;
    let mut received = String::new();
    for _ in 0..2000 {
        if received.len() >= expected.len() {
            break;
        }
        probe.send("c")?;
        std::thread::sleep(Duration::from_millis(20));
        probe.halt()?;
        received += &probe.take(block + UP)?;
    }
    compare(&received, expected)
}

/// Lets `image` run until it sends `?`. Returns it halted, with its control block's address.
fn attach(board: Board, image: Image) -> Result<(Emulator, Probe, u32)> {
    let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, 0))?;
    let server = format!(
        "socket,id=gdb,host=127.0.0.1,nodelay=on,port={}",
        listener.local_addr()?.port()
    );
    let options = ["-S", "-chardev", &server, "-gdb", "chardev:gdb"];
    let mut emulator = Emulator::boot(board, &image.build(board)?, &options)?;
    let mut probe = Probe::new(listener.accept()?.0)?;
    // Until now nothing has read the channel, and the image must not have waited for it.
    probe.send("c")?;
    emulator.read_through("?")?;
    probe.halt()?;

    let memory = probe.read(RAM, 1024)?;
    let found = memory
        .windows(11)
        .position(|bytes| bytes == b"SEGGER RTT\0");
    let block = RAM + u32::try_from(found.context("no control block")?)?;
    Ok((emulator, probe, block))
}

/// As much of GDB's remote protocol as reads and writes memory.
struct Probe(BufReader<TcpStream>);

impl Probe {
    fn new(stream: TcpStream) -> Result<Self> {
        stream.set_nodelay(true)?;
        stream.set_read_timeout(Some(Duration::from_secs(60)))?;
        Ok(Self(BufReader::new(stream)))
    }

    fn send(&mut self, packet: &str) -> Result<()> {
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

    fn halt(&mut self) -> Result<()> {
        self.0.get_mut().write_all(b"\x03")?;
        self.receive().map(drop)
    }

    fn read(&mut self, address: u32, length: u32) -> Result<Vec<u8>> {
        self.send(&format!("m{address:x},{length:x}"))?;
        let hex = self.receive()?;
        ensure!(
            hex.len() == 2 * length as usize,
            "cannot read {address:#x}: {hex}"
        );
        let byte = |at| Ok(u8::from_str_radix(&hex[at..at + 2], 16)?);
        (0..hex.len()).step_by(2).map(byte).collect()
    }

    fn read_word(&mut self, address: u32) -> Result<u32> {
        Ok(u32::from_le_bytes(self.read(address, 4)?[..].try_into()?))
    }

    fn write_word(&mut self, address: u32, word: u32) -> Result<()> {
        self.send(&format!("M{address:x},4:{:08x}", word.swap_bytes()))?;
        ensure!(self.receive()? == "OK", "cannot write {address:#x}");
        Ok(())
    }

    /// Empties an up channel.
    fn take(&mut self, channel: u32) -> Result<String> {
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

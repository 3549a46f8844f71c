//! Plays a debug probe to `firmware/src/bin/rtt.rs`, through QEMU's GDB server.

use std::time::Duration;

use anyhow::{Context, Result, ensure};

use super::gdb::{BUFFER, DOWN, FLAGS, Probe, READ, UP, WRITE};
use crate::board::Board;
use crate::emulator::{Emulator, compare};
use crate::image::Image;

const RAM: u32 = 0x2000_0000;
const BLOCK_IF_FULL: u32 = 2;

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
    let mut received = take_first_write(&mut probe, block + UP)?;
    // That line wraps around the end of the buffer, and must still appear all at once.
    compare(&received, "got k, dropped 560\r\n")?;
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

/// Steps the firmware until it moves an empty channel's write offset, and reads the channel.
fn take_first_write(probe: &mut Probe, channel: u32) -> Result<String> {
    let read = probe.read_word(channel + READ)?;
    for _ in 0..10_000 {
        probe.step()?;
        if probe.read_word(channel + WRITE)? != read {
            break;
        }
    }
    probe.take(channel)
}

/// A probe that comes late, and changes no mode, still gets the panic.
pub fn check_panic(image: Image, expected: &str) -> Result<()> {
    let (_emulator, mut probe, block) = attach(Board::CortexM3, image)?;
    let mut received = String::new();
    for _ in 0..2000 {
        if received.len() >= expected.len() {
            break;
        }
        probe.run_for(Duration::from_millis(20))?;
        received += &probe.take(block + UP)?;
    }
    compare(&received, expected)
}

/// Lets `image` run until it sends `?`. Returns it halted, with its control block's address.
fn attach(board: Board, image: Image) -> Result<(Emulator, Probe, u32)> {
    let (mut emulator, mut probe) = Probe::boot(&board.recipe(), &image.build(board)?)?;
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

//! A project to copy. It prints through a debug probe, and then repeats each line that the host
//! sends.
//!
//! Run `rustup target add thumbv7em-none-eabihf`, install probe-rs, connect the probe, and run
//! `cargo run --release`. The files are for an STM32F405RG. For another Cortex-M chip, change
//! `memory.x` and `.cargo/config.toml`.
//!
//! This program is tested in QEMU with probe-rs, OpenOCD and pyOCD, but not with a real probe.

#![no_std]
#![no_main]

// Links the critical section that this crate implements.
use cortex_m as _;
use cortex_m_rt::entry;
use printk_runtime::{connect, getchark, printk, rtt_dropped};

#[entry]
fn main() -> ! {
    // With `blocking`, no output is lost, but the program stalls when no probe is attached. Remove
    // the option before the board has to run by itself.
    connect!(rtt, blocking = true, input_size = 80);

    // These lines are several times as long as RTT's buffer of 1,024 bytes.
    for sample in 0..200_u32 {
        printk!("sample %3u: %4u µV\n", sample, sample * 33);
    }
    printk!("%u bytes were dropped\n", rtt_dropped());

    let mut buffer = [0; 80];
    loop {
        printk!("Send a line:\n");
        let line = read_line(&mut buffer);
        printk!("got %u bytes: %s\n", line.len(), line);
    }
}

/// Waits for a line from the host, and returns as much of it as fits in `buffer`.
fn read_line(buffer: &mut [u8]) -> &[u8] {
    let mut length = 0;
    loop {
        match getchark() {
            Some(b'\r' | b'\n') if length > 0 => return &buffer[..length],
            Some(b'\r' | b'\n') | None => {}
            Some(byte) => {
                if let Some(place) = buffer.get_mut(length) {
                    *place = byte;
                    length += 1;
                }
            }
        }
    }
}

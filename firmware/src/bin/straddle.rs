//! Moves every kind of text and field across the end of a buffer, and of the console's window.

#![no_std]
#![no_main]

use printk_runtime::{Io, Ring, connect, printk, set_output_char, snprintk};

static RING: Ring<300> = Ring::new();

macro_rules! everything {
    ($print:ident!($($destination:expr)?), $width:expr) => {
        $print!(
            $($destination,)?
            "%*s the line is\t%d\n%08x %p %-#7llo|%5s%c in the end\n",
            $width, "", -12345, 0xBEEF, 16, 8_u64, "é\n", '€'
        )
    };
}
const EVERYTHING: &str = " the line is\t-12345\n0000beef 0x10 010    |  é\n€ in the end\n";

fn fills_a_buffer(size: usize) -> bool {
    let mut buffer = [0xFF; 80];
    let count = everything!(snprintk!(&mut buffer[..size]), 0);
    let text = EVERYTHING.bytes().take(size.saturating_sub(1));
    let expected = text.chain([0]).take(size).chain(core::iter::repeat(0xFF));
    count == EVERYTHING.len() && buffer.into_iter().eq(expected.take(80))
}

fn reaches_the_ring(lead: usize) -> bool {
    let count = everything!(printk!(), lead);
    let mut buffer = [0; 300];
    let written = RING
        .drain(&mut Io(&mut buffer[..]))
        .map_or(0, |drained| drained.written);
    let with_cr = |byte| (byte == b'\n').then_some(b'\r').into_iter().chain([byte]);
    let expected = core::iter::repeat_n(b' ', lead).chain(EVERYTHING.bytes().flat_map(with_cr));
    count == lead + EVERYTHING.len() && buffer.into_iter().take(written).eq(expected)
}

#[unsafe(no_mangle)]
extern "Rust" fn run() {
    connect!(output = RING);
    let sizes = (0..80).filter(|&size| fills_a_buffer(size)).count();
    let leads = (0..200).filter(|&lead| reaches_the_ring(lead)).count();
    set_output_char(Some(firmware::board::transmit));
    printk!("%u of 80 sizes, %u of 200 leads\n", sizes, leads);
}

//! Has more text than an Uno has RAM.

#![no_std]
#![no_main]

use printk_runtime::{printk, set_output_char};

macro_rules! lines {
    ($($number:literal)*) => {$(
        printk!(concat!("line ", $number, " of many: WXYZ QJKV ZZQX, with the value %u\n"), $number);
    )*};
}

#[unsafe(no_mangle)]
extern "Rust" fn run() {
    set_output_char(Some(firmware::board::transmit));
    lines!(
        10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34
        35 36 37 38 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59
        60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81 82 83 84
    );
}

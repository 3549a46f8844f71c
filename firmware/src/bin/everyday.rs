//! Lines, levels, fractions and a derived type, on cores that differ in word size and byte order.

#![no_std]
#![no_main]

use core::hint::black_box;

use printk_runtime::{
    Fixed, Print, pr_debug, pr_err, pr_info, printkln, set_clock, set_output_char,
};

#[derive(Print)]
struct Sensor {
    #[print("%#06x")]
    id: u16,
    name: &'static str,
    last: [Option<Fixed<i32>>; 2],
    status: Result<(), (char, i8)>,
}

#[unsafe(no_mangle)]
extern "Rust" fn run() {
    set_output_char(Some(firmware::board::transmit));
    let sensor = Sensor {
        id: 0x48,
        name: "a\t\x1b",
        last: [Some(Fixed(-1500, 3)), None],
        status: Err(('\'', -5)),
    };
    printkln!("%s", black_box(&sensor));
    pr_err!("[%8s] %.6s", Fixed(black_box(7), 2), sensor);
    pr_debug!("off");
    set_clock(Some(|| black_box(5_000_000_001)));
    pr_info!("late\n");
}

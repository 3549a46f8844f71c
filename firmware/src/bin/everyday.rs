//! Prints log lines, fractions, floats and a derived type. The image runs on cores that differ in
//! word size and byte order, and must print the same text on each of them.

#![no_std]
#![no_main]

use core::hint::black_box;

use printk_runtime::{
    Fixed, Print, Rounded, pr_debug, pr_err, pr_info, printkln, set_clock, set_output_char,
};

#[derive(Print)]
struct Sensor {
    #[print("%#06x")]
    id: u16,
    name: &'static str,
    last: [Option<Fixed<i32>>; 2],
    status: Result<(), (char, i8)>,
}

/// Prints ties, special values, and the floats whose digits fill `Rounded`'s storage.
fn print_floats() {
    for value in black_box([4.2_f32, 0.125, -0.001, 99.999, f32::NEG_INFINITY, f32::NAN]) {
        printkln!(
            "%d|%+08d|%6s",
            Rounded(value, 2),
            Rounded(value, 1),
            Rounded(value, 0)
        );
    }
    for (value, decimals) in black_box([(f32::MAX, 1), (f32::from_bits(0x00FF_FFFF), 150)]) {
        printkln!("%d", Rounded(value, decimals));
    }
    for (value, decimals) in black_box([(0.1_f64, 60), (2.5, 0), (-5e-324, 3), (f64::MAX, 0)]) {
        printkln!("%v", Rounded(value, decimals));
    }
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
    print_floats();
    pr_debug!("off");
    set_clock(Some(|| black_box(5_000_000_001)));
    pr_info!("late\n");
}

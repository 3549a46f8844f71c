//! Takes the place of the application's `src/lib.rs`, and needs `fmod`, `fmodf` and `memmove`.

#![no_std]

use core::hint::black_box;

use printk_runtime::printk;

#[unsafe(no_mangle)]
extern "C" fn app_main() {
    // This target passes floats in other registers than its C library, so the results are not used.
    black_box(black_box(7.5_f64) % black_box(2.0));
    black_box(black_box(7.5_f32) % black_box(2.0));
    let mut bytes = [0, 1, 3, 2];
    black_box(&mut bytes[..]).copy_within(black_box(1).., 0);
    printk!("%u %u %u\n", bytes[0], bytes[1], bytes[2]);
}

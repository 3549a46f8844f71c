//! Takes the place of the application's `src/lib.rs`, and panics inside a critical section.

#![no_std]

use printk_runtime::{Print, Sink, printk_atomic};

struct Panics;

impl Print for Panics {
    fn print<S: Sink>(&self, _sink: &mut S) -> Result<usize, S::Error> {
        panic!("100%s %n")
    }
}

#[unsafe(no_mangle)]
extern "C" fn app_main() {
    printk_atomic!("before %s", Panics);
}

#[unsafe(no_mangle)]
extern "C" fn fatal_extension() {
    printk_atomic!("the fatal extension ran\n");
}

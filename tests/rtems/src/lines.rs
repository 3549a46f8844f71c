//! The ways to print a line that `lines.c` tries.

use core::ffi::{c_char, c_int};

use printk_runtime::{Print, Ring, Sink, fprintk, printk, printk_atomic, rtems_putc};

static RING: Ring<64> = Ring::new();

/// Prints inside a section of its own, and so nests one in its caller's.
struct Nested(c_char);

impl Print for Nested {
    fn print<S: Sink>(&self, _sink: &mut S) -> Result<usize, S::Error> {
        printk_atomic!("%c%c", self.0, self.0);
        Ok(0)
    }
}

/// Prints through the ring, whose sections nest in its caller's.
struct Queued(c_char);

impl Print for Queued {
    fn print<S: Sink>(&self, _sink: &mut S) -> Result<usize, S::Error> {
        extern "C" fn to_kernel(byte: u8) {
            rtems_putc(byte);
        }
        let Ok(_) = fprintk!(&RING, "%c%c", self.0, self.0);
        let Ok(_) = RING.drain(&mut (to_kernel as extern "C" fn(u8)));
        Ok(0)
    }
}

/// Prints `letter` eight times, then a newline.
#[unsafe(no_mangle)]
extern "C" fn rust_print_line(way: c_int, letter: c_char) {
    let two = [letter.to_ne_bytes()[0]; 2];
    match way {
        0 => printk!("%s%s%s%s\n", two, two, two, two),
        1 => printk_atomic!("%s%s%s%s\n", two, two, two, two),
        _ => printk_atomic!("%s%s%s%s\n", two, Nested(letter), Queued(letter), two),
    };
}

//! Holds every way to print to a model of RTEMS's `rtems_putc`, with two hooks that install each other.

#![no_std]
#![no_main]

#[path = "../../../tests/tests/turns/mod.rs"]
mod turns;

use core::sync::atomic::{AtomicU8, AtomicUsize, Ordering::Relaxed};

use printk_runtime::{printk, set_output_char};

static WIRE: [AtomicU8; 200] = [const { AtomicU8::new(0) }; 200];
static LENGTH: AtomicUsize = AtomicUsize::new(0);

turns::taking_turns!(record);

fn record(byte: u8) {
    WIRE[LENGTH.load(Relaxed)].store(byte, Relaxed);
    LENGTH.store(LENGTH.load(Relaxed) + 1, Relaxed);
}

#[cfg(feature = "c")]
fn from_c() {
    use printk_c as _;
    unsafe extern "C" {
        fn printk(format: *const core::ffi::c_char, ...) -> core::ffi::c_int;
    }
    // SAFETY: the format takes one C string.
    unsafe { printk(c"a\n%s".as_ptr(), c"\n".as_ptr()) };
}

#[unsafe(no_mangle)]
extern "Rust" fn run() {
    #[cfg(feature = "c")]
    let prints = turns::PRINTS.into_iter().chain([(from_c as fn(), "a\n\n")]);
    #[cfg(not(feature = "c"))]
    let prints = turns::PRINTS;
    for (print, text) in prints {
        LENGTH.store(0, Relaxed);
        set_output_char(Some(even));
        print();
        set_output_char(Some(firmware::board::transmit));
        let sent = WIRE[..LENGTH.load(Relaxed)].iter();
        if !sent.map(|byte| byte.load(Relaxed)).eq(turns::model(text)) {
            printk!("wrong: %s\n", text);
        }
    }
    printk!("as the model\n");
}

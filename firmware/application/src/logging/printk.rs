//! Logs with this library.

pub fn init() {
    printk_runtime::connect!(rtt, input_size = 0);
    printk_runtime::set_clock(Some(crate::board::microseconds));
}

macro_rules! log {
    ($level:ident | $_:ident, $format:literal | $_format:literal $(, $argument:expr)*) => {
        printk_runtime::$level!($format $(, $argument)*)
    };
}

macro_rules! unwrap {
    ($value:expr) => {
        printk_runtime::pr_unwrap!($value)
    };
}

/// Does the same as the ready-made handler. The two images therefore differ only in how the library
/// gets an assertion's line to a probe.
#[cfg(feature = "own-handler")]
#[panic_handler]
fn panic(info: &core::panic::PanicInfo<'_>) -> ! {
    use core::sync::atomic::{AtomicUsize, Ordering};

    static PANICS: AtomicUsize = AtomicUsize::new(0);

    cortex_m::interrupt::disable();
    let earlier = PANICS.load(Ordering::Relaxed);
    PANICS.store(earlier.saturating_add(1), Ordering::Relaxed);
    if earlier < 2 {
        printk_runtime::print_panic(info);
    }
    loop {
        core::hint::spin_loop();
    }
}

//! Reports a panic on the console.

use core::fmt::Write;
use core::panic::PanicInfo;

use crate::printk;
use crate::stream::Console;

/// Prints a panic's location and message, for a `#[panic_handler]`.
///
/// It starts on a fresh line, since the panic may have cut one short. It links `core::fmt`, which
/// the message needs. The feature `panic-handler` installs a handler that calls it and then spins.
///
/// ```
/// use core::panic::PanicInfo;
///
/// // In firmware, put `#[panic_handler]` on this.
/// fn panic(info: &PanicInfo<'_>) -> ! {
///     printk_runtime::print_panic(info);
///     loop {}
/// }
/// ```
#[inline]
pub fn print_panic(info: &PanicInfo<'_>) {
    match info.location() {
        Some(at) => printk!(
            "\npanicked at %s:%u:%u:\n",
            at.file(),
            at.line(),
            at.column()
        ),
        None => printk!("\npanicked:\n"),
    };
    // The console cannot fail, and a `Display` that does has printed what it could.
    let _ = write!(Console, "{}", info.message());
    printk!("\n");
}

/// Only where there is no operating system: elsewhere `std` may bring its own.
#[cfg(all(feature = "panic-handler", target_os = "none"))]
#[panic_handler]
fn panic(info: &PanicInfo<'_>) -> ! {
    use core::sync::atomic::AtomicUsize;

    use crate::atomic::Relaxed;

    /// A second panic may explain the first. A third means that printing is what panics.
    const MOST_REPORTS: usize = 2;
    static REPORTS: AtomicUsize = AtomicUsize::new(0);

    let reports = REPORTS.get();
    if reports < MOST_REPORTS {
        REPORTS.set(reports + 1);
        print_panic(info);
    }
    loop {
        core::hint::spin_loop();
    }
}

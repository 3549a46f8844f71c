//! Reports a panic on the console.

use core::fmt::{self, Write};
use core::panic::PanicInfo;

use crate::io::ending::print_report;
use crate::io::route::flush;
use crate::printk;

/// Prints a panic's location and message, for a `#[panic_handler]`.
///
/// It starts on a fresh line, since the panic may have cut one short. It links `core::fmt`, which
/// the message needs. It sends what a ring holds and then the report, as after
/// [`stop_buffering`](crate::stop_buffering), and never waits for a probe that is not there. The
/// feature `panic-handler` installs a handler that calls it.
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
    print_report(|| report(info));
}

#[inline]
fn report(info: &PanicInfo<'_>) {
    match info.location() {
        Some(at) => printk!(
            "\npanicked at %s:%u:%u:\n",
            at.file(),
            at.line(),
            at.column()
        ),
        None => printk!("\npanicked:\n"),
    };
    flush();
    // The console cannot fail, and a `Display` that does has printed what it could.
    let _ = writeln!(Flushing, "{}", info.message());
}

/// Gets each part out before the next is made, which may panic too.
struct Flushing;

impl Write for Flushing {
    fn write_str(&mut self, mut text: &str) -> fmt::Result {
        /// About how many bytes go between flushes.
        const STEP: usize = 32;
        while !text.is_empty() {
            let split = (STEP..text.len()).find_map(|end| text.split_at_checked(end));
            let piece;
            (piece, text) = split.unwrap_or((text, ""));
            printk!("%s", piece);
            flush();
        }
        Ok(())
    }
}

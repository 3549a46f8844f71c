//! Reports a panic on the console.

use core::fmt::{self, Write};
use core::panic::PanicInfo;

use crate::printk;
use crate::route::flush;

/// Prints a panic's location and message, for a `#[panic_handler]`.
///
/// It starts on a fresh line, since the panic may have cut one short. It links `core::fmt`, which
/// the message needs. It [flushes](crate::flush) before it and as it goes, so that in a ring the
/// message overwrites neither the lines before it nor itself. The feature `panic-handler` installs
/// a handler that calls it.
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
    flush();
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

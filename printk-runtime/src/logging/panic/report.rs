//! Reports a panic on the console.

use core::fmt;
use core::panic::PanicInfo;

use crate::engine::field::{Bare, Decimal, Field, run, script};
use crate::engine::output::{Output, TakesStr, with_console, write_formatted};
use crate::io::ending::print_report;
use crate::io::route::flush;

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
    with_console(|out| {
        out.write(b"\npanicked");
        if let Some(at) = info.location() {
            let position = (Decimal(at.line()), Decimal(at.column()));
            _ = run!(" at %:%:%", out, (Bare(at.file().as_bytes()), position));
        }
        out.write(b":\n");
    });
    flush();
    // The console cannot fail, and a `Display` that fails has printed what it could.
    let _ = write_formatted(&mut FlushingConsole, format_args!("{}\n", info.message()));
}

/// Sends each part of the message before the next part is formatted, because formatting may panic
/// too.
struct FlushingConsole;

impl TakesStr for FlushingConsole {
    fn take_str(&mut self, mut text: &str) -> fmt::Result {
        /// The number of bytes between flushes. A part is longer only to end on a whole character.
        const STEP: usize = 32;
        while !text.is_empty() {
            let split = (STEP..text.len()).find_map(|end| text.split_at_checked(end));
            let part;
            (part, text) = split.unwrap_or((text, ""));
            with_console(|out| out.write(part.as_bytes()));
            flush();
        }
        Ok(())
    }
}

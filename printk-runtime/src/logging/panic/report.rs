//! Reports a panic on the console.

use core::fmt;
use core::panic::PanicInfo;

use crate::engine::field::{Bare, Decimal, Field, run, script};
use crate::engine::output::{Output, TakesStr, with_report_console, write_formatted};
use crate::io::ending::print_report;
use crate::io::route::flush;
use crate::platform::utf8::is_continuation;

/// Prints a panic's location and message on the console. Call it from your `#[panic_handler]`.
///
/// If you do not need a handler of your own, turn on the feature `panic-handler`, which installs a
/// handler that calls this function.
///
/// ```
/// use core::panic::PanicInfo;
///
/// // In firmware, put `#[panic_handler]` on this function.
/// fn panic(info: &PanicInfo<'_>) -> ! {
///     printk_runtime::print_panic(info);
///     loop {}
/// }
/// ```
///
/// The report starts with a newline, because the panic may have interrupted a line. If the console
/// is a ring or a [`Device`](crate::Device), the report is printed in one critical section, so
/// other output cannot split it. A ring's contents and then the report go straight to the ring's
/// drain. When your own handler calls this function, it waits for an RTT probe only if RTT is in
/// blocking mode.
///
/// This function links `core::fmt`, which is needed to format the message.
#[inline]
pub fn print_panic(info: &PanicInfo<'_>) {
    print_report(|| report(info));
}

#[inline]
fn report(info: &PanicInfo<'_>) {
    with_report_console(|out| {
        out.write(b"\npanicked");
        if let Some(at) = info.location() {
            let position = (Decimal(at.line()), Decimal(at.column()));
            _ = run!(" at %:%:%", out, (Bare(at.file().as_bytes()), position));
        }
        out.write(b":\n");
    });
    // Send the location now, in case formatting the message panics again.
    flush();
    // The result is ignored. The console cannot fail, and if a `Display` impl fails, the text up to
    // that point has already been printed.
    let _ = write_formatted(&mut FlushingConsole, format_args!("{}\n", info.message()));
}

/// Prints each part of the panic's message and flushes it before the next part is formatted,
/// because formatting may panic too.
struct FlushingConsole;

impl TakesStr for FlushingConsole {
    fn take_str(&mut self, text: &str) -> fmt::Result {
        /// The number of bytes between flushes. RTT drops a part whole if it does not fit, so with
        /// short parts more of the message arrives. A part is extended if it would end inside a
        /// character.
        const STEP: usize = 32;
        let mut rest = text.as_bytes();
        while !rest.is_empty() {
            let mut end = STEP;
            while rest.get(end).is_some_and(|&byte| is_continuation(byte)) {
                end = end.wrapping_add(1);
            }
            let part;
            (part, rest) = rest.split_at(end.min(rest.len()));
            with_report_console(|out| out.write(part));
            flush();
        }
        Ok(())
    }
}

//! Prints the log line of a failed assertion, and then panics.

#![allow(
    clippy::inline_always,
    reason = "left out of line, each of these steps would add a stack frame and its code"
)]

use crate::engine::field::Field;
use crate::engine::output::{ConsoleOutput, with_report_console};
use crate::engine::script::Cursor;
use crate::engine::script::line::Line;
use crate::io::ending::print_report;
use crate::logging::prefix::{ERROR_OPENING, put_prefix};

/// The values that an assertion's line shows. Unlike [`Field`], this trait can be a trait object.
trait Values {
    /// Prints the script from `text` onwards, with the values in place of its marks.
    fn print(&self, text: Cursor, out: &mut ConsoleOutput<'_>);
}

impl<F: Field> Values for F {
    #[inline(always)]
    fn print(&self, text: Cursor, out: &mut ConsoleOutput<'_>) {
        self.emit(text, out);
    }
}

/// The line of a failed assertion, together with its values.
struct Failure<'a, V: ?Sized>(Line, &'a V);

/// Prints `line` in the same way as a panic's report, and then panics at the caller's location.
#[inline(always)]
#[track_caller]
pub fn report_and_panic(line: Line, values: &impl Field) -> ! {
    #[cold]
    #[inline(never)]
    #[track_caller]
    fn shared(line: Line, values: &dyn Values) -> ! {
        Failure(line, values).report_and_panic()
    }

    // With `blocks`, a print needs code to set up its buffer on the stack, so all assertions share
    // one copy of that code through a trait object. Without `blocks`, a separate copy for each type
    // of value is smaller than the trait object's vtable.
    if cfg!(blocks) {
        shared(line, values)
    } else {
        Failure(line, values).report_and_panic()
    }
}

impl<V: Values + ?Sized> Failure<'_, V> {
    #[inline(always)]
    #[track_caller]
    fn report_and_panic(&self) -> ! {
        // The ready-made panic handler is about to mask interrupts. Mask them now, so that no
        // interrupt handler can print between the assertion's message and the panic's report.
        #[cfg(all(feature = "panic-handler", target_os = "none"))]
        crate::platform::interrupts::mask_interrupts();
        #[cfg(line_as_message)]
        let dropped_before = crate::console::rtt::rtt_dropped();

        print_report(|| with_report_console(|out| self.print(out)));

        // RTT drops the line if its buffer is full. The program's own panic handler may be one that
        // waits for a probe, so in that case the handler gets the line as the panic's message.
        #[cfg(line_as_message)]
        assert!(
            crate::console::rtt::rtt_dropped() == dropped_before,
            "{self}"
        );
        // A message with no arguments links no `core::fmt`.
        panic!("see the error above")
    }

    /// Prints the whole line, from its timestamp to its newline.
    // With `line_as_message`, the `Display` impl below calls this function too, and the two callers
    // should share one copy.
    #[cfg_attr(line_as_message, inline(never))]
    #[cfg_attr(not(line_as_message), inline)]
    fn print(&self, out: &mut ConsoleOutput<'_>) {
        let (module, text) = self.0.split();
        put_prefix(&ERROR_OPENING, module, out);
        self.1.print(text, out);
    }
}

#[cfg(line_as_message)]
impl<V: Values + ?Sized> core::fmt::Display for Failure<'_, V> {
    fn fmt(&self, formatter: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        let mut sink = crate::io::adapter::fmt::Fmt(formatter);
        crate::engine::output::with_buffered_sink(&mut sink, |out| self.print(out))
    }
}

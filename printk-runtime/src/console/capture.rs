//! Collects printed text in a `String`, so that a test on a desktop can check it.

extern crate std;

use std::string::String;

use crate::engine::output::{Output, with_console};
use crate::io::hook::diversion::Diversion;

/// Runs `print` and returns the text that it printed, for use in tests. Needs the feature
/// `capture`, and Linux, macOS or Windows.
///
/// Only the calling thread's output is captured, so tests that run in parallel do not mix. The
/// console and its hook stay installed for the other threads. Calls of `capture` may be nested.
///
/// The returned text has no CR added before LF, and has U+FFFD in place of bytes that are not
/// UTF-8. If `print` panics, the text so far goes to the enclosing `capture`, or else to the
/// console.
///
/// ```
/// use printk_runtime::{capture, printk};
///
/// fn report(celsius: i32) {
///     printk!("%d C\n", celsius);
/// }
///
/// assert_eq!(capture(|| report(-5)), "-5 C\n");
/// ```
pub fn capture<R>(print: impl FnOnce() -> R) -> String {
    let mut guard = PrintOnPanic(Some(Diversion::begin()));
    print();
    let bytes = guard.0.take().map(Diversion::end).unwrap_or_default();
    String::from_utf8_lossy(&bytes).into_owned()
}

/// Prints the captured text if a panic drops this guard, since the text may explain why a test
/// failed.
struct PrintOnPanic(Option<Diversion>);

impl Drop for PrintOnPanic {
    fn drop(&mut self) {
        if let Some(bytes) = self.0.take().map(Diversion::end) {
            with_console(|out| out.write(&bytes));
        }
    }
}

//! Output as a string, for tests on a desktop.

extern crate std;

use std::string::String;

use crate::engine::output::{Output, with_console};
use crate::io::hook::diversion::Diversion;

/// Returns what `print` prints to the console. Needs the feature `capture`, on a desktop.
///
/// It takes this thread's output and no other's, so parallel tests do not mix, and it leaves the
/// hook alone. Captures nest. The text has no added CRs, and U+FFFD for bytes that are not UTF-8.
/// If a panic unwinds out of it, what it had goes to the enclosing capture or the console.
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
    let mut guard = PassOn(Some(Diversion::begin()));
    print();
    let bytes = guard.0.take().map(Diversion::end).unwrap_or_default();
    String::from_utf8_lossy(&bytes).into_owned()
}

/// Prints what a diversion that is still in it holds, which may be why a test failed.
struct PassOn(Option<Diversion>);

impl Drop for PassOn {
    fn drop(&mut self) {
        if let Some(bytes) = self.0.take().map(Diversion::end) {
            with_console(|out| out.write(&bytes));
        }
    }
}

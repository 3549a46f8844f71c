//! Diverts one thread's output, for tests on a desktop.

extern crate std;

use core::cell::Cell;
use std::string::String;
use std::vec::Vec;

std::thread_local! {
    // Apart from the bytes, because it needs no destructor: a print registers and allocates nothing.
    static IS_ON: Cell<bool> = const { Cell::new(false) };
    static BYTES: Cell<Vec<u8>> = const { Cell::new(Vec::new()) };
}

/// Returns what `print` prints to the console. Needs the feature `capture`, on a desktop.
///
/// It takes this thread's output and no other's, so parallel tests do not mix, and it leaves the
/// hook alone. Captures nest. The text has no added CRs, and U+FFFD for bytes that are not UTF-8.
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
    let _outer = Outer {
        is_on: IS_ON.replace(true),
        bytes: BYTES.take(),
    };
    print();
    String::from_utf8_lossy(&BYTES.take()).into_owned()
}

pub fn is_on() -> bool {
    IS_ON.try_with(Cell::get).unwrap_or(false)
}

pub fn record(byte: u8) {
    // An allocator that prints must not come back here.
    IS_ON.set(false);
    let mut bytes = BYTES.take();
    bytes.push(byte);
    BYTES.set(bytes);
    IS_ON.set(true);
}

/// The state before a capture, put back after it, even by a panic.
struct Outer {
    is_on: bool,
    bytes: Vec<u8>,
}

impl Drop for Outer {
    fn drop(&mut self) {
        IS_ON.set(self.is_on);
        BYTES.set(core::mem::take(&mut self.bytes));
    }
}

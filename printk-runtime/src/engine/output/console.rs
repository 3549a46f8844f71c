//! Chooses and opens the output that prints to the console.
//!
//! Without `cfg(blocks)`, the output is `Hooked`, which passes each byte straight to the output
//! hook. With `cfg(blocks)`, the output is a `Window`, which collects bytes on the stack for a
//! console that takes slices. A console that takes single bytes then gets a `Window` too, with no
//! storage. The printing functions are generic over the output, so using one type links only one
//! copy of each.

#![allow(
    clippy::inline_always,
    reason = "saves flash with a byte hook at `opt-level = \"z\"`"
)]

#[cfg(blocks)]
use core::mem::MaybeUninit;

#[cfg(not(blocks))]
use super::hooked::Hooked;
#[cfg(blocks)]
use super::piece::LONGEST_PIECE;
#[cfg(blocks)]
use super::window::{Consumer, Window};

/// The type of output that prints to the console.
#[cfg(not(blocks))]
pub type ConsoleOutput<'a> = Hooked;
/// The type of output that prints to the console.
#[cfg(blocks)]
pub type ConsoleOutput<'a> = Window<'a>;

/// Runs `print` with the console as its output.
#[cfg(not(blocks))]
#[inline(always)]
pub fn with_console<R>(print: impl FnOnce(&mut Hooked) -> R) -> R {
    print(&mut Hooked)
}

/// Runs `print` with the console as its output.
#[cfg(blocks)]
#[inline]
pub fn with_console<R>(print: impl FnOnce(&mut Window<'_>) -> R) -> R {
    #[inline(never)]
    fn open(storage: &mut [MaybeUninit<u8>; LONGEST_PIECE]) -> Window<'_> {
        match crate::io::route::slice_writer() {
            Some(write) => Window::new(storage, Consumer::Console(write)),
            None => Window::new(&mut storage[..0], Consumer::Hook),
        }
    }

    let mut storage = [MaybeUninit::uninit(); LONGEST_PIECE];
    print(&mut open(&mut storage))
}

/// Like [`with_console`], for a part of the report of a panic or an assertion. That part may wait
/// for a debug probe where an ordinary print would be dropped.
#[inline]
pub fn with_report_console(print: impl FnOnce(&mut ConsoleOutput<'_>)) {
    with_console(|out| {
        // Waiting does no harm only if the ready-made panic handler is certain to halt this core.
        #[cfg(feature = "rtt")]
        if cfg!(all(feature = "panic-handler", target_os = "none")) {
            out.redirect_console(&crate::io::route::REPORT_WRITER);
        }
        print(out);
    });
}

//! The console as an output. With `blocks` it is a window, so that a program links one set of emitters.

#![allow(
    clippy::inline_always,
    reason = "holds a hook's flash at `opt-level = \"z\"`"
)]

#[cfg(blocks)]
use core::mem::MaybeUninit;

#[cfg(not(blocks))]
use super::hooked::Hooked;
#[cfg(blocks)]
use super::window::{Consumer, Window};

/// The console's output.
#[cfg(not(blocks))]
pub type ConsoleOutput<'a> = Hooked;
/// The console's output.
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
    /// The most bytes that reach the console in one piece.
    const PIECE: usize = if cfg!(hosted) {
        1024
    } else if cfg!(target_pointer_width = "16") {
        64
    } else {
        96
    };

    #[inline(never)]
    fn open(storage: &mut [MaybeUninit<u8>; PIECE]) -> Window<'_> {
        match crate::io::route::slice_writer() {
            Some(write) => Window::new(storage, Consumer::Console(write)),
            None => Window::new(&mut storage[..0], Consumer::Hook),
        }
    }

    let mut storage = [MaybeUninit::uninit(); PIECE];
    print(&mut open(&mut storage))
}

//! The console in a build with `blocks`: a call's output is gathered, if the console takes slices.

use core::mem::MaybeUninit;

use super::route;
use super::window::{Outlet, Window};
use crate::hook;

/// The most bytes that reach the console in one piece.
const PIECE: usize = if cfg!(hosted) {
    1024
} else if cfg!(target_pointer_width = "16") {
    64
} else {
    96
};

/// Runs `print` with the console as its output.
#[inline]
pub fn with_console<R>(print: impl FnOnce(&mut Window<'_>) -> R) -> R {
    let mut room = [MaybeUninit::uninit(); PIECE];
    print(&mut open(&mut room))
}

#[inline(never)]
fn open(room: &mut [MaybeUninit<u8>; PIECE]) -> Window<'_> {
    match route::slice_writer() {
        Some(write) => Window::new(room, Outlet::Console(write)),
        // With no room, each byte goes out at once.
        None if cfg!(kernel) => Window::new(&mut [], Outlet::Kernel(to_hook)),
        None => Window::new(&mut [], Outlet::Console(to_hook)),
    }
}

fn to_hook(bytes: &[u8]) {
    for &byte in bytes {
        hook::put_plain(byte);
    }
}

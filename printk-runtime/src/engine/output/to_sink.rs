//! The window in front of a sink.

use core::mem::MaybeUninit;

use super::window::{Behind, Window};
use crate::io::sink::Sink;

/// The most bytes that a sink gets in one write.
const PIECE: usize = 64;

/// Runs `print`, which returns a count, with `sink` as its output.
///
/// The first error is kept here, so that the emitters need not know its type or pass it on.
#[inline]
pub fn with_sink<S: Sink + ?Sized>(
    sink: &mut S,
    print: impl FnOnce(&mut Window<'_>) -> usize,
) -> Result<usize, S::Error> {
    let mut result = Ok(());
    let mut write = |bytes: &[u8]| {
        if result.is_ok() {
            result = sink.write_bytes(bytes);
        }
    };
    let mut room = [MaybeUninit::uninit(); PIECE];
    let count = print(&mut Window::new(&mut room, Behind::Sink(&mut write)));
    result.map(|()| count)
}

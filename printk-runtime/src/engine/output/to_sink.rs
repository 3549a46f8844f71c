//! Prints to a [`Sink`], through a [`Window`] that collects the bytes on the stack.

use core::mem::MaybeUninit;

use super::window::{Consumer, ErasedSink, Window, enable_eager_sinks};
use crate::io::sink::Sink;

/// The largest number of bytes that a sink receives in one write.
const PIECE: usize = 64;

/// Runs `print` with `sink` as its output. Returns the count that `print` returns, or the sink's
/// first error. The sink gets each value and each run of text as soon as it is printed.
#[inline]
pub fn with_sink<S: Sink + ?Sized>(
    sink: &mut S,
    print: impl FnOnce(&mut Window<'_>) -> usize,
) -> Result<usize, S::Error> {
    enable_eager_sinks();
    with_buffered_sink(sink, print)
}

/// Does the same as [`with_sink`], for a sink that can wait until the window is full or `print`
/// returns. A program that uses only this function links less code.
#[inline]
pub fn with_buffered_sink<S: Sink + ?Sized, R>(
    sink: &mut S,
    print: impl FnOnce(&mut Window<'_>) -> R,
) -> Result<R, S::Error> {
    let mut until_error = UntilError {
        sink,
        result: Ok(()),
    };
    let mut storage = [MaybeUninit::uninit(); PIECE];
    let count = print(&mut Window::new(
        &mut storage,
        Consumer::Sink(&mut until_error),
    ));
    until_error.result.map(|()| count)
}

/// Writes to a sink until the first error, and keeps that error. The code that prints therefore
/// does not have to know the error's type or to pass the error on.
struct UntilError<'a, S: Sink + ?Sized> {
    sink: &'a mut S,
    result: Result<(), S::Error>,
}

impl<S: Sink + ?Sized> ErasedSink for UntilError<'_, S> {
    fn write_to_sink(&mut self, bytes: &[u8]) {
        if self.result.is_ok() {
            self.result = self.sink.write_bytes(bytes);
        }
    }
}

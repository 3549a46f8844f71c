//! Opens a window in front of a [`Sink`].

use core::mem::MaybeUninit;

use super::window::{Consumer, ErasedSink, Window, enable_eager_sinks};
use crate::io::sink::Sink;

/// The most bytes that a sink gets in one write.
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

/// [`with_sink`] for a sink that can wait for its bytes until the window is full, which links less
/// code.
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

/// Keeps a sink's first error, so that the emitters need not know the error's type or pass it on.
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

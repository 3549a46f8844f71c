//! [`Print`], the trait through which users make their own types printable.

use crate::engine::output::Output;
use crate::io::sink::Sink;
use crate::value::argument::string::Limit;

/// Makes a type of your own printable with `%s` and `%v`.
///
/// With the feature `derive`, `#[derive(Print)]` implements this trait, and prints the same text as
/// `{:?}`. For any other text, implement the trait by hand:
///
/// ```
/// use printk_runtime::{Fixed, Print, Sink, fprintk, printk};
///
/// struct Millivolts(i32);
///
/// impl Print for Millivolts {
///     fn print<S: Sink>(&self, sink: &mut S) -> Result<usize, S::Error> {
///         fprintk!(sink, "%d V", Fixed(self.0, 3))
///     }
/// }
///
/// printk!("[%9s]\n", Millivolts(3300)); // [  3.300 V]
/// ```
///
/// The macros apply the directive's width, and the precision of `%s`, to the whole text. The text
/// is not buffered, so for a right-aligned width the macros call [`print`](Self::print) twice: once
/// to measure the text, and once to print it.
///
/// If a type implements `Print` and also dereferences to text, the compiler cannot tell which of
/// the two to print, and reports an ambiguity. Wrap such a type in another type that does not
/// implement `Deref`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be printed",
    label = "this needs `{Self}` to implement `Print`",
    note = "for a type of your own, derive or implement `Print`",
    note = "for a float, use `Rounded(volts, 2)`, or put `#[print(decimals = 2)]` on the field",
    note = "for another crate's type, wrap the value in `AsDebug`, or put `#[print(Debug)]` on the \
            field that holds it; both link `core::fmt`, and `#[print(skip)]` does not",
    note = "if your derived type has a parameter `E` that implements only `Debug`, enable the \
            feature `debug-fallback` and put `#[print(bound(E: Debug))]` on your type",
    note = "if the type is only a marker that is never printed, replace the derived type's bounds \
            with `#[print(bound(...))]`"
)]
pub trait Print {
    /// Writes `self` to `sink`, and returns the number of bytes written, as `fprintk!` does.
    ///
    /// # Errors
    ///
    /// Returns the error of `sink` if a write fails.
    fn print<S: Sink>(&self, sink: &mut S) -> Result<usize, S::Error>;

    /// Like [`print`](Self::print), but writes to the engine's output. The derive overrides this
    /// method, so that a derived type needs no `Sink` in between.
    #[doc(hidden)]
    #[inline]
    fn __print_to<O: Output>(&self, out: &mut O) -> usize {
        write_with(self, Limit::NONE, &mut |bytes| out.write(bytes))
    }
}

/// Prints at most `limit` bytes of `value` through `write`, and returns the number of bytes.
#[inline]
pub fn write_with<T: Print + ?Sized>(
    value: &T,
    limit: Limit,
    write: &mut dyn FnMut(&[u8]),
) -> usize {
    let room = limit.0;
    let mut sink = Limited { write, room };
    // Reaching the limit is not a failure. The count that `print` returns is ignored too, because a
    // user's impl may get it wrong.
    let _ = value.print(&mut sink);
    room.wrapping_sub(sink.room)
}

/// The sink that the macros pass to [`Print::print`]. It passes bytes to a closure until it reaches
/// a limit, which is the precision of `%s`.
///
/// Using this one sink type for every destination means that each type's `print` is compiled only
/// once.
struct Limited<'a> {
    write: &'a mut dyn FnMut(&[u8]),
    /// The number of bytes that may still be written.
    room: usize,
}

/// The error that stops `Print::print` when its output exceeds the limit.
struct LimitReached;

impl Sink for Limited<'_> {
    type Error = LimitReached;

    fn write_bytes(&mut self, bytes: &[u8]) -> Result<(), LimitReached> {
        let fitting = bytes.get(..self.room).unwrap_or(bytes);
        (self.write)(fitting);
        self.room = self.room.wrapping_sub(fitting.len());
        if fitting.len() == bytes.len() {
            Ok(())
        } else {
            Err(LimitReached)
        }
    }
}

//! The trait for the user's own types.

use super::limited::Limited;
use crate::engine::output::Output;
use crate::io::sink::Sink;
use crate::value::argument::string::Limit;

/// A type that the macros print under `%s`, with width and precision honoured, and under `%v`.
///
/// With the feature `derive`, `#[derive(Print)]` prints what `{:?}` does.
///
/// A right-aligned width calls [`print`](Self::print) twice, first to measure. Nothing is buffered.
/// A type that also dereferences to text is ambiguous, and needs a wrapper that does not.
///
/// ```
/// use printk_runtime::{Fixed, Print, Sink, capture, fprintk, printk};
///
/// struct Millivolts(i32);
///
/// impl Print for Millivolts {
///     fn print<S: Sink>(&self, sink: &mut S) -> Result<usize, S::Error> {
///         fprintk!(sink, "%d V", Fixed(self.0, 3))
///     }
/// }
///
/// assert_eq!(capture(|| printk!("[%9s]", Millivolts(3300))), "[  3.300 V]");
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be printed",
    label = "this needs `{Self}` to implement `Print`",
    note = "for a type of your own, derive or implement `Print`",
    note = "for a float, use `Rounded(volts, 2)`, or put `#[print(decimals = 2)]` on the field",
    note = "for another crate's type, wrap the value in `AsDebug`, or put `#[print(Debug)]` on the \
            field that holds it; both link `core::fmt`, and `#[print(skip)]` does not",
    note = "with the feature `debug-fallback`, a derived type accepts another crate's type as its \
            parameter `E` if it has `#[print(bound(E: Debug))]`",
    note = "if the type is only a marker that is never printed, replace the derived type's bounds \
            with `#[print(bound(...))]`"
)]
pub trait Print {
    /// Writes `self` to `sink`, and returns the number of bytes, as `fprintk!` does.
    ///
    /// # Errors
    ///
    /// The sink's.
    fn print<S: Sink>(&self, sink: &mut S) -> Result<usize, S::Error>;

    /// [`print`](Self::print), straight to the caller's output. A derived one needs no sink.
    #[doc(hidden)]
    #[inline]
    fn __print_to<O: Output>(&self, out: &mut O) -> usize {
        Limited::run(Limit::NONE, &mut |bytes| out.write(bytes), |sink| {
            self.print(sink)
        })
    }
}

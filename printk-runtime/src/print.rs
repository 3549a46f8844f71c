//! The user's own types under `%s`.

use core::fmt::{self, Debug, Display, Write};

use printk_format::Spec;

use crate::layout::{Output, Value, padded};
use crate::sink::Sink;
use crate::types::string::{Limit, Shorten, StringArgument};

/// A type that the macros print under `%s`, with width and precision honoured.
///
/// A right-aligned width calls [`print`](Self::print) twice, first to measure. Nothing is buffered.
/// A type that also dereferences to text is ambiguous, and needs a wrapper that does not.
///
/// ```
/// use printk_runtime::{Print, Sink, capture, fprintk, printk};
///
/// struct Millivolts(u32);
///
/// impl Print for Millivolts {
///     fn print<S: Sink>(&self, sink: &mut S) -> Result<usize, S::Error> {
///         fprintk!(sink, "%u.%03u V", self.0 / 1000, self.0 % 1000)
///     }
/// }
///
/// assert_eq!(capture(|| printk!("[%9s]", Millivolts(3300))), "[  3.300 V]");
/// ```
pub trait Print {
    /// Writes `self` to `sink`, and returns the number of bytes, as `fprintk!` does.
    ///
    /// # Errors
    ///
    /// The sink's.
    fn print<S: Sink>(&self, sink: &mut S) -> Result<usize, S::Error>;
}

/// Prints a [`Display`] value under `%s`. It links `core::fmt`.
///
/// ```
/// use core::net::Ipv4Addr;
/// use printk_runtime::{AsDisplay, capture, printk};
///
/// let address = Ipv4Addr::LOCALHOST;
/// assert_eq!(capture(|| printk!("%-10s|", AsDisplay(&address))), "127.0.0.1 |");
/// ```
#[derive(Clone, Copy, Debug)]
pub struct AsDisplay<T>(pub T);

/// Prints a [`Debug`] value under `%s`. It links `core::fmt`.
///
/// ```
/// use printk_runtime::{AsDebug, capture, printk};
///
/// assert_eq!(capture(|| printk!("%s", AsDebug(Some(1..3)))), "Some(1..3)");
/// ```
#[derive(Clone, Copy, Debug)]
pub struct AsDebug<T>(pub T);

impl<T: Display> Print for AsDisplay<T> {
    fn print<S: Sink>(&self, sink: &mut S) -> Result<usize, S::Error> {
        write_formatted(sink, format_args!("{}", self.0))
    }
}

impl<T: Debug> Print for AsDebug<T> {
    fn print<S: Sink>(&self, sink: &mut S) -> Result<usize, S::Error> {
        write_formatted(sink, format_args!("{:?}", self.0))
    }
}

fn write_formatted<S: Sink>(sink: &mut S, text: fmt::Arguments<'_>) -> Result<usize, S::Error> {
    let mut writer = SinkWriter { sink, count: Ok(0) };
    // The sink's error is in `count`. One from the value itself only ends its text early.
    let _ = writer.write_fmt(text);
    writer.count
}

struct SinkWriter<'a, S: Sink> {
    sink: &'a mut S,
    count: Result<usize, S::Error>,
}

impl<S: Sink> Write for SinkWriter<'_, S> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        if let Ok(count) = self.count {
            let written = self.sink.write_bytes(text.as_bytes());
            self.count = written.map(|()| count.saturating_add(text.len()));
        }
        self.count.as_ref().map(drop).map_err(|_| fmt::Error)
    }
}

/// Marks the impl of [`StringArgument`] for [`Print`] types.
pub struct Printed;

/// A borrowed [`Print`] value, and its precision.
pub struct Custom<'a, T: ?Sized> {
    value: &'a T,
    limit: Limit,
}

impl<T: ?Sized> Clone for Custom<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: ?Sized> Copy for Custom<'_, T> {}

impl<'a, T: Print + ?Sized + 'a> StringArgument<'a, Printed> for T {
    type Borrowed = Custom<'a, T>;

    fn borrow_string(&'a self) -> Custom<'a, T> {
        Custom {
            value: self,
            limit: Limit::NONE,
        }
    }
}

impl<T: Print + ?Sized> Shorten for Custom<'_, T> {
    type Value = Self;

    fn shorten(self, limit: Limit) -> Self {
        Self { limit, ..self }
    }
}

impl<T: Print + ?Sized> Value for Custom<'_, T> {
    fn print<O: Output + ?Sized>(self, spec: Spec, out: &mut O) -> usize {
        let measure = || self.write_with(&mut |_| {});
        padded(spec, out, measure, |out| {
            self.write_with(&mut |bytes| out.write(bytes))
        })
    }
}

impl<T: Print + ?Sized> Custom<'_, T> {
    /// Hands the value's bytes to `write`, up to the precision, and returns how many.
    fn write_with(&self, write: &mut dyn FnMut(&[u8])) -> usize {
        let mut window = Window {
            write,
            room: self.limit.0,
        };
        // The only error is `Full`, and the window's count is the one to trust.
        let _ = self.value.print(&mut window);
        self.limit.0.wrapping_sub(window.room)
    }
}

/// The one sink that `%s` gives a [`Print`] type, so each `print` is compiled once.
struct Window<'a> {
    write: &'a mut dyn FnMut(&[u8]),
    room: usize,
}

/// The precision is reached.
struct Full;

impl Sink for Window<'_> {
    type Error = Full;

    fn write_bytes(&mut self, bytes: &[u8]) -> Result<(), Full> {
        let fitting = bytes.get(..self.room).unwrap_or(bytes);
        (self.write)(fitting);
        self.room = self.room.wrapping_sub(fitting.len());
        if fitting.len() == bytes.len() {
            Ok(())
        } else {
            Err(Full)
        }
    }
}

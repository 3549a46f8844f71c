//! The wrappers that print a value through its `Display` or `Debug` impl.

use core::fmt::{self, Debug, Display};

use super::print_trait::Print;
use crate::engine::output::{Output, TakesStr, put_formatted, write_formatted};
use crate::io::sink::Sink;

/// Lets `%s` print any value that implements [`Display`].
///
/// Using this wrapper links `core::fmt`, which adds to the program's flash.
///
/// ```
/// use core::net::Ipv4Addr;
/// use printk_runtime::{AsDisplay, printk};
///
/// printk!("[%-10s]\n", AsDisplay(Ipv4Addr::LOCALHOST)); // [127.0.0.1 ]
/// ```
#[derive(Clone, Copy, Debug)]
pub struct AsDisplay<T>(pub T);

/// Lets `%s` print any value that implements [`Debug`], as `{:?}` would.
///
/// Using this wrapper links `core::fmt`, which adds to the program's flash.
///
/// ```
/// use printk_runtime::{AsDebug, printk};
///
/// printk!("%s\n", AsDebug(Some(1..3))); // Some(1..3)
/// ```
#[derive(Clone, Copy, Debug)]
pub struct AsDebug<T>(pub T);

impl<T: Display> Print for AsDisplay<T> {
    fn print<S: Sink>(&self, sink: &mut S) -> Result<usize, S::Error> {
        format_into_sink(sink, format_args!("{}", self.0))
    }

    #[inline]
    fn __print_to<O: Output>(&self, out: &mut O) -> usize {
        put_formatted(out, format_args!("{}", self.0)).0
    }
}

impl<T: Debug> Print for AsDebug<T> {
    fn print<S: Sink>(&self, sink: &mut S) -> Result<usize, S::Error> {
        format_into_sink(sink, format_args!("{:?}", self.0))
    }

    #[inline]
    fn __print_to<O: Output>(&self, out: &mut O) -> usize {
        put_formatted(out, format_args!("{:?}", self.0)).0
    }
}

/// Formats `text` into `sink`. Returns the number of bytes, or the sink's first error.
fn format_into_sink<S: Sink>(sink: &mut S, text: fmt::Arguments<'_>) -> Result<usize, S::Error> {
    let mut counted = CountedSink { sink, count: Ok(0) };
    // An error from the sink is kept in `count`. An error from the value's own `fmt` only ends the
    // value's text early.
    let _ = write_formatted(&mut counted, text);
    counted.count
}

struct CountedSink<'a, S: Sink> {
    sink: &'a mut S,
    /// The number of bytes written so far, or the sink's first error.
    count: Result<usize, S::Error>,
}

impl<S: Sink> TakesStr for CountedSink<'_, S> {
    fn take_str(&mut self, text: &str) -> fmt::Result {
        if let Ok(count) = self.count {
            let written = self.sink.write_bytes(text.as_bytes());
            self.count = written.map(|()| count.saturating_add(text.len()));
        }
        self.count.as_ref().map(drop).map_err(|_| fmt::Error)
    }
}

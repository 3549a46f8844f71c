//! Values that only `core::fmt` can print.

use core::fmt::{self, Debug, Display, Write};

use super::print_trait::Print;
use crate::io::sink::Sink;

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

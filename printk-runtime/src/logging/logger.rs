//! The backend for the `log` crate.

use log::{Log, Metadata, Record};

use crate::engine::output::{Output, with_console};
use crate::io::route;
use crate::logging::prefix::put_prefix;
use crate::value::print::{AsDisplay, Print};

/// Prints each `log` record on the console, as `[LEVEL target] message`. Needs the feature `log`.
///
/// A console that takes slices gets a record in one piece, and [`set_clock`](crate::set_clock) adds
/// a timestamp. It links `core::fmt`, which `log`'s macros are built on. On a core without
/// compare-and-swap, use `log::set_logger_racy` and `log::set_max_level_racy`.
///
/// ```
/// use printk_runtime::{Logger, capture};
///
/// log::set_logger(&Logger).unwrap();
/// log::set_max_level(log::LevelFilter::Info);
///
/// let printed = capture(|| log::warn!(target: "spi", "{} retries", 3));
/// assert_eq!(printed, "[WARN spi] 3 retries\n");
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct Logger;

impl Log for Logger {
    fn enabled(&self, metadata: &Metadata<'_>) -> bool {
        metadata.level() <= log::max_level()
    }

    fn log(&self, record: &Record<'_>) {
        if self.enabled(record.metadata()) {
            with_console(|out| {
                put_prefix(record.level().as_str(), out, |out| {
                    out.write(record.target().as_bytes());
                });
                AsDisplay(record.args()).__print_to(out);
                out.write(b"\n");
            });
        }
    }

    fn flush(&self) {
        route::flush();
    }
}

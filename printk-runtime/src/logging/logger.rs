//! The backend for the `log` crate.

use log::{Level, Log, Metadata, Record};

use crate::engine::output::{Output, with_console};
use crate::io::route;
use crate::logging::clock::put_timestamp;
use crate::logging::prefix::{CLOSING, OPENINGS};
use crate::value::print::{AsDisplay, Print};

/// A backend for the `log` crate that prints each record on the console. Needs the feature `log`.
///
/// ```
/// use printk_runtime::Logger;
///
/// log::set_logger(&Logger).unwrap();
/// log::set_max_level(log::LevelFilter::Info);
///
/// log::warn!(target: "spi", "{} retries", 3); // Prints "[WARN spi] 3 retries".
/// ```
///
/// On a core without compare-and-swap, such as a Cortex-M0, call `log::set_logger_racy` and
/// `log::set_max_level_racy` instead.
///
/// [`set_clock`](crate::set_clock) adds a timestamp to each record. `PRINTK_LOG` does not filter
/// the records. A console that accepts several bytes at once gets a short record in one piece. The
/// console is flushed only when you call [`Log::flush`].
///
/// `Logger` links `core::fmt`, as the macros of `log` do.
#[derive(Clone, Copy, Debug, Default)]
pub struct Logger;

impl Log for Logger {
    fn enabled(&self, metadata: &Metadata<'_>) -> bool {
        metadata.level() <= log::max_level()
    }

    fn log(&self, record: &Record<'_>) {
        if self.enabled(record.metadata()) {
            with_console(|out| {
                // A target may be any text, so unlike a module's path it may contain LF.
                put_timestamp(out);
                out.put_all(opening(record.level()));
                out.write(record.target().as_bytes());
                out.put_all(&CLOSING);
                AsDisplay(record.args()).__print_to(out);
                out.write(b"\n");
            });
        }
    }

    fn flush(&self) {
        route::flush();
    }
}

/// Returns the start of the prefix for `level`, such as `[INFO `.
fn opening(level: Level) -> &'static [u8] {
    // `log` has the same levels in the same order, but counts them from 1.
    OPENINGS[level as usize - 1].as_bytes()
}

//! The backend for the `log` crate.

use log::{Log, Metadata, Record};

use crate::destination::route;
use crate::print::AsDisplay;
use crate::printk;

/// Prints each `log` record on the console, as `[LEVEL target] message`. Needs the feature `log`.
///
/// A record is one `printk!` call, so a console that takes slices gets it in one piece. It links
/// `core::fmt`, which `log`'s macros are built on. On a core without compare-and-swap, use
/// `log::set_logger_racy` and `log::set_max_level_racy`.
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
            let message = AsDisplay(record.args());
            printk!(
                "[%s %s] %s\n",
                record.level().as_str(),
                record.target(),
                message
            );
        }
    }

    fn flush(&self) {
        route::flush();
    }
}

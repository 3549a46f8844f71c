//! The console for `write!`.

use core::fmt;

use crate::engine::output::{Output, put_formatted, with_console};

/// The console as a [`core::fmt::Write`], for code that needs Rust's own formatting.
///
/// ```
/// use core::fmt::Write;
/// use printk_runtime::{Console, capture};
///
/// assert_eq!(capture(|| writeln!(Console, "{:.1}", 2.5)), "2.5\n");
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct Console;

impl fmt::Write for Console {
    #[inline(never)]
    fn write_str(&mut self, text: &str) -> fmt::Result {
        with_console(|out| out.write(text.as_bytes()));
        Ok(())
    }

    /// One `write!` is one call, so a console that takes slices gets it in one piece.
    fn write_fmt(&mut self, text: fmt::Arguments<'_>) -> fmt::Result {
        with_console(|out| put_formatted(out, text).1)
    }
}

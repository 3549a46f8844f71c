//! [`Console`], which lets `write!` print to the console.

use core::fmt;

use crate::engine::output::{Output, put_formatted, with_console};

/// A [`core::fmt::Write`] that prints to the console, for code that needs Rust's own formatting.
///
/// ```
/// use core::fmt::Write;
/// use printk_runtime::Console;
///
/// writeln!(Console, "{:.1} V", 2.5).unwrap(); // Prints "2.5 V".
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct Console;

impl fmt::Write for Console {
    #[inline(never)]
    fn write_str(&mut self, text: &str) -> fmt::Result {
        with_console(|out| out.write(text.as_bytes()));
        Ok(())
    }

    /// Treats a whole `write!` as one print, so that a console that accepts several bytes at once
    /// gets a short line in one piece.
    fn write_fmt(&mut self, text: fmt::Arguments<'_>) -> fmt::Result {
        with_console(|out| put_formatted(out, text).1)
    }
}

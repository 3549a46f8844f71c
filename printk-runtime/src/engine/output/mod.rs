//! The outputs, which receive the bytes that a call prints.
//!
//! The emitters, which are the functions that print values, are generic over the [`Output`] trait.
//! There are two outputs:
//!
//! - `Hooked` passes each byte straight to the output hook, the user's function that sends one
//!   byte.
//! - A [`Window`] collects bytes in memory. That memory is either the buffer of `snprintk!`, or an
//!   array on the stack that is flushed to a sink or to the console.

mod console;
mod fmt_bridge;
mod hooked;
mod output_trait;
mod piece;
mod short_text;
mod text;
mod to_sink;
mod window;

pub use console::{ConsoleOutput, with_console, with_report_console};
pub use fmt_bridge::{TakesStr, put_formatted, write_formatted};
pub use output_trait::Output;
#[cfg(feature = "rtt")]
pub use piece::LONGEST_PIECE;
pub use short_text::ShortText;
#[cfg(line_as_message)]
pub use to_sink::with_buffered_sink;
pub use to_sink::with_sink;
pub use window::{Window, with_buffer};

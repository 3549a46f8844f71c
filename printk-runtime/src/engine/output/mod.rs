//! What the emitters write to: the hook itself, or a window of memory with something behind it.

mod console;
mod fmt_bridge;
mod hooked;
mod output_trait;
mod text;
mod to_sink;
mod window;

pub use console::{ConsoleOutput, with_console};
pub use fmt_bridge::{TakesStr, put_formatted, write_formatted};
pub use output_trait::Output;
#[cfg(all(feature = "rtt", target_os = "none", not(feature = "panic-handler")))]
pub use to_sink::with_buffered_sink;
pub use to_sink::with_sink;
pub use window::{Window, with_buffer};

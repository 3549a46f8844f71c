//! A debug probe as the console, by Real-Time Transfer.

mod channel;
mod terminal;

#[cfg(all(feature = "panic-handler", target_os = "none", not(kernel)))]
pub use terminal::wait_for_room;
pub use terminal::{Rtt, rtt_dropped};

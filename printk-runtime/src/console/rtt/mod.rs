//! A debug probe as the console, by Real-Time Transfer.

mod channel;
mod terminal;

pub use terminal::{Rtt, rtt_dropped};

//! A debug probe as the console, by Real-Time Transfer.

mod block;
mod channel;
mod terminal;

pub use block::Rtt;
pub use terminal::rtt_dropped;

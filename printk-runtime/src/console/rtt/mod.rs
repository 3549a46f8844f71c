//! The console behind `connect!(rtt)`. With Real-Time Transfer (RTT), the firmware writes to a
//! buffer in RAM, and a debug probe reads the buffer while the firmware runs.

mod block;
mod channel;
mod terminal;

pub use block::Rtt;
pub use terminal::rtt_dropped;

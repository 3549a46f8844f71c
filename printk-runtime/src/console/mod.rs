//! The console as the emitters see it.

mod port;
mod stream;

pub(crate) use port::Port;
pub use stream::Console;

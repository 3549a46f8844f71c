//! How a value is laid out. The macros, `vprintk` and C all come here.

pub mod cut;
mod digits;
mod divide;
mod dump;
mod number;
mod padding;
pub mod shortcuts;
mod value;
mod word;

pub use digits::Magnitude;
pub use dump::Dump;
pub use padding::{padded, repeat};
pub use value::{Erased, Unpadded, Value};
pub use word::Word;

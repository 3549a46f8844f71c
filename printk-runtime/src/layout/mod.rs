//! How a value is laid out. The macros, `vprintk` and C all come here.

mod digits;
mod divide;
mod dump;
mod number;
mod output;
mod padding;
pub mod plain;
mod word;

pub use digits::Magnitude;
pub use dump::Dump;
pub use output::{Output, Value};
pub use padding::padded;
pub use word::Word;

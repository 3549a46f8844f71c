//! Formats known only at run time.

mod arg;
mod convert;
mod error;
mod functions;
mod interpret;
mod kind;
mod scalar;

pub use arg::Arg;
pub use error::FormatError;
pub use functions::{check_format, vfprintk, vsnprintk};
pub use interpret::{Arguments, Pending, Wanted, print_or_echo};

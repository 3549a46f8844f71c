//! Printing with a format that is known only at run time, for `vprintk` and for calls from C.
//!
//! The macros parse their formats at compile time, and do not use this module.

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
pub use interpret::{Pending, Wanted, print_or_echo};

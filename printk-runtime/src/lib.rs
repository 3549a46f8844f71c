#![doc = include_str!(concat!("../", env!("CARGO_PKG_README")))]
#![doc = include_str!("features.md")]
#![no_std]
#![allow(
    clippy::needless_pass_by_value,
    reason = "`impl Text` is mostly a reference already"
)]

#[cfg(any(capture, all(hosted, not(kernel))))]
extern crate std;

mod console;
mod directives;
mod dynamic;
mod expansion;
mod hook;
mod layout;
#[cfg(feature = "log")]
mod logger;
mod macros;
mod panic;
mod peripheral;
mod print;
mod shared;
mod sink;
mod types;
mod utf8;

pub use console::Console;
pub use directives::{getchark, putk, rtems_printk_printer, rtems_put_char, rtems_putc, vprintk};
pub use dynamic::{Arg, FormatError, check_format, vfprintk, vsnprintk};
#[cfg(capture)]
pub use hook::capture::capture;
pub use hook::{set_output_char, set_poll_char};
#[cfg(feature = "log")]
pub use logger::Logger;
pub use panic::print_panic;
#[cfg(any(feature = "embedded-io", feature = "embedded-hal-nb"))]
pub use peripheral::device::Device;
#[cfg(feature = "embedded-io")]
pub use peripheral::io::Io;
#[cfg(feature = "embedded-hal-nb")]
pub use peripheral::nb::Nb;
pub use peripheral::ring::{Drained, Ring};
pub use print::{AsDebug, AsDisplay, Print};
#[doc(inline)]
pub use printk_format::Fault as FormatErrorKind;
pub use sink::{Fmt, Sink};
pub use types::c_string::CStrPtr;
pub use types::text::Text;

/// What expansions and `printk-c` use. No part of the API: any release may change it.
#[doc(hidden)]
pub mod __private {
    pub use core::concat;
    pub use core::convert::identity;
    pub use core::ffi::c_int;
    pub use core::option::Option::Some;
    pub use core::primitive;

    pub use printk_format::{Length, Spec};
    pub use printk_macros::expand;

    pub use crate::directives::{rtems_putc, vprintk_from};
    pub use crate::dynamic::{Arguments, Wanted};
    pub use crate::expansion::script::Script;
    pub use crate::expansion::writer::{fprintk, snprintk};
    pub use crate::expansion::{BorrowMutably, CopyOrBorrow, check, critical_section, poll_result};
    pub use crate::hook::poll;
    pub use crate::layout::{Decimal, Dump, PowerOfTwo, Value};
    pub use crate::types::string::{Limit, Shorten};
    pub use crate::types::word::Word;
}

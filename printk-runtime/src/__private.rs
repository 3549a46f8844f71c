//! Everything that the macros' expansions and `printk-c` refer to. This module is not part of the
//! public API, and any release may change it.

pub use core::convert::identity;
pub use core::ffi::c_int;
pub use core::ops::FnOnce;
pub use core::option::Option::Some;
pub use core::{compile_error, concat, module_path, option_env, primitive, stringify};

pub use printk_format::{Length, Spec};
pub use printk_macros::expand;

pub use crate::console::abilities::Abilities;
pub use crate::console::connect::{connect, poll_result};
pub use crate::console::device::set_driver_flush;
pub use crate::console::ring::{flush_through, send_through};
#[cfg(feature = "rtt")]
pub use crate::console::rtt::Rtt;
#[cfg(semihosting)]
pub use crate::console::semihosting::connect as connect_semihosting;
pub use crate::directives::{rtems_putc, vprintk_from};
pub use crate::dynamic::{Pending, Wanted};
pub use crate::engine::field::{Address, Bare, Decimal, Hex, Numeral, Prefixed, Specified};
pub use crate::engine::layout::{Dump, cast};
pub use crate::engine::script::Cursor;
#[cfg(feature = "derive")]
pub use crate::expansion::derive;
pub use crate::expansion::typecheck::borrow::{BorrowMutably, CopyNumber, CopyOrBorrow};
pub use crate::expansion::typecheck::{check, fixed_lint, value};
pub use crate::expansion::{assertion, call};
pub use crate::io::ending::{is_ending, write_to_console};
pub use crate::io::hook::poll;
pub use crate::logging::filter::is_on;
pub use crate::value::argument::string::{Limit, Shorten};
pub use crate::value::inspect::Padded;

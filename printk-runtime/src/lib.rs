#![doc = include_str!("front.md")]
#![no_std]
// Inline assembly is unstable on AVR and MSP430. Those targets need a nightly compiler anyway.
#![cfg_attr(
    any(target_arch = "avr", target_arch = "msp430"),
    feature(asm_experimental_arch)
)]
// On docs.rs, each item that needs a feature shows which. The hidden names come from `build.rs`,
// and would mean nothing to a reader.
#![cfg_attr(docsrs, feature(doc_cfg), doc(auto_cfg(hide(atomics, hosted))))]
#![allow(
    clippy::needless_pass_by_value,
    reason = "an `impl Text` argument is usually a reference already"
)]

// `build.rs` sets these two names, and a build system other than Cargo may skip that script.
#[cfg(all(feature = "rtems", not(kernel)))]
compile_error!("the feature `rtems` needs `--cfg kernel`, because `build.rs` has not been run");
#[cfg(all(feature = "rtt", not(blocks)))]
compile_error!("the feature `rtt` needs `--cfg blocks`, because `build.rs` has not been run");

#[doc(hidden)]
pub mod __private;
mod console;
mod directives;
mod dynamic;
mod engine;
mod expansion;
mod io;
mod logging;
mod macros;
mod platform;
mod value;

#[cfg(all(feature = "capture", hosted))]
pub use console::capture::capture;
pub use console::device::Device;
pub use console::ring::{Drained, Ring};
#[cfg(feature = "rtt")]
pub use console::rtt::rtt_dropped;
pub use console::writer::Console;
pub use directives::{getchark, putk, rtems_printk_printer, rtems_put_char, rtems_putc, vprintk};
pub use dynamic::{Arg, FormatError, check_format, vfprintk, vsnprintk};
pub use io::adapter::fmt::Fmt;
#[cfg(feature = "embedded-io")]
pub use io::adapter::io::Io;
#[cfg(feature = "embedded-hal-nb")]
pub use io::adapter::nb::Nb;
pub use io::driver::{Attempt, Receive, Transmit};
pub use io::ending::stop_buffering;
pub use io::hook::{set_output_char, set_poll_char};
pub use io::route::flush;
pub use io::sink::Sink;
pub use logging::clock::set_clock;
#[cfg(feature = "log")]
pub use logging::logger::Logger;
pub use logging::panic::print_panic;
#[doc(inline)]
pub use printk_format::Fault as FormatErrorKind;
/// Derives [`Print`](trait@Print), so that a type prints as it would with `{:?}`, but without
/// `core::fmt`. Needs the feature `derive`.
///
#[doc = include_str!("value/inspect/derive.md")]
#[cfg(feature = "derive")]
pub use printk_macros::Print;
pub use value::argument::c_string::CStrPtr;
pub use value::argument::text::Text;
pub use value::inspect::AnyValue;
pub use value::print::{AsDebug, AsDisplay, Fixed, Print, Rounded};

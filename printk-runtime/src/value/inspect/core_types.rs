//! Implements [`Print`] for common types from `core`.
//!
//! These types implement `Print`, and not only `Inspect`, so that they also satisfy a bound such as
//! `E: Print` in a driver. Their text is fixed here, and does not follow changes in core's `Debug`
//! impls.

use core::array::TryFromSliceError;
use core::cmp::Ordering;
use core::convert::Infallible;
use core::fmt;
use core::net::Ipv4Addr;
use core::num::{IntErrorKind, ParseIntError, TryFromIntError};
use core::str::Utf8Error;
use core::time::Duration;

use super::inspect_trait::{AnyValue, inspected};
use super::primitives::ByPrint;
use crate::engine::field::{Bare, Decimal, Field, run, script};
use crate::engine::layout::Magnitude;
use crate::engine::output::{Output, with_sink};
use crate::io::sink::Sink;
use crate::value::print::Print;

macro_rules! core_types {
    ($($(#[$doc:meta])* for $Type:ty = |$value:ident, $out:pat_param| $print:expr;)*) => {$(
        $(#[$doc])*
        impl Print for $Type {
            fn print<S: Sink>(&self, sink: &mut S) -> Result<usize, S::Error> {
                with_sink(sink, |out| self.__print_to(out))
            }

            #[inline]
            fn __print_to<O: Output>(&self, $out: &mut O) -> usize {
                let $value = self;
                $print
            }
        }

        impl AnyValue for &$Type {
            type Via = (ByPrint,);
        }
    )*};
}

core_types! {
    /// Prints nothing and adds no code, because the type has no values.
    for Infallible = |never, _| match *never {};
    /// Prints, for example, `192.168.0.1`.
    for Ipv4Addr = |address, out| {
        let [a, b, c, d] = address.octets().map(|octet| Decimal(u32::from(octet)));
        run!("%.%.%.%", out, ((a, b), (c, d)))
    };
    /// Prints, for example, `1.5s`, `20ms`, `7.25µs` or `0ns`.
    for Duration = |duration, out| print_duration(*duration, out);
    /// Prints `Less`, `Equal` or `Greater`.
    for Ordering = |ordering, out| match ordering {
        Ordering::Less => run!("Less", out),
        Ordering::Equal => run!("Equal", out),
        Ordering::Greater => run!("Greater", out),
    };
    /// Always prints `TryFromIntError(())`.
    for TryFromIntError = |_error, out| run!("TryFromIntError(())", out);
    /// Always prints `TryFromSliceError(())`.
    for TryFromSliceError = |_error, out| run!("TryFromSliceError(())", out);
    /// Always prints `Error`.
    for fmt::Error = |_error, out| run!("Error", out);
    /// Prints, for example, `Utf8Error { valid_up_to: 2, error_len: Some(1) }`.
    for Utf8Error = |error, out| {
        let (valid, length) = (error.valid_up_to(), error.error_len());
        let fields = (inspected(&valid, ()), inspected(&length, ()));
        run!("Utf8Error { valid_up_to: %, error_len: % }", out, fields)
    };
    /// Prints, for example, `ParseIntError { kind: InvalidDigit }`. A kind that is newer than this
    /// library is printed as `..`.
    for ParseIntError = |error, out| {
        let kind = match error.kind() {
            IntErrorKind::Empty => "Empty",
            IntErrorKind::InvalidDigit => "InvalidDigit",
            IntErrorKind::PosOverflow => "PosOverflow",
            IntErrorKind::NegOverflow => "NegOverflow",
            IntErrorKind::Zero => "Zero",
            _ => "..",
        };
        run!("ParseIntError { kind: % }", out, Bare(kind.as_bytes()))
    };
}

/// Prints a duration as `{:?}` does. To avoid a division, this function converts the nanoseconds to
/// digits and then inserts the decimal point.
fn print_duration<O: Output>(duration: Duration, out: &mut O) -> usize {
    let (seconds, nanoseconds) = (duration.as_secs(), duration.subsec_nanos());
    let mut buffer = nanoseconds.buffer();
    let digits = nanoseconds.decimal(&mut buffer);
    let (places, unit) = match digits.len() {
        _ if seconds != 0 => (9, "s"),
        7.. => (6, "ms"),
        4.. => (3, "µs"),
        _ => (0, "ns"),
    };
    let (whole, mut fraction) = digits
        .split_at_checked(digits.len().saturating_sub(places))
        .unwrap_or_default();
    let zeros = places.wrapping_sub(fraction.len());
    while let [rest @ .., b'0'] = fraction {
        fraction = rest;
    }

    let mut count = if seconds == 0 {
        0
    } else {
        run!("%", out, Decimal(seconds))
    };
    let point = b".00000000".get(..=zeros).filter(|_| !fraction.is_empty());
    for part in [whole, point.unwrap_or_default(), fraction, unit.as_bytes()] {
        out.write(part);
        count = count.wrapping_add(part.len());
    }
    count
}

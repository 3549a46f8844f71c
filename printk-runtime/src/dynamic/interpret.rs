//! The interpreter that parses a format at run time, and prints each directive with its argument.
//!
//! The arguments come either from a slice of [`Arg`] or, through `printk-c`, from a C `va_list`.

use core::borrow::Borrow;

use printk_format::{Conversion, Directive, Fault, Length, Part, Reader, Spec};

use super::arg::Arg;
use super::kind::Kind;
use crate::engine::layout::{Dump, Value, with_minus_if};
use crate::engine::output::Output;
use crate::value::argument::string::Limit;

/// The type of argument that a directive needs.
///
/// A C `va_list` does not know the types of its arguments, so the interpreter has to name each
/// type.
#[derive(Clone, Copy)]
pub enum Wanted {
    /// An integer.
    Integer {
        /// The length modifier, which gives the C type.
        length: Length,
        /// Whether the C type is signed.
        is_signed: bool,
    },
    /// An address.
    Pointer,
    /// A string.
    String,
    /// A pointer to this many bytes, for `%D`.
    Bytes(usize),
}

/// C's `int`, which is the type of a `*` and of the argument of `%c`.
const INT: Wanted = Wanted::Integer {
    length: Length::Int,
    is_signed: true,
};

/// A handle to an argument whose value has not been read yet.
///
/// Each conversion calls [`fetch`](Self::fetch) separately, with a constant [`Wanted`]. For a C
/// `va_list`, the compiler then knows the kind of each argument, and drops the code for other
/// kinds.
pub trait Pending<'a> {
    /// Reads the argument as the `wanted` type. Returns `None` if the argument turns out to be
    /// unusable, as a null pointer is for `%D`.
    fn fetch(self, wanted: Wanted) -> Option<impl Borrow<Arg<'a>>>;
}

impl<'a> Pending<'a> for &Arg<'a> {
    #[inline]
    fn fetch(self, _wanted: Wanted) -> Option<impl Borrow<Arg<'a>>> {
        Some(self)
    }
}

/// The reason why the interpreter stopped early, and the place where it stopped.
pub struct Stop<'f> {
    pub fault: Fault,
    /// The rest of the format, starting at the `%` of the bad directive.
    pub rest: &'f [u8],
}

/// Prints `format`, and returns the number of bytes. As in RTEMS, the first bad directive and
/// everything after it are echoed, which means that they are printed as plain text.
pub fn print_or_echo<'a, O: Output>(
    out: &mut O,
    format: &[u8],
    arguments: impl Iterator<Item: Pending<'a>>,
) -> usize {
    let (count, result) = interpret(out, format, arguments);
    let Err(Stop { rest, .. }) = result else {
        return count;
    };
    out.write(rest);
    count.wrapping_add(rest.len())
}

/// Prints `format` up to its first bad directive. Returns the number of bytes printed, and the bad
/// directive if there is one.
pub fn interpret<'a, 'f, O: Output>(
    out: &mut O,
    mut format: &'f [u8],
    arguments: impl Iterator<Item: Pending<'a>>,
) -> (usize, Result<(), Stop<'f>>) {
    let mut supply = Supply(arguments);
    let mut count = 0_usize;
    loop {
        let rest = out.write_until_percent(format);
        count = count.wrapping_add(format.len().wrapping_sub(rest.len()));
        let [_percent, after @ ..] = rest else {
            return (count, Ok(()));
        };
        format = after;
        let printed = printk_format::take_directive(&mut format, &mut supply)
            .and_then(|directive| supply.print(directive, out));
        out.end_piece();
        match printed {
            Ok(length) => count = count.wrapping_add(length),
            Err(fault) => return (count, Err(Stop { fault, rest })),
        }
    }
}

/// The arguments that have not been used yet.
struct Supply<A>(A);

impl<'a, A: Iterator<Item: Pending<'a>>> Supply<A> {
    /// Prints one directive, and returns the number of bytes. After an error, nothing has been
    /// printed.
    #[inline]
    fn print<O: Output>(&mut self, directive: Directive, out: &mut O) -> Result<usize, Fault> {
        let Directive {
            conversion,
            spec,
            limit,
            ..
        } = directive;
        if conversion == Conversion::Percent {
            out.put(b'%');
            return Ok(1);
        }
        let (next, mut buffer) = (self.take()?, [0; 4]);
        let text = match conversion {
            Conversion::Signed | Conversion::Unsigned | Conversion::Pointer => {
                let (magnitude, spec) = number(next, directive)?;
                return Ok(magnitude.print(spec, out));
            }
            Conversion::Character => fetch(next, INT, Kind::scalar)?.character(&mut buffer),
            // `%s` and the separator of `%D` share one `fetch`, so that its code is linked only
            // once. `%%` was handled above, and is listed only to complete the match.
            Conversion::String | Conversion::Percent | Conversion::Dump => {
                let (mut next, mut limit, mut dumped) = (next, limit, None);
                if conversion == Conversion::Dump {
                    dumped = Some(fetch(next, Wanted::Bytes(Dump::limit(spec)), Kind::bytes)?);
                    (next, limit) = (self.take()?, None);
                }
                let limit = limit.map_or(Limit::NONE, Limit::written);
                let text = fetch(next, Wanted::String, |kind| kind.text(limit.0))?;
                if let Some(bytes) = dumped {
                    return Ok(Dump {
                        bytes,
                        separator: text,
                    }
                    .print(spec, out));
                }
                text
            }
        };
        Ok(text.print(spec, out))
    }

    #[inline]
    fn take(&mut self) -> Result<A::Item, Fault> {
        self.0.next().ok_or(Fault::MissingArgument)
    }
}

impl<'a, A: Iterator<Item: Pending<'a>>> Reader for Supply<A> {
    #[inline]
    fn star(&mut self, _part: Part) -> Result<i32, Fault> {
        fetch(self.take()?, INT, |kind| kind.scalar()?.star())
    }
}

/// Fetches an integer or an address. Returns its absolute value, and the spec with its sign.
#[inline]
fn number<'a>(next: impl Pending<'a>, directive: Directive) -> Result<(u64, Spec), Fault> {
    let Directive {
        conversion,
        length,
        spec,
        ..
    } = directive;
    if conversion == Conversion::Pointer {
        return Ok((
            fetch(next, Wanted::Pointer, Kind::address)? as u64,
            spec.for_pointer(),
        ));
    }
    let is_signed = conversion == Conversion::Signed;
    let wanted = Wanted::Integer { length, is_signed };
    let (magnitude, is_negative) = fetch(next, wanted, |kind| {
        kind.scalar()?.number(length, is_signed)
    })?;
    Ok((magnitude, with_minus_if(is_negative, spec)))
}

/// Fetches the argument, and extracts its value with `read`. `read` returns `None` if the argument
/// is of the wrong kind for the directive.
#[inline(always)]
#[allow(
    clippy::inline_always,
    reason = "inlining lets the compiler drop the checks on the kind of an argument from C"
)]
fn fetch<'a, T>(
    next: impl Pending<'a>,
    wanted: Wanted,
    read: impl FnOnce(&Kind<'a>) -> Option<T>,
) -> Result<T, Fault> {
    let argument = next.fetch(wanted).ok_or(Fault::MissingArgument)?;
    read(&argument.borrow().0).ok_or(Fault::WrongArgument)
}

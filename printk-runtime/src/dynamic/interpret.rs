//! Prints a format directive by directive.

use core::borrow::Borrow;

use printk_format::{Conversion, Directive, Fault, Length, Part, Reader, Spec};

use super::arg::Arg;
use super::kind::Kind;
use crate::engine::layout::{Dump, Value, with_minus_if};
use crate::engine::output::Output;
use crate::value::argument::string::Limit;

/// What a directive needs next. C's `va_list` can only give an argument whose type is named.
#[derive(Clone, Copy)]
pub enum Wanted {
    /// An integer.
    Integer {
        /// Its C type.
        length: Length,
        /// Whether that is the signed one.
        is_signed: bool,
    },
    /// An address.
    Pointer,
    /// A string.
    String,
    /// This many bytes.
    Bytes(usize),
}

const INT: Wanted = Wanted::Integer {
    length: Length::Int,
    is_signed: true,
};

/// A source of arguments.
pub trait Arguments<'a> {
    /// What stands for one until its directive is known.
    type Next: Pending<'a>;

    /// The next one, if there is one.
    fn next(&mut self) -> Option<Self::Next>;
}

/// An argument that is not fetched yet. Each directive fetches its own, so that C's are known to
/// be of the right kind, and link no code for the others.
pub trait Pending<'a> {
    /// The argument, if it is there after all.
    fn fetch(self, wanted: Wanted) -> Option<impl Borrow<Arg<'a>>>;
}

impl<'a, 'list> Arguments<'a> for core::slice::Iter<'list, Arg<'a>> {
    type Next = &'list Arg<'a>;

    #[inline]
    fn next(&mut self) -> Option<Self::Next> {
        Iterator::next(self)
    }
}

impl<'a> Pending<'a> for &Arg<'a> {
    #[inline]
    fn fetch(self, _wanted: Wanted) -> Option<impl Borrow<Arg<'a>>> {
        Some(self)
    }
}

/// Where a format went wrong.
pub struct Stop<'f> {
    pub fault: Fault,
    /// The bad directive, and all after it.
    pub rest: &'f [u8],
}

/// Prints `format`, as plain text from its first bad directive on, and returns the count.
pub fn print_or_echo<'a, O: Output>(
    out: &mut O,
    format: &[u8],
    arguments: impl Arguments<'a>,
) -> usize {
    let (count, result) = interpret(out, format, arguments);
    let Err(Stop { rest, .. }) = result else {
        return count;
    };
    out.write(rest);
    count.wrapping_add(rest.len())
}

/// Prints `format` up to its first bad directive. Returns the count, and that directive.
pub fn interpret<'a, 'f, O: Output>(
    out: &mut O,
    mut format: &'f [u8],
    arguments: impl Arguments<'a>,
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

/// The arguments that are not used yet.
struct Supply<A>(A);

impl<'a, A: Arguments<'a>> Supply<A> {
    /// Prints all of the directive, or nothing.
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
            // One fetch serves a string and a dump's separator, so that its code is there once.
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
    fn take(&mut self) -> Result<A::Next, Fault> {
        self.0.next().ok_or(Fault::MissingArgument)
    }
}

impl<'a, A: Arguments<'a>> Reader for Supply<A> {
    #[inline]
    fn star(&mut self, _part: Part) -> Result<i32, Fault> {
        fetch(self.take()?, INT, |kind| kind.scalar()?.star())
    }
}

/// The magnitude of a number or an address, and how to lay it out.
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
    let number = fetch(next, wanted, |kind| {
        kind.scalar()?.number(length, is_signed)
    })?;
    Ok((number.magnitude, with_minus_if(number.is_negative, spec)))
}

/// What `read` finds in the argument, if it is of the kind that its directive takes.
#[inline(always)]
#[allow(
    clippy::inline_always,
    reason = "only so does the kind of C's argument fold away"
)]
fn fetch<'a, T>(
    next: impl Pending<'a>,
    wanted: Wanted,
    read: impl FnOnce(&Kind<'a>) -> Option<T>,
) -> Result<T, Fault> {
    let argument = next.fetch(wanted).ok_or(Fault::MissingArgument)?;
    read(&argument.borrow().0).ok_or(Fault::WrongArgument)
}

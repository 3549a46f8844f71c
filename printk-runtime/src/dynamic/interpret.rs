//! Prints a format directive by directive.

use printk_format::{Conversion, Directive, Fault, Length, Part, Reader, Sign};

use super::arg::Arg;
use super::kind::Kind;
use super::scalar::{Scalar, SignAndMagnitude};
use crate::argument::string::Limit;
use crate::layout::{Dump, Value};
use crate::output::Output;

/// What a directive needs next. C's `va_list` can only give an argument whose type is named.
#[derive(Clone, Copy)]
pub enum Wanted {
    /// A signed integer of this C type.
    Signed(Length),
    /// An unsigned integer of this C type.
    Unsigned(Length),
    /// An address.
    Pointer,
    /// A string.
    String,
    /// This many bytes.
    Bytes(usize),
}

impl Wanted {
    /// The first argument after any `*`.
    #[inline]
    fn by(directive: Directive) -> Self {
        match directive.conversion {
            Conversion::Signed => Self::Signed(directive.length),
            Conversion::Unsigned => Self::Unsigned(directive.length),
            Conversion::Character => Self::Signed(Length::Int),
            Conversion::String | Conversion::Percent => Self::String,
            Conversion::Pointer => Self::Pointer,
            Conversion::Dump => Self::Bytes(Dump::limit(directive.spec)),
        }
    }
}

/// A source of arguments.
pub trait Arguments<'a> {
    /// The next one, if there is one.
    fn next(&mut self, wanted: Wanted) -> Option<&Arg<'a>>;
}

impl<'a> Arguments<'a> for core::slice::Iter<'_, Arg<'a>> {
    #[inline]
    fn next(&mut self, _wanted: Wanted) -> Option<&Arg<'a>> {
        Iterator::next(self)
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
        let text_length = out.write_until_percent(format);
        format = format.get(text_length..).unwrap_or_default();
        count = count.wrapping_add(text_length);
        let rest = format;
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
            length,
            spec,
            limit,
        } = directive;
        if conversion == Conversion::Percent {
            return Ok(b'%'.print_bare(out));
        }
        let argument = self.take(Wanted::by(directive))?;
        let (number, spec) = match conversion {
            Conversion::Signed | Conversion::Unsigned => {
                let number =
                    |scalar: Scalar| scalar.number(length, conversion == Conversion::Signed);
                (fitting(argument.scalar().and_then(number))?, spec)
            }
            Conversion::Pointer => {
                let magnitude = fitting(argument.address())? as u64;
                (
                    SignAndMagnitude {
                        magnitude,
                        is_negative: false,
                    },
                    spec.for_pointer(),
                )
            }
            Conversion::Character => {
                return Ok(fitting(argument.scalar())?
                    .character(&mut [0; 4])
                    .print(spec, out));
            }
            Conversion::String | Conversion::Percent => {
                let limit = limit.map_or(Limit::NONE, Limit::written);
                return Ok(fitting(argument.text(limit.0))?.print(spec, out));
            }
            Conversion::Dump => {
                let bytes = fitting(argument.bytes())?;
                let separator = fitting(self.take(Wanted::String)?.text(usize::MAX))?;
                return Ok(Dump { bytes, separator }.print(spec, out));
            }
        };
        let spec = if number.is_negative {
            spec.with_sign(Sign::Minus)
        } else {
            spec
        };
        Ok(number.magnitude.print(spec, out))
    }

    #[inline]
    fn take(&mut self, wanted: Wanted) -> Result<&Kind<'a>, Fault> {
        let argument = self.0.next(wanted).ok_or(Fault::MissingArgument)?;
        Ok(&argument.0)
    }
}

impl<'a, A: Arguments<'a>> Reader for Supply<A> {
    #[inline]
    fn star(&mut self, _part: Part) -> Result<i32, Fault> {
        let argument = self.take(Wanted::Signed(Length::Int))?;
        fitting(argument.scalar().and_then(Scalar::star))
    }
}

/// `value`, if the argument had one of the kind that its directive takes.
#[inline]
fn fitting<T>(value: Option<T>) -> Result<T, Fault> {
    value.ok_or(Fault::WrongArgument)
}

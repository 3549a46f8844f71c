//! Prints a format directive by directive.

use printk_format::{Conversion, Directive, Fault, Length, Part, Radix, Reader, Sign, Spec};

use super::arg::{Arg, Kind, Wide};
use super::error::FormatError;
use crate::layout::{Decimal, Dump, Output, PowerOfTwo, Value};
use crate::types::scalar::Integer;
use crate::types::string::Limit;
use crate::types::word::Word;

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

/// A source of arguments.
pub trait Arguments<'a> {
    /// The next one, if there is one.
    fn next(&mut self, wanted: Wanted) -> Option<Arg<'a>>;
}

impl<'a> Arguments<'a> for &[Arg<'a>] {
    #[inline]
    fn next(&mut self, _wanted: Wanted) -> Option<Arg<'a>> {
        let (&first, rest) = self.split_first()?;
        *self = rest;
        Some(first)
    }
}

/// Prints `format`, as plain text from its first bad directive on, and returns the count.
pub fn print_or_echo<'a, O: Output + ?Sized>(
    out: &mut O,
    format: &[u8],
    arguments: impl Arguments<'a>,
) -> usize {
    let (count, result) = interpret(out, format, arguments);
    let Err(error) = result else { return count };
    let echo = format.get(error.offset..).unwrap_or_default();
    out.write(echo);
    count.saturating_add(echo.len())
}

/// Prints `format` up to its first bad directive. Returns the count, and that directive's fault.
pub fn interpret<'a, O: Output + ?Sized>(
    out: &mut O,
    format: &[u8],
    arguments: impl Arguments<'a>,
) -> (usize, Result<(), FormatError>) {
    let mut supply = Supply(arguments);
    let (mut rest, mut count) = (format, 0_usize);
    loop {
        let text = printk_format::take_text(&mut rest);
        out.write(text);
        count = count.saturating_add(text.len());
        let offset = format.len().wrapping_sub(rest.len());
        let [_percent, after @ ..] = rest else {
            return (count, Ok(()));
        };
        rest = after;
        let printed = printk_format::take_directive(&mut rest, &mut supply)
            .and_then(|directive| supply.print(directive, out));
        match printed {
            Ok(length) => count = count.saturating_add(length),
            Err(kind) => return (count, Err(FormatError { kind, offset })),
        }
    }
}

/// The arguments that are not used yet.
struct Supply<A>(A);

impl<'a, A: Arguments<'a>> Supply<A> {
    /// Prints all of the directive, or nothing.
    fn print<O: Output + ?Sized>(
        &mut self,
        directive: Directive,
        out: &mut O,
    ) -> Result<usize, Fault> {
        let Directive {
            conversion,
            length,
            spec,
            limit,
        } = directive;
        let (magnitude, spec) = match conversion {
            Conversion::Signed => signed(self.integer(Wanted::Signed(length))?, length, spec),
            Conversion::Unsigned => (
                unsigned(self.integer(Wanted::Unsigned(length))?, length),
                spec,
            ),
            Conversion::Pointer => {
                let address = self
                    .take(Wanted::Pointer)?
                    .0
                    .address()
                    .ok_or(Fault::WrongArgument)?;
                (Wide::new(address.word()).bits, spec.for_pointer())
            }
            Conversion::Character => {
                return Ok(match self.value(Wanted::Signed(Length::Int))? {
                    Kind::Char(character) => character.print(spec, out),
                    other => other
                        .integer()
                        .ok_or(Fault::WrongArgument)?
                        .bits
                        .low_byte()
                        .print(spec, out),
                });
            }
            Conversion::String => {
                return Ok(self
                    .text(limit.map_or(Limit::NONE, Limit::written))?
                    .print(spec, out));
            }
            Conversion::Dump => {
                let bytes = self.value(Wanted::Bytes(Dump::limit(spec)))?.bytes();
                let dump =
                    Dump::of_slices(bytes.ok_or(Fault::WrongArgument)?, self.text(Limit::NONE)?);
                return Ok(dump.print(spec, out));
            }
            Conversion::Percent => return Ok(b'%'.print(Spec::PLAIN, out)),
        };
        Ok(if spec.radix() == Radix::Decimal {
            Decimal(magnitude).print(spec, out)
        } else {
            PowerOfTwo(magnitude).print(spec, out)
        })
    }

    fn take(&mut self, wanted: Wanted) -> Result<Arg<'a>, Fault> {
        self.0.next(wanted).ok_or(Fault::MissingArgument)
    }

    fn value(&mut self, wanted: Wanted) -> Result<Kind<'a>, Fault> {
        self.take(wanted).map(Arg::dereferenced)
    }

    fn integer(&mut self, wanted: Wanted) -> Result<Wide, Fault> {
        self.value(wanted)?.integer().ok_or(Fault::WrongArgument)
    }

    fn text(&mut self, limit: Limit) -> Result<&'a [u8], Fault> {
        self.value(Wanted::String)?
            .text(limit.0)
            .ok_or(Fault::WrongArgument)
    }
}

impl<'a, A: Arguments<'a>> Reader for Supply<A> {
    fn star(&mut self, _part: Part) -> Result<i32, Fault> {
        let value = self.integer(Wanted::Signed(Length::Int))?;
        let magnitude = value.magnitude().saturate();
        Ok(if value.is_negative {
            magnitude.wrapping_neg()
        } else {
            magnitude
        })
    }
}

/// The magnitude that `%d` prints, and the spec with its sign.
fn signed(value: Wide, length: Length, spec: Spec) -> (u64, Spec) {
    let value = match length {
        Length::Char => Wide::new(value.bits.as_i8()),
        Length::Short => Wide::new(value.bits.as_i16()),
        _ => value,
    };
    let spec = if value.is_negative {
        spec.with_sign(Sign::Minus)
    } else {
        spec
    };
    (value.magnitude(), spec)
}

/// The bits that `%u` prints.
fn unsigned(value: Wide, length: Length) -> u64 {
    match length {
        Length::Char => value.bits.as_u8().into(),
        Length::Short => value.bits.as_u16().into(),
        Length::LongLong | Length::Max => value.bits,
        _ if value.has_64_bits => value.bits,
        _ => value.bits.low_bits().into(),
    }
}

//! The parser. A caller alternates between [`take_text`] and [`take_directive`], and skips the `%`
//! between them, until the format is empty.
//!
//! The parser also runs in firmware, so it must not panic or link a large library routine.

use crate::letter::{Letter, is_float};
use crate::spec::Style;
use crate::{Conversion, Directive, Fault, Length, MAX_FIELD, Sign, Spec};

/// One of the parts between a directive's `%` and its conversion letter.
///
/// The variants are in the order in which ISO C requires the parts to appear.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Part {
    /// One of `-`, `+`, `#`, `0` and space.
    Flag,
    /// Digits or `*`, before any dot.
    Width,
    /// `.`
    Dot,
    /// Digits or `*`, after a dot.
    Precision,
    /// One letter of a length modifier.
    Length,
}

/// The callbacks through which the parser asks its caller for a `*` value and reports each part.
pub trait Reader {
    /// Returns the value for a `*`. `part` says whether the `*` is the width or the precision.
    ///
    /// # Errors
    ///
    /// Returns a fault if the argument is missing or is not an integer. The parser then stops with
    /// that fault.
    fn star(&mut self, part: Part) -> Result<i32, Fault>;

    /// Receives each part after the parser has read it.
    ///
    /// The parser accepts the parts in any order, as RTEMS does. A caller that wants to be stricter
    /// can check the order here.
    #[inline]
    fn part(&mut self, _part: Part) {}
}

/// Returns the text before the next `%`, and advances `format` to that `%` or to the end.
#[inline]
pub fn take_text<'a>(format: &mut &'a [u8]) -> &'a [u8] {
    // `Iterator::position` would link a panic in builds that check its counter for overflow.
    let percent = (0..format.len()).find(|&index| format.get(index) == Some(&b'%'));
    let (text, rest) = percent
        .and_then(|percent| format.split_at_checked(percent))
        .unwrap_or((format, &[]));
    *format = rest;
    text
}

/// Parses one directive and advances `format` past it. `format` must start just after the `%`.
///
/// # Errors
///
/// Returns a fault if the directive is malformed, or if `reader` cannot supply a `*` value.
/// `format` then starts after the byte at which the parser found the fault.
#[inline]
pub fn take_directive(format: &mut &[u8], reader: &mut impl Reader) -> Result<Directive, Fault> {
    let mut draft = Draft::EMPTY;
    loop {
        let byte = take_byte(format).ok_or(Fault::Unfinished)?;
        let part = match Letter::find(byte) {
            Some(Letter::Conversion(conversion, style)) => return draft.finish(conversion, style),
            Some(Letter::Length(length)) => draft.length(length),
            None => match byte {
                b'0' if !draft.has_dot => draft.flag(draft.spec.with_zero_padding()),
                b'0'..=b'9' => draft.number(take_number(byte, format)),
                b'-' => draft.flag(draft.spec.with_left()),
                b'#' => draft.flag(draft.spec.with_alternate()),
                b'+' => draft.flag(draft.spec.with_sign(Sign::Plus)),
                b' ' => draft.flag(draft.spec.with_space_flag()),
                b'*' => draft.star(reader.star(draft.next_number())?),
                b'.' => draft.dot(),
                _ => return Err(unknown(byte, format)),
            },
        };
        reader.part(part);
    }
}

/// The parts of a directive that have been parsed so far.
///
/// Each method that records a part returns the kind of that part, for [`Reader::part`].
struct Draft {
    /// Holds only the flags until `finish` adds the rest.
    spec: Spec,
    length: Length,
    has_dot: bool,
    width: Number,
    precision: Number,
}

/// A width or a precision. If a directive gives several, the last value wins.
#[derive(Clone, Copy)]
struct Number {
    value: u32,
    /// The bitwise OR of every value that was written as digits.
    ///
    /// A value from `*` is clamped to [`MAX_FIELD`], but a larger value in digits is an error.
    /// `MAX_FIELD` is all ones, so the OR exceeds it exactly when one of the values does.
    written: u32,
}

impl Draft {
    const EMPTY: Self = Self {
        spec: Spec::PLAIN,
        length: Length::Int,
        has_dot: false,
        width: Number {
            value: 0,
            written: 0,
        },
        precision: Number {
            value: 0,
            written: 0,
        },
    };

    /// Returns whether a number at this point is the width or the precision.
    #[inline]
    fn next_number(&self) -> Part {
        if self.has_dot {
            Part::Precision
        } else {
            Part::Width
        }
    }

    #[inline]
    fn flag(&mut self, spec: Spec) -> Part {
        self.spec = spec;
        Part::Flag
    }

    #[inline]
    fn number(&mut self, value: u32) -> Part {
        let after = |before: Number| Number {
            value,
            written: before.written | value,
        };
        if self.has_dot {
            self.precision = after(self.precision);
        } else {
            self.width = after(self.width);
        }
        self.next_number()
    }

    #[inline]
    fn star(&mut self, value: i32) -> Part {
        if self.has_dot {
            self.precision.value = Spec::star_precision(value);
        } else {
            self.spec = self.spec.with_star_alignment(value);
            self.width.value = value.unsigned_abs();
        }
        self.next_number()
    }

    #[inline]
    fn dot(&mut self) -> Part {
        self.has_dot = true;
        Part::Dot
    }

    #[inline]
    fn length(&mut self, length: Length) -> Part {
        self.length = self.length.then(length);
        Part::Length
    }

    #[inline]
    fn finish(self, conversion: Conversion, style: Style) -> Result<Directive, Fault> {
        // The precision of `%s` can only shorten the output, so it may be of any size.
        let mut written = self.width.written;
        if conversion != Conversion::String {
            written |= self.precision.written;
        }
        if written > MAX_FIELD {
            return Err(Fault::TooLarge);
        }
        let mut spec = self.spec;
        if conversion != Conversion::Signed && spec.sign() == Sign::Space {
            spec = spec.with_sign(Sign::None);
        }
        Ok(Directive {
            conversion,
            length: self.length,
            spec: spec
                .with_style(style)
                .with_width(self.width.value)
                .with_precision(self.precision.value),
            limit: self.has_dot.then_some(self.precision.value),
        })
    }
}

#[inline]
fn take_byte(format: &mut &[u8]) -> Option<u8> {
    let (&byte, rest) = format.split_first()?;
    *format = rest;
    Some(byte)
}

/// Parses a number whose `first` digit has already been read.
///
/// A number that does not fit in 32 bits gives a value close to `u32::MAX`.
#[inline]
fn take_number(first: u8, format: &mut &[u8]) -> u32 {
    let value = |digit: u8| u32::from(digit & 0xF);
    let mut number = value(first);
    while let [digit @ b'0'..=b'9', rest @ ..] = *format {
        // Clamp before multiplying, because `saturating_mul` would link a 64-bit multiplication
        // routine on small cores.
        number = number.min(u32::MAX / 10 - 1) * 10 + value(*digit);
        *format = rest;
    }
    number
}

/// Returns the fault for a directive that ends in the unsupported `letter`.
///
/// C's `%Lf` counts as floating point, and `format` is then advanced past the `f` too.
#[inline]
fn unknown(letter: u8, format: &mut &[u8]) -> Fault {
    match (letter, *format) {
        (b'L', [next, rest @ ..]) if is_float(*next) => {
            *format = rest;
            Fault::FloatingPoint
        }
        _ if is_float(letter) => Fault::FloatingPoint,
        _ => Fault::UnknownConversion,
    }
}

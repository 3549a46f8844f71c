use crate::letter::{Letter, is_float};
use crate::spec::Style;
use crate::{Conversion, Directive, Fault, Length, MAX_FIELD, Sign, Spec};

/// A part of a directive before its conversion. The variants are in the order that ISO C requires.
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

/// The parser's caller, which knows the arguments.
pub trait Reader {
    /// Supplies the value of a `*` that stands as `part`.
    ///
    /// # Errors
    ///
    /// Whatever keeps the caller from supplying it. The parser stops with that fault.
    fn star(&mut self, part: Part) -> Result<i32, Fault>;

    /// Observes each part. Like RTEMS the parser takes them in any order; a caller may be stricter.
    #[inline]
    fn part(&mut self, _part: Part) {}
}

/// Takes the text before the next `%` off the front of `format`.
#[inline]
pub fn take_text<'a>(format: &mut &'a [u8]) -> &'a [u8] {
    // Not `position`, whose counter is checked for overflow in some builds.
    let percent = (0..format.len()).find(|&index| format.get(index) == Some(&b'%'));
    let (text, rest) = percent
        .and_then(|percent| format.split_at_checked(percent))
        .unwrap_or((format, &[]));
    *format = rest;
    text
}

/// Takes one directive off the front of `format`, which starts just after the `%`.
///
/// # Errors
///
/// The directive's fault. `format` then starts after the byte that showed it.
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

/// A directive whose conversion has not been read yet.
struct Draft {
    /// Its flags.
    spec: Spec,
    length: Length,
    has_dot: bool,
    width: Number,
    precision: Number,
}

#[derive(Clone, Copy)]
struct Number {
    value: u32,
    /// The bits of every value written as digits: a `*` is clamped, but these must be in range.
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
        // The precision of `%s` only shortens, so it needs no limit.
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

/// Takes the digits that follow `first`. A number too long for 32 bits reads as nearly `u32::MAX`.
#[inline]
fn take_number(first: u8, format: &mut &[u8]) -> u32 {
    let value = |digit: u8| u32::from(digit & 0xF);
    let mut number = value(first);
    while let [digit @ b'0'..=b'9', rest @ ..] = *format {
        // Not `saturating_mul`, which links a 64-bit multiplication on small cores.
        number = number.min(u32::MAX / 10 - 1) * 10 + value(*digit);
        *format = rest;
    }
    number
}

/// The fault of a directive that ends in `letter`, which means nothing here.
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

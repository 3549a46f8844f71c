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
    let percent = format.iter().position(|&byte| byte == b'%');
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
        let part = match byte {
            b'-' => draft.flag(draft.spec.with_left()),
            b'#' => draft.flag(draft.spec.with_alternate()),
            b'+' => draft.flag(draft.spec.with_sign(Sign::Plus)),
            b' ' if draft.spec.sign() == Sign::Plus => Part::Flag,
            b' ' => draft.flag(draft.spec.with_sign(Sign::Space)),
            b'0' if draft.precision.is_none() => draft.flag(draft.spec.with_zero_padding()),
            b'0'..=b'9' => draft.number(take_number(byte, format)),
            b'*' => draft.star(reader)?,
            b'.' => draft.dot(),
            b'h' => draft.length(Length::Short),
            b'l' => draft.length(Length::Long),
            b'j' => draft.length(Length::Max),
            b'z' => draft.length(Length::Size),
            b't' => draft.length(Length::PtrDiff),
            b'L' if format.first().is_some_and(|&next| is_float(next)) => Part::Length,
            _ => return draft.finish(byte),
        };
        reader.part(part);
    }
}

/// A directive whose conversion has not been read yet.
struct Draft {
    spec: Spec,
    length: Length,
    /// `Some` from the dot on.
    precision: Option<u32>,
    width_too_large: bool,
    precision_too_large: bool,
}

impl Draft {
    const EMPTY: Self = Self {
        spec: Spec::PLAIN,
        length: Length::Int,
        precision: None,
        width_too_large: false,
        precision_too_large: false,
    };

    #[inline]
    fn flag(&mut self, spec: Spec) -> Part {
        self.spec = spec;
        Part::Flag
    }

    #[inline]
    fn number(&mut self, number: u32) -> Part {
        if let Some(precision) = &mut self.precision {
            *precision = number;
            self.precision_too_large |= number > MAX_FIELD;
            Part::Precision
        } else {
            self.spec = self.spec.with_width(number);
            self.width_too_large |= number > MAX_FIELD;
            Part::Width
        }
    }

    #[inline]
    fn star(&mut self, reader: &mut impl Reader) -> Result<Part, Fault> {
        let part = match self.precision {
            Some(_) => Part::Precision,
            None => Part::Width,
        };
        let value = reader.star(part)?;
        match &mut self.precision {
            Some(precision) => *precision = Spec::star_precision(value),
            None => self.spec = self.spec.with_star_width(value),
        }
        Ok(part)
    }

    #[inline]
    fn dot(&mut self) -> Part {
        self.precision.get_or_insert(0);
        Part::Dot
    }

    #[inline]
    fn length(&mut self, length: Length) -> Part {
        self.length = self.length.then(length);
        Part::Length
    }

    #[inline]
    fn finish(self, letter: u8) -> Result<Directive, Fault> {
        let Some((conversion, radix)) = Conversion::from_letter(letter) else {
            return Err(if is_float(letter) {
                Fault::FloatingPoint
            } else {
                Fault::UnknownConversion
            });
        };
        // The precision of `%s` only shortens, so it needs no limit.
        if self.width_too_large || (self.precision_too_large && conversion != Conversion::String) {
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
                .with_radix(radix)
                .with_upper(letter == b'X')
                .with_precision(self.precision.unwrap_or(0)),
            limit: self.precision,
        })
    }
}

#[inline]
fn take_byte(format: &mut &[u8]) -> Option<u8> {
    let (&byte, rest) = format.split_first()?;
    *format = rest;
    Some(byte)
}

/// Takes the digits that follow `first`. A number too long for 32 bits reads as `u32::MAX`.
#[inline]
fn take_number(first: u8, format: &mut &[u8]) -> u32 {
    let value = |digit: u8| u32::from(digit & 0xF);
    let mut number = value(first);
    while let [digit @ b'0'..=b'9', rest @ ..] = *format {
        // Not `saturating_mul`, which links a 64-bit multiplication on small cores.
        number = if number < u32::MAX / 10 {
            number * 10 + value(*digit)
        } else {
            u32::MAX
        };
        *format = rest;
    }
    number
}

#[inline]
fn is_float(letter: u8) -> bool {
    matches!(letter.to_ascii_lowercase(), b'a' | b'e' | b'f' | b'g')
}

//! An integer, `bool` or `char` whose type is known only at run time.

use printk_format::Length;

use crate::engine::layout::Word;
use crate::value::argument::string::bool_text;
use crate::value::argument::text::View;

/// The value of an integer, a `bool` or a `char`, with as much of its type as printing needs.
#[derive(Clone, Copy)]
pub struct Scalar {
    pub form: Form,
    pub halves: Halves,
}

/// A 64-bit value in two words. The alignment of a `u64` would make every `Arg` larger.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct Halves {
    /// The low word of an integer, or the UTF-8 bytes of a `char`.
    low: u32,
    /// The high word of an integer after sign extension, or the number of UTF-8 bytes of a `char`.
    high: u32,
}

/// Says how to interpret the [`Halves`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// An integer of at most 32 bits.
    Narrow,
    Bool,
    /// A negative 64-bit integer.
    I64,
    /// A 64-bit integer that is not negative, even if its top bit is set.
    U64,
    Char,
}

impl Scalar {
    #[inline]
    pub fn integer<W: Word<Long: Into<u64>>>(word: W) -> Self {
        let form = match (size_of::<W>() > size_of::<u32>(), word.is_negative()) {
            (false, _) => Form::Narrow,
            (true, true) => Form::I64,
            (true, false) => Form::U64,
        };
        Self::new(word.long_bits().into(), form)
    }

    #[inline]
    pub fn bool(value: bool) -> Self {
        Self::new(value.into(), Form::Bool)
    }

    /// Encodes the `char` as UTF-8 here rather than in the interpreter, so that only a program with
    /// a `char` argument links the encoder.
    #[inline(never)]
    pub fn char(value: char) -> Self {
        let mut low = [0; 4];
        let high = value.encode_utf8(&mut low).len().try_into().unwrap_or(0);
        Self {
            form: Form::Char,
            halves: Halves {
                low: u32::from_le_bytes(low),
                high,
            },
        }
    }

    #[inline]
    fn new(bits: u64, form: Form) -> Self {
        Self {
            form,
            halves: Halves {
                low: bits.low_bits(),
                high: (bits >> 32).low_bits(),
            },
        }
    }

    /// Returns the absolute value that an integer conversion prints, and whether the number is
    /// negative. Returns `None` for a `char`.
    #[inline]
    pub fn number(self, length: Length, is_signed: bool) -> Option<(u64, bool)> {
        let Halves { low, high } = self.halves;
        let (mut bits, mut form) = (u64::from(high) << 32 | u64::from(low), self.form);
        if form == Form::Char {
            return None;
        }
        if let Length::Char | Length::Short = length {
            let spare = if length == Length::Char { 24 } else { 16 };
            let top = low << spare;
            #[allow(
                clippy::cast_possible_wrap,
                reason = "the cast makes the shift extend the sign"
            )]
            let narrowed = if is_signed {
                top as i32 >> spare
            } else {
                (top >> spare) as i32
            };
            (bits, form) = (narrowed.long_bits(), Form::Narrow);
        }
        let is_negative = is_signed && form != Form::U64 && bits >> 63 != 0;
        if is_negative {
            bits = bits.wrapping_neg();
        } else if matches!(form, Form::Narrow | Form::Bool) && length < Length::LongLong {
            bits = bits.low_bits().into();
        }
        Some((bits, is_negative))
    }

    /// Returns the nearest `i32`, for a `*` width or precision, or `None` for a `char`.
    #[inline]
    #[allow(clippy::cast_possible_wrap, reason = "the words are two's complement")]
    pub fn star(self) -> Option<i32> {
        let (low, high) = (self.halves.low as i32, self.halves.high as i32);
        let sign = if self.form == Form::U64 {
            0
        } else {
            high >> 31
        };
        let fits = high == sign && low >> 31 == sign;
        (self.form != Form::Char).then_some(if fits { low } else { i32::MAX ^ sign })
    }

    /// Returns the bytes that `%c` prints: a `char` as UTF-8, or the low byte of an integer.
    #[inline]
    pub fn character(self, buffer: &mut [u8; 4]) -> &[u8] {
        let length = if self.form == Form::Char {
            self.halves.high as usize
        } else {
            1
        };
        *buffer = self.halves.low.to_le_bytes();
        buffer.get(..length).unwrap_or(buffer)
    }

    /// Returns the text that `%s` prints for a `bool`, or `None` for any other scalar.
    #[inline]
    pub fn text(self) -> Option<View<'static>> {
        (self.form == Form::Bool).then(|| bool_text(self.halves.low != 0))
    }
}

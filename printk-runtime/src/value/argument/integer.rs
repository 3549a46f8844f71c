//! The argument types of the integer conversions and of `%c`.
//!
//! Each integer is widened to a [`Word`] of 32, 64 or 128 bits, so that many types share the code
//! that prints them.

use core::num::{NonZero, Wrapping};

use crate::engine::layout::{Value, Word};

#[cfg(target_pointer_width = "64")]
mod size {
    pub type Signed = i64;
    pub type Unsigned = u64;
}

#[cfg(not(target_pointer_width = "64"))]
mod size {
    pub type Signed = i32;
    pub type Unsigned = u32;
}

/// The [`Word`] type that is wide enough for an address.
pub type AddressWord = size::Unsigned;

/// A type that the integer conversions take.
pub trait Integer {
    /// The narrowest `Word` type that holds every value of this type.
    type Word: Word;

    /// Returns the value, widened to that type.
    fn word(&self) -> Self::Word;
}

/// A type that `%c` takes.
pub trait Character {
    /// The type that is printed: `char` for a `char`, and `u8` for an integer.
    type Value: Value;

    /// Returns the character.
    fn character(&self) -> Self::Value;
}

/// Implements [`Integer`] and [`Character`] for each type. As in C, `%c` prints the low byte of an
/// integer.
macro_rules! integers {
    ($($([$($generics:tt)*])? for $Type:ty: $Word:ty = |$value:pat_param| $word:expr;)*) => {$(
        impl<$($($generics)*)?> Integer for $Type {
            type Word = $Word;

            #[inline]
            fn word(&self) -> $Word {
                let $value = self;
                $word
            }
        }

        impl<$($($generics)*)?> Character for $Type {
            type Value = u8;

            #[inline]
            fn character(&self) -> u8 {
                self.word().low_byte()
            }
        }
    )*};
}

// The `try_from` below never fails, because `$Word` holds every `$Type`. It stands in for `from`,
// which does not exist for `usize` and `isize`.
macro_rules! primitives {
    ($($Word:ty: $($Type:ty),*;)*) => {$($(
        integers! {
            for $Type: $Word = |&value| <$Word>::try_from(value).unwrap_or_default();
            for NonZero<$Type>: $Word = |value| value.get().word();
        }
    )*)*};
}

primitives! {
    i32: i8, i16, i32;
    u32: u8, u16, u32;
    i64: i64;
    u64: u64;
    i128: i128;
    u128: u128;
    size::Signed: isize;
    size::Unsigned: usize;
}

integers! {
    for bool: u32 = |&value| value.into();
    [T: Integer] for Wrapping<T>: T::Word = |value| value.0.word();
}

impl Character for char {
    type Value = char;

    #[inline]
    fn character(&self) -> char {
        *self
    }
}

macro_rules! references {
    ($($Reference:ty),*) => {$(
        impl<T: Integer> Integer for $Reference {
            type Word = T::Word;

            #[inline]
            fn word(&self) -> T::Word {
                T::word(self)
            }
        }

        impl<T: Character> Character for $Reference {
            type Value = T::Value;

            #[inline]
            fn character(&self) -> T::Value {
                T::character(self)
            }
        }
    )*};
}

references!(&T, &mut T);

//! The six integer types that the emitters print.
//!
//! Every integer argument is first widened to one of these types, so that a program does not link a
//! separate emitter for `u8`, `u16`, `usize` and so on.

use super::digits::Magnitude;

/// A signed or unsigned integer of 32, 64 or 128 bits.
#[allow(
    clippy::cast_possible_truncation,
    reason = "`%c` prints only the low byte"
)]
pub trait Word: Copy {
    /// The unsigned type of the same width.
    type Unsigned: Magnitude + Word;
    /// The unsigned type that `%llu` prints. For a signed type, it has at least 64 bits.
    type Long: Magnitude + Word;

    /// Whether the type has negative values.
    const IS_SIGNED: bool;

    /// Returns whether the value is below zero.
    fn is_negative(self) -> bool;
    /// Returns the absolute value.
    fn magnitude(self) -> Self::Unsigned;
    /// Returns the same bits as an unsigned integer, which is what `%u` prints.
    fn bits(self) -> Self::Unsigned;
    /// Returns what `%llu` prints: a negative value is first extended to at least 64 bits.
    fn long_bits(self) -> Self::Long;
    /// Returns the low 32 bits.
    fn low_bits(self) -> u32;
    /// Returns the nearest `i32`, for a `*` width or precision.
    fn saturate(self) -> i32;

    /// Returns the low 8 bits, which is what `%hhu` prints.
    #[inline]
    fn as_u8(self) -> u32 {
        self.low_bits() & 0xFF
    }

    /// Returns the low 16 bits, which is what `%hu` prints.
    #[inline]
    fn as_u16(self) -> u32 {
        self.low_bits() & 0xFFFF
    }

    /// Returns the low byte, which is what `%c` prints.
    #[inline]
    fn low_byte(self) -> u8 {
        self.low_bits() as u8
    }
}

macro_rules! words {
    ($($Word:ty: $Unsigned:ty, $Long:ty;)*) => {$(
        #[allow(
            clippy::cast_lossless,
            clippy::cast_possible_truncation,
            clippy::cast_sign_loss,
            reason = "the casts wrap and truncate just as C's conversions do"
        )]
        impl Word for $Word {
            type Unsigned = $Unsigned;
            type Long = $Long;

            const IS_SIGNED: bool = Self::MIN != 0;

            #[inline]
            fn is_negative(self) -> bool {
                Self::IS_SIGNED && self.leading_zeros() == 0
            }

            #[inline]
            fn magnitude(self) -> $Unsigned {
                self.abs_diff(0)
            }

            #[inline]
            fn bits(self) -> $Unsigned {
                self as $Unsigned
            }

            #[inline]
            fn long_bits(self) -> $Long {
                self as $Long
            }

            #[inline]
            fn low_bits(self) -> u32 {
                self as u32
            }

            #[inline]
            fn saturate(self) -> i32 {
                let nearest = if Word::is_negative(self) { i32::MIN } else { i32::MAX };
                i32::try_from(self).unwrap_or(nearest)
            }
        }
    )*};
}

words! {
    i32: u32, u64;
    u32: u32, u32;
    i64: u64, u64;
    u64: u64, u64;
    i128: u128, u128;
    u128: u128, u128;
}

//! The six integer types that the emitters know.

use super::digits::Magnitude;

/// An integer of 32, 64 or 128 bits, signed or not.
#[allow(clippy::cast_possible_truncation, reason = "`h` narrows")]
pub trait Word: Copy {
    /// The unsigned type of its width.
    type Unsigned: Magnitude + Word;
    /// An unsigned type that holds its two's complement at 64 bits or more.
    type Long: Magnitude + Word;

    /// Whether it may be below zero.
    const IS_SIGNED: bool;

    /// Whether it is below zero.
    fn is_negative(self) -> bool;
    /// Its absolute value.
    fn magnitude(self) -> Self::Unsigned;
    /// Its two's complement: what `%u` prints.
    fn bits(self) -> Self::Unsigned;
    /// What `%llu` prints.
    fn long_bits(self) -> Self::Long;
    /// Its low 32 bits.
    fn low_bits(self) -> u32;
    /// The nearest `i32`: what a `*` takes.
    fn saturate(self) -> i32;

    /// What `%hhu` prints.
    #[inline]
    fn as_u8(self) -> u32 {
        self.low_bits() & 0xFF
    }

    /// What `%hu` prints.
    #[inline]
    fn as_u16(self) -> u32 {
        self.low_bits() & 0xFFFF
    }

    /// What `%c` prints.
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
            reason = "these are C's conversions"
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

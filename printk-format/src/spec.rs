//! A directive's flags, radix, width and precision, packed into one 32-bit word.

/// The largest width or precision that a directive may have.
///
/// The limit stops one bad value from occupying a UART for hours. The number comes from ISO C,
/// which requires `printf` to support conversions of up to 4095 characters.
pub const MAX_FIELD: u32 = 4095;

/// The character that is printed before a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sign {
    /// Nothing.
    None = 0b00,
    /// A space.
    Space = 0b01,
    /// `+`. Its bits include those of `Space`, so `+` overrides the space flag in either order.
    Plus = 0b11,
    /// `-`
    Minus = 0b10,
}

impl Sign {
    /// Returns the character to print. Do not print the result for [`None`](Self::None).
    #[inline]
    pub const fn character(self) -> u8 {
        match self {
            Self::None | Self::Space => b' ',
            Self::Plus => b'+',
            Self::Minus => b'-',
        }
    }
}

/// The base in which a number is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Radix {
    /// Base 10.
    Decimal,
    /// Base 2.
    Binary,
    /// Base 8.
    Octal,
    /// Base 16.
    Hex,
}

impl Radix {
    /// Returns the number of bits in one digit, or 0 for decimal.
    #[inline]
    pub const fn bits(self) -> u32 {
        // Maps the variants' numbers 0, 1, 2 and 3 to 0, 1, 3 and 4 without a lookup table.
        self as u32 + self as u32 / 2
    }
}

/// The layout of one value: its flags, radix, width and precision.
///
/// A spec fits in one register. The precision is in the top bits, so a spec without a precision is
/// a small constant that takes a shorter instruction to load.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Spec(u32);

/// The position of one setting in a [`Spec`]. `mask` is the setting's largest value.
#[derive(Clone, Copy)]
struct Bits {
    shift: u32,
    mask: u32,
}

impl Bits {
    const fn new(shift: u32, mask: u32) -> Self {
        Self { shift, mask }
    }
}

const LEFT: Bits = Bits::new(0, 1);
const ZERO: Bits = Bits::new(1, 1);
const ALTERNATE: Bits = Bits::new(2, 1);
const UPPER: Bits = Bits::new(3, 1);
const SIGN: Bits = Bits::new(4, 3);
const RADIX: Bits = Bits::new(6, 3);
const WIDTH: Bits = Bits::new(8, MAX_FIELD);
const PRECISION: Bits = Bits::new(20, MAX_FIELD);

/// The bits of a [`Spec`] that come from the conversion letter: the radix and the case of digits.
#[derive(Clone, Copy)]
pub struct Style(u8);

impl Style {
    pub const UPPER_HEX: Self = Self(Self::new(Radix::Hex).0 | 1 << UPPER.shift);

    pub const fn new(radix: Radix) -> Self {
        Self((radix as u8) << RADIX.shift)
    }
}

impl Spec {
    /// Decimal, with no flags, width or precision.
    pub const PLAIN: Self = Self(0);

    /// Rebuilds a spec from the result of [`to_bits`](Self::to_bits). Every `u32` is a valid spec.
    #[inline]
    pub const fn from_bits(bits: u32) -> Self {
        Self(bits)
    }

    /// Returns the spec as a number, which the macro can write into its generated code.
    #[inline]
    pub const fn to_bits(self) -> u32 {
        self.0
    }

    /// Returns whether the `-` flag is set, which puts the padding after the value.
    #[inline]
    pub const fn is_left(self) -> bool {
        self.get(LEFT) != 0
    }

    /// Returns whether the `0` flag is set, which pads a number with zeros.
    #[inline]
    pub const fn is_zero_padded(self) -> bool {
        self.get(ZERO) != 0
    }

    /// Returns whether the `#` flag is set, which gives a number a prefix such as `0x`.
    #[inline]
    pub const fn is_alternate(self) -> bool {
        self.get(ALTERNATE) != 0
    }

    /// Returns whether hex digits are upper case.
    #[inline]
    pub const fn is_upper(self) -> bool {
        self.get(UPPER) != 0
    }

    /// Returns whether a number is printed as digits alone, with no flag, sign, width or precision.
    #[inline]
    pub const fn is_bare(self) -> bool {
        self.set(RADIX, 0).set(UPPER, 0).0 == 0
    }

    /// Returns the sign to print before a number.
    #[inline]
    pub const fn sign(self) -> Sign {
        match self.get(SIGN) {
            0b00 => Sign::None,
            0b01 => Sign::Space,
            0b11 => Sign::Plus,
            _ => Sign::Minus,
        }
    }

    /// Returns the base in which to print a number.
    #[inline]
    pub const fn radix(self) -> Radix {
        match self.get(RADIX) {
            0 => Radix::Decimal,
            1 => Radix::Binary,
            2 => Radix::Octal,
            _ => Radix::Hex,
        }
    }

    /// Returns the minimum number of bytes to print, including padding.
    #[inline]
    pub const fn width(self) -> usize {
        self.get(WIDTH) as usize
    }

    /// Returns the minimum number of digits to print.
    #[inline]
    pub const fn precision(self) -> usize {
        self.get(PRECISION) as usize
    }

    /// Sets the sign to print before a number.
    #[inline]
    pub const fn with_sign(self, sign: Sign) -> Self {
        self.set(SIGN, sign as u32)
    }

    /// Sets the width from a `*` argument. As in RTEMS, a negative width flips the alignment.
    #[inline]
    pub const fn with_star_width(self, width: i32) -> Self {
        self.with_star_alignment(width)
            .with_width(width.unsigned_abs())
    }

    /// Sets the precision from a `*` argument. A negative precision counts as 0.
    #[inline]
    pub const fn with_star_precision(self, precision: i32) -> Self {
        self.with_precision(Self::star_precision(precision))
    }

    /// Converts a `*` argument to a precision. The result is not clamped to [`MAX_FIELD`].
    #[inline]
    pub const fn star_precision(precision: i32) -> u32 {
        if precision < 0 {
            0
        } else {
            precision.unsigned_abs()
        }
    }

    /// Adjusts the spec for `%p`. Call this method after the width has been set.
    ///
    /// As in RTEMS, an address has no sign, and gets the prefix `0x` only if there is no width.
    #[inline]
    pub const fn for_pointer(self) -> Self {
        self.set(ALTERNATE, (self.width() == 0) as u32)
            .with_sign(Sign::None)
    }

    #[inline]
    pub(crate) const fn with_space_flag(self) -> Self {
        self.set(SIGN, self.get(SIGN) | Sign::Space as u32)
    }

    #[inline]
    pub(crate) const fn with_left(self) -> Self {
        self.set(LEFT, 1)
    }

    /// Sets the `0` flag.
    #[inline]
    pub const fn with_zero_padding(self) -> Self {
        self.set(ZERO, 1)
    }

    #[inline]
    pub(crate) const fn with_alternate(self) -> Self {
        self.set(ALTERNATE, 1)
    }

    #[inline]
    pub(crate) const fn with_style(self, style: Style) -> Self {
        Self(self.0 | style.0 as u32)
    }

    /// Flips the `-` flag if the `*` argument `width` is negative.
    #[inline]
    pub(crate) const fn with_star_alignment(self, width: i32) -> Self {
        Self(self.0 ^ Self::PLAIN.set(LEFT, (width < 0) as u32).0)
    }

    #[inline]
    pub(crate) const fn with_width(self, width: u32) -> Self {
        self.set(WIDTH, width)
    }

    #[inline]
    pub(crate) const fn with_precision(self, precision: u32) -> Self {
        self.set(PRECISION, precision)
    }

    #[inline]
    const fn get(self, bits: Bits) -> u32 {
        self.0.wrapping_shr(bits.shift) & bits.mask
    }

    /// Stores `value` in the setting at `bits`, clamped to the setting's largest value.
    #[inline]
    const fn set(self, bits: Bits, value: u32) -> Self {
        let value = if value > bits.mask { bits.mask } else { value };
        Self(self.0 & !bits.mask.wrapping_shl(bits.shift) | value.wrapping_shl(bits.shift))
    }
}

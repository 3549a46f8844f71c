/// The largest width or precision: the longest conversion that ISO C requires.
///
/// It keeps one bad value from holding a UART for hours.
pub const MAX_FIELD: u32 = 4095;

/// What stands before a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sign {
    /// Nothing.
    None = 0b00,
    /// A space.
    Space = 0b01,
    /// `+`. Its bits include the space's, so it wins in either order.
    Plus = 0b11,
    /// `-`
    Minus = 0b10,
}

impl Sign {
    /// What is printed, unless it is [`None`](Self::None).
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
    /// The bits in a digit, or 0 for decimal.
    #[inline]
    pub const fn bits(self) -> u32 {
        // 0, 1, 3, 4, without a table.
        self as u32 + self as u32 / 2
    }
}

/// How one value is laid out: flags, radix, width and precision.
///
/// It fits one register. The precision has the top bits, so that a spec without one is a short
/// immediate operand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Spec(u32);

/// The bits of a [`Spec`] that hold one setting.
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

/// The bits of a [`Spec`] that a conversion letter sets: radix and case.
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

    /// The spec that [`to_bits`](Self::to_bits) encoded. Every value is a valid spec.
    #[inline]
    pub const fn from_bits(bits: u32) -> Self {
        Self(bits)
    }

    /// The spec as a number, for an expansion to hold.
    #[inline]
    pub const fn to_bits(self) -> u32 {
        self.0
    }

    /// Whether padding follows the value: the `-` flag.
    #[inline]
    pub const fn is_left(self) -> bool {
        self.get(LEFT) != 0
    }

    /// Whether padding is zeros: the `0` flag.
    #[inline]
    pub const fn is_zero_padded(self) -> bool {
        self.get(ZERO) != 0
    }

    /// Whether a number shows its radix: the `#` flag.
    #[inline]
    pub const fn is_alternate(self) -> bool {
        self.get(ALTERNATE) != 0
    }

    /// Whether hex digits are capitals.
    #[inline]
    pub const fn is_upper(self) -> bool {
        self.get(UPPER) != 0
    }

    /// Whether a number is just its digits.
    #[inline]
    pub const fn is_bare(self) -> bool {
        self.set(RADIX, 0).set(UPPER, 0).0 == 0
    }

    /// What stands before a number.
    #[inline]
    pub const fn sign(self) -> Sign {
        match self.get(SIGN) {
            0b00 => Sign::None,
            0b01 => Sign::Space,
            0b11 => Sign::Plus,
            _ => Sign::Minus,
        }
    }

    /// The base of a number.
    #[inline]
    pub const fn radix(self) -> Radix {
        match self.get(RADIX) {
            0 => Radix::Decimal,
            1 => Radix::Binary,
            2 => Radix::Octal,
            _ => Radix::Hex,
        }
    }

    /// The least number of bytes in the field.
    #[inline]
    pub const fn width(self) -> usize {
        self.get(WIDTH) as usize
    }

    /// The least number of digits.
    #[inline]
    pub const fn precision(self) -> usize {
        self.get(PRECISION) as usize
    }

    /// Sets what stands before a number.
    #[inline]
    pub const fn with_sign(self, sign: Sign) -> Self {
        self.set(SIGN, sign as u32)
    }

    /// Applies a `*` width. As in RTEMS, a negative one flips the alignment.
    #[inline]
    pub const fn with_star_width(self, width: i32) -> Self {
        self.with_star_alignment(width)
            .with_width(width.unsigned_abs())
    }

    /// Applies a `*` precision. A negative one is 0.
    #[inline]
    pub const fn with_star_precision(self, precision: i32) -> Self {
        self.with_precision(Self::star_precision(precision))
    }

    /// The value of a `*` precision, before any clamping.
    #[inline]
    pub const fn star_precision(precision: i32) -> u32 {
        if precision < 0 {
            0
        } else {
            precision.unsigned_abs()
        }
    }

    /// Applies RTEMS's rule for `%p`, once the width is known: `0x` only where there is no width.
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

    /// Stores `value`, clamped to what the bits can hold.
    #[inline]
    const fn set(self, bits: Bits, value: u32) -> Self {
        let value = if value > bits.mask { bits.mask } else { value };
        Self(self.0 & !bits.mask.wrapping_shl(bits.shift) | value.wrapping_shl(bits.shift))
    }
}

//! Prints an integer with any flags, width and precision, by RTEMS's rules.
//!
//! This is the general code for integers. The `shortcuts` module handles the common directives with
//! less flash and fewer instructions.

use printk_format::{Radix, Sign, Spec};

use super::digits::Magnitude;
use super::padding::repeat;
use super::value::{Erased, Value};
use super::word::Word;
use crate::engine::output::Output;

impl<W: Word> Value for W {
    const WORDS: Option<usize> = if size_of::<W>() == size_of::<u32>() {
        Some(1)
    } else {
        None
    };

    #[inline]
    fn erased(&self) -> Option<Erased<'_>> {
        <W as Value>::WORDS.map(|_| {
            if W::IS_SIGNED {
                Erased::Signed(self.saturate())
            } else {
                Erased::Unsigned(self.low_bits())
            }
        })
    }

    #[inline]
    fn print<O: Output>(self, spec: Spec, out: &mut O) -> usize {
        let spec = with_minus_if(self.is_negative(), spec);
        print_magnitude(self.magnitude(), spec, out)
    }
}

/// Returns `spec` with a minus sign if `is_negative`. Otherwise the flags `+` and space still
/// apply.
#[inline]
pub fn with_minus_if(is_negative: bool, spec: Spec) -> Spec {
    if is_negative {
        spec.with_sign(Sign::Minus)
    } else {
        spec
    }
}

/// Prints `magnitude` with the sign in `spec`. The signed and unsigned types of one width share
/// this function.
///
/// On Thumb-2 the compiler may inline this function and `lay_out` into their only caller, which
/// saves `vprintk` two stack frames. On Thumb-1, which has few registers, the inlined code would be
/// slower.
#[cfg_attr(not(thumb2), inline(never))]
fn print_magnitude<M: Magnitude, O: Output>(magnitude: M, spec: Spec, out: &mut O) -> usize {
    let mut buffer = magnitude.buffer();
    lay_out(magnitude.digits(spec, &mut buffer), spec, out)
}

/// Prints `digits` with their sign, prefix and padding, and returns the number of bytes.
fn lay_out<O: Output>(digits: &[u8], spec: Spec, out: &mut O) -> usize {
    // Most directives have no flag, width or precision. The macros send those to a shortcut at
    // compile time, but `vprintk` can only check here.
    if spec.is_bare() {
        out.put_all(digits);
        return digits.len();
    }
    // The prefix is a slice of these three bytes. RTEMS prints a lower-case `x` even for `%#X`.
    let longest_prefix = [
        spec.sign().character(),
        b'0',
        if spec.radix() == Radix::Binary {
            b'b'
        } else {
            b'x'
        },
    ];
    let end = match spec.radix() {
        _ if !spec.is_alternate() || digits == b"0" => 1,
        Radix::Decimal => 1,
        Radix::Octal => 2,
        Radix::Binary | Radix::Hex => 3,
    };
    let prefix = longest_prefix
        .get(usize::from(spec.sign() == Sign::None)..end)
        .unwrap_or_default();

    // No sum here can wrap, because each term is at most 4095.
    let bare = prefix.len().wrapping_add(digits.len());
    // Unlike ISO C, RTEMS lets the `0` flag override the precision.
    let least = if spec.is_zero_padded() && !spec.is_left() {
        spec.width()
    } else {
        spec.precision().wrapping_add(prefix.len())
    };
    let unpadded = bare.max(least);
    let length = unpadded.max(spec.width());
    let spaces = length.wrapping_sub(unpadded);

    if !spec.is_left() {
        repeat(out, b' ', spaces);
    }
    out.put_all(prefix);
    repeat(out, b'0', unpadded.wrapping_sub(bare));
    out.put_all(digits);
    if spec.is_left() {
        repeat(out, b' ', spaces);
    }
    length
}

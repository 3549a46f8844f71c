//! Decimal fractions without floating point.

use super::definition::Print;
use crate::argument::integer::Integer;
use crate::layout::{Magnitude, Word};
use crate::sink::Sink;

/// Prints an integer under `%s` with a point before its last digits: `Fixed(value, decimals)`.
///
/// It is exact for every integer type. A width pads it, and a precision cuts it, as they do text.
///
/// ```
/// use printk_runtime::{Fixed, capture, printk};
///
/// let millivolts = -1500;
/// assert_eq!(capture(|| printk!("%s V", Fixed(millivolts, 3))), "-1.500 V");
/// assert_eq!(capture(|| printk!("[%6s]", Fixed(7, 2))), "[  0.07]");
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Fixed<T>(pub T, pub u8);

impl<T: Integer> Print for Fixed<T> {
    fn print<S: Sink>(&self, sink: &mut S) -> Result<usize, S::Error> {
        let value = self.0.word();
        let mut buffer = value.magnitude().buffer();
        let digits = value.magnitude().decimal(&mut buffer);
        with_point(digits, value.is_negative(), self.1.into(), sink)
    }
}

/// Every type of integer shares this.
#[inline(never)]
fn with_point<S: Sink>(
    digits: &[u8],
    is_negative: bool,
    decimals: usize,
    sink: &mut S,
) -> Result<usize, S::Error> {
    let mut count = 0_usize;
    let mut put = |byte| {
        count = count.wrapping_add(1);
        sink.write_bytes(&[byte])
    };
    if is_negative {
        put(b'-')?;
    }
    // A place is the number of digits to its right. Those that the value lacks are zeros.
    for place in (0..digits.len().max(decimals.wrapping_add(1))).rev() {
        put(digits.iter().nth_back(place).copied().unwrap_or(b'0'))?;
        if place == decimals && place != 0 {
            put(b'.')?;
        }
    }
    Ok(count)
}

//! Timestamps.

use crate::engine::layout::Magnitude;
use crate::engine::output::Output;
use crate::platform::atomic::Slot;

type TimestampWriter = fn(&mut dyn FnMut(&[u8]));

const MICROSECOND_DIGITS: usize = 6;

static CLOCK: Slot<fn() -> u64> = Slot::new(None);
/// Behind a pointer, so that a program with no clock links nothing to print one.
static WRITE_TIMESTAMP: Slot<TimestampWriter> = Slot::new(None);

/// Installs a clock that returns microseconds, or with `None` removes it.
///
/// Each line of [`pr_info!`](crate::pr_info) and its kin, and each `log` record, then starts with
/// the time in seconds. The clock is called once for each, in whatever context prints it, and must
/// not itself print such a line.
///
/// ```
/// use printk_runtime::{capture, pr_err, set_clock};
///
/// set_clock(Some(|| 1_500_000));
/// assert!(capture(|| pr_err!("overrun")).starts_with("1.500000 [ERROR "));
/// ```
#[inline]
pub fn set_clock(clock: Option<fn() -> u64>) {
    CLOCK.set(clock);
    if clock.is_some() {
        WRITE_TIMESTAMP.set(Some(write_timestamp));
    }
}

/// Writes the time as seconds with six decimals, followed by a space.
///
/// `Fixed` would print the same text, but would link its general layout into every program that has
/// a clock.
fn write_timestamp(write: &mut dyn FnMut(&[u8])) {
    /// The text of time zero, from which a time of less than a second takes its leading zeros.
    const ZERO: &[u8] = b"0.000000";

    let Some(clock) = CLOCK.get() else {
        return;
    };
    let microseconds = clock();
    let mut buffer = microseconds.buffer();
    let digits = microseconds.decimal(&mut buffer);
    let point = digits.len().saturating_sub(MICROSECOND_DIGITS);
    let (seconds, fraction) = digits.split_at_checked(point).unwrap_or_default();
    let filler = ZERO.get(usize::from(point != 0)..ZERO.len().wrapping_sub(fraction.len()));
    write(seconds);
    write(filler.unwrap_or_default());
    write(fraction);
    write(b" ");
}

/// Prints the time and a space, if there is a clock.
#[inline]
pub fn put_timestamp(out: &mut impl Output) {
    if let Some(write_timestamp) = WRITE_TIMESTAMP.get() {
        write_timestamp(&mut |bytes| out.write(bytes));
    }
}

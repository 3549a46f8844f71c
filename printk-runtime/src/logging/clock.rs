//! The clock that the program installs, and the timestamps that it adds to log lines.

use crate::engine::layout::Magnitude;
use crate::engine::output::{ConsoleOutput, Output};
use crate::platform::atomic::{Function, Slot};

type TimestampWriter = fn(&mut ConsoleOutput<'_>);

// SAFETY: an `Option` of a function pointer is a pointer, with null for `None`.
unsafe impl Function for TimestampWriter {}

const MICROSECOND_DIGITS: usize = 6;

static CLOCK: Slot<fn() -> u64> = Slot::new(None);
/// [`write_timestamp`], once a clock has been installed. The call goes through a pointer so that a
/// program with no clock does not link the function.
static WRITE_TIMESTAMP: Slot<TimestampWriter> = Slot::new(None);

/// Adds timestamps to log lines, from a function that returns the time in microseconds. `None`
/// turns timestamps off.
///
/// Each line from [`pr_info!`](crate::pr_info), the other level macros and the assertions then
/// starts with the time in seconds, and so does each `log` record.
///
/// ```
/// use printk_runtime::{pr_err, set_clock};
///
/// fn microseconds_since_boot() -> u64 {
///     1_500_000 // Read a hardware timer here.
/// }
///
/// set_clock(Some(microseconds_since_boot));
/// pr_err!("overrun"); // In the module `app`, prints "1.500000 [ERROR app] overrun".
/// ```
///
/// `clock` is called once for each line, in the context that prints the line, which may be an
/// interrupt handler. It must not log a line itself.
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
fn write_timestamp(out: &mut ConsoleOutput<'_>) {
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
    // `filler` is the point alone, or for less than a second `0.` and the fraction's leading zeros.
    let filler = ZERO.get(usize::from(point != 0)..ZERO.len().wrapping_sub(fraction.len()));
    out.write(seconds);
    out.write(filler.unwrap_or_default());
    out.write(fraction);
    out.put(b' ');
}

/// Prints the time and a space, if there is a clock.
#[inline]
pub fn put_timestamp(out: &mut ConsoleOutput<'_>) {
    if let Some(write_timestamp) = WRITE_TIMESTAMP.get() {
        write_timestamp(out);
    }
}

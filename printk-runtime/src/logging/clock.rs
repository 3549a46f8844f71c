//! Timestamps.

use crate::engine::output::Output;
use crate::platform::atomic::Slot;
use crate::value::argument::string::Limit;
use crate::value::print::{Fixed, write_with};

type Stamp = fn(&mut dyn FnMut(&[u8]));

const MICROSECOND_DIGITS: u8 = 6;

static CLOCK: Slot<fn() -> u64> = Slot::new(None);
/// Behind a pointer, so that a program with no clock links nothing to print one.
static STAMP: Slot<Stamp> = Slot::new(None);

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
        STAMP.set(Some(stamp));
    }
}

fn stamp(write: &mut dyn FnMut(&[u8])) {
    if let Some(clock) = CLOCK.get() {
        write_with(&Fixed(clock(), MICROSECOND_DIGITS), Limit::NONE, write);
        write(b" ");
    }
}

/// Prints the time and a space, if there is a clock.
#[inline]
pub fn put_timestamp(out: &mut impl Output) {
    if let Some(stamp) = STAMP.get() {
        stamp(&mut |bytes| out.write(bytes));
    }
}

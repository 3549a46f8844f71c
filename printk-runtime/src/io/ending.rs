//! The rule for *last words*, which are the report of a panic or of a failed assertion, and
//! whatever the console is given after [`stop_buffering`].
//!
//! Last words are printed inside one critical section, and a flag is set only inside that section.
//! A ring or a `Device` also works inside the critical section. So if a ring or a `Device` finds
//! the flag set, the bytes that it was given are last words, whichever hooks they came through.
//! Other code waits for the critical section, and by then the flag is clear again.

use critical_section::RestoreState;

use crate::io::{hook, route};
use crate::platform::atomic::{Shared, Slot};

/// Non-zero while last words are being printed.
///
/// If a program never sets this flag or [`IS_STOPPED`], link-time optimisation removes the code
/// that tests them.
static IN_LAST_WORDS: Shared = Shared::new(0);

/// Non-zero from [`stop_buffering`] until the next `connect!`.
static IS_STOPPED: Shared = Shared::new(0);

/// Enters the critical section for last words. The call goes through a pointer because a program
/// whose console is a plain hook may have no critical-section implementation, and must still link.
static ENTER: Slot<fn() -> LastWords> = Slot::new(None);

/// Makes sure that a fault handler's output is sent when the console is a [`Ring`](crate::Ring).
///
/// It sends the ring's contents to the `drain` that you named in [`connect!`](crate::connect), and
/// makes every later print go straight to that drain. Call it at the start of a fault handler, a
/// panic handler or an RTEMS fatal extension, after which no interrupt or task will empty the ring.
/// It also applies to prints from C and from the RTEMS kernel, and lasts until the next `connect!`.
///
/// ```
/// use printk_runtime::{Device, Fmt, Ring, connect, printk, stop_buffering};
///
/// static LOG: Ring<64> = Ring::new();
/// static UART: Device<Fmt<String>> = Device::new();
/// UART.attach(Fmt(String::new()));
/// connect!(output = LOG, drain = UART);
///
/// printk!("the last line\n");
/// stop_buffering();
/// printk!("hard fault");
/// assert_eq!(UART.detach().unwrap().0, "the last line\r\nhard fault");
/// ```
///
/// **Mask interrupts first**, unless the handler already runs with them masked. After this call
/// every print waits for the UART, so an interrupt that prints often can keep the handler from ever
/// running again.
///
/// Each piece of output is sent in one critical section, so the drain must poll the UART. If the
/// drain is a [`Device`](crate::Device), its driver is flushed after each print. If that device has
/// no driver, or its driver was interrupted, the bytes go to the device's
/// [fallback hook](crate::Device::with_fallback). Without a fallback hook, they stay in the ring.
///
/// If the fault interrupted the sending of a character, that character is sent again, so it may
/// appear twice. If the fault interrupted the ring's own critical section, the ring's contents
/// cannot be read, and only the later prints are sent.
#[inline]
pub fn stop_buffering() {
    IS_STOPPED.set(1);
    if hook::is_captured() || is_rtt() {
        route::flush();
    } else {
        // The program may have put a hook of its own in front of the console.
        route::flush_last_connected();
    }
}

/// Returns to normal buffering. `connect!` calls this when it installs a console.
#[inline]
pub fn resume() {
    IS_STOPPED.set(0);
}

/// Returns whether the bytes that are being written are last words. The result is reliable only
/// inside the critical section, because elsewhere the last words may be another thread's.
#[inline]
pub fn in_last_words() -> bool {
    IN_LAST_WORDS.get() != 0
}

/// Returns whether the program is *ending*: either last words are being printed, or
/// [`stop_buffering`] has been called. No later flush may come, so a print must send its own bytes.
///
/// Like `in_last_words`, a `true` is reliable only inside the critical section.
#[inline]
pub fn is_ending() -> bool {
    (IN_LAST_WORDS.get() | IS_STOPPED.get()) != 0
}

/// Makes all later last words take the critical section. This is called for each ring or `Device`
/// that may get last words, since a program with either links a critical-section implementation.
#[inline]
pub fn use_critical_section() {
    ENTER.set(Some(|| LastWords {
        // SAFETY: dropping the `LastWords` releases the section. Each `LastWords` is a local variable
        // of a function in this file, so the sections nest properly.
        section: unsafe { critical_section::acquire() },
        release: critical_section::release,
        earlier_flag: IN_LAST_WORDS.get(),
    }));
}

/// Runs `print`, which prints the report of a panic or of a failed assertion, as last words. The
/// console is flushed first.
#[inline(always)]
#[allow(
    clippy::inline_always,
    reason = "a copy out of line would add flash for each type of assertion"
)]
pub fn print_report(print: impl FnOnce()) {
    // Inside `capture`, one unit test's failure must not affect the other tests.
    // `bool::then` would add flash to an unoptimised build.
    let _last_words = if hook::is_captured() {
        None
    } else {
        Some(LastWords::begin())
    };
    route::flush();
    print();
}

/// Runs `write`, which gives bytes to the console. After [`stop_buffering`], those bytes are last
/// words.
#[inline]
pub fn write_to_console(write: impl FnOnce()) {
    let _last_words = (IS_STOPPED.get() != 0).then(LastWords::begin);
    write();
}

/// Returns whether RTT is the console. The rule does not cover RTT, where a report may wait for a
/// probe, because waiting inside the critical section would stop the other cores.
#[inline]
fn is_rtt() -> bool {
    route::REPORT_WRITER.get().is_some()
}

/// Keeps [`IN_LAST_WORDS`] set, inside the critical section, until it is dropped.
struct LastWords {
    section: RestoreState,
    release: unsafe fn(RestoreState),
    earlier_flag: usize,
}

impl LastWords {
    #[inline]
    fn begin() -> Self {
        let last_words = match ENTER.get() {
            Some(enter) if !is_rtt() => enter(),
            _ => Self {
                section: RestoreState::invalid(),
                release: |_| (),
                // With no lock, the flag may have been set by another thread, which will clear it.
                earlier_flag: 0,
            },
        };
        IN_LAST_WORDS.set(usize::from(!is_rtt()));
        last_words
    }
}

impl Drop for LastWords {
    #[inline]
    fn drop(&mut self) {
        IN_LAST_WORDS.set(self.earlier_flag);
        // SAFETY: `release` either does nothing, or ends the section that `section` came from.
        unsafe { (self.release)(self.section) }
    }
}

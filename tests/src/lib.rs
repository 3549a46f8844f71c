//! Helpers that the behaviour tests share, and the doc tests of the manual.

use std::sync::{Mutex, MutexGuard, PoisonError};

pub use printk_runtime as runtime;

/// Runs `print`, and returns the text that it printed.
///
/// # Panics
///
/// If the count that `print` returns is not the length of that text.
#[track_caller]
pub fn printed(print: impl FnOnce() -> usize) -> String {
    let mut count = 0;
    let text = runtime::capture(|| count = print());
    assert_eq!(count, text.len(), "the count for {text:?}");
    text
}

/// Checks one call through `printk!`, `fprintk!` and `snprintk!`, which must all print `$expected`.
#[macro_export]
macro_rules! check_macros {
    ($expected:expr, $($call:tt)*) => {{
        use $crate::runtime::{Fmt, fprintk, printk, snprintk};
        let expected: &str = &$expected;
        assert_eq!($crate::printed(|| printk!($($call)*)), expected, "printk!");
        let mut text = String::new();
        assert_eq!(fprintk!(Fmt(&mut text), $($call)*), Ok(expected.len()));
        assert_eq!(text, expected, "fprintk!");
        let mut buffer = vec![0xFF; expected.len() + 1];
        assert_eq!(snprintk!(&mut buffer, $($call)*), expected.len());
        assert_eq!(buffer, [expected.as_bytes(), b"\0"].concat(), "snprintk!");
    }};
}

/// Does what [`check_macros!`] does, and also checks the same call through `vprintk`.
#[macro_export]
macro_rules! check {
    ($expected:expr, $format:literal $(, $value:expr)* $(,)?) => {{
        $crate::check_macros!($expected, $format $(, $value)*);
        let print = || $crate::runtime::vprintk($format, &[$($crate::runtime::Arg::from($value)),*]);
        assert_eq!($crate::printed(print), $expected, "vprintk");
    }};
}

static WIRE: Mutex<Vec<u8>> = Mutex::new(Vec::new());

/// An output hook that puts its bytes on the [`Wire`].
pub extern "C" fn to_wire(byte: u8) {
    lock(&WIRE).push(byte);
}

/// Gives one test exclusive use of the process's hooks, and records the output.
///
/// The output hook is [`to_wire`], and there is no input hook.
pub struct Wire {
    _turn: MutexGuard<'static, ()>,
}

impl Wire {
    /// Waits for other tests to finish with the hooks.
    pub fn claim() -> Self {
        static TURN: Mutex<()> = Mutex::new(());
        let wire = Self { _turn: lock(&TURN) };
        runtime::set_output_char(Some(to_wire));
        runtime::set_poll_char(None);
        wire.take();
        wire
    }

    /// Returns the bytes sent since the last call.
    pub fn take(&self) -> Vec<u8> {
        std::mem::take(&mut lock(&WIRE))
    }

    /// Returns the bytes sent since the last call, as text.
    pub fn take_text(&self) -> String {
        String::from_utf8_lossy(&self.take()).into_owned()
    }
}

/// Ignores poisoning, so that one failed test does not fail the others.
fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Runs the manual's examples as doc tests. `cargo xtask package` builds `getting-started.md`
/// and `boards.md`.
#[cfg(doctest)]
#[doc = include_str!("../../README.md")]
#[doc = include_str!("../../docs/consoles.md")]
#[doc = include_str!("../../docs/format.md")]
#[doc = include_str!("../../docs/logging.md")]
#[doc = include_str!("../../docs/memory.md")]
#[doc = include_str!("../../docs/porting.md")]
#[doc = include_str!("../../docs/probes.md")]
#[doc = include_str!("../../docs/rtems.md")]
#[doc = include_str!("../../docs/types.md")]
#[doc = include_str!("../../docs/uarts.md")]
mod manual {}

#[cfg(doctest)]
#[doc = include_str!("refused.md")]
mod refused {}

/// Reads up to `length` bytes from `ring` in one call, and returns them as text.
pub fn read<const N: usize>(ring: &runtime::Ring<N>, length: usize) -> String {
    let mut packet = vec![0; length];
    let length = ring.read(&mut packet);
    String::from_utf8_lossy(&packet[..length]).into_owned()
}

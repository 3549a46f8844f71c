//! `connect!`.

use core::ffi::c_int;

use crate::io::ending::resume;
use crate::io::hook::OutputHook;
use crate::io::route;

/// Chooses the console.
///
/// | Form | Console |
/// | --- | --- |
/// | `connect!(output = NAME)` | A static [`Ring`](crate::Ring) or [`Device`](crate::Device) |
/// | `connect!(output = RING, drain = DEVICE)` | A ring, which [`flush`](crate::flush), [`stop_buffering`](crate::stop_buffering) and a panic empty into the device |
/// | `connect!(output = RING, drain = HOOK)` | The same with an `extern "C" fn(u8)`, for a UART that belongs to a task or an interrupt |
/// | `connect!(input = DEVICE)` | Input only. It may also follow any of the above. |
/// | `connect!(rtt)`, `connect!(rtt, size = 8192)` | A debug probe, both ways. Needs the feature `rtt`. Write it in one place only. |
/// | `connect!(rtt, section = ".name")` | The same in that section, for memory that no data cache hides from the probe. It may also have a `size`. |
/// | `connect!(semihosting)` | A debugger or an emulator. Needs the feature `semihosting`, and **halts a chip that has no debugger**. |
///
/// Each may be something that dereferences to one, such as a `LazyLock`. For a ring to take a call
/// in one piece, write that as `*NAME`. `output` also takes anything else that has a method
/// `put(u8)`, and `input` anything with `poll() -> Option<u8>`.
///
/// ```
/// use printk_runtime::{Fmt, Ring, connect, printk};
///
/// static LOG: Ring<64> = Ring::new();
/// connect!(output = LOG);
/// printk!("early\n");
///
/// let mut text = String::new();
/// LOG.drain(&mut Fmt(&mut text))?;
/// assert_eq!(text, "early\r\n");
/// # Ok::<(), core::fmt::Error>(())
/// ```
#[macro_export]
macro_rules! connect {
    (output = $output:expr $(, input = $input:expr)? $(,)?) => {{
        fn __printk_flush() {
            $crate::__printk_ability!($output, flush);
        }
        extern "C" fn __printk_hook(__printk_byte: $crate::__private::primitive::u8) {
            $output.put(__printk_byte);
            if $crate::__private::is_ending() {
                __printk_flush();
            }
        }
        fn __printk_write(__printk_bytes: &[$crate::__private::primitive::u8]) {
            $crate::__printk_ability!($output, write, __printk_bytes);
        }
        $crate::__printk_output!($output, __printk_hook, __printk_write, __printk_flush);
        $($crate::connect!(input = $input);)?
    }};
    (output = $output:expr, drain = $drain:expr $(, input = $input:expr)? $(,)?) => {{
        fn __printk_flush() {
            $crate::__printk_through!(flush_through, $output, $drain);
        }
        fn __printk_send(__printk_bytes: &[$crate::__private::primitive::u8]) -> $crate::__private::primitive::bool {
            $crate::__private::is_ending()
                && $crate::__printk_through!(send_through, $output, $drain, __printk_bytes)
        }
        extern "C" fn __printk_hook(__printk_byte: $crate::__private::primitive::u8) {
            if !__printk_send(&[__printk_byte]) {
                $output.put(__printk_byte);
            }
        }
        fn __printk_write(__printk_bytes: &[$crate::__private::primitive::u8]) {
            if !__printk_send(__printk_bytes) {
                $crate::__printk_ability!($output, write, __printk_bytes);
            }
        }
        $crate::__private::keep_reports_whole();
        $crate::__printk_output!($output, __printk_hook, __printk_write, __printk_flush);
        $($crate::connect!(input = $input);)?
    }};
    (input = $input:expr $(,)?) => {{
        extern "C" fn __printk_poll() -> $crate::__private::c_int {
            $crate::__private::poll_result($input.poll())
        }
        $crate::set_poll_char($crate::__private::Some(__printk_poll));
    }};
    (rtt $(, $($options:tt)*)?) => {
        $crate::__printk_rtt_options!([] [] [] [] $(, $($options)*)?)
    };
    (semihosting $(,)?) => {
        $crate::__printk_semihosting!()
    };
}

/// Makes these functions of `$output` the console.
#[doc(hidden)]
#[macro_export]
macro_rules! __printk_output {
    ($output:expr, $hook:ident, $write:ident, $flush:ident) => {{
        // Only its type is wanted: the expression may not be ready to run.
        let __printk_abilities = if false {
            $crate::__private::Abilities::of(&$output)
        } else {
            $crate::__private::Abilities::INFERRED
        };
        let __printk_slices = __printk_abilities.takes_slices().then_some($write as _);
        $crate::__private::connect($hook, __printk_slices, $flush);
    }};
}

/// Calls `$function` with a ring and its drain, of either kind.
#[doc(hidden)]
#[macro_export]
macro_rules! __printk_through {
    ($function:ident, $ring:expr, $drain:expr $(, $argument:expr)?) => {
        match &$drain {
            __printk_drain => {
                let __printk_kind = $crate::__private::Abilities::of(__printk_drain);
                let __printk_drain = __printk_kind.lend(__printk_drain);
                let __printk_drain = __printk_kind.drain(__printk_drain);
                $crate::__private::$function(&$ring, &__printk_drain $(, $argument)?)
            }
        }
    };
}

/// Calls a method of `Abilities` on `$console`.
#[doc(hidden)]
#[macro_export]
macro_rules! __printk_ability {
    ($console:expr, $method:ident $(, $argument:expr)?) => {
        match &$console {
            __printk_console => {
                $crate::__private::Abilities::of(__printk_console).$method(__printk_console $(, $argument)?)
            }
        }
    };
}

/// Stands in for the one in `semihosting.rs`.
#[cfg(not(all(
    feature = "semihosting",
    any(
        target_arch = "aarch64",
        target_arch = "arm",
        target_arch = "riscv32",
        target_arch = "riscv64"
    )
)))]
#[doc(hidden)]
#[macro_export]
macro_rules! __printk_semihosting {
    () => {
        $crate::__private::compile_error!(
            "`connect!(semihosting)` needs the feature `semihosting` of printk-runtime, on Arm, AArch64 or RISC-V"
        )
    };
}

/// Makes these the console, as `route` has them, and has it buffer again.
#[inline]
pub fn connect(put: OutputHook, write: Option<fn(&[u8])>, flush: fn()) {
    resume();
    route::connect(put, write, flush);
}

/// What an input hook returns for `byte`.
#[inline]
pub fn poll_result(byte: Option<u8>) -> c_int {
    byte.map_or(-1, c_int::from)
}

//! The macro `connect!`, which installs a console.
//!
//! The library reaches its console through plain function pointers, which cannot carry a reference
//! to the user's static. So the macro defines small functions that name the static, and installs
//! those functions.

use core::ffi::c_int;

use crate::io::ending::resume;
use crate::io::hook::OutputHook;
use crate::io::route;

#[doc = include_str!("connect.md")]
#[macro_export]
macro_rules! connect {
    (output = $output:expr $(, input = $input:expr)? $(,)?) => {{
        fn __printk_flush() {
            match &$output {
                __printk_console => {
                    $crate::__printk_ability!(*__printk_console, expect_last_words);
                    $crate::__printk_ability!(*__printk_console, flush);
                }
            }
        }
        extern "C" fn __printk_hook(__printk_byte: $crate::__private::primitive::u8) {
            $output.put(__printk_byte);
            // After `stop_buffering`, or in a panic, no later flush may come.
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
        // After `stop_buffering`, or in a panic, bytes go straight to the drain. This returns
        // `false` if the bytes should go into the ring.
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

/// Installs the functions that `connect!` has defined. `$write` is installed only if `$output` can
/// take a whole piece at once.
#[doc(hidden)]
#[macro_export]
macro_rules! __printk_output {
    ($output:expr, $hook:ident, $write:ident, $flush:ident) => {{
        // We need the type of `$output`, but must not evaluate the expression: it may dereference
        // a static that is not initialised yet. The branch that never runs supplies the type.
        let __printk_abilities = if false {
            $crate::__private::Abilities::of(&$output)
        } else {
            $crate::__private::Abilities::INFERRED
        };
        let __printk_slices = __printk_abilities.takes_slices().then_some($write as _);
        $crate::__private::connect($hook, __printk_slices, $flush);
    }};
}

/// Calls `$function` with a ring and its drain. The drain may be a device or a hook.
#[doc(hidden)]
#[macro_export]
macro_rules! __printk_through {
    ($function:ident, $ring:expr, $drain:expr $(, $argument:expr)?) => {
        match &$drain {
            __printk_drain => {
                let __printk_kind = $crate::__private::Abilities::of(__printk_drain);
                let __printk_drain = __printk_kind.borrow_or_copy(__printk_drain);
                let __printk_drain = __printk_kind.drain(__printk_drain);
                $crate::__private::$function(&$ring, &__printk_drain $(, $argument)?)
            }
        }
    };
}

/// Calls `$method` for `$console`. The call does nothing if the console's type lacks that ability.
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

/// Takes the place of the macro in `semihosting.rs` when that module is not compiled.
#[cfg(not(semihosting))]
#[doc(hidden)]
#[macro_export]
macro_rules! __printk_semihosting {
    () => {
        $crate::__private::compile_error!(
            "`connect!(semihosting)` needs the feature `semihosting` of printk-runtime, on Arm, AArch64 or RISC-V"
        )
    };
}

/// Installs a console's functions, and undoes `stop_buffering`. `put` takes one byte, and `write`
/// takes a whole piece.
#[inline]
pub fn connect(put: OutputHook, write: Option<fn(&[u8])>, flush: fn()) {
    resume();
    route::connect(put, write, flush);
}

/// Converts `byte` to the result of an input hook, where -1 means that there is no input.
#[inline]
pub fn poll_result(byte: Option<u8>) -> c_int {
    byte.map_or(-1, c_int::from)
}

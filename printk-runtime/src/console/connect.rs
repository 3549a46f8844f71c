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
    (output = $output:expr $(, drain = $drain:expr)? $(, input = $input:expr)? $(,)?) => {{
        fn __printk_flush() {
            $crate::__printk_ability!($output, flush);
            $($crate::__printk_through!(flush_through, $output, $drain);)?
        }
        fn __printk_flush_driver() {
            $crate::__printk_ability!($output, flush);
            $($crate::__printk_ability!($drain, flush);)?
        }
        // Last words go straight to the drain, if there is one that can take them. All other bytes
        // go to the output, through `__printk_store`.
        #[inline]
        fn __printk_send(
            __printk_bytes: &[$crate::__private::primitive::u8],
            __printk_store: impl $crate::__private::FnOnce(),
        ) {
            $(if $crate::__private::is_ending()
                && $crate::__printk_through!(send_through, $output, $drain, __printk_bytes)
            {
                return;
            })?
            $crate::__private::write_to_console(__printk_store);
        }
        extern "C" fn __printk_hook(__printk_byte: $crate::__private::primitive::u8) {
            __printk_send(&[__printk_byte], || {
                $output.put(__printk_byte);
                if $crate::__private::is_ending() {
                    $crate::__printk_ability!($output, flush);
                }
            });
        }
        fn __printk_write(__printk_bytes: &[$crate::__private::primitive::u8]) {
            __printk_send(__printk_bytes, || $crate::__printk_ability!($output, write, __printk_bytes));
        }

        // We need the type of `$output`, but must not evaluate the expression: it may dereference
        // a static that is not initialised yet. The branch that never runs supplies the type.
        let __printk_abilities = if false {
            $crate::__private::Abilities::of(&$output)
        } else {
            $crate::__private::Abilities::INFERRED
        };
        __printk_abilities.prepare_for_last_words();
        $crate::__private::set_driver_flush(__printk_flush_driver);
        let __printk_slices = __printk_abilities.takes_slices().then_some(__printk_write as _);
        $crate::__private::connect(__printk_hook, __printk_slices, __printk_flush);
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

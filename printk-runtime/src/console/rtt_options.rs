//! Parses the options of `connect!(rtt, ...)`.
//!
//! This module is compiled even without the feature `rtt`, so that `connect!(rtt)` can report the
//! missing feature, and so that a mistake in the options gets the same error either way.

/// Takes the options one at a time, in any order, and then calls `__printk_rtt!`.
///
/// The four brackets hold the values found so far for `size`, `input_size`, `blocking` and
/// `section`. The tokens after them are the options that are left, each with a comma before it.
#[doc(hidden)]
#[macro_export]
macro_rules! __printk_rtt_options {
    ([] $input_size:tt $blocking:tt $section:tt, size = $value:expr $(, $($rest:tt)*)?) => {
        $crate::__printk_rtt_options!([$value] $input_size $blocking $section $(, $($rest)*)?)
    };
    ($size:tt [] $blocking:tt $section:tt, input_size = $value:expr $(, $($rest:tt)*)?) => {
        $crate::__printk_rtt_options!($size [$value] $blocking $section $(, $($rest)*)?)
    };
    ($size:tt $input_size:tt [] $section:tt, blocking = $value:expr $(, $($rest:tt)*)?) => {
        $crate::__printk_rtt_options!($size $input_size [$value] $section $(, $($rest)*)?)
    };
    ($size:tt $input_size:tt $blocking:tt [], section = $value:expr $(, $($rest:tt)*)?) => {
        $crate::__printk_rtt_options!($size $input_size $blocking [$value] $(, $($rest)*)?)
    };

    // No option is left. Fill in the defaults.
    ([] $input_size:tt $blocking:tt $section:tt $(,)?) => {
        $crate::__printk_rtt_options!([1024] $input_size $blocking $section)
    };
    ($size:tt [] $blocking:tt $section:tt $(,)?) => {
        $crate::__printk_rtt_options!($size [16] $blocking $section)
    };
    ($size:tt $input_size:tt [] $section:tt $(,)?) => {
        $crate::__printk_rtt_options!($size $input_size [false] $section)
    };
    ([$size:expr] [$input_size:expr] [$blocking:expr] [$($section:expr)?] $(,)?) => {
        $crate::__printk_rtt!($size, $input_size, $blocking $(, $section)?)
    };

    // The next option is well formed, so the first four rules refused it for its name.
    ($size:tt $input_size:tt $blocking:tt $section:tt, $name:ident = $value:expr $(, $($rest:tt)*)?) => {
        $crate::__printk_rtt_bad_name!($name)
    };
    ($($malformed:tt)*) => {
        $crate::__private::compile_error!(
            "write each option of `connect!(rtt)` as `name = value`, with commas between them, as in \
             `connect!(rtt, size = 4096, blocking = true)`"
        )
    };
}

/// Reports an option that is repeated or unknown.
#[doc(hidden)]
#[macro_export]
macro_rules! __printk_rtt_bad_name {
    (size) => {
        $crate::__printk_rtt_bad_name!(repeated "size")
    };
    (input_size) => {
        $crate::__printk_rtt_bad_name!(repeated "input_size")
    };
    (blocking) => {
        $crate::__printk_rtt_bad_name!(repeated "blocking")
    };
    (section) => {
        $crate::__printk_rtt_bad_name!(repeated "section")
    };
    (repeated $name:literal) => {
        $crate::__private::compile_error!($crate::__private::concat!(
            "the option `",
            $name,
            "` of `connect!(rtt)` is given more than once"
        ))
    };
    ($name:ident) => {
        $crate::__private::compile_error!($crate::__private::concat!(
            "`connect!(rtt)` has no option `",
            $crate::__private::stringify!($name),
            "`: its options are `size`, `input_size`, `blocking` and `section`"
        ))
    };
}

/// Takes the place of the macro in `rtt/terminal.rs` when the feature `rtt` is off.
#[cfg(not(feature = "rtt"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __printk_rtt {
    ($($options:tt)*) => {
        $crate::__private::compile_error!(
            "`connect!(rtt)` needs the feature `rtt` of printk-runtime"
        )
    };
}

//! The macros that print a log line with a level. Each is a `macro_rules!` wrapper that passes its
//! level and its arguments on to the procedural macro.

/// Prints a log line at the level `error`.
///
/// [`pr_info!`](crate::pr_info) describes the format and the filtering.
#[macro_export]
macro_rules! pr_err {
    ($($call:tt)*) => {
        $crate::__printk_call!([ERROR] [] $($call)*)
    };
}

/// Prints a log line at the level `warn`.
///
/// [`pr_info!`](crate::pr_info) describes the format and the filtering.
#[macro_export]
macro_rules! pr_warn {
    ($($call:tt)*) => {
        $crate::__printk_call!([WARN] [] $($call)*)
    };
}

/// Prints a log line at the level `info`, in the form `[INFO module::path] message`.
///
/// The macro takes the same formats as [`printk!`](crate::printk), and returns `()`. It adds a
/// newline, unless the format ends with one. [`set_clock`](crate::set_clock) adds a timestamp.
///
/// ```
/// use printk_runtime::{pr_info, pr_trace};
///
/// pr_info!("%u Hz", 400); // In the module `app::spi`, prints "[INFO app::spi] 400 Hz".
/// pr_trace!("selected"); // Prints nothing, because the default level is `info`.
/// ```
///
/// # Filtering
///
/// The environment variable `PRINTK_LOG` selects at compile time which calls are printed. Its value
/// is a level, followed by any exceptions for modules, as in `warn,app::spi=debug`. The longest
/// matching module path wins. The levels are `off`, `error`, `warn`, `info`, `debug` and `trace`,
/// and the default is `info`.
///
/// A call that is filtered out is still type-checked, but it does not evaluate its arguments and
/// takes no flash.
#[macro_export]
macro_rules! pr_info {
    ($($call:tt)*) => {
        $crate::__printk_call!([INFO] [] $($call)*)
    };
}

/// Prints a log line at the level `debug`, which is filtered out by default.
///
/// [`pr_info!`](crate::pr_info) describes the format and the filtering.
#[macro_export]
macro_rules! pr_debug {
    ($($call:tt)*) => {
        $crate::__printk_call!([DEBUG] [] $($call)*)
    };
}

/// Prints a log line at the level `trace`, which is filtered out by default.
///
/// [`pr_info!`](crate::pr_info) describes the format and the filtering.
#[macro_export]
macro_rules! pr_trace {
    ($($call:tt)*) => {
        $crate::__printk_call!([TRACE] [] $($call)*)
    };
}

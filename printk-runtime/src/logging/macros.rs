//! The fronts of the macros with a level.

/// [`pr_info!`](crate::pr_info) at the level `error`.
#[macro_export]
macro_rules! pr_err {
    ($($call:tt)*) => {
        $crate::__printk_call!([ERROR] [] $($call)*)
    };
}

/// [`pr_info!`](crate::pr_info) at the level `warn`.
#[macro_export]
macro_rules! pr_warn {
    ($($call:tt)*) => {
        $crate::__printk_call!([WARN] [] $($call)*)
    };
}

/// Prints one line, `[INFO module::path] message`, if `PRINTK_LOG` allows it. Returns `()`.
///
/// It takes the formats of [`printk!`](crate::printk), and adds the newline unless the format ends
/// with one. [`set_clock`](crate::set_clock) adds a timestamp.
///
/// The environment variable `PRINTK_LOG` is read at compile time. It is a level and any exceptions,
/// as in `warn,app::spi=debug`, where the longest module path wins. The levels are `off`, `error`,
/// `warn`, `info`, `debug` and `trace`, and the default is `info`. A call that is off is checked,
/// but evaluates no argument and leaves nothing in the program.
///
/// ```
/// use printk_runtime::{capture, pr_info, pr_trace};
///
/// let printed = capture(|| {
///     pr_info!("%u Hz", 400);
///     pr_trace!("not by default");
/// });
/// assert_eq!(printed, format!("[INFO {}] 400 Hz\n", module_path!()));
/// ```
#[macro_export]
macro_rules! pr_info {
    ($($call:tt)*) => {
        $crate::__printk_call!([INFO] [] $($call)*)
    };
}

/// [`pr_info!`](crate::pr_info) at the level `debug`, which is off by default.
#[macro_export]
macro_rules! pr_debug {
    ($($call:tt)*) => {
        $crate::__printk_call!([DEBUG] [] $($call)*)
    };
}

/// [`pr_info!`](crate::pr_info) at the level `trace`, which is off by default.
#[macro_export]
macro_rules! pr_trace {
    ($($call:tt)*) => {
        $crate::__printk_call!([TRACE] [] $($call)*)
    };
}

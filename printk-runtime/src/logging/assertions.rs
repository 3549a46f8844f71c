//! The fronts of the macros that print an error and panic.

/// Prints a line as [`pr_err!`](crate::pr_err) does, whatever `PRINTK_LOG` says, and panics. Its type is `!`.
///
/// The panic has the caller's location and a fixed message, so it links no `core::fmt`.
///
/// ```should_panic
/// let mode = 7;
/// let divider = match mode {
///     0 => 1,
///     _ => printk_runtime::pr_panic!("no mode %u", mode),
/// };
/// ```
#[macro_export]
macro_rules! pr_panic {
    () => {
        $crate::__printk_call!([pr_panic] [] "explicit panic")
    };
    ($($message:tt)+) => {
        $crate::__printk_call!([pr_panic] [] $($message)+)
    };
}

/// [`pr_panic!`] with the condition's text, unless it holds.
///
/// A format and its arguments may follow. They are evaluated only on failure.
///
/// ```
/// let length = 12;
/// printk_runtime::pr_assert!(length <= 64, "%u bytes", length);
/// ```
#[macro_export]
macro_rules! pr_assert {
    ($condition:expr $(,)?) => {
        $crate::__printk_call!([pr_assert ($condition)] [] "")
    };
    ($condition:expr, $($message:tt)+) => {
        $crate::__printk_call!([pr_assert ($condition)] [] $($message)+)
    };
}

/// [`pr_panic!`] with both values as `%v` prints them, unless they are equal. It only borrows them.
///
/// A format and its arguments may follow. They are evaluated only on failure.
///
/// ```
/// let id = [0xEF, 0x40];
/// printk_runtime::pr_assert_eq!(id, [0xEF, 0x40], "flash %u", 0);
/// ```
#[macro_export]
macro_rules! pr_assert_eq {
    ($left:expr, $right:expr $(,)?) => {
        $crate::__printk_call!([pr_assert_eq ($left) ($right)] [] "")
    };
    ($left:expr, $right:expr, $($message:tt)+) => {
        $crate::__printk_call!([pr_assert_eq ($left) ($right)] [] $($message)+)
    };
}

/// [`pr_assert_eq!`](crate::pr_assert_eq), for values that must differ.
///
/// ```
/// let id = 0xEF;
/// printk_runtime::pr_assert_ne!(id, 0xFF, "no chip");
/// ```
#[macro_export]
macro_rules! pr_assert_ne {
    ($left:expr, $right:expr $(,)?) => {
        $crate::__printk_call!([pr_assert_ne ($left) ($right)] [] "")
    };
    ($left:expr, $right:expr, $($message:tt)+) => {
        $crate::__printk_call!([pr_assert_ne ($left) ($right)] [] $($message)+)
    };
}

/// [`pr_panic!`] with `entered unreachable code`. A format and its arguments may follow.
///
/// ```
/// let bits = 6_u8;
/// let parity = match bits % 2 {
///     0 => "even",
///     1 => "odd",
///     _ => printk_runtime::pr_unreachable!(),
/// };
/// ```
#[macro_export]
macro_rules! pr_unreachable {
    () => {
        $crate::__printk_call!([pr_unreachable] [] "")
    };
    ($($message:tt)+) => {
        $crate::__printk_call!([pr_unreachable] [] $($message)+)
    };
}

/// The value in an `Option` or a `Result`, or else [`pr_panic!`] with the error as `%v` prints it.
///
/// A format and its arguments may follow. They are evaluated only on failure.
///
/// ```
/// let pins = [4, 5];
/// assert_eq!(printk_runtime::pr_unwrap!(pins.first(), "no pins"), &4);
/// ```
#[macro_export]
macro_rules! pr_unwrap {
    ($value:expr $(,)?) => {
        $crate::__printk_call!([pr_unwrap ($value)] [] "")
    };
    ($value:expr, $($message:tt)+) => {
        $crate::__printk_call!([pr_unwrap ($value)] [] $($message)+)
    };
}

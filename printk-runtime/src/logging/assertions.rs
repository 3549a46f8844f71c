//! `pr_panic!` and the assertion macros, which print an error line and then panic. Each is a
//! `macro_rules!` wrapper around the procedural macro. The code that runs on failure is in
//! `expansion/assertion.rs` and `expansion/failure.rs`.

/// Prints an error message and panics. Use it in place of `panic!` to avoid linking `core::fmt`.
///
/// The macro takes the same formats as [`printk!`](crate::printk), and prints a line as
/// [`pr_err!`](crate::pr_err) does, whatever `PRINTK_LOG` says. With no arguments, it prints
/// `explicit panic`. It then panics at the caller's location, with the fixed message
/// `see the error above`. The macro never returns, so its type is `!`.
///
/// ```should_panic
/// let mode = 7;
/// let divider = match mode {
///     0 => 1,
///     _ => printk_runtime::pr_panic!("no mode %u", mode),
/// };
/// ```
///
/// The line is sent in the same way as the report of [`print_panic`](crate::print_panic). The
/// console is flushed first. If the console is a ring with a drain, the line goes straight to the
/// drain in one critical section, so other output cannot split it. This also holds for the line of
/// every assertion macro. If a program with `std` catches the panic, a ring buffers later prints
/// as usual.
///
/// With RTT on bare metal and a panic handler of your own, a line that did not fit in the RTT
/// buffer becomes the panic's message, so that your handler can still print it.
///
/// These macros do link `core::fmt` if a value is printed through its `Debug` or `Display` impl, as
/// happens with the feature `debug-fallback`.
#[macro_export]
macro_rules! pr_panic {
    () => {
        $crate::__printk_call!([pr_panic] [] "explicit panic")
    };
    ($($message:tt)+) => {
        $crate::__printk_call!([pr_panic] [] $($message)+)
    };
}

/// Checks that a condition is true, like `assert!` but without `core::fmt`.
///
/// If the condition is false, the macro prints the condition's source text and panics, as
/// [`pr_panic!`] does. A format and its arguments may follow the condition. The arguments are
/// evaluated only on failure.
///
/// ```
/// let length = 12;
/// // A length of 70 would print "assertion failed: length <= 64: 70 bytes".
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

/// Checks that two values are equal, like `assert_eq!` but without `core::fmt`.
///
/// If the values differ, the macro prints both as `%v` does and panics, as [`pr_panic!`] does. It
/// only borrows the values. A format and its arguments may follow the values. The arguments are
/// evaluated only on failure.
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

/// Checks that two values differ, like `assert_ne!` but without `core::fmt`.
///
/// It takes the same arguments as [`pr_assert_eq!`](crate::pr_assert_eq), and reports a failure in
/// the same way.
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

/// Marks code that should never run, like `unreachable!` but without `core::fmt`.
///
/// If the code does run, the macro prints `entered unreachable code` and panics, as [`pr_panic!`]
/// does. You may pass a format and its arguments, whose text is added to the line.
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

/// Returns the value in a `Some` or an `Ok`, like `unwrap` but without `core::fmt`.
///
/// For a `None` or an `Err`, the macro prints the expression's source text and the error, and
/// panics as [`pr_panic!`] does. The error is printed as by `%v`. A format and its arguments may
/// follow the expression. The arguments are evaluated only on failure. Temporaries in the
/// expression live as long as they would with `.unwrap()`.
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

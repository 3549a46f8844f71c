//! The fronts of the procedural macro. They hand it `$crate`, so it survives renaming and re-export.

/// Gathers a format's tokens up to the first comma, and parses the arguments after it.
///
/// The compiler forgets the grouping of a `macro_rules!` fragment that a procedural macro has
/// looked at. So each expression is parsed here, and passes through in parentheses, unopened.
#[doc(hidden)]
#[macro_export]
macro_rules! __printk_call {
    ([$($front:tt)*] [$($format:tt)*] $(, $($argument:expr),* $(,)?)?) => {
        $crate::__private::expand!($crate $($front)* [$($format)*] $($(($argument))*)?)
    };
    ([$($front:tt)*] [$($format:tt)*] $last:tt $(, $($argument:expr),* $(,)?)?) => {
        $crate::__private::expand!($crate $($front)* [$($format)* $last] $($(($argument))*)?)
    };
    // Arguments that do not parse, as in an editor: to complete them, it needs an expansion with
    // as many steps as a finished call's, and one at least as long. So they are passed twice.
    ([$($front:tt)*] [$($format:tt)*], $($rest:tt)*) => {
        $crate::__private::expand!($crate $($front)* [$($format)*] { $($rest)* } { $($rest)* })
    };
    ([$($front:tt)*] [$($format:tt)*] $last:tt, $($rest:tt)*) => {
        $crate::__private::expand!($crate $($front)* [$($format)* $last] { $($rest)* } { $($rest)* })
    };
    // Two at a time, to stay well inside the recursion limit.
    ($front:tt [$($format:tt)*] $first:tt $second:tt $($rest:tt)*) => {
        $crate::__printk_call!($front [$($format)* $first $second] $($rest)*)
    };
}

/// Prints to the console, and returns the number of bytes produced.
///
/// The format is RTEMS's `%[flags][width][.precision][length]conversion`. It is checked against the
/// arguments at compile time, and leaves no parser in the program.
///
/// | Conversion | Takes |
/// | --- | --- |
/// | `d` `i` `u` `o` `x` `X`, `y` (signed hex), `b` (binary) | any integer, `bool`, `NonZero`, `Wrapping` |
/// | `d` `i`, with no precision | also a [`Fixed`](crate::Fixed) |
/// | `x` `X` | also an array, a slice or an `Option` of integers, shaped as by `%v` |
/// | `c` | a `char`, or an integer for its low byte |
/// | `s` | [`Text`](crate::Text), `bool`, [`CStrPtr`](crate::CStrPtr), a [`Print`](crate::Print) type, or an `Option` of one |
/// | `v` | any value that a derived field may be, such as an `Option`, a `Result` or an array, printed as `{:?}` would |
/// | `p` | a raw pointer, a reference, `NonNull`, `usize` |
/// | `D` | bytes and a separator, for a hex dump of `width` bytes |
///
/// Each argument is evaluated once, left to right, before any output. The call never locks,
/// allocates or panics, so it may be made from any context.
///
/// ```
/// use printk_runtime::{capture, printk};
///
/// let printed = capture(|| printk!("%-5s at %08" PRIx32 "\n", "uart", 0x4000_4000));
/// assert_eq!(printed, "uart  at 40004000\n");
/// ```
///
/// Floating point is refused, like every other mistake:
///
/// ```compile_fail
/// printk_runtime::printk!("%f\n", 3.3);
/// ```
#[macro_export]
macro_rules! printk {
    ($($call:tt)*) => {
        $crate::__printk_call!([printk] [] $($call)*)
    };
}

/// [`printk!`] and a newline. It returns `()`, and so fits wherever `println!` does.
///
/// ```
/// use printk_runtime::{capture, printkln};
///
/// let report = |count| match count {
///     0 => printkln!(),
///     _ => printkln!("%u found", count),
/// };
/// assert_eq!(capture(|| [0, 2].map(report)), "\n2 found\n");
/// ```
#[macro_export]
macro_rules! printkln {
    () => {
        $crate::__printk_call!([printkln] [] "")
    };
    ($($call:tt)*) => {
        $crate::__printk_call!([printkln] [] $($call)*)
    };
}

/// [`printk!`] inside one critical section, so that no other output lands in the middle.
///
/// The arguments are evaluated before the section starts. The program must provide an
/// implementation of [`critical-section`](https://docs.rs/critical-section).
///
/// Interrupts wait for the whole call: on a polled UART at 115,200 baud that is 87 µs a byte, or
/// 3.5 ms for a line of 40. Print into a [`Ring`](crate::Ring) where that is too long.
///
/// ```
/// use printk_runtime::{capture, printk_atomic};
///
/// assert_eq!(capture(|| printk_atomic!("irq %u\n", 7)), "irq 7\n");
/// ```
#[macro_export]
macro_rules! printk_atomic {
    ($($call:tt)*) => {
        $crate::__printk_call!([printk_atomic] [] $($call)*)
    };
}

/// [`printk!`] into a byte buffer, with the contract of C's `snprintf`.
///
/// The text is cut to fit, and ends with a NUL unless the buffer is empty. The call returns the
/// full length without the NUL, so the text is whole exactly if that is less than the buffer's
/// length. No CR is added.
///
/// ```
/// use printk_runtime::snprintk;
///
/// let mut name = [0; 6];
/// assert_eq!(snprintk!(&mut name, "tty%03u", 12), 6);
/// assert_eq!(&name, b"tty01\0");
/// ```
#[macro_export]
macro_rules! snprintk {
    ($($destination:expr $(, $($call:tt)*)?)?) => {
        $crate::__printk_call!([snprintk $(($destination))?] [] $($($($call)*)?)?)
    };
}

/// [`printk!`] to a [`Sink`](crate::Sink), which it borrows as `write!` would.
///
/// Returns the number of bytes produced, or the sink's first error, after which the sink gets no
/// more. No CR is added.
///
/// ```
/// use printk_runtime::{Fmt, fprintk};
///
/// let mut line = String::new();
/// assert_eq!(fprintk!(Fmt(&mut line), "%+d dBm\n", 4), Ok(7));
/// assert_eq!(line, "+4 dBm\n");
/// ```
#[macro_export]
macro_rules! fprintk {
    ($($destination:expr $(, $($call:tt)*)?)?) => {
        $crate::__printk_call!([fprintk $(($destination))?] [] $($($($call)*)?)?)
    };
}

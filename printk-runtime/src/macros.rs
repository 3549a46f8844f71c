//! The printing macros that users call.
//!
//! Each is a `macro_rules!` wrapper around one procedural macro. A procedural macro cannot find out
//! the name of this crate, so the wrappers pass it `$crate`. The macros therefore keep working when
//! a user renames the dependency or re-exports them.

/// Splits a call into its format and its arguments, and passes both to the procedural macro.
///
/// The first brackets say which macro was called. The second brackets collect the format's tokens,
/// up to the first comma.
///
/// Suppose that a user's own macro passes `$value * 2`, where `$value` is `1 + 1`. The compiler
/// keeps `$value` in an invisible group, but forgets that grouping if a procedural macro takes the
/// tokens apart. So each argument is parsed as an expression here, and is put in parentheses that
/// the procedural macro passes on without opening them.
#[doc(hidden)]
#[macro_export]
macro_rules! __printk_call {
    ([$($front:tt)*] [$($format:tt)*] $(, $($argument:expr),* $(,)?)?) => {
        $crate::__private::expand!($crate $($front)* [$($format)*] $($(($argument))*)?)
    };
    ([$($front:tt)*] [$($format:tt)*] $last:tt $(, $($argument:expr),* $(,)?)?) => {
        $crate::__private::expand!($crate $($front)* [$($format)* $last] $($(($argument))*)?)
    };
    // The next two rules match arguments that do not parse, as happens while a user is typing. To
    // offer completions, an editor needs this expansion to take as many steps as that of the
    // finished call, and to be at least as long. Passing the tokens twice makes the expansion long
    // enough.
    ([$($front:tt)*] [$($format:tt)*], $($rest:tt)*) => {
        $crate::__private::expand!($crate $($front)* [$($format)*] { $($rest)* } { $($rest)* })
    };
    ([$($front:tt)*] [$($format:tt)*] $last:tt, $($rest:tt)*) => {
        $crate::__private::expand!($crate $($front)* [$($format)* $last] { $($rest)* } { $($rest)* })
    };
    // Collects two tokens in each step, so that a long format stays within the recursion limit.
    ($front:tt [$($format:tt)*] $first:tt $second:tt $($rest:tt)*) => {
        $crate::__printk_call!($front [$($format)* $first $second] $($rest)*)
    };
}

/// Prints to the console with a C-style format, and returns the number of bytes.
///
/// ```
/// use printk_runtime::printk;
///
/// let (name, base) = ("uart", 0x4000_4000_u32);
/// printk!("%-5s at 0x%08x\n", name, base); // uart  at 0x40004000
/// ```
///
/// A directive has the form `%[flags][width][.precision][length]conversion`, as in RTEMS. The
/// format is checked against the arguments at compile time, and the program contains no format
/// parser.
///
/// | Conversion | Accepts |
/// | --- | --- |
/// | `d` `i` `u` `o` `x` `X`, `y` (signed hex), `b` (binary) | Any integer, `bool`, `NonZero` or `Wrapping` |
/// | `d` `i`, with no precision | Also a [`Fixed`](crate::Fixed) or a [`Rounded`](crate::Rounded) |
/// | `x` `X` | Also an array, a slice or an `Option` of integers |
/// | `c` | A `char`, or an integer whose low byte is printed |
/// | `s` | [`Text`](crate::Text), `bool`, [`CStrPtr`](crate::CStrPtr), a [`Print`](trait@crate::Print) type, or an `Option` of one of those |
/// | `v` | Most values, such as an `Option`, a `Result` or an array, which are printed as by `{:?}` |
/// | `p` | A raw pointer, a reference, `NonNull` or `usize` |
/// | `D` | Bytes and a separator, for a hex dump of `width` bytes |
///
/// Each argument is evaluated once, from left to right, before anything is printed. The result does
/// not count the CR that the console adds before each LF.
///
/// `%f` and a bare float are compile errors. Print a float with `%d` and
/// [`Rounded`](crate::Rounded).
///
/// ```compile_fail
/// printk_runtime::printk!("%f\n", 3.3);
/// ```
///
/// # Interrupts and fault handlers
///
/// The formatting never locks, allocates or panics, so the console decides where you may print.
/// With a plain output hook, you may print wherever the hook itself may run. A
/// [`Ring`](crate::Ring), a [`Device`](crate::Device) and RTT take a critical section, and work in
/// interrupt and fault handlers. There are three exceptions:
///
/// - On a desktop, the default console takes the lock of standard output.
/// - On ESP-IDF, the default console calls `write`, which by its source aborts in an interrupt.
/// - If the critical section is a spin lock, as on RTEMS and on most chips with several cores, an
///   NMI can deadlock in that lock. An NMI may then print only while the console is a plain hook.
#[macro_export]
macro_rules! printk {
    ($($call:tt)*) => {
        $crate::__printk_call!([printk] [] $($call)*)
    };
}

/// Prints a line to the console. It works like [`printk!`], and adds a newline.
///
/// The macro returns `()`, so it fits wherever `println!` does, such as in the arms of a `match`.
///
/// ```
/// use printk_runtime::printkln;
///
/// let count = 2;
/// match count {
///     0 => printkln!(),
///     _ => printkln!("%u found", count),
/// }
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

/// Prints to the console inside one critical section, so that other output cannot split the text.
///
/// It takes the same format and returns the same count as [`printk!`]. The arguments are evaluated
/// before the critical section starts. The program must provide an implementation of
/// [`critical-section`](https://docs.rs/critical-section).
///
/// ```
/// use printk_runtime::printk_atomic;
///
/// printk_atomic!("irq %u\n", 7);
/// ```
///
/// Interrupts have to wait for the whole call. On a polled UART at 115,200 baud, that is 87 µs for
/// each byte, or 3.5 ms for a line of 40 bytes. If that is too long, make a [`Ring`](crate::Ring)
/// the console.
#[macro_export]
macro_rules! printk_atomic {
    ($($call:tt)*) => {
        $crate::__printk_call!([printk_atomic] [] $($call)*)
    };
}

/// Prints into a byte buffer, as C's `snprintf` does. The format is the same as for [`printk!`].
///
/// The text is truncated to fit, and ends with a NUL unless the buffer is empty. The macro returns
/// the length of the whole text without the NUL. The text was therefore truncated if the result is
/// not less than the buffer's length. No CR is added before an LF.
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

/// Prints to a [`Sink`](crate::Sink). The format is the same as for [`printk!`].
///
/// The macro borrows the sink mutably, as `write!` does. It returns the number of bytes, or the
/// sink's first error. Nothing more is written after an error. No CR is added before an LF.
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

//! `connect!`, and how it finds what a console can do.

use core::ffi::c_int;
use core::marker::PhantomData;

/// Makes a static [`Ring`](crate::Ring) or `Device` the console.
///
/// `output = NAME` installs an output hook that calls `NAME.put`, and `input = NAME` an input hook
/// that calls `NAME.poll`. Give either, or both in that order.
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
    (output = $output:expr, input = $input:expr $(,)?) => {{
        $crate::connect!(output = $output);
        $crate::connect!(input = $input);
    }};
    (output = $output:expr $(,)?) => {{
        extern "C" fn __printk_hook(__printk_byte: $crate::__private::primitive::u8) {
            $output.put(__printk_byte);
        }
        #[allow(unused_imports, reason = "this crate's own consoles do not need it")]
        use $crate::__private::OnlyPuts as _;
        fn __printk_write(__printk_bytes: &[$crate::__private::primitive::u8]) {
            match &$output {
                __printk_console => $crate::__private::Abilities::of(__printk_console)
                    .write(__printk_console, __printk_bytes),
            }
        }
        // Only its type is wanted: the expression may not be ready to run.
        let __printk_abilities = if false {
            $crate::__private::Abilities::of(&$output)
        } else {
            $crate::__private::Abilities::INFERRED
        };
        let __printk_write = __printk_abilities
            .takes_slices()
            .then_some(__printk_write as _);
        $crate::__private::connect(__printk_hook, __printk_write);
    }};
    (input = $input:expr $(,)?) => {{
        extern "C" fn __printk_hook() -> $crate::__private::c_int {
            $crate::__private::poll_result($input.poll())
        }
        $crate::set_poll_char($crate::__private::Some(__printk_hook));
    }};
}

/// A console of this crate's.
pub trait Connectable {
    /// Whether a call's output should come to it in one piece.
    const TAKES_SLICES: bool;

    /// Takes `bytes` as they are.
    fn write(&self, bytes: &[u8]);
}

impl<T: Connectable> Connectable for &T {
    const TAKES_SLICES: bool = T::TAKES_SLICES;

    fn write(&self, bytes: &[u8]) {
        T::write(self, bytes);
    }
}

/// What a console of type `T` can do.
///
/// `connect!` takes any type with a method `put`. A call finds the methods here if `T` is
/// [`Connectable`], and those of [`OnlyPuts`] if it is not.
pub struct Abilities<T: ?Sized>(PhantomData<T>);

#[allow(missing_docs, reason = "`Connectable` has them")]
impl<T: ?Sized> Abilities<T> {
    pub const INFERRED: Self = Self(PhantomData);

    pub fn of(_console: &T) -> Self {
        Self::INFERRED
    }
}

#[allow(missing_docs, reason = "`Connectable` has them")]
impl<T: Connectable> Abilities<T> {
    pub fn takes_slices(&self) -> bool {
        T::TAKES_SLICES
    }

    pub fn write(&self, console: &T, bytes: &[u8]) {
        console.write(bytes);
    }
}

/// The abilities of a console that is not [`Connectable`].
#[allow(missing_docs, reason = "`Connectable` has them")]
pub trait OnlyPuts<T: ?Sized> {
    fn takes_slices(&self) -> bool {
        false
    }

    fn write(&self, _console: &T, _bytes: &[u8]) {}
}

impl<T: ?Sized> OnlyPuts<T> for Abilities<T> {}

/// What an input hook returns for `byte`.
#[inline]
pub fn poll_result(byte: Option<u8>) -> c_int {
    byte.map_or(-1, c_int::from)
}

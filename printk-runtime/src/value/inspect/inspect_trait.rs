//! The traits of a value that `%v` can print: the internal [`Inspect`] and the public [`AnyValue`].

use core::marker::PhantomData;

use printk_format::Spec;

use crate::engine::field::{Field, run, script};
use crate::engine::layout::{Value, padded};
use crate::engine::output::{Output, with_buffer};
use crate::engine::script::Cursor;

/// A type that `%v` can print without `core::fmt`.
///
/// `Via` keeps the impls from overlapping, as the docs of `Direct` explain. For a type that
/// contains other values, `Via` includes the `Via` of each part.
///
/// `Rounding` is `()` for an ordinary value, which must contain no float. It is
/// [`Decimals`](super::Decimals) for a value that holds only floats. A container passes its
/// `Rounding` on to its parts, so one impl prints the container in both cases.
pub trait Inspect<Via, Rounding = ()> {
    /// Prints the value for one mark of a script, in the same way as `Field::emit`.
    fn emit<O: Output>(&self, rounding: Rounding, at: Cursor, out: &mut O) -> (Cursor, usize);
}

/// Implements [`Inspect`] for each type. `$field` converts a value to the [`Field`] that prints it.
macro_rules! inspect {
    ($(
        [$($generics:tt)*] Inspect<$Via:ty, $Rounding:ty> for $Type:ty =
            |$value:pat_param, $rounding:pat_param| $field:expr;
    )*) => {$(
        impl<$($generics)*> Inspect<$Via, $Rounding> for $Type {
            #[inline(always)]
            fn emit<O: Output>(&self, $rounding: $Rounding, at: Cursor, out: &mut O) -> (Cursor, usize) {
                let $value = self;
                Field::emit($field, at, out)
            }
        }
    )*};
}

/// Implements [`AnyValue`] for each type, with the `Via` of the type's [`Inspect`] impl.
macro_rules! any_values {
    ($([$($generics:tt)*] for $Type:ty = $Via:ty;)*) => {$(
        impl<$($generics)*> AnyValue for $Type {
            type Via = $Via;
        }
    )*};
}

pub(super) use {any_values, inspect};

/// The bound for generic code that prints a value with `%v`, asserts on it, or stores it in a
/// derived type.
///
/// ```
/// use printk_runtime::{AnyValue, printk};
///
/// fn show<T: AnyValue>(value: T) {
///     printk!("%v\n", value);
/// }
///
/// show(5_u8); // 5
/// show("tty0"); // "tty0"
/// show(Some(1)); // Some(1)
/// ```
///
/// The trait is implemented for the built-in types that `%v` prints, such as integers, options,
/// arrays and tuples, and for every [`Print`](crate::Print) type. You cannot implement it yourself.
///
/// `%v` accepts more references than this trait does. The trait is implemented for `&str`, `&CStr`,
/// `&[T]` and `&mut [T]`, and for a single `&` to a sized built-in type or to a derived type. It is
/// not implemented for a reference to a reference, such as `&&str` or `&&[u8]`, for any other
/// `&mut`, or for a reference to `Fixed`, `Rounded`, `AsDebug`, `AsDisplay` or a type with a
/// hand-written `Print` impl. To accept those, take a `&T` and print `*value`. With the bound
/// `T: ?Sized`, the `*` is required.
///
/// A type that only dereferences to text or a slice, such as `String`, does not implement the
/// trait. Pass the text or the slice instead.
///
/// # Literals and the feature `debug-fallback`
///
/// In one case, `debug-fallback` rejects code that compiles without the feature. Suppose that a
/// generic type implements `Debug`, but implements `Print` for just one concrete type, as in
/// `impl Print for Mv<u32>`. Without the feature, the compiler uses that impl to infer the
/// parameter. With the feature, it can do so only in a `%v` argument that consists of literals,
/// constants and constructors:
///
/// | Code | With the feature |
/// | --- | --- |
/// | `printk!("%v", Mv(3300))` | Compiles |
/// | `let supply = Mv(3300); printk!("%v", supply)` | Error: the literal becomes an `i32` |
/// | `let supply = Mv(3300_u32); printk!("%v", supply)` | Compiles |
///
/// Later code might make `supply` an `Mv<u8>`, which has only `Debug`, so the macro cannot assume
/// `u32`. The operands of an assertion are treated like variables.
///
/// A value's type may be inferred from later code, as in
/// `let channel: Channel = pr_unwrap!(number.try_into())`. But if the type depends on an unsuffixed
/// literal, as in `pr_unwrap!(Channel::try_from(5))`, the compiler may fail to choose `Debug`.
/// Write `5_i32` instead of `5`, or wrap the value in [`AsDebug`](crate::AsDebug).
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be printed as a type parameter",
    label = "this needs `{Self}` to implement `AnyValue`",
    note = "for a type of your own, derive or implement `Print`; for text, use `&str`; for a \
            float, use `Rounded(volts, 2)`",
    note = "for another crate's type, wrap it in `AsDebug`, or put `#[print(Debug)]` or `#[print(skip)]` on the \
            field that holds it",
    note = "with the feature `debug-fallback`, you can bound the parameter by `Debug` instead; on \
            a derived type, write `#[print(bound(E: Debug))]`"
)]
pub trait AnyValue: Inspect<Self::Via> {
    /// The `Via` of the `Inspect` impl to use. The compiler cannot infer `Via` in generic code, so
    /// each type names it here, and the impls of this trait must not overlap.
    #[doc(hidden)]
    type Via;
}

/// A borrowed value, as a [`Field`] that prints it by its [`Inspect`] impl.
pub struct Inspected<'a, T: ?Sized, Via, R = ()>(pub(super) &'a T, pub(super) R, PhantomData<Via>);

/// Returns the field that prints `value`.
#[inline]
pub fn inspected<T: ?Sized, Via, R>(value: &T, rounding: R) -> Inspected<'_, T, Via, R> {
    Inspected(value, rounding, PhantomData)
}

impl<T: ?Sized, Via, R: Copy> Clone for Inspected<'_, T, Via, R> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: ?Sized, Via, R: Copy> Copy for Inspected<'_, T, Via, R> {}

impl<T: Inspect<Via, R> + ?Sized, Via, R: Copy> Field for Inspected<'_, T, Via, R> {
    #[inline(always)]
    fn emit<O: Output>(self, at: Cursor, out: &mut O) -> (Cursor, usize) {
        self.0.emit(self.1, at, out)
    }
}

/// Pads all the text of a field to a width, for a directive such as `%8v`.
#[derive(Clone, Copy)]
pub struct Padded<F>(pub F);

impl<F: Field> Value for Padded<F> {
    fn print<O: Output>(self, spec: Spec, out: &mut O) -> usize {
        let measure = || with_buffer(&mut [], |nowhere| self.print_bare(nowhere));
        padded(spec, out, measure, |out| self.print_bare(out))
    }

    fn print_bare<O: Output>(self, out: &mut O) -> usize {
        run!("%", out, self.0)
    }
}

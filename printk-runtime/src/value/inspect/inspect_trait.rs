//! The traits of a value under `%v`, or in a derived type's field.

use core::marker::PhantomData;

use printk_format::Spec;

use crate::engine::field::{Field, run, script};
use crate::engine::layout::{Value, padded};
use crate::engine::output::{Output, with_buffer};
use crate::engine::script::Cursor;

/// A type that a field may have. `Via` keeps the impls apart, as for a `%s`. For a compound type it
/// is a tuple of its parts' own.
pub trait Inspect<Via> {
    /// As [`Field::emit`], for one mark.
    fn emit<O: Output>(&self, at: Cursor, out: &mut O) -> (Cursor, usize);
}

/// The bound for generic code that prints a value with `%v`, asserts on it, or holds it in a derived type.
///
/// Integers, `&str`, the other types that `%v` prints by itself, and every [`Print`](crate::Print) type
/// have it, and so does one `&` to any of these but a `Print` type written by hand. What only
/// dereferences to text or a slice, such as a `String`, does not: pass the text or the slice.
///
/// It cannot be implemented by hand.
///
/// ```
/// use printk_runtime::{AnyValue, capture, printk};
///
/// fn show<T: AnyValue>(value: T) {
///     printk!("%v;", value);
/// }
///
/// assert_eq!(capture(|| (show(5_u8), show("a"), show(Some(1)))), r#"5;"a";Some(1);"#);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be printed as a type parameter",
    label = "a part of this cannot be printed",
    note = "for a type of your own, derive or implement `Print`; for text, use `&str`; for a \
            float, use `Rounded(volts, 2)`",
    note = "for another crate's type, wrap it in `AsDebug`, or put `#[print(Debug)]` or `#[print(skip)]` on the \
            field that holds it",
    note = "with the feature `debug-fallback`, a parameter may instead be bound by `Debug`: in a derived \
            type, with `#[print(bound(E: Debug))]`"
)]
pub trait AnyValue: Inspect<Self::Via> {
    /// The one that applies. Generic code cannot leave it to inference, so these impls must not overlap.
    #[doc(hidden)]
    type Via;
}

/// A value as a [`Field`].
pub struct Inspected<'a, T: ?Sized, Via>(&'a T, PhantomData<Via>);

impl<'a, T: ?Sized, Via> Inspected<'a, T, Via> {
    #[inline]
    pub(crate) fn new(value: &'a T) -> Self {
        Self(value, PhantomData)
    }

    #[inline]
    pub(super) fn value(self) -> &'a T {
        self.0
    }
}

impl<T: ?Sized, Via> Clone for Inspected<'_, T, Via> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: ?Sized, Via> Copy for Inspected<'_, T, Via> {}

impl<T: Inspect<Via> + ?Sized, Via> Field for Inspected<'_, T, Via> {
    #[inline(always)]
    fn emit<O: Output>(self, at: Cursor, out: &mut O) -> (Cursor, usize) {
        self.0.emit(at, out)
    }
}

/// Any field, padded as a whole.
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

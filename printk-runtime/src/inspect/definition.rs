//! The traits that a field's type needs.

use core::marker::PhantomData;

use crate::field::Field;
use crate::output::Output;
use crate::script::Cursor;

/// A type that a field may have. `Via` keeps the impls apart, as for a `%s`. For a compound type it
/// is a tuple of its parts' own.
pub trait Inspect<Via> {
    /// As [`Field::emit`], for one mark.
    fn emit<O: Output>(&self, at: Cursor, out: &mut O) -> (Cursor, usize);
}

/// A type that may stand for a type parameter. A derived impl cannot be generic over a `Via`, so
/// this names it.
///
/// Its impls must not overlap. So they leave out what only dereferences to text, and a reference to
/// a `Print` type, for which the derive writes one.
pub trait Parameter: Inspect<Self::Via> {
    /// The one that applies.
    type Via: FloatFree;
}

/// A `Via` with no float in it.
pub trait FloatFree {}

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

/// A script that is spelled out. In it `\0` is a mark, and `\x1a` is the end.
macro_rules! script {
    ($script:literal) => {
        $crate::__printk_script!($script)
    };
}

/// Runs a [`script!`] with at most one field, and gives the number of bytes.
macro_rules! run {
    ($script:literal, $out:expr) => {{
        $out.put_text($crate::__printk_script!($script));
        $script.len() - 1
    }};
    ($script:literal, $out:expr, $field:expr) => {
        Field::emit($field, $crate::__printk_script!($script), $out)
            .1
            .wrapping_add($script.len() - 2)
    };
}

pub(super) use {run, script};

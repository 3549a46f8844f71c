//! Prints a value by its `Debug` impl, for `#[print(Debug)]` and the feature `debug-fallback`.

use core::fmt::{self, Debug, Formatter};

use crate::engine::field::{Bare, Field};
use crate::engine::layout::Unpadded;
use crate::engine::output::Output;
use crate::engine::script::Cursor;
use crate::value::print::{AsDebug, Print};

/// A value and its `Debug::fmt` function.
///
/// Because the function is stored, the `Field` impl needs no `Debug` bound. A type that lacks
/// `Debug` therefore causes one compile error, and not a second error where the field is used.
pub struct Debugged<'a, T: ?Sized>(&'a T, fn(&T, &mut Formatter<'_>) -> fmt::Result);

impl<'a, T: Debug + ?Sized> Debugged<'a, T> {
    #[inline]
    pub(crate) fn new(value: &'a T) -> Self {
        Self(value, T::fmt)
    }
}

impl<T: ?Sized> Clone for Debugged<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: ?Sized> Copy for Debugged<'_, T> {}

impl<T: ?Sized> Debug for Debugged<'_, T> {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        self.1(self.0, formatter)
    }
}

impl<T: ?Sized> Field for Debugged<'_, T> {
    #[inline]
    fn emit<O: Output>(self, at: Cursor, out: &mut O) -> (Cursor, usize) {
        // Passing a `dyn Debug` lets the values of all types share one emitter.
        Bare::<&dyn Debug>(&self).emit(at, out)
    }
}

impl Unpadded for &dyn Debug {
    fn print_unpadded<O: Output>(self, out: &mut O) -> usize {
        AsDebug(self).__print_to(out)
    }
}

//! Values that their `Debug` prints.

use core::fmt::{self, Debug, Formatter};

use crate::engine::field::{Bare, Field};
use crate::engine::layout::Unpadded;
use crate::engine::output::Output;
use crate::engine::script::Cursor;
use crate::value::print::{AsDebug, Print};

/// Such a value, and its `fmt`. With no bound of its own, a value that lacks `Debug` gets one error.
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
        // As a `dyn`, so that all such values share an emitter.
        Bare::<&dyn Debug>(&self).emit(at, out)
    }
}

impl Unpadded for &dyn Debug {
    fn print_unpadded<O: Output>(self, out: &mut O) -> usize {
        AsDebug(self).__print_to(out)
    }
}

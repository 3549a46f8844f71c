//! How `%s` prints a [`Print`] type.

use printk_format::Spec;

use super::definition::Print;
use crate::argument::string::{Limit, Shorten, StringArgument};
use crate::layout::{Output, Value, padded};
use crate::sink::Sink;

/// Marks the impl of [`StringArgument`] for [`Print`] types.
pub struct Printed;

/// A borrowed [`Print`] value, and its precision.
pub struct Custom<'a, T: ?Sized> {
    value: &'a T,
    limit: Limit,
}

impl<T: ?Sized> Clone for Custom<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: ?Sized> Copy for Custom<'_, T> {}

impl<'a, T: Print + ?Sized + 'a> StringArgument<'a, Printed> for T {
    type Borrowed = Custom<'a, T>;

    fn borrow_string(&'a self) -> Custom<'a, T> {
        Custom {
            value: self,
            limit: Limit::NONE,
        }
    }
}

impl<T: Print + ?Sized> Shorten for Custom<'_, T> {
    type Value = Self;

    fn shorten(self, limit: Limit) -> Self {
        Self { limit, ..self }
    }
}

impl<T: Print + ?Sized> Value for Custom<'_, T> {
    fn print<O: Output>(self, spec: Spec, out: &mut O) -> usize {
        let measure = || self.write_with(&mut |_| {});
        padded(spec, out, measure, |out| self.print_bare(out))
    }

    fn print_bare<O: Output>(self, out: &mut O) -> usize {
        self.write_with(&mut |bytes| out.write(bytes))
    }
}

impl<T: Print + ?Sized> Custom<'_, T> {
    /// Hands the value's bytes to `write`, up to the precision, and returns how many.
    fn write_with(&self, write: &mut dyn FnMut(&[u8])) -> usize {
        let mut sink = Limited {
            write,
            room: self.limit.0,
        };
        // The only error is `Full`, and the sink's count is the one to trust.
        let _ = self.value.print(&mut sink);
        self.limit.0.wrapping_sub(sink.room)
    }
}

/// The one sink that `%s` gives a [`Print`] type, so each `print` is compiled once.
struct Limited<'a> {
    write: &'a mut dyn FnMut(&[u8]),
    room: usize,
}

/// The precision is reached.
struct Full;

impl Sink for Limited<'_> {
    type Error = Full;

    fn write_bytes(&mut self, bytes: &[u8]) -> Result<(), Full> {
        let fitting = bytes.get(..self.room).unwrap_or(bytes);
        (self.write)(fitting);
        self.room = self.room.wrapping_sub(fitting.len());
        if fitting.len() == bytes.len() {
            Ok(())
        } else {
            Err(Full)
        }
    }
}

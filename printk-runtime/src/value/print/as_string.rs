//! Lets `%s` print any type that implements [`Print`], with a width and a precision.

use printk_format::Spec;

use super::limited::Limited;
use super::print_trait::Print;
use crate::engine::layout::{Unpadded, Value, padded};
use crate::engine::output::Output;
use crate::value::argument::string::{Limit, Shorten, StringArgument};

/// The type parameter that identifies the impl of [`StringArgument`] for [`Print`] types. Without
/// it, that blanket impl would conflict with the impls for strings.
pub struct Printed;

/// A borrowed [`Print`] value, and the largest number of bytes that its precision lets it print.
pub struct WithLimit<'a, T: ?Sized> {
    value: &'a T,
    limit: Limit,
}

impl<T: ?Sized> Clone for WithLimit<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: ?Sized> Copy for WithLimit<'_, T> {}

impl<T: Print + ?Sized> StringArgument<Printed> for T {
    type Borrowed<'a>
        = WithLimit<'a, T>
    where
        T: 'a;

    fn borrow_string(&self) -> WithLimit<'_, T> {
        WithLimit {
            value: self,
            limit: Limit::NONE,
        }
    }
}

/// A borrowed [`Print`] value under a plain `%s`. It needs no code for a width or a precision.
pub struct Whole<'a, T: ?Sized>(pub &'a T);

impl<T: ?Sized> Clone for Whole<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: ?Sized> Copy for Whole<'_, T> {}

impl<T: Print + ?Sized> Unpadded for Whole<'_, T> {
    #[inline]
    fn print_unpadded<O: Output>(self, out: &mut O) -> usize {
        self.0.__print_to(out)
    }
}

impl<'a, T: Print + ?Sized> Shorten for WithLimit<'a, T> {
    type Value = Self;
    type Whole = Whole<'a, T>;

    fn whole(self) -> Whole<'a, T> {
        Whole(self.value)
    }

    fn shorten(self, limit: Limit) -> Self {
        Self { limit, ..self }
    }
}

impl<T: Print + ?Sized> Value for WithLimit<'_, T> {
    fn print<O: Output>(self, spec: Spec, out: &mut O) -> usize {
        // Nothing is buffered, so right alignment prints the value twice: first only to count its
        // bytes.
        let measure = || write_with(self.value, self.limit, &mut |_| {});
        padded(spec, out, measure, |out| self.print_bare(out))
    }

    fn print_bare<O: Output>(self, out: &mut O) -> usize {
        write_with(self.value, self.limit, &mut |bytes| out.write(bytes))
    }
}

/// Prints at most `limit` bytes of `value` through `write`, and returns the number of bytes.
pub fn write_with<T: Print + ?Sized>(
    value: &T,
    limit: Limit,
    write: &mut dyn FnMut(&[u8]),
) -> usize {
    Limited::run(limit, write, |sink| value.print(sink))
}

//! Lets `%s` print any type that implements [`Print`], with a width and a precision.

use printk_format::Spec;

use super::print_trait::{Print, write_with};
use crate::engine::layout::{Unpadded, Value, padded};
use crate::engine::output::Output;
use crate::value::argument::string::{Limit, Shorten, StringArgument};

/// The type parameter that identifies the impl of [`StringArgument`] for [`Print`] types. Without
/// it, that blanket impl would conflict with the impls for strings.
pub struct Printed;

/// A reference to a [`Print`] value under a plain `%s`. It needs no code for a width or a precision.
#[derive(Clone, Copy)]
pub struct Whole<R>(pub R);

/// A reference to a [`Print`] value, and the largest number of bytes that it may print.
#[derive(Clone, Copy)]
pub struct WithLimit<R>(R, Limit);

impl<T: Print + ?Sized> StringArgument<Printed> for T {
    type Borrowed<'a>
        = Whole<&'a T>
    where
        T: 'a;

    fn borrow_string(&self) -> Whole<&T> {
        Whole(self)
    }
}

impl<'a, T: Print + ?Sized> Shorten for Whole<&'a T> {
    type Value = WithLimit<&'a T>;
    type Whole = Self;

    fn whole(self) -> Self {
        self
    }

    fn shorten(self, limit: Limit) -> WithLimit<&'a T> {
        WithLimit(self.0, limit)
    }
}

impl<T: Print + ?Sized> Unpadded for Whole<&T> {
    #[inline]
    fn print_unpadded<O: Output>(self, out: &mut O) -> usize {
        self.0.__print_to(out)
    }
}

impl<T: Print + ?Sized> Value for WithLimit<&T> {
    fn print<O: Output>(self, spec: Spec, out: &mut O) -> usize {
        // Nothing is buffered, so right alignment prints the value twice: first only to count its
        // bytes.
        let measure = || write_with(self.0, self.1, &mut |_| {});
        padded(spec, out, measure, |out| self.print_bare(out))
    }

    fn print_bare<O: Output>(self, out: &mut O) -> usize {
        write_with(self.0, self.1, &mut |bytes| out.write(bytes))
    }
}

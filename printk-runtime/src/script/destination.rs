//! What a script needs of its output, and of a value that nothing pads.

use core::borrow::BorrowMut;

use super::cursor::Cursor;
use crate::layout::{Output, Value};

/// An output that scripts can be run into.
pub trait Destination: Output + Sized {
    /// What an emitter is passed. One with no state passes itself, and so costs a call no register.
    type Handle<'a>: BorrowMut<Self>
    where
        Self: 'a;

    /// Lends it to an emitter.
    fn handle(&mut self) -> Self::Handle<'_>;

    /// Takes the text up to the next mark or the end, and returns the cursor there. This is the
    /// inner loop, where most of the time goes.
    fn put_text(&mut self, cursor: Cursor) -> Cursor;
}

/// A value with no width. Unlike a [`Value`], it may run scripts of its own.
pub trait Unpadded: Copy {
    /// Prints it, and returns the number of bytes.
    fn print_unpadded<D: Destination>(self, out: &mut D) -> usize;
}

impl<V: Value> Unpadded for V {
    #[inline]
    fn print_unpadded<D: Destination>(self, out: &mut D) -> usize {
        self.print_bare(out)
    }
}

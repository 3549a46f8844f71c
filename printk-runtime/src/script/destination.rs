//! What a script needs of its output.

use core::borrow::BorrowMut;

use super::cursor::Cursor;
use crate::layout::Output;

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

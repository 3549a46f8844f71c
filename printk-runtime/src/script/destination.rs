//! What a script needs of its output.

use super::cursor::Cursor;
use crate::layout::Output;

/// An output that scripts can be run into.
pub trait Destination: Output {
    /// Takes the text up to the next mark or the end, and returns the cursor there. This is the
    /// inner loop, where most of the time goes.
    fn put_text(&mut self, cursor: Cursor) -> Cursor;
}

//! The sink that `%s` passes to `Print::print`.
//!
//! `print` is generic over its sink. Using this one sink type for every destination means that each
//! type's `print` is compiled only once.

use crate::io::sink::Sink;
use crate::value::argument::string::Limit;

/// A sink that passes bytes to a closure until it reaches a limit, which is the precision of `%s`.
pub struct Limited<'a> {
    write: &'a mut dyn FnMut(&[u8]),
    /// The number of bytes that may still be written.
    room: usize,
}

/// The error that stops `Print::print` when its output exceeds the limit.
pub struct LimitReached;

impl Limited<'_> {
    /// Calls `print` with a sink that passes at most `limit` bytes to `write`. Returns the number
    /// of bytes passed.
    #[inline]
    pub fn run(
        limit: Limit,
        write: &mut dyn FnMut(&[u8]),
        print: impl FnOnce(&mut Limited<'_>) -> Result<usize, LimitReached>,
    ) -> usize {
        let room = limit.0;
        let mut sink = Limited { write, room };
        // Reaching the limit is not a failure. The count that `print` returns is ignored too,
        // because a user's impl may get it wrong.
        let _ = print(&mut sink);
        room.wrapping_sub(sink.room)
    }
}

impl Sink for Limited<'_> {
    type Error = LimitReached;

    fn write_bytes(&mut self, bytes: &[u8]) -> Result<(), LimitReached> {
        let fitting = bytes.get(..self.room).unwrap_or(bytes);
        (self.write)(fitting);
        self.room = self.room.wrapping_sub(fitting.len());
        if fitting.len() == bytes.len() {
            Ok(())
        } else {
            Err(LimitReached)
        }
    }
}

//! The one sink that `%s` gives a `Print` type, so each `print` is compiled once.

use crate::io::sink::Sink;
use crate::value::argument::string::Limit;

pub struct Limited<'a> {
    write: &'a mut dyn FnMut(&[u8]),
    room: usize,
}

/// The precision is reached.
pub struct LimitReached;

impl Limited<'_> {
    /// Hands what `print` prints to `write`, up to `limit`, and returns the number of bytes.
    #[inline]
    pub fn run(
        limit: Limit,
        write: &mut dyn FnMut(&[u8]),
        print: impl FnOnce(&mut Limited<'_>) -> Result<usize, LimitReached>,
    ) -> usize {
        let room = limit.0;
        let mut sink = Limited { write, room };
        // The only error is `LimitReached`, and the sink's count is the one to trust.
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

//! A byte buffer, filled as C's `snprintf` fills it.

use core::slice;

use crate::layout::Output;

/// Runs `print`, which returns the full length, with `buffer` as its output, then adds the NUL.
#[inline]
pub(crate) fn write_to_buffer(
    buffer: &mut [u8],
    print: impl FnOnce(&mut dyn Output) -> usize,
) -> usize {
    let mut out = Unfilled(buffer.iter_mut());
    let count = print(&mut out);
    if let Some(end) = out.0.next() {
        *end = 0;
    }
    count
}

struct Unfilled<'a>(slice::IterMut<'a, u8>);

impl Output for Unfilled<'_> {
    fn write(&mut self, bytes: &[u8]) {
        let room_before_nul = self.0.len().saturating_sub(1);
        for (&byte, slot) in bytes.iter().take(room_before_nul).zip(&mut self.0) {
            *slot = byte;
        }
    }
}

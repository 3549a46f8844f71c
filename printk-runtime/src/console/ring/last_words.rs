//! Lets a ring that keeps its oldest bytes store the program's *last words*, which are the report
//! of a panic or an assertion, and whatever is printed after `stop_buffering`.
//!
//! Last words normally bypass the ring and go to its drain. If no drain can take them, they go into
//! the ring. They explain the failure, so the ring must not drop them. The ring overwrites its
//! oldest bytes for them, as it would without `keep_oldest`.

use core::mem;

use super::buffer::Ring;
use super::gap::{Gap, any_ring_keeps_oldest};
use super::notice::Notice;
use super::queue::Queue;
use crate::io::ending::is_ending;

impl<const N: usize> Ring<N> {
    /// If the program is ending, records that this ring is the console, and so gets the last words.
    ///
    /// The console's flush function calls this, because the console is always flushed before the
    /// last words are printed. A ring that is never the console goes on keeping its oldest bytes.
    #[inline]
    pub(crate) fn expect_last_words(&self) {
        if any_ring_keeps_oldest() && is_ending() {
            self.queue.try_with(|queue| queue.gets_last_words = true);
        }
    }
}

impl<const N: usize> Queue<N> {
    /// Returns whether the output that is arriving now is the program's last words.
    pub(super) fn is_getting_last_words(&self) -> bool {
        self.gets_last_words && is_ending()
    }

    /// Closes the gap, if there is one, by appending its notice as ordinary text. Last words cannot
    /// wait until a reader has reached the gap.
    pub(super) fn append_notice_of_gap(&mut self) {
        let length = mem::replace(&mut self.gap, Gap::NONE).close();
        if length != 0 {
            let mut notice = Notice::new(length, self.newest() != Some(b'\n'));
            while let Some(byte) = notice.take() {
                self.extend(&[byte]);
            }
        }
    }
}

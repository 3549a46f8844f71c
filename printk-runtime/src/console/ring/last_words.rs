//! Lets a ring that keeps its oldest bytes store the program's *last words*, which are the report
//! of a panic or an assertion, and whatever is printed after `stop_buffering`.
//!
//! Last words normally bypass the ring and go to its drain. If no drain can take them, they go into
//! the ring. They explain the failure, so the ring must not drop them. The ring overwrites its
//! oldest bytes for them, as it would without `keep_oldest`.

use core::{mem, ptr};

use super::buffer::Ring;
use super::gap::Gap;
use super::notice::Notice;
use super::queue::Queue;
use crate::io::ending::is_ending;
use crate::platform::atomic::Shared;

/// The address of the queue that gets the last words, or 0. Every other ring goes on keeping its
/// oldest bytes. If a program never calls `keep_oldest`, nothing reads this variable, and LTO
/// removes it.
static CONSOLE_QUEUE: Shared = Shared::new(0);

impl<const N: usize> Ring<N> {
    /// Records that this ring is the console, and so gets the last words.
    ///
    /// The console is always flushed before the last words are printed, so the flush calls this
    /// method. For a ring with a drain, the call is in `send_through`. For a ring with no drain,
    /// the call is in the flush function that `connect!` defines.
    #[inline]
    pub(crate) fn expect_last_words(&self) {
        CONSOLE_QUEUE.set(self.queue.address());
    }
}

impl<const N: usize> Queue<N> {
    /// Returns whether the output that is arriving now is the program's last words.
    pub(super) fn is_getting_last_words(&self) -> bool {
        is_ending() && CONSOLE_QUEUE.get() == ptr::from_ref(self).addr()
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

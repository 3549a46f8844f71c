//! Lets a fault handler send the character that an interrupted reader was about to deliver.
//!
//! A reader removes a character from the queue before it calls the driver. If a fault stops the
//! reader at that point, the reader never resumes, and the character would be missing from the
//! output. So the reader first leaves a copy in the ring.

use core::cell::Cell;

use critical_section::{CriticalSection, Mutex};

use crate::platform::atomic::{Shared, keep_order};
use crate::platform::utf8::EncodedChar;

/// There is no character in flight.
const EMPTY: usize = 0;
/// A reader has stored a character and is delivering it.
const STORED: usize = 1;
/// A fault handler has sent the character, so the interrupted reader must not put it back.
const TAKEN_OVER: usize = 2;

/// A copy of the character that a reader is delivering.
pub struct FaultCopy {
    /// [`EMPTY`], [`STORED`] or [`TAKEN_OVER`]. It is outside the mutex so that
    /// [`clear`](Self::clear) needs no critical section.
    state: Shared,
    character: Mutex<Cell<EncodedChar>>,
}

impl FaultCopy {
    pub const fn new() -> Self {
        Self {
            state: Shared::new(EMPTY),
            character: Mutex::new(Cell::new(EncodedChar::EMPTY)),
        }
    }

    /// Stores `character` and returns `true`, unless another reader is already using this copy.
    #[inline]
    pub fn try_store(&self, section: CriticalSection<'_>, character: EncodedChar) -> bool {
        let is_empty = self.state.get() == EMPTY;
        if is_empty {
            self.character.borrow(section).set(character);
            // An NMI that sees `STORED` must also see the character.
            keep_order();
            self.state.set(STORED);
        }
        is_empty
    }

    /// Makes the copy available again. Only the reader that stored the character may call this.
    #[inline]
    pub fn clear(&self) {
        self.state.set(EMPTY);
    }

    /// Returns the number of bytes that the reader would put back if its write failed.
    #[inline]
    pub fn length(&self, section: CriticalSection<'_>) -> usize {
        match self.state.get() {
            STORED => self.character.borrow(section).get().bytes().len(),
            _ => 0,
        }
    }

    #[inline]
    pub fn is_taken_over(&self) -> bool {
        self.state.get() == TAKEN_OVER
    }

    /// Returns the stored character, if there is one, and records that the caller will send it in
    /// place of the reader, which may never run again.
    pub fn take_over(&self, section: CriticalSection<'_>) -> Option<EncodedChar> {
        (self.state.get() == STORED).then(|| {
            self.state.set(TAKEN_OVER);
            self.character.borrow(section).get()
        })
    }
}

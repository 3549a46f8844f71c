//! A copy of the character that a taker is handing over, for a fault handler to find.

use core::cell::Cell;

use critical_section::{CriticalSection, Mutex};

use crate::platform::atomic::{Shared, keep_order};
use crate::platform::utf8::EncodedChar;

const EMPTY: usize = 0;
const STORED: usize = 1;
/// Its taker has yet to learn that the character was sent for it.
const TAKEN_OVER: usize = 2;

pub struct FaultCopy {
    /// Apart from the character, so that freeing it takes no section.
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

    /// Notes `character`, unless a taker that this one interrupted has the hand. Says whether it did.
    #[inline]
    pub fn try_store(&self, section: CriticalSection<'_>, character: EncodedChar) -> bool {
        let is_empty = self.state.get() == EMPTY;
        if is_empty {
            self.character.borrow(section).set(character);
            keep_order();
            self.state.set(STORED);
        }
        is_empty
    }

    /// For whoever filled it.
    #[inline]
    pub fn clear(&self) {
        self.state.set(EMPTY);
    }

    #[inline]
    pub fn is_taken_over(&self) -> bool {
        self.state.get() == TAKEN_OVER
    }

    /// Takes the character from a taker that may never run again.
    pub fn take_over(&self, section: CriticalSection<'_>) -> Option<EncodedChar> {
        (self.state.get() == STORED).then(|| {
            self.state.set(TAKEN_OVER);
            self.character.borrow(section).get()
        })
    }
}

//! A copy of the character that a taker is handing over, for a fault handler to find.

use core::cell::Cell;

use critical_section::{CriticalSection, Mutex};

use crate::platform::atomic::{Shared, keep_order};
use crate::platform::utf8::EncodedChar;

const FREE: usize = 0;
const FULL: usize = 1;
/// Its taker has yet to learn that the character was sent for it.
const RECLAIMED: usize = 2;

pub struct Hand {
    /// Apart from the character, so that freeing it takes no section.
    state: Shared,
    character: Mutex<Cell<EncodedChar>>,
}

impl Hand {
    pub const fn new() -> Self {
        Self {
            state: Shared::new(FREE),
            character: Mutex::new(Cell::new(EncodedChar::EMPTY)),
        }
    }

    /// Notes `character`, unless a taker that this one interrupted has the hand. Says whether it did.
    #[inline]
    pub fn fill(&self, section: CriticalSection<'_>, character: EncodedChar) -> bool {
        let is_free = self.state.get() == FREE;
        if is_free {
            self.character.borrow(section).set(character);
            keep_order();
            self.state.set(FULL);
        }
        is_free
    }

    /// For whoever filled it.
    #[inline]
    pub fn free(&self) {
        self.state.set(FREE);
    }

    #[inline]
    pub fn is_reclaimed(&self) -> bool {
        self.state.get() == RECLAIMED
    }

    /// Takes the character from a taker that may never run again.
    pub fn reclaim(&self, section: CriticalSection<'_>) -> Option<EncodedChar> {
        (self.state.get() == FULL).then(|| {
            self.state.set(RECLAIMED);
            self.character.borrow(section).get()
        })
    }
}

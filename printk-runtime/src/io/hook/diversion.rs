//! Diverts one thread's output into memory, for `capture`.

extern crate std;

use core::cell::Cell;
use std::vec::Vec;

std::thread_local! {
    // Apart from the bytes, because it needs no destructor: a print registers and allocates nothing.
    static IS_ON: Cell<bool> = const { Cell::new(false) };
    static BYTES: Cell<Vec<u8>> = const { Cell::new(Vec::new()) };
}

pub fn is_on() -> bool {
    IS_ON.try_with(Cell::get).unwrap_or(false)
}

pub fn record(byte: u8) {
    // An allocator that prints must not come back here.
    IS_ON.set(false);
    let mut bytes = BYTES.take();
    bytes.push(byte);
    BYTES.set(bytes);
    IS_ON.set(true);
}

/// The state before it began.
pub struct Diversion {
    was_on: bool,
    outer_bytes: Vec<u8>,
}

impl Diversion {
    pub fn begin() -> Self {
        Self {
            was_on: IS_ON.replace(true),
            outer_bytes: BYTES.take(),
        }
    }

    /// Puts that back, and returns what was printed since.
    pub fn end(self) -> Vec<u8> {
        IS_ON.set(self.was_on);
        BYTES.replace(self.outer_bytes)
    }
}

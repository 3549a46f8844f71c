//! Redirects the current thread's output into a `Vec`, which is how `capture` works.

extern crate std;

use core::cell::Cell;
use std::vec::Vec;

std::thread_local! {
    // Every print reads this flag. It is separate from `BYTES` because the first use of a
    // thread-local with a destructor registers the destructor, which may allocate.
    static IS_ON: Cell<bool> = const { Cell::new(false) };
    static BYTES: Cell<Vec<u8>> = const { Cell::new(Vec::new()) };
}

pub fn is_on() -> bool {
    IS_ON.try_with(Cell::get).unwrap_or(false)
}

pub fn record(byte: u8) {
    // `push` may allocate, and the allocator may print. Turn the diversion off meanwhile, so that
    // such a print does not call this function recursively.
    IS_ON.set(false);
    let mut bytes = BYTES.take();
    bytes.push(byte);
    BYTES.set(bytes);
    IS_ON.set(true);
}

/// A diversion in progress. It saves the previous state, so that calls to `capture` can nest.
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

    /// Restores the previous state, and returns the bytes that were printed since `begin`.
    pub fn end(self) -> Vec<u8> {
        IS_ON.set(self.was_on);
        BYTES.replace(self.outer_bytes)
    }
}

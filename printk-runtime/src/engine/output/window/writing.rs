//! The methods that write text and values into a [`Window`], which collects bytes in memory.
//!
//! The text comes from a call's script, which is its compiled format. A [`Cursor`] is a position in
//! the script, and a [`Mark`] is the byte that stands for a value there.
//!
//! Each method stores directly while there is free space. A full window is flushed first. A window
//! in front of the output hook has no storage and so is always full, and its bytes go to
//! [`Hooked`].

use printk_script::Mark;

use super::storage::{Consumer, HAS_EAGER_SINKS, Window, store};
use crate::engine::output::hooked::Hooked;
use crate::engine::output::output_trait::{Output, put_parts};
use crate::engine::output::short_text::ShortText;
use crate::engine::output::text::{self, TextOutput};
use crate::engine::script::{Cursor, IS_PLAIN, RUN};
use crate::io::hook;
use crate::platform::copy::copy_to_pointer;

impl Output for Window<'_> {
    type Handle<'a>
        = &'a mut Self
    where
        Self: 'a;

    #[inline]
    fn handle(&mut self) -> &mut Self {
        self
    }

    #[inline]
    fn put_text(&mut self, cursor: Cursor) -> Cursor {
        /// The cursor is the first argument, so that it stays in the register in which the previous
        /// function returned it.
        #[inline(never)]
        fn put_text(cursor: Cursor, window: &mut Window<'_>) -> Cursor {
            text::put_text(cursor, window)
        }
        put_text(cursor, self)
    }

    #[inline]
    fn before_value(&mut self, cursor: Cursor) -> (Cursor, Mark) {
        #[allow(clippy::inline_always, reason = "saves instructions on a 64-bit core")]
        #[cfg_attr(target_pointer_width = "64", inline(always))]
        #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
        fn before_value(cursor: Cursor, window: &mut Window<'_>) -> (Cursor, Mark) {
            text::before_value(cursor, window, |at, window| window.put_text(at))
        }
        before_value(cursor, self)
    }

    #[inline]
    fn after_value(&mut self, cursor: Cursor) -> Cursor {
        self.end_piece();
        self.put_text(cursor)
    }

    #[inline(never)]
    fn put(&mut self, byte: u8) {
        if self.next != self.end {
            // SAFETY: `self.next` is not `self.end`, so at least one byte is free.
            unsafe { store(&mut self.next, byte) }
        } else if self.is_hooked() {
            Hooked.put(byte);
        } else {
            self.put_when_full(byte);
        }
    }

    #[inline(never)]
    fn write(&mut self, bytes: &[u8]) {
        // Through `self`, the position would be loaded and stored again for each byte.
        let mut next = self.next;
        for &byte in bytes {
            if byte == b'\n' || next == self.end {
                self.next = next;
                self.put_any(byte);
                next = self.next;
            } else {
                // SAFETY: `next` is the window's position and is not `self.end`, so a byte is free.
                unsafe { store(&mut next, byte) }
            }
        }
        self.next = next;
        self.end_piece();
    }

    #[inline]
    fn put_each(&mut self, count: usize, mut next_byte: impl FnMut() -> u8) {
        if count > self.free() {
            return (0..count).for_each(|_| self.put(next_byte()));
        }
        let (mut next, after) = (self.next, self.next.wrapping_add(count));
        while next != after {
            // SAFETY: `count` is at most `self.free()`, so `after` is at most `self.end`, and
            // `next` is before `after`.
            unsafe { store(&mut next, next_byte()) }
        }
        self.next = after;
    }

    #[inline(never)]
    fn put_all(&mut self, bytes: &[u8]) {
        let mut rest = bytes.iter();
        // SAFETY: `put_each` calls the closure exactly `bytes.len()` times, so `rest` never runs
        // out.
        self.put_each(bytes.len(), || unsafe { *rest.next().unwrap_unchecked() });
    }

    #[inline]
    fn put_enclosed(&mut self, opening: &ShortText, middle: &[u8], closing: [u8; 2]) {
        if self.free() < ShortText::SIZE + middle.len() + closing.len() {
            return put_parts(self, opening, middle, closing);
        }
        // SAFETY: the test above shows that all of `opening`, `middle` and `closing` fit after
        // `self.next`. The padding of `opening` is stored too, and then overwritten or left in the
        // free part of the storage.
        unsafe {
            let middle_at = self.next.add(opening.as_bytes().len());
            let closing_at = middle_at.add(middle.len());
            // On some cores, copying `opening` as an array would compile to a call of `memcpy`.
            self.next.cast::<u64>().write_unaligned(opening.padded());
            self.next = closing_at.add(closing.len());
            closing_at.cast::<[u8; 2]>().write(closing);
            copy_to_pointer(middle_at, middle.as_ptr(), middle.len());
        }
    }

    #[inline]
    fn end_piece(&mut self) {
        if HAS_EAGER_SINKS.get() != 0 && matches!(self.consumer, Consumer::Sink(_)) {
            self.flush_whole_characters();
        }
    }
}

impl TextOutput for Window<'_> {
    #[inline]
    fn put_characters(&mut self, mut cursor: Cursor) -> Cursor {
        let mut next = self.next;
        if IS_PLAIN {
            let mut count = RUN;
            while count == RUN && self.end.addr().wrapping_sub(next.addr()) >= RUN {
                // SAFETY: `RUN` bytes are free after `next`, and `offset` is below `RUN`.
                count =
                    cursor.take_run(|offset, byte| unsafe { store(&mut next.add(offset), byte) });
                next = next.wrapping_add(count);
            }
            self.next = next;
            return cursor;
        }
        #[cfg(not(all(assembly, target_arch = "riscv32")))]
        let last = self.end.wrapping_sub(1);
        #[cfg(all(assembly, target_arch = "riscv32"))]
        // SAFETY: the bytes in `next..self.end` are the free part of the window's storage.
        unsafe {
            next = crate::engine::script::riscv::copy_characters(&mut cursor, next, self.end);
        }
        #[cfg(thumb2)]
        // SAFETY: `last` is `self.end - 1`, so if `next` is before `last`, the bytes in
        // `next..=last` are the free part of the window's storage.
        unsafe {
            next = crate::engine::script::cortex_m::copy_characters(&mut cursor, next, last);
        }
        #[cfg(not(any(thumb2, all(assembly, target_arch = "riscv32"))))]
        // SAFETY: `next < last` means that at least two bytes are free, and `take_characters`
        // passes at most two bytes.
        while next < last && cursor.take_characters(|byte| unsafe { store(&mut next, byte) }) {}
        self.next = next;
        cursor
    }

    #[inline]
    fn try_newline(&mut self) -> bool {
        let has_room = self.free() >= 2;
        if has_room {
            // SAFETY: `has_room` means that at least two bytes are free, and at most two are
            // stored.
            unsafe {
                if self.adds_cr() {
                    store(&mut self.next, b'\r');
                }
                store(&mut self.next, b'\n');
            }
        }
        has_room
    }

    #[inline(never)]
    fn put_any(&mut self, byte: u8) {
        if byte == b'\n' && self.is_hooked() {
            return hook::put_newline();
        }
        if byte == b'\n' && self.adds_cr() {
            // Flush now if necessary, so that the CR and its LF reach the console in one write.
            if self.free() < 2 {
                self.flush_whole_characters();
            }
            self.put(b'\r');
        }
        self.put(byte);
    }

    #[inline]
    fn put_rest(&mut self, cursor: Cursor) -> Cursor {
        #[inline(never)]
        fn put_rest(cursor: Cursor, window: &mut Window<'_>) -> Cursor {
            if window.is_hooked() {
                return Hooked.put_text(cursor);
            }
            text::put_rest(cursor, window)
        }
        put_rest(cursor, self)
    }
}

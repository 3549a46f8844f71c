//! A span of memory that the emitters fill, and what empties it.

use core::marker::PhantomData;
use core::mem::{ManuallyDrop, MaybeUninit};
use core::slice;

use printk_script::Mark;

use super::hooked::Hooked;
use super::output_trait::Output;
use super::text::{self, TakesText};
use crate::engine::script::Cursor;
use crate::io::hook;
use crate::platform::atomic::Shared;
use crate::platform::utf8;

/// What takes a window's bytes when it is full, and at the end of the call.
#[cfg_attr(not(blocks), allow(dead_code, reason = "the console has no window"))]
pub enum Behind<'a> {
    /// A sink. After [`serve_sinks_eagerly`], it also takes the bytes after each value and each run
    /// of text.
    Sink(&'a mut dyn TakesBytes),
    /// A console that takes slices, with a CR before each LF.
    Console(fn(&[u8])),
    /// The hook, which must see each byte when it would without a window. So the window has no room.
    Hook,
    /// Nothing: the window is the caller's buffer, and what does not fit is dropped.
    Nothing,
}

/// Set by the first window with a sink behind it. With LTO, a program that has none tests for none.
static HAS_SINKS: Shared = Shared::new(0);

/// Set by [`serve_sinks_eagerly`]. With LTO, a program that never sets it has no code to end a piece.
static HAS_EAGER_SINKS: Shared = Shared::new(0);

#[inline]
fn has_sinks() -> bool {
    HAS_SINKS.get() != 0
}

/// Makes every window with a sink hand over its bytes after each value and each run of text.
#[inline]
pub(super) fn serve_sinks_eagerly() {
    HAS_EAGER_SINKS.set(1);
}

/// A sink with its type and its error erased. Unlike a `dyn FnMut`, it needs no shim in its vtable.
pub trait TakesBytes {
    /// Writes `bytes` to the sink.
    fn take_bytes(&mut self, bytes: &[u8]);
}

/// Dropping it hands over what is left, so a panic that unwinds loses nothing.
#[repr(C)]
pub struct Window<'a> {
    // `start <= next <= end`, all in the room or at its end. The bytes before `next` are written.
    next: *mut u8,
    end: *mut u8,
    behind: Behind<'a>,
    /// Unused with nothing behind it.
    start: MaybeUninit<*mut u8>,
    room: PhantomData<&'a mut [u8]>,
}

/// Runs `print` on all of `buffer` but its last byte, then ends the text with a NUL.
#[inline]
pub fn with_buffer<R>(buffer: &mut [u8], print: impl FnOnce(&mut Window<'_>) -> R) -> R {
    let mut unseen = MaybeUninit::uninit();
    let (next, room) = match buffer.len() {
        0 => (unseen.as_mut_ptr(), 0),
        length => (buffer.as_mut_ptr(), length - 1),
    };
    let mut window = ManuallyDrop::new(Window {
        next,
        end: next.wrapping_add(room),
        behind: Behind::Nothing,
        start: MaybeUninit::uninit(),
        room: PhantomData,
    });
    let result = print(&mut window);
    // SAFETY: `next` is at most `end`, where a byte was kept. No caller swaps the window.
    unsafe { window.next.write(0) };
    result
}

impl<'a> Window<'a> {
    /// `room` is empty for the hook, and otherwise longer than any character.
    #[inline]
    pub(super) fn new(room: &'a mut [MaybeUninit<u8>], behind: Behind<'a>) -> Self {
        if let Behind::Sink(_) = behind {
            HAS_SINKS.set(1);
        }
        let range = room.as_mut_ptr_range();
        Self {
            next: range.start.cast(),
            end: range.end.cast(),
            behind,
            start: MaybeUninit::new(range.start.cast()),
            room: PhantomData,
        }
    }

    #[inline]
    fn free(&self) -> usize {
        self.end.addr().wrapping_sub(self.next.addr())
    }

    #[inline]
    fn is_hooked(&self) -> bool {
        cfg!(blocks) && matches!(self.behind, Behind::Hook)
    }

    #[inline]
    fn adds_cr(&self) -> bool {
        cfg!(blocks) && matches!(self.behind, Behind::Console(_))
    }

    /// The start of the room, if anything empties it.
    #[inline]
    fn start(&self) -> Option<*mut u8> {
        let is_emptied = (cfg!(blocks) || has_sinks())
            && matches!(self.behind, Behind::Sink(_) | Behind::Console(_));
        // SAFETY: only `with_buffer` leaves it unwritten.
        is_emptied.then(|| unsafe { self.start.assume_init() })
    }

    /// Takes a byte for which there is no room.
    #[cold]
    #[inline(never)]
    fn overflow(&mut self, byte: u8) {
        self.hand_over();
        if self.next != self.end {
            // SAFETY: there is room.
            unsafe { store(&mut self.next, byte) }
        }
    }

    /// Empties the window but for the start of a character.
    #[inline(never)]
    fn hand_over(&mut self) {
        let Some(start) = self.start() else {
            return;
        };
        let after = self.next;
        // SAFETY: the bytes before `next` are written, and those kept only move towards the start.
        unsafe {
            let filled = slice::from_raw_parts(start, after.addr().wrapping_sub(start.addr()));
            let mut from = after.sub(utf8::unfinished_tail(filled));
            self.next = from;
            self.empty();
            while from != after {
                store(&mut self.next, from.read());
                from = from.add(1);
            }
        }
    }

    /// Gives all the bytes to what is behind it.
    #[inline(never)]
    fn empty(&mut self) {
        let Some(start) = self.start() else {
            return;
        };
        let length = self.next.addr().wrapping_sub(start.addr());
        // First, or a panic in the sink would have `drop` hand it the same bytes.
        self.next = start;
        if length != 0 {
            // SAFETY: these bytes are written.
            let bytes = unsafe { slice::from_raw_parts(start, length) };
            match &mut self.behind {
                Behind::Console(write) => write(bytes),
                Behind::Sink(sink) if has_sinks() => sink.take_bytes(bytes),
                _ => {}
            }
        }
    }
}

/// # Safety
///
/// `next` is before its window's end.
#[inline]
unsafe fn store(next: &mut *mut u8, byte: u8) {
    // SAFETY: the caller's promise.
    unsafe {
        // Volatile, or a loop of these becomes `memcpy`, which is larger and for a few bytes slower.
        next.write_volatile(byte);
        *next = next.add(1);
    }
}

impl Drop for Window<'_> {
    #[inline]
    fn drop(&mut self) {
        self.empty();
    }
}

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
        /// The cursor comes first, so that it stays in its register from one emitter to the next.
        #[inline(never)]
        fn put_text(cursor: Cursor, window: &mut Window<'_>) -> Cursor {
            text::put_text(cursor, window)
        }
        put_text(cursor, self)
    }

    #[inline]
    fn before_value(&mut self, cursor: Cursor) -> (Cursor, Mark) {
        #[inline(never)]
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
            // SAFETY: there is room.
            unsafe { store(&mut self.next, byte) }
        } else if self.is_hooked() {
            Hooked.put(byte);
        } else {
            self.overflow(byte);
        }
    }

    #[inline(never)]
    fn write(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            if byte == b'\n' || self.next == self.end {
                self.put_any(byte);
            } else {
                // SAFETY: there is room.
                unsafe { store(&mut self.next, byte) }
            }
        }
        self.end_piece();
    }

    #[inline]
    fn put_each(&mut self, count: usize, mut next_byte: impl FnMut() -> u8) {
        if count > self.free() {
            return (0..count).for_each(|_| self.put(next_byte()));
        }
        let (mut next, after) = (self.next, self.next.wrapping_add(count));
        while next != after {
            // SAFETY: there is room for `count` bytes.
            unsafe { store(&mut next, next_byte()) }
        }
        self.next = after;
    }

    #[inline(never)]
    fn put_all(&mut self, bytes: &[u8]) {
        let mut rest = bytes.iter();
        // SAFETY: it asks for as many as there are.
        self.put_each(bytes.len(), || unsafe { *rest.next().unwrap_unchecked() });
    }

    #[inline]
    fn end_piece(&mut self) {
        if HAS_EAGER_SINKS.get() != 0 && matches!(self.behind, Behind::Sink(_)) {
            self.hand_over();
        }
    }
}

impl TakesText for Window<'_> {
    #[inline]
    fn put_characters(&mut self, mut cursor: Cursor) -> Cursor {
        let mut next = self.next;
        #[cfg(not(all(assembly, target_arch = "riscv32")))]
        let last = self.end.wrapping_sub(1);
        #[cfg(all(assembly, target_arch = "riscv32"))]
        // SAFETY: the bytes from `next` up to `self.end` are the window's free room.
        unsafe {
            next = crate::engine::script::riscv::copy_characters(&mut cursor, next, self.end);
        }
        #[cfg(thumb2)]
        // SAFETY: the bytes from `next` up to `end` are the window's.
        unsafe {
            next = crate::engine::script::cortex_m::copy_characters(&mut cursor, next, last);
        }
        #[cfg(not(any(thumb2, all(assembly, target_arch = "riscv32"))))]
        // SAFETY: before `last` there is room for a pair.
        while next < last && cursor.take_characters(|byte| unsafe { store(&mut next, byte) }) {}
        self.next = next;
        cursor
    }

    #[inline]
    fn try_newline(&mut self) -> bool {
        let has_room = self.free() >= 2;
        if has_room {
            // SAFETY: there is room for both.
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
            if self.free() < 2 {
                self.hand_over();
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

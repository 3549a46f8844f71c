//! A span of memory that the emitters fill, and what empties it.

use core::marker::PhantomData;
use core::mem::{ManuallyDrop, MaybeUninit};
use core::slice;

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
pub(super) static HAS_EAGER_SINKS: Shared = Shared::new(0);

#[inline]
fn has_sinks() -> bool {
    HAS_SINKS.get() != 0
}

/// Makes every window with a sink hand over its bytes after each value and each run of text.
#[inline]
pub fn serve_sinks_eagerly() {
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
    pub(super) next: *mut u8,
    pub(super) end: *mut u8,
    pub(super) behind: Behind<'a>,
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
    pub(in crate::engine::output) fn new(
        room: &'a mut [MaybeUninit<u8>],
        behind: Behind<'a>,
    ) -> Self {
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
    pub(super) fn free(&self) -> usize {
        self.end.addr().wrapping_sub(self.next.addr())
    }

    #[inline]
    pub(super) fn is_hooked(&self) -> bool {
        cfg!(blocks) && matches!(self.behind, Behind::Hook)
    }

    #[inline]
    pub(super) fn adds_cr(&self) -> bool {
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
    pub(super) fn overflow(&mut self, byte: u8) {
        self.hand_over();
        if self.next != self.end {
            // SAFETY: there is room.
            unsafe { store(&mut self.next, byte) }
        }
    }

    /// Empties the window but for the start of a character.
    #[inline(never)]
    pub(super) fn hand_over(&mut self) {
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
pub(super) unsafe fn store(next: &mut *mut u8, byte: u8) {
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

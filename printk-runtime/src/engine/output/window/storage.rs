//! A span of memory that the emitters fill, and what empties it.

use core::marker::PhantomData;
use core::mem::{ManuallyDrop, MaybeUninit};
use core::slice;

use crate::platform::atomic::Shared;
use crate::platform::utf8;

/// What takes a window's bytes when it is full, and at the end of the call.
#[cfg_attr(not(blocks), allow(dead_code, reason = "the console has no window"))]
pub enum Consumer<'a> {
    /// A sink. After [`enable_eager_sinks`], it also takes the bytes after each value and each run
    /// of text.
    Sink(&'a mut dyn ErasedSink),
    /// A console that takes slices, with a CR before each LF.
    Console(fn(&[u8])),
    /// The hook, which must see each byte when it would without a window. So the window has no room.
    Hook,
    /// Nothing: the window is the caller's buffer, and what does not fit is dropped.
    Nothing,
}

/// Set by the first window with a sink behind it. With LTO, a program that has none tests for none.
static HAS_SINKS: Shared = Shared::new(0);

/// Set by [`enable_eager_sinks`]. With LTO, a program that never sets it has no code to end a piece.
pub(super) static HAS_EAGER_SINKS: Shared = Shared::new(0);

#[inline]
fn has_sinks() -> bool {
    HAS_SINKS.get() != 0
}

/// Makes every window with a sink hand over its bytes after each value and each run of text.
#[inline]
pub fn enable_eager_sinks() {
    HAS_EAGER_SINKS.set(1);
}

/// A sink with its type and its error erased. Unlike a `dyn FnMut`, it needs no shim in its vtable.
pub trait ErasedSink {
    /// Writes `bytes` to the sink.
    fn write_to_sink(&mut self, bytes: &[u8]);
}

/// Dropping it hands over what is left, so a panic that unwinds loses nothing.
#[repr(C)]
pub struct Window<'a> {
    // `start <= next <= end`, all in the room or at its end. The bytes before `next` are written.
    pub(super) next: *mut u8,
    pub(super) end: *mut u8,
    pub(super) consumer: Consumer<'a>,
    /// Unused with nothing behind it.
    start: MaybeUninit<*mut u8>,
    storage: PhantomData<&'a mut [u8]>,
}

/// Runs `print` on all of `buffer` but its last byte, then ends the text with a NUL.
#[inline]
pub fn with_buffer<R>(buffer: &mut [u8], print: impl FnOnce(&mut Window<'_>) -> R) -> R {
    let mut spare_byte = MaybeUninit::uninit();
    let (next, capacity) = match buffer.len() {
        0 => (spare_byte.as_mut_ptr(), 0),
        length => (buffer.as_mut_ptr(), length - 1),
    };
    let mut window = ManuallyDrop::new(Window {
        next,
        end: next.wrapping_add(capacity),
        consumer: Consumer::Nothing,
        start: MaybeUninit::uninit(),
        storage: PhantomData,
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
        storage: &'a mut [MaybeUninit<u8>],
        consumer: Consumer<'a>,
    ) -> Self {
        if let Consumer::Sink(_) = consumer {
            HAS_SINKS.set(1);
        }
        let range = storage.as_mut_ptr_range();
        Self {
            next: range.start.cast(),
            end: range.end.cast(),
            consumer,
            start: MaybeUninit::new(range.start.cast()),
            storage: PhantomData,
        }
    }

    #[inline]
    pub(super) fn free(&self) -> usize {
        self.end.addr().wrapping_sub(self.next.addr())
    }

    #[inline]
    pub(super) fn is_hooked(&self) -> bool {
        cfg!(blocks) && matches!(self.consumer, Consumer::Hook)
    }

    #[inline]
    pub(super) fn adds_cr(&self) -> bool {
        cfg!(blocks) && matches!(self.consumer, Consumer::Console(_))
    }

    /// The start of the room, if anything empties it.
    #[inline]
    fn start(&self) -> Option<*mut u8> {
        let is_flushed = (cfg!(blocks) || has_sinks())
            && matches!(self.consumer, Consumer::Sink(_) | Consumer::Console(_));
        // SAFETY: only `with_buffer` leaves it unwritten.
        is_flushed.then(|| unsafe { self.start.assume_init() })
    }

    /// Takes a byte for which there is no room.
    #[cold]
    #[inline(never)]
    pub(super) fn put_when_full(&mut self, byte: u8) {
        self.flush_whole_characters();
        if self.next != self.end {
            // SAFETY: there is room.
            unsafe { store(&mut self.next, byte) }
        }
    }

    /// Empties the window but for the start of a character.
    #[inline(never)]
    pub(super) fn flush_whole_characters(&mut self) {
        let Some(start) = self.start() else {
            return;
        };
        let after = self.next;
        // SAFETY: the bytes before `next` are written, and those kept only move towards the start.
        unsafe {
            let filled = slice::from_raw_parts(start, after.addr().wrapping_sub(start.addr()));
            let mut from = after.sub(utf8::unfinished_tail(filled));
            self.next = from;
            self.flush_all();
            while from != after {
                store(&mut self.next, from.read());
                from = from.add(1);
            }
        }
    }

    /// Gives all the bytes to what is behind it.
    #[inline(never)]
    fn flush_all(&mut self) {
        let Some(start) = self.start() else {
            return;
        };
        let length = self.next.addr().wrapping_sub(start.addr());
        // First, or a panic in the sink would have `drop` hand it the same bytes.
        self.next = start;
        if length != 0 {
            // SAFETY: these bytes are written.
            let bytes = unsafe { slice::from_raw_parts(start, length) };
            match &mut self.consumer {
                Consumer::Console(write) => write(bytes),
                Consumer::Sink(sink) if has_sinks() => sink.write_to_sink(bytes),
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
        self.flush_all();
    }
}

//! A span of memory that the emitters fill. A destination is only the way to empty it.

#![allow(
    clippy::inline_always,
    reason = "the benchmark chose what an emitter holds"
)]

use core::marker::PhantomData;
use core::mem::{ManuallyDrop, MaybeUninit};
use core::slice;

use printk_script::code::{END, END_LINE};

use crate::layout::Output;
use crate::script::{Cursor, Destination};
use crate::utf8;

/// What takes a window's bytes when it is full, and at the end of the call.
#[cfg_attr(not(blocks), allow(dead_code, reason = "the console has no window"))]
pub enum Outlet<'a> {
    /// A sink, which also takes them after each value and each run of text.
    Sink(&'a mut dyn FnMut(&[u8])),
    /// A console that needs a CR before each LF.
    Console(fn(&[u8])),
    /// One that adds the CR itself.
    Kernel(fn(&[u8])),
}

/// Dropping it hands over what is left, so a panic that unwinds loses nothing.
#[repr(C)]
pub struct Window<'a> {
    // `next <= end`, both in the room or at its end. The bytes before `next` are written.
    next: *mut u8,
    end: *mut u8,
    /// With the start of the room. A buffer has none: what does not fit in it is dropped.
    outlet: Option<(Outlet<'a>, *mut u8)>,
    room: PhantomData<&'a mut [u8]>,
}

/// Runs `print` on all of `buffer` but its last byte, then ends the text with a NUL.
#[inline(always)]
pub fn with_buffer<R>(buffer: &mut [u8], print: impl FnOnce(&mut Window<'_>) -> R) -> R {
    let mut unseen = MaybeUninit::uninit();
    let (next, room) = match buffer.len() {
        0 => (unseen.as_mut_ptr(), 0),
        length => (buffer.as_mut_ptr(), length - 1),
    };
    let mut window = ManuallyDrop::new(Window {
        next,
        end: next.wrapping_add(room),
        outlet: None,
        room: PhantomData,
    });
    let result = print(&mut window);
    // SAFETY: `next` is at most `end`, where a byte was kept. No caller swaps the window.
    unsafe { window.next.write(0) };
    result
}

impl<'a> Window<'a> {
    /// `room` is longer than any character, or for a console may be empty.
    #[inline]
    pub(super) fn new(room: &'a mut [MaybeUninit<u8>], outlet: Outlet<'a>) -> Self {
        let range = room.as_mut_ptr_range();
        Self {
            next: range.start.cast(),
            end: range.end.cast(),
            outlet: Some((outlet, range.start.cast())),
            room: PhantomData,
        }
    }

    #[inline(always)]
    fn free(&self) -> usize {
        self.end.addr().wrapping_sub(self.next.addr())
    }

    #[inline(always)]
    fn adds_cr(&self) -> bool {
        cfg!(blocks) && matches!(self.outlet, Some((Outlet::Console(_), _)))
    }

    /// [`put`](Output::put), for a byte that may be LF.
    #[inline(never)]
    fn put_any(&mut self, byte: u8) {
        if byte == b'\n' && self.adds_cr() {
            if self.free() < 2 {
                self.hand_over();
            }
            self.put(b'\r');
        }
        self.put(byte);
    }

    /// Takes a byte for which there is no room.
    #[cold]
    #[inline(never)]
    fn overflow(&mut self, byte: u8) {
        self.hand_over();
        if self.next != self.end {
            // SAFETY: there is room.
            unsafe { store(&mut self.next, byte) }
        } else if let Some((Outlet::Console(write) | Outlet::Kernel(write), _)) = self.outlet {
            write(&[byte]);
        }
    }

    /// Empties the window but for the start of a character.
    #[inline(never)]
    fn hand_over(&mut self) {
        let Some((_, start)) = self.outlet else {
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

    /// Gives all the bytes to the outlet.
    #[inline(never)]
    fn empty(&mut self) {
        let Some((outlet, start)) = &mut self.outlet else {
            return;
        };
        let length = self.next.addr().wrapping_sub(start.addr());
        // First, or a panic in the outlet would have `drop` hand it the same bytes.
        self.next = *start;
        if length != 0 {
            // SAFETY: these bytes are written.
            let bytes = unsafe { slice::from_raw_parts(*start, length) };
            match outlet {
                Outlet::Console(write) | Outlet::Kernel(write) => write(bytes),
                Outlet::Sink(write) => write(bytes),
            }
        }
    }
}

/// # Safety
///
/// `next` is before its window's end.
#[inline(always)]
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
    #[inline(never)]
    fn put(&mut self, byte: u8) {
        if self.next == self.end {
            self.overflow(byte);
        } else {
            // SAFETY: there is room.
            unsafe { store(&mut self.next, byte) }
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

    #[inline(always)]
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

    #[inline(always)]
    fn end_piece(&mut self) {
        if let Some((Outlet::Sink(_), _)) = self.outlet {
            self.hand_over();
        }
    }
}

impl Destination for Window<'_> {
    type Handle<'a>
        = &'a mut Self
    where
        Self: 'a;

    #[inline(always)]
    fn handle(&mut self) -> &mut Self {
        self
    }

    #[inline(always)]
    fn put_text(&mut self, cursor: Cursor) -> Cursor {
        put_text(cursor, self)
    }
}

/// The cursor comes first, so that it stays in its register from one emitter to the next.
#[inline(never)]
fn put_text(mut cursor: Cursor, window: &mut Window<'_>) -> Cursor {
    loop {
        // SAFETY: the bytes from `next` up to `end` are the window's.
        window.next = unsafe { cursor.copy_characters(window.next, window.end.wrapping_sub(1)) };
        let code = cursor.peek();
        if code <= END {
            return cursor;
        }
        if code == END_LINE && window.free() >= 2 {
            // SAFETY: there is room for both.
            unsafe {
                if window.adds_cr() {
                    store(&mut window.next, b'\r');
                }
                store(&mut window.next, b'\n');
            }
            return cursor;
        }
        cursor = put_code(cursor, window);
        if code == END_LINE {
            return cursor;
        }
    }
}

/// Takes a control character, or any code at the window's end.
#[inline(never)]
fn put_code(mut cursor: Cursor, window: &mut Window<'_>) -> Cursor {
    if !cursor.take_characters(|byte| window.put(byte)) {
        window.put_any(cursor.take_control().0);
    }
    cursor
}

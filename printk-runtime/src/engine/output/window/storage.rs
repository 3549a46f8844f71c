//! Defines the [`Window`], which collects printed bytes in memory, and flushes those bytes to the
//! window's [`Consumer`].

use core::marker::PhantomData;
use core::mem::{ManuallyDrop, MaybeUninit};
use core::slice;

use crate::platform::atomic::Shared;
use crate::platform::utf8;

/// The receiver of a window's bytes. The window is flushed when it is full, and at the end of the
/// call.
#[cfg_attr(
    not(blocks),
    allow(
        dead_code,
        reason = "without `blocks`, `Console` and `Hook` are never constructed"
    )
)]
pub enum Consumer<'a> {
    /// A sink. After [`enable_eager_sinks`], the window is also flushed after each value and each
    /// run of text.
    Sink(&'a mut dyn ErasedSink),
    /// A console that takes slices. The window adds a CR before each LF.
    Console(fn(&[u8])),
    /// The output hook, which takes one byte at a time. The hook must receive each byte as soon as
    /// it is printed, so the window has no storage. Every write then finds the window full, and the
    /// code in `writing.rs` calls the hook instead of flushing.
    Hook,
    /// No receiver. The storage is the caller's buffer, and bytes that do not fit are dropped.
    Nothing,
}

/// Set when a window is first created for a sink. If a program never sets this flag, LTO treats it
/// as a constant and removes the code that flushes to a sink.
static HAS_SINKS: Shared = Shared::new(0);

/// Set by [`enable_eager_sinks`]. If a program never sets this flag, LTO removes the code that
/// flushes after each value and each run of text.
pub(super) static HAS_EAGER_SINKS: Shared = Shared::new(0);

#[inline]
fn has_sinks() -> bool {
    HAS_SINKS.get() != 0
}

/// Makes every window that has a sink flush after each value and each run of text, from now on.
#[inline]
pub fn enable_eager_sinks() {
    HAS_EAGER_SINKS.set(1);
}

/// A sink with its type and its error erased. A `dyn FnMut` would also work, but its vtable would
/// link a `call_once` function that nothing uses.
pub trait ErasedSink {
    /// Writes `bytes` to the sink.
    fn write_to_sink(&mut self, bytes: &[u8]);
}

/// An output that collects bytes in memory, and passes them to its [`Consumer`].
///
/// Dropping the window flushes it, so a panic that unwinds loses no bytes.
#[repr(C)]
pub struct Window<'a> {
    // Invariant: `start <= next <= end`, where `start..end` is the storage. The bytes in
    // `start..next` are initialised, and the bytes in `next..end` are free.
    pub(super) next: *mut u8,
    pub(super) end: *mut u8,
    pub(super) consumer: Consumer<'a>,
    /// Uninitialised if the consumer is [`Consumer::Nothing`], because that window is never
    /// flushed.
    start: MaybeUninit<*mut u8>,
    storage: PhantomData<&'a mut [u8]>,
}

/// Runs `print` with `buffer` as its output, and then ends the text with a NUL.
///
/// The last byte of `buffer` is reserved for the NUL. An empty buffer gets no NUL. `print` must not
/// swap the window with another. Code outside this crate cannot, because it cannot name the type
/// `Window`.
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
    // SAFETY: `window.next` is at most `window.end`, which points to the last byte of `buffer`, or
    // to `spare_byte` if `buffer` is empty. `window` is still the window that was created above.
    unsafe { window.next.write(0) };
    result
}

impl<'a> Window<'a> {
    /// Creates an empty window. `storage` must be empty for [`Consumer::Hook`]. For a sink or a
    /// console, it must be longer than any UTF-8 character.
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

    /// Returns the number of bytes that still fit.
    #[inline]
    pub(super) fn free(&self) -> usize {
        self.end.addr().wrapping_sub(self.next.addr())
    }

    /// If the consumer is a console that takes slices, sends the bytes to the function in `slot`
    /// instead. An empty `slot` changes nothing.
    #[cfg(feature = "rtt")]
    #[inline(never)]
    pub fn redirect_console(&mut self, slot: &crate::platform::atomic::Slot<fn(&[u8])>) {
        if let (Consumer::Console(console), Some(write)) = (&mut self.consumer, slot.get()) {
            *console = write;
        }
    }

    #[inline]
    pub(super) fn is_hooked(&self) -> bool {
        cfg!(blocks) && matches!(self.consumer, Consumer::Hook)
    }

    #[inline]
    pub(super) fn adds_cr(&self) -> bool {
        cfg!(blocks) && matches!(self.consumer, Consumer::Console(_))
    }

    /// Returns the start of the storage, or `None` if this window is never flushed.
    #[inline]
    fn start(&self) -> Option<*mut u8> {
        let is_flushed = (cfg!(blocks) || has_sinks())
            && matches!(self.consumer, Consumer::Sink(_) | Consumer::Console(_));
        // SAFETY: only `with_buffer` leaves `self.start` uninitialised. Its consumer is
        // `Consumer::Nothing`, for which `is_flushed` is false.
        is_flushed.then(|| unsafe { self.start.assume_init() })
    }

    /// Flushes the full window, and then stores `byte`. A window that cannot be flushed drops
    /// `byte`.
    #[cold]
    #[inline(never)]
    pub(super) fn put_when_full(&mut self, byte: u8) {
        self.flush_whole_characters();
        if self.next != self.end {
            // SAFETY: `self.next` is not `self.end`, so at least one byte is free.
            unsafe { store(&mut self.next, byte) }
        }
    }

    /// Flushes the window, except for an incomplete UTF-8 character at the end. The bytes of that
    /// character move to the start of the storage, so that the consumer never gets half a
    /// character.
    #[inline(never)]
    pub(super) fn flush_whole_characters(&mut self) {
        let Some(start) = self.start() else {
            return;
        };
        let after = self.next;
        // SAFETY: the bytes in `start..after` are initialised. `unfinished_tail` returns at most
        // `filled.len()`, so `from` is in that range or at its end. `flush_all` resets `self.next`
        // to `start`, so each `store` writes at or before `from`, which is before `self.end`.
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

    /// Passes all the collected bytes to the consumer, and leaves the window empty.
    #[inline(never)]
    fn flush_all(&mut self) {
        let Some(start) = self.start() else {
            return;
        };
        let length = self.next.addr().wrapping_sub(start.addr());
        // Reset `next` before calling the consumer. Otherwise, if the consumer panicked, `drop`
        // would pass it the same bytes again.
        self.next = start;
        if length != 0 {
            // SAFETY: the `length` bytes at `start` were before `self.next`, so they are
            // initialised.
            let bytes = unsafe { slice::from_raw_parts(start, length) };
            match &mut self.consumer {
                Consumer::Console(write) => write(bytes),
                Consumer::Sink(sink) if has_sinks() => sink.write_to_sink(bytes),
                _ => {}
            }
        }
    }
}

/// Writes `byte` at `*next`, and advances `*next` by one.
///
/// # Safety
///
/// `*next` must point into a window's storage, before the window's `end`.
#[inline]
pub(super) unsafe fn store(next: &mut *mut u8, byte: u8) {
    // SAFETY: the caller guarantees that `*next` is inside the storage. So the byte is writable,
    // and the address after it is at most the end of the storage.
    unsafe {
        // The write is volatile so that the compiler does not turn a loop of these writes into a
        // call to `memcpy`, which takes more flash and is slower for a few bytes.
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

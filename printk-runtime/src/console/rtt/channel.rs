//! One RTT channel: a ring buffer that the firmware shares with the host.
//!
//! The host is the tool that drives the debug probe. It reads and writes the firmware's RAM while
//! the firmware runs, so it may look at a channel at any moment. The sender alone moves the write
//! offset, and the receiver alone moves the read offset.

use crate::platform::atomic::{Shared, acquire, release};
use crate::platform::copy::copy_to_pointer;

/// C's `unsigned`, which the protocol uses for counts, sizes, offsets and flags.
#[cfg(target_pointer_width = "64")]
pub type CUnsigned = u32;
#[cfg(not(target_pointer_width = "64"))]
pub type CUnsigned = usize;

// The two low bits of the flags say what happens to a write that does not fit. In the modes that
// have no name here, the whole write is dropped.
const MODE_MASK: CUnsigned = 3;
/// As many bytes as fit are sent, and the rest are dropped.
const MODE_TRIM: CUnsigned = 1;
/// The sender waits for the host to make room.
const MODE_BLOCK: CUnsigned = 2;

/// A channel's descriptor, with the layout that the protocol gives it.
///
/// One byte of the buffer always stays free, so `write == read` means that the buffer is empty.
#[repr(C)]
pub struct Channel {
    name: *const u8,
    buffer: *mut u8,
    size: CUnsigned,
    write: Shared<CUnsigned>,
    read: Shared<CUnsigned>,
    flags: Shared<CUnsigned>,
}

// SAFETY: `name`, `buffer` and `size` never change, and the offsets and the flags are atomic. The
// bytes behind `buffer` do change, and are not atomic. Only `write`, `read` and `last_byte` access
// those bytes, and the caller of `Channel::new` has promised that such calls never overlap.
unsafe impl Sync for Channel {}

#[allow(
    clippy::cast_possible_truncation,
    clippy::unnecessary_cast,
    reason = "every offset is below `size`, and on most targets `CUnsigned` is `usize`"
)]
impl Channel {
    /// Creates an empty channel. `buffer` may be uninitialised.
    ///
    /// # Safety
    ///
    /// - `buffer` must be valid for reads and writes for as long as the channel is used.
    /// - The length of `buffer` must be at least 2, and must fit in a `CUnsigned`.
    /// - [`write`](Self::write), [`read`](Self::read) and [`last_byte`](Self::last_byte) access the
    ///   buffer through `&self`, and take no lock. No call of these three may overlap another, or
    ///   overlap any other access to the buffer by the firmware, such as `rprintln!`'s. The other
    ///   methods use only the atomic fields, and may be called at any time.
    /// - The host must follow the protocol, which keeps it out of the bytes that the firmware owns.
    #[inline]
    pub unsafe fn new(buffer: *mut [u8], is_blocking: bool) -> Self {
        let (buffer, size) = (buffer.cast::<u8>(), buffer.len());
        // `last_byte` reads this byte until something is sent. LF means "at the start of a line".
        // SAFETY: `size` is at least 2, so `size - 1` is inside `buffer`.
        unsafe { buffer.add(size.wrapping_sub(1)).write(b'\n') };
        Self {
            name: c"Terminal".as_ptr().cast(),
            buffer,
            size: size as CUnsigned,
            write: Shared::new(0),
            read: Shared::new(0),
            flags: Shared::new(if is_blocking { MODE_BLOCK } else { 0 }),
        }
    }

    #[inline]
    fn size(&self) -> usize {
        self.size as usize
    }

    #[inline]
    fn mode(&self) -> CUnsigned {
        self.flags.get() & MODE_MASK
    }

    /// Whether bytes that do not fit should wait for the host instead of being dropped. With
    /// `always_waits`, the channel behaves as in the blocking mode whatever its mode is.
    #[inline]
    pub fn should_wait(&self, always_waits: bool) -> bool {
        self.mode() == MODE_BLOCK || always_waits
    }

    /// Sends as much of `bytes` as the mode allows without waiting, and returns how many that was.
    ///
    /// If only a part is sent, `shorten` may make that part shorter still.
    #[inline]
    pub fn write(
        &self,
        bytes: &[u8],
        always_waits: bool,
        shorten: impl Fn(&[u8]) -> &[u8],
    ) -> usize {
        let (mut write, read) = self.offsets();
        let free = self.distance(write.wrapping_add(1), read);
        let mut part = bytes;
        if free < bytes.len() {
            let mode = self.mode();
            if mode == MODE_BLOCK || always_waits {
                // Bytes that can fit later wait until they all do. If a part went ahead, another
                // print could land in the middle of them.
                if bytes.len() < self.size() {
                    return 0;
                }
            } else if mode != MODE_TRIM {
                return 0;
            }
            part = shorten(&bytes[..free]);
        }
        let count = part.len();
        // The loop runs a second time if `part` wraps around the end of the buffer.
        loop {
            let length = part.len().min(self.size().wrapping_sub(write));
            // SAFETY: `write + length` is at most `size`. `count` is at most `free`, so these bytes
            // are in the free part of the buffer, which the host does not read. `length` is at most
            // the length of `part`, which is not in the buffer.
            unsafe { copy_to_pointer(self.buffer.add(write), part.as_ptr(), length) };
            write = self.wrapped(write.wrapping_add(length));
            part = &part[length..];
            if part.is_empty() {
                break;
            }
        }
        // One store publishes all of the bytes, so the host never sees half of a character.
        release();
        self.write.set(write as CUnsigned);
        count
    }

    /// Spins until the host has read some bytes, or until there is no more reason to wait.
    ///
    /// This takes no critical section, so it holds up neither interrupts nor another core.
    #[inline]
    pub fn wait_for_host(&self, always_waits: bool) {
        let read = self.read.get();
        while self.read.get() == read && self.write.get() != read && self.should_wait(always_waits)
        {
            core::hint::spin_loop();
        }
    }

    /// In the blocking mode, spins until the host has read the bytes that are in the buffer.
    ///
    /// It does not wait for an empty buffer, which might never come while an interrupt or another
    /// core keeps printing.
    pub fn flush(&self) {
        let end = self.write.get() as usize;
        let mut left_before = usize::MAX;
        while self.mode() == MODE_BLOCK {
            // Load `write` before `read`. In the opposite order, the host could make room and an
            // interrupt could fill that room between the two loads. `write` would then be just past
            // the old `read`, and a full buffer would look almost empty.
            let write = self.write.get() as usize;
            acquire();
            let read = self.read.get() as usize;
            let left = self.distance(read, end);
            // Once `read` has passed `end`, `left` wraps around and exceeds its previous value.
            // `left` then also exceeds the number of unread bytes, unless new output has refilled
            // the buffer.
            if left == 0 || left > self.distance(read, write).min(left_before) {
                return;
            }
            left_before = left;
            core::hint::spin_loop();
        }
    }

    /// Removes and returns the next byte that the host has sent.
    pub fn read(&self) -> Option<u8> {
        let (write, read) = self.offsets();
        (write != read).then(|| {
            // The host stored the byte before it moved `write`, so load them in the other order.
            acquire();
            // SAFETY: `offsets` returns offsets below `size`, and the host has written this byte.
            let byte = unsafe { self.buffer.add(read).read_volatile() };
            release();
            self.read
                .set(self.wrapped(read.wrapping_add(1)) as CUnsigned);
            byte
        })
    }

    /// Returns the byte that was sent last, by this crate or by `rprintln!`, or LF if there is
    /// none.
    #[inline]
    pub fn last_byte(&self) -> u8 {
        // For the write offset 0 the subtraction wraps, and `min` picks the buffer's last byte.
        let last = (self.write.get() as usize)
            .wrapping_sub(1)
            .min(self.size().wrapping_sub(1));
        // SAFETY: `last` is below `size`. The byte before the write offset was sent or, before the
        // first write, was initialised by `new`.
        unsafe { self.buffer.add(last).read_volatile() }
    }

    /// Returns the write offset and the read offset, both below `size`.
    ///
    /// If the host has stored an offset that is outside the buffer, the buffer is emptied.
    #[inline]
    fn offsets(&self) -> (usize, usize) {
        let (write, read) = (self.write.get() as usize, self.read.get() as usize);
        if write.max(read) < self.size() {
            return (write, read);
        }
        self.write.set(0);
        self.read.set(0);
        (0, 0)
    }

    /// Returns the number of bytes from the offset `from` forwards to the offset `to`.
    #[inline]
    fn distance(&self, from: usize, to: usize) -> usize {
        let lap = if to < from { self.size() } else { 0 };
        to.wrapping_sub(from).wrapping_add(lap)
    }

    /// Turns an offset that has reached the end of the buffer into 0.
    #[inline]
    fn wrapped(&self, offset: usize) -> usize {
        if offset == self.size() { 0 } else { offset }
    }
}

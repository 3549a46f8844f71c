//! One channel of RTT's control block, as the probe's protocol lays it out.

use core::slice;

use crate::platform::atomic::{Shared, acquire, release};
use crate::platform::copy::copy;
use crate::platform::utf8::is_mid_line;

/// A count, a size, an offset or the flags. In the protocol each is an `unsigned` of C's.
#[cfg(target_pointer_width = "64")]
pub type CUnsigned = u32;
#[cfg(not(target_pointer_width = "64"))]
pub type CUnsigned = usize;

// The modes, in the low bits of the flags. In any other, a write that does not fit is skipped.
const MODE: CUnsigned = 3;
const TRIMS: CUnsigned = 1;
const BLOCKS: CUnsigned = 2;

/// A ring whose other end is the probe. It keeps one byte free, so `write == read` means empty.
#[repr(C)]
pub struct Channel {
    name: *const u8,
    buffer: *mut u8,
    size: CUnsigned,
    write: Shared<CUnsigned>,
    read: Shared<CUnsigned>,
    flags: Shared<CUnsigned>,
}

// SAFETY: only the offsets and the flags change, and they are `Shared`.
unsafe impl Sync for Channel {}

#[allow(
    clippy::cast_possible_truncation,
    clippy::unnecessary_cast,
    reason = "the size fits a `CUnsigned`, which on most targets is a `usize`"
)]
impl Channel {
    /// An empty one, whatever `buffer` holds.
    ///
    /// # Safety
    ///
    /// `buffer` is the channel's for good, and its length is a `CUnsigned` of at least 2. No two calls
    /// of the channel's methods overlap.
    #[inline]
    pub unsafe fn new(buffer: *mut [u8]) -> Self {
        let (buffer, size) = (buffer.cast::<u8>(), buffer.len());
        // SAFETY: it is the buffer's last byte, at which `is_mid_line` looks until one is sent.
        unsafe { buffer.add(size.wrapping_sub(1)).write(0) };
        Self {
            name: c"Terminal".as_ptr().cast(),
            buffer,
            size: size as CUnsigned,
            write: Shared::new(0),
            read: Shared::new(0),
            flags: Shared::new(0),
        }
    }

    #[inline]
    fn size(&self) -> usize {
        self.size as usize
    }

    /// Sends as much of `bytes` as the mode says, or with `waits` all. Returns how many it did not.
    #[inline]
    pub fn write(&self, mut bytes: &[u8], waits: bool) -> usize {
        while !bytes.is_empty() {
            let (write, read) = self.offsets();
            let wrap = if read > write { 0 } else { self.size() };
            let free = read.wrapping_add(wrap).wrapping_sub(write).wrapping_sub(1);
            if free < bytes.len() && !waits {
                match self.flags.get() & MODE {
                    BLOCKS => {}
                    TRIMS if free != 0 => {}
                    _ => break,
                }
            }
            let count = free.min(self.size().wrapping_sub(write)).min(bytes.len());
            // SAFETY: these bytes are in the buffer, and the probe reads none until `write` is past them.
            copy(
                unsafe { slice::from_raw_parts_mut(self.buffer.add(write), count) },
                bytes,
            );
            bytes = bytes.get(count..).unwrap_or_default();
            release();
            self.write
                .set(self.wrapped(write.wrapping_add(count)) as CUnsigned);
        }
        bytes.len()
    }

    /// Takes a byte that the probe has sent.
    pub fn read(&self) -> Option<u8> {
        let (write, read) = self.offsets();
        (write != read).then(|| {
            // The probe stored the byte before it moved the offset.
            acquire();
            let byte = self.byte_at(read);
            release();
            self.read
                .set(self.wrapped(read.wrapping_add(1)) as CUnsigned);
            byte
        })
    }

    /// Whether anything was sent, and the last byte was not LF.
    pub fn is_mid_line(&self) -> bool {
        let last = self.offsets().0.wrapping_add(self.size()).wrapping_sub(1);
        is_mid_line(self.byte_at(self.wrapped(last)))
    }

    /// Whether bytes wait for a probe that has shown that it is there, by asking for the blocking mode.
    pub fn is_awaited(&self) -> bool {
        self.flags.get() & MODE == BLOCKS && self.write.get() != self.read.get()
    }

    /// Where to write and to read. A probe that has left either outside the buffer loses what it held.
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

    /// `offset` is from [`offsets`](Self::offsets) or [`wrapped`](Self::wrapped).
    #[inline]
    fn byte_at(&self, offset: usize) -> u8 {
        // SAFETY: those are in the buffer.
        unsafe { self.buffer.add(offset).read_volatile() }
    }

    /// `offset` is below twice the size.
    #[inline]
    fn wrapped(&self, offset: usize) -> usize {
        offset.checked_sub(self.size()).unwrap_or(offset)
    }
}

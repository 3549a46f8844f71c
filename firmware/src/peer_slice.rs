//! The buffer that the benchmark's contenders print into, and the peers' writer for that buffer.
//!
//! The benchmark's firmware and its program for the host both include this file.

use core::convert::Infallible;
use core::{fmt, mem};

/// Where every contender gets its slice.
#[inline(never)]
pub fn buffer() -> &'static mut [u8] {
    static mut BUFFER: [u8; 1024] = [0; 1024];
    // SAFETY: each call is done with it before the next begins.
    core::hint::black_box(unsafe { &mut *(&raw mut BUFFER as *mut [u8]) })
}

/// The part of a slice that `core::fmt` or ufmt has yet to fill.
pub struct PeerSlice(pub &'static mut [u8]);

impl PeerSlice {
    #[inline(never)]
    fn copy(&mut self, text: &str) {
        if let Some((filled, rest)) = mem::take(&mut self.0).split_at_mut_checked(text.len()) {
            filled.copy_from_slice(text.as_bytes());
            self.0 = rest;
        }
    }
}

impl fmt::Write for PeerSlice {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.copy(text);
        Ok(())
    }
}

impl ufmt::uWrite for PeerSlice {
    type Error = Infallible;

    fn write_str(&mut self, text: &str) -> Result<(), Infallible> {
        self.copy(text);
        Ok(())
    }
}

//! Sends bytes to the output hook, and LF as CR LF.

use crate::hook;

/// Where bytes go.
#[derive(Clone, Copy)]
pub struct Port;

#[allow(clippy::unused_self, reason = "the emitters take a port as a value")]
impl Port {
    #[inline]
    pub(crate) fn open() -> Self {
        Self
    }

    #[inline]
    pub(crate) fn put(self, byte: u8) {
        hook::put(byte);
    }

    /// [`put`](Self::put) for a byte that is known not to be LF.
    #[inline]
    pub(crate) fn put_raw(self, byte: u8) {
        hook::put_plain(byte);
    }

    #[inline]
    pub(crate) fn put_all(self, bytes: &[u8]) {
        for &byte in bytes {
            self.put(byte);
        }
    }
}

//! Sends bytes to the output hook, and LF as CR LF.

use super::{OutputHook, hooks};

/// Where bytes go, looked up once for a run of them.
#[derive(Clone, Copy)]
pub struct Port(OutputHook);

impl Port {
    /// The kernel's `rtems_putc` adds the CR itself.
    pub(super) const ADDS_CR: bool = !cfg!(kernel);

    #[inline]
    pub(crate) fn open() -> Self {
        #[cfg(capture)]
        if let Some(hook) = super::capture::hook() {
            return Self(hook);
        }
        Self(hooks::output())
    }

    #[inline]
    pub(crate) fn put(self, byte: u8) {
        if Self::ADDS_CR && byte == b'\n' {
            self.put_raw(b'\r');
        }
        self.put_raw(byte);
    }

    /// [`put`](Self::put) for a byte that is known not to be LF.
    #[inline]
    pub(crate) fn put_raw(self, byte: u8) {
        (self.0)(byte);
    }

    /// The function that [`put_raw`](Self::put_raw) calls.
    #[cfg(cortex_m)]
    #[inline]
    pub(crate) fn hook(self) -> OutputHook {
        self.0
    }

    #[inline]
    pub(crate) fn put_all(self, bytes: &[u8]) {
        for &byte in bytes {
            self.put_in_loop(byte);
        }
    }

    /// [`put`](Self::put) with the LF out of line, so that no byte is saved across a call for the CR.
    #[inline]
    pub(super) fn put_in_loop(self, byte: u8) {
        if Self::ADDS_CR && byte == b'\n' {
            self.put_newline();
        } else {
            self.put_raw(byte);
        }
    }

    #[cold]
    #[inline(never)]
    fn put_newline(self) {
        self.put(b'\n');
    }
}

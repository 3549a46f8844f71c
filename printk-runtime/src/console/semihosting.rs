//! A debugger's or an emulator's standard output as the console.

use core::mem::ManuallyDrop;

use semihosting::fd::{AsFd, BorrowedFd, RawFd};
use semihosting::sys;

use crate::platform::atomic::Shared;

/// The open file plus one, or 0. A plain number, so that printing needs no critical section.
static FILE: Shared = Shared::new(0);

/// The body of `connect!(semihosting)`.
#[doc(hidden)]
#[macro_export]
macro_rules! __printk_semihosting {
    () => {
        $crate::__private::connect_semihosting()
    };
}

/// Opens the host's standard output, which takes a trap of its own, and makes it the console.
pub fn connect() {
    if FILE.get() == 0 {
        if let Ok(stdout) = semihosting::io::stdout().map(ManuallyDrop::new) {
            let number = usize::try_from(stdout.as_fd().as_raw_fd());
            FILE.set(number.map_or(0, |number| number.wrapping_add(1)));
        }
    }
    // Each trap returns when the host has the bytes, so nothing is left to flush.
    super::connect::connect(put, Some(write), || {});
}

extern "C" fn put(byte: u8) {
    write(&[byte]);
}

fn write(mut bytes: &[u8]) {
    let Some(Ok(number)) = FILE.get().checked_sub(1).map(RawFd::try_from) else {
        return;
    };
    // SAFETY: `connect` opened it, and nothing closes it.
    let file = unsafe { BorrowedFd::borrow_raw(number) };
    while let Ok(written @ 1..) = sys::write(file, bytes) {
        bytes = bytes.get(written..).unwrap_or_default();
        if bytes.is_empty() {
            return;
        }
    }
}

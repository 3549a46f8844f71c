//! The console behind `connect!(semihosting)`, which writes to the standard output of a debugger or
//! an emulator.

use core::mem::ManuallyDrop;

use semihosting::fd::{AsFd, BorrowedFd, RawFd};
use semihosting::sys;

use crate::platform::atomic::Shared;

/// One more than the host's file descriptor, or 0 if no file is open. It is stored as a number so
/// that printing needs no critical section.
static FILE: Shared = Shared::new(0);

/// The body of `connect!(semihosting)`.
#[doc(hidden)]
#[macro_export]
macro_rules! __printk_semihosting {
    () => {
        $crate::__private::connect_semihosting()
    };
}

/// Makes the host's standard output the console. If the host cannot open it, output is discarded.
pub fn connect() {
    if FILE.get() == 0 {
        if let Ok(stdout) = semihosting::io::stdout().map(ManuallyDrop::new) {
            let number = usize::try_from(stdout.as_fd().as_raw_fd());
            FILE.set(number.map_or(0, |number| number.wrapping_add(1)));
        }
    }
    // A write returns only when the host has the bytes, so `flush` has nothing to do.
    super::connect::connect(put, Some(write), || {});
}

extern "C" fn put(byte: u8) {
    write(&[byte]);
}

fn write(mut bytes: &[u8]) {
    let Some(Ok(number)) = FILE.get().checked_sub(1).map(RawFd::try_from) else {
        return;
    };
    // SAFETY: `number` is the descriptor that `connect` opened, and nothing closes that descriptor.
    let file = unsafe { BorrowedFd::borrow_raw(number) };
    while let Ok(written @ 1..) = sys::write(file, bytes) {
        bytes = bytes.get(written..).unwrap_or_default();
        if bytes.is_empty() {
            return;
        }
    }
}

//! A debug probe as the console, by Real-Time Transfer.

use core::cell::UnsafeCell;
use core::ffi::c_int;
use core::mem::MaybeUninit;

use rtt_target::rtt::{RttChannel, RttHeader};
use rtt_target::{ChannelMode, DownChannel, UpChannel};

use super::connect::poll_result;
use crate::atomic::{Exclusive, Tally};
use crate::hook::set_poll_char;
use crate::route;

const DOWN_SIZE: usize = 16;

static CHANNELS: Exclusive<Option<(UpChannel, DownChannel)>> = Exclusive::new(None);
static OVERFLOWED: Tally = Tally::new();
static REFUSED: Tally = Tally::new();

/// The body of `connect!(rtt)`. A probe finds the control block by this name, or by searching RAM.
#[doc(hidden)]
#[macro_export]
macro_rules! __printk_rtt {
    ($size:expr) => {{
        #[unsafe(export_name = "_SEGGER_RTT")]
        static __PRINTK_RTT: $crate::__private::Rtt<{ $size }> = $crate::__private::Rtt::new();
        __PRINTK_RTT.connect();
    }};
}

/// The number of bytes that `connect!(rtt)` has dropped. It wraps. Needs the feature `rtt`.
///
/// A call's output is dropped whole if no probe has made room for it, or if it comes from an NMI or
/// a fault that stopped another call's.
pub fn rtt_dropped() -> usize {
    OVERFLOWED.get().wrapping_add(REFUSED.get())
}

/// What a probe reads and writes.
///
/// It is laid out here because `rtt_init!` can only be called by a crate that names `rtt-target` as
/// its own dependency, and panics if it runs twice.
#[repr(C)]
struct Memory<const N: usize> {
    header: RttHeader,
    up: RttChannel,
    down: RttChannel,
    down_buffer: [u8; DOWN_SIZE],
    up_buffer: [u8; N],
}

/// The control block, and an up buffer of `N` bytes. It is all zeros, so it takes no flash.
#[repr(transparent)]
pub struct Rtt<const N: usize>(UnsafeCell<MaybeUninit<Memory<N>>>);

// SAFETY: it is reached only through `CHANNELS`.
unsafe impl<const N: usize> Sync for Rtt<N> {}

impl<const N: usize> Rtt<N> {
    /// One that no probe can find yet.
    #[allow(clippy::new_without_default, reason = "it is only for a static")]
    pub const fn new() -> Self {
        const {
            assert!(
                N >= 2,
                "RTT keeps one byte of its buffer free, so the size must be at least 2"
            );
        };
        Self(UnsafeCell::new(MaybeUninit::zeroed()))
    }

    /// Makes it the console. A second time, it keeps what the buffer holds.
    pub fn connect(&'static self) {
        CHANNELS.try_with(|channels| {
            // SAFETY: no channel exists yet, so nothing else refers to the memory, for which zeros
            // are a valid value. The header comes last, since a probe may read as soon as it is there.
            channels.get_or_insert_with(|| unsafe {
                let memory = self.0.get().cast::<Memory<N>>();
                let name = c"Terminal".as_ptr().cast();
                (*memory)
                    .up
                    .init(name, ChannelMode::NoBlockSkip, &raw mut (*memory).up_buffer);
                (*memory).down.init(
                    name,
                    ChannelMode::NoBlockSkip,
                    &raw mut (*memory).down_buffer,
                );
                (*memory).header.init(1, 1);
                (
                    UpChannel::new(&raw mut (*memory).up),
                    DownChannel::new(&raw mut (*memory).down),
                )
            });
        });
        route::connect(put, Some(write), flush);
        set_poll_char(Some(poll));
    }
}

extern "C" fn put(byte: u8) {
    write(&[byte]);
}

#[inline(never)]
fn write(bytes: &[u8]) {
    let dropped = CHANNELS.try_with(|channels| {
        let Some((up, _)) = channels else {
            return bytes.len();
        };
        match bytes.len().wrapping_sub(up.write(bytes)) {
            // In this mode it reports what would have fitted, and keeps none of it.
            1.. if up.mode() == ChannelMode::NoBlockSkip => bytes.len(),
            rest => rest,
        }
    });
    match dropped {
        Some(0) => {}
        Some(count) => OVERFLOWED.add(count),
        None => REFUSED.add(bytes.len()),
    }
}

/// Waits only for a probe that has shown that it is there, by asking for the blocking mode.
fn flush() {
    let is_awaited = |channels: &mut Option<(UpChannel, _)>| {
        let up = channels.as_ref().map(|(up, _)| up);
        up.is_some_and(|up| up.mode() == ChannelMode::BlockIfFull && !up.is_empty())
    };
    while CHANNELS.try_with(is_awaited) == Some(true) {}
}

extern "C" fn poll() -> c_int {
    let read = |channels: &mut Option<(_, DownChannel)>| {
        let mut byte = [0];
        (channels.as_mut()?.1.read(&mut byte) == 1).then_some(byte[0])
    };
    poll_result(CHANNELS.try_with(read).flatten())
}

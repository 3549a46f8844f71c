//! Channel 0, both ways, as the console.

use core::cell::UnsafeCell;
use core::ffi::c_int;
use core::mem::MaybeUninit;

use rtt_target::{UpChannel, set_print_channel};

use super::super::connect::{connect, poll_result};
use super::channel::Channel;
use crate::atomic::{Exclusive, Tally, release};
use crate::ending::waits_for_a_probe;
use crate::hook::set_poll_char;

const DOWN_SIZE: usize = 16;

/// The name that probes search RAM for. It is kept backwards, or they might find this copy.
const REVERSED_ID: &[u8] = b"TTR REGGES";

struct State {
    block: Option<&'static ControlBlock>,
    /// Whether output was dropped since the last that was sent.
    has_gap: bool,
}

static STATE: Exclusive<State> = Exclusive::new(State {
    block: None,
    has_gap: false,
});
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
/// A call's output goes in pieces of up to 96 bytes. One is dropped whole if no probe has made room
/// for it, or if it comes from an NMI or a fault that stopped another. So a longer line may lose only
/// a part, and then what follows starts on a fresh line. What `rprintln!` drops is not counted.
pub fn rtt_dropped() -> usize {
    OVERFLOWED.get().wrapping_add(REFUSED.get())
}

/// What a probe looks for.
#[repr(C)]
struct ControlBlock {
    id: [u8; 16],
    up_channels: usize,
    down_channels: usize,
    up: Channel,
    down: Channel,
}

#[repr(C)]
struct Memory<const N: usize> {
    block: ControlBlock,
    down_buffer: [u8; DOWN_SIZE],
    up_buffer: [u8; N],
}

/// The control block, and an up buffer of `N` bytes. It is all zeros, so it takes no flash.
#[repr(transparent)]
pub struct Rtt<const N: usize>(UnsafeCell<MaybeUninit<Memory<N>>>);

// SAFETY: it is reached only through `STATE`.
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
        STATE.try_with(|state| {
            // SAFETY: this is the first time.
            state.block.get_or_insert_with(|| unsafe { self.set_up() });
        });
        connect(put, Some(write), flush);
        set_poll_char(Some(poll));
    }

    /// # Safety
    ///
    /// It is called once, in a critical section, on the static named `_SEGGER_RTT`.
    unsafe fn set_up(&'static self) -> &'static ControlBlock {
        let memory = self.0.get().cast::<Memory<N>>();
        // SAFETY: nothing else refers to the memory yet, and zeros are a valid value of it. Both this
        // crate and `rprintln!` write the channel only in a critical section.
        unsafe {
            let block = &mut (*memory).block;
            block.up.init(&raw mut (*memory).up_buffer);
            block.down.init(&raw mut (*memory).down_buffer);
            (block.up_channels, block.down_channels) = (1, 1);
            // The name comes last, since a probe may read as soon as it is there.
            release();
            for (slot, byte) in block.id.iter_mut().zip(REVERSED_ID.iter().rev()) {
                (&raw mut *slot).write_volatile((&raw const *byte).read_volatile());
            }
            if let Some(channel) = UpChannel::conjure(0) {
                set_print_channel(channel);
            }
            &(*memory).block
        }
    }
}

extern "C" fn put(byte: u8) {
    write(&[byte]);
}

#[inline(never)]
fn write(bytes: &[u8]) {
    let dropped = STATE.try_with(|state| {
        let Some(block) = state.block else {
            return bytes.len();
        };
        let is_blocked = state.has_gap && !start_a_line(&block.up);
        let dropped = if is_blocked {
            bytes.len()
        } else {
            send(&block.up, bytes)
        };
        state.has_gap = dropped != 0;
        dropped
    });
    match dropped {
        Some(0) => {}
        Some(count) => OVERFLOWED.add(count),
        None => REFUSED.add(bytes.len()),
    }
}

#[inline(never)]
fn send(up: &Channel, bytes: &[u8]) -> usize {
    up.write(bytes, waits_for_a_probe())
}

/// Returns whether the probe's next byte will start a line.
#[cold]
fn start_a_line(up: &Channel) -> bool {
    !up.is_mid_line() || send(up, b"\r\n") == 0
}

fn flush() {
    while STATE.try_with(|state| state.block.is_some_and(|block| block.up.is_awaited()))
        == Some(true)
    {}
}

extern "C" fn poll() -> c_int {
    poll_result(STATE.try_with(|state| state.block?.down.read()).flatten())
}

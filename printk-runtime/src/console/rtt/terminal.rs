//! Channel 0, both ways, as the console.

use core::ffi::c_int;

use super::super::connect::{connect, poll_result};
use super::block::{ControlBlock, Rtt};
use super::channel::Channel;
use crate::io::ending::waits_for_a_probe;
use crate::io::hook;
use crate::platform::atomic::{Exclusive, Tally};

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
    ($size:expr $(, $section:expr)?) => {{
        $(#[unsafe(link_section = $section)])?
        #[unsafe(export_name = "_SEGGER_RTT")]
        static __PRINTK_RTT: $crate::__private::Rtt<{ $size }> = $crate::__private::Rtt::new();
        // SAFETY: it has that name.
        unsafe { __PRINTK_RTT.connect() };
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

impl<const N: usize> Rtt<N> {
    /// Makes it the console. A second time, it keeps what the buffer holds.
    ///
    /// # Safety
    ///
    /// It is the static named `_SEGGER_RTT`, so that no `rtt_init!` owns the channel that `rprintln!` gets.
    pub unsafe fn connect(&'static self) {
        STATE.try_with(|state| {
            state.block.get_or_insert_with(|| {
                // SAFETY: this is the first time, and both this crate and `rprintln!` use a channel
                // only in a critical section.
                let block = unsafe { self.set_up() };
                // With 64-bit pointers, rtt-target's layout is not the protocol's.
                #[cfg(not(target_pointer_width = "64"))]
                // SAFETY: as above, and by the caller's promise it finds this block.
                if let Some(channel) = unsafe { rtt_target::UpChannel::conjure(0) } {
                    rtt_target::set_print_channel(channel);
                }
                block
            });
        });
        connect(put, Some(write), flush);
        hook::install_input(poll);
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

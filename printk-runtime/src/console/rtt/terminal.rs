//! Makes RTT's two channels the console: locks them, waits for the host, and counts dropped bytes.

use core::ffi::c_int;

use critical_section::CriticalSection;

use super::super::connect::{connect, poll_result};
use super::block::{ControlBlock, Rtt};
use super::channel::Channel;
use crate::engine::output::LONGEST_PIECE;
use crate::io::{hook, route};
use crate::platform::atomic::{Exclusive, Tally};
use crate::platform::utf8;

/// Everything that changes, apart from the channels. It is one static so that the code needs to
/// load only one address.
#[repr(C)]
struct Terminal {
    /// Also the lock on both channels' buffers.
    state: Exclusive<State>,
    /// Counts the bytes that were dropped because the buffer was full.
    overflowed: Tally,
    /// Counts the bytes that an NMI or a fault handler printed while `state` was locked.
    refused: Tally,
}

struct State {
    /// `None` until the first `connect!(rtt)`.
    block: Option<&'static ControlBlock>,
    /// Whether output has been dropped, and the next output must start on a new line.
    has_gap: bool,
}

static TERMINAL: Terminal = Terminal {
    state: Exclusive::new(State {
        block: None,
        has_gap: false,
    }),
    overflowed: Tally::new(),
    refused: Tally::new(),
};

/// The body of `connect!(rtt)`, once its options are in order. A host looks up the symbol
/// `_SEGGER_RTT` in the ELF file, or searches RAM.
#[doc(hidden)]
#[macro_export]
macro_rules! __printk_rtt {
    ($size:expr, $input_size:expr, $blocking:expr $(, $section:expr)?) => {{
        $(#[unsafe(link_section = $section)])?
        #[unsafe(export_name = "_SEGGER_RTT")]
        static __PRINTK_RTT: $crate::__private::Rtt<{ $size }, { $input_size }> =
            $crate::__private::Rtt::new();
        // The user's expression must stay outside the `unsafe` block.
        let __printk_blocking: $crate::__private::primitive::bool = $blocking;
        // SAFETY: `__PRINTK_RTT` is exported as `_SEGGER_RTT`.
        unsafe { __PRINTK_RTT.connect(__printk_blocking) };
    }};
}

/// Returns how many bytes of output the RTT console has dropped. Needs the feature `rtt`.
///
/// ```standalone_crate
/// use printk_runtime::{connect, printk, rtt_dropped};
///
/// connect!(rtt, size = 16, input_size = 0);
/// printk!("this fits\n");
/// assert_eq!(rtt_dropped(), 0);
///
/// // No probe has read the first line, so the second does not fit. CR and LF count as two bytes.
/// printk!("this does not\n");
/// assert_eq!(rtt_dropped(), 15);
/// ```
///
/// The output of one call goes to RTT in [pieces](crate::connect#pieces). In the channel's default
/// mode, a piece that does not fit in the buffer is dropped whole. A long line can therefore lose
/// only a part, and the output after that loss starts on a new line. In every mode, a piece is
/// dropped if it comes from an NMI or a fault handler that interrupted the copying of another piece.
///
/// The count wraps around at `usize::MAX`. It does not include what `rprintln!` drops.
pub fn rtt_dropped() -> usize {
    TERMINAL
        .overflowed
        .get()
        .wrapping_add(TERMINAL.refused.get())
}

impl<const SIZE: usize, const INPUT_SIZE: usize> Rtt<SIZE, INPUT_SIZE> {
    /// Makes RTT the console. A second call keeps the buffers' contents and the channel's mode.
    ///
    /// # Safety
    ///
    /// `self` must be the static that is exported as `_SEGGER_RTT`. rtt-target finds the channel
    /// for `rprintln!` through that symbol, and must not get a channel that `rtt_init!` gave to
    /// someone else.
    pub unsafe fn connect(&'static self, is_blocking: bool) {
        TERMINAL.state.try_with(|state| {
            state.block.get_or_insert_with(|| {
                // SAFETY: `state.block` was `None`, so this is the first call. This file and
                // `rprintln!` both access the buffers only inside a critical section. Only `poll`
                // uses the channel `down`, and `poll` is not installed if `INPUT_SIZE` is 0.
                let block = unsafe { self.set_up(is_blocking) };
                // With 64-bit pointers, rtt-target's layout differs from the protocol's.
                #[cfg(not(target_pointer_width = "64"))]
                // SAFETY: the caller promises that `_SEGGER_RTT` is `block`, which is initialised.
                // Only `rprintln!` gets `channel`, and it writes inside a critical section.
                if let Some(channel) = unsafe { rtt_target::UpChannel::conjure(0) } {
                    rtt_target::set_print_channel(channel);
                }
                block
            });
        });
        connect(put::<SIZE>, Some(write::<SIZE>), flush);
        // In RTEMS a report must not wait, because the fatal extensions have yet to run.
        route::REPORT_WRITER.set(Some(|bytes| send::<SIZE>(bytes, !cfg!(kernel))));
        hook::install_input((INPUT_SIZE != 0).then_some(poll));
    }
}

extern "C" fn put<const SIZE: usize>(byte: u8) {
    write::<SIZE>(&[byte]);
}

#[inline(never)]
fn write<const SIZE: usize>(bytes: &[u8]) {
    send::<SIZE>(bytes, false);
}

/// Sends one piece to a buffer of `SIZE` bytes. It waits for room in the blocking mode, or in any
/// mode if `always_waits`, and only between critical sections.
fn send<const SIZE: usize>(mut bytes: &[u8], always_waits: bool) {
    if bytes.is_empty() {
        return;
    }
    loop {
        let next = critical_section::with(|section| {
            let next = TERMINAL.state.try_in(section, |state| {
                write_once::<SIZE>(section, state, &mut bytes, always_waits)
            });
            next.unwrap_or_else(|| {
                TERMINAL.refused.add_in(section, bytes.len());
                Next::Return
            })
        });
        match next {
            Next::Return => return,
            Next::Retry => {}
            Next::Wait(up) => up.wait_for_host(always_waits),
        }
    }
}

/// What [`send`] does after it has left the critical section.
enum Next {
    /// Every byte has been sent, or counted as dropped.
    Return,
    /// Some bytes were sent, and more may fit.
    Retry,
    /// Nothing more fits until the host reads from this channel.
    Wait(&'static Channel),
}

/// Makes one write to the channel, and removes the bytes that were sent from `bytes`. After a gap
/// in the middle of a line, that write is the line ending, and `bytes` stays as it is.
#[inline]
fn write_once<const SIZE: usize>(
    section: CriticalSection<'_>,
    state: &mut State,
    bytes: &mut &[u8],
    always_waits: bool,
) -> Next {
    let Some(ControlBlock { up, .. }) = state.block else {
        return Next::Return;
    };
    let mut piece = *bytes;
    if state.has_gap {
        match up.last_byte() {
            b'\n' => state.has_gap = false,
            // The smallest buffer holds one byte, so the CR has gone ahead.
            b'\r' if SIZE == 2 => piece = b"\n",
            _ => piece = b"\r\n",
        }
    }
    let sent = up.write(piece, always_waits, whole_characters::<SIZE>);
    if sent != 0 {
        if !state.has_gap {
            if sent >= bytes.len() {
                return Next::Return;
            }
            *bytes = &bytes[sent..];
        }
        Next::Retry
    } else if up.should_wait(always_waits) {
        Next::Wait(up)
    } else {
        state.has_gap = true;
        TERMINAL.overflowed.add_in(section, bytes.len());
        Next::Return
    }
}

/// Leaves out an unfinished UTF-8 character at the end of `part`, the part of a piece that fits.
///
/// A buffer that can hold any piece does not need this code, and leaving it out saves flash. A
/// buffer that is too small for a character has to split the character, or it would never send it.
#[inline]
fn whole_characters<const SIZE: usize>(part: &[u8]) -> &[u8] {
    if SIZE > LONGEST_PIECE || SIZE <= utf8::LONGEST {
        return part;
    }
    let length = part.len().wrapping_sub(utf8::unfinished_tail(part));
    part.get(..length).unwrap_or(part)
}

fn flush() {
    if let Some(Some(block)) = TERMINAL.state.try_with(|state| state.block) {
        block.up.flush();
    }
}

extern "C" fn poll() -> c_int {
    let byte = TERMINAL.state.try_with(|state| state.block?.down.read());
    poll_result(byte.flatten())
}

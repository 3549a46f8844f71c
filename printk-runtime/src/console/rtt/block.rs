//! The RTT control block, through which the host finds the channels, and the channels' buffers.

use core::cell::UnsafeCell;
use core::mem::MaybeUninit;

use super::channel::{CUnsigned, Channel};
use crate::platform::atomic::release;

/// The identifier that a host searches memory for, padded to 16 bytes. It is stored backwards so
/// that the host cannot mistake this constant for the control block.
const REVERSED_ID: &[u8; 16] = b"\0\0\0\0\0\0TTR REGGES";

/// The control block, with the layout that the protocol gives it.
#[repr(C)]
pub struct ControlBlock {
    id: [u8; 16],
    up_channels: CUnsigned,
    down_channels: CUnsigned,
    /// Carries output to the host.
    pub up: Channel,
    /// Carries input from the host. If `down_channels` is 0, the host does not look at this field.
    pub down: Channel,
}

#[repr(C)]
struct Memory<const SIZE: usize, const INPUT_SIZE: usize> {
    block: ControlBlock,
    down_buffer: [u8; INPUT_SIZE],
    up_buffer: [u8; SIZE],
}

/// The static that `connect!(rtt)` declares: the control block and both buffers.
///
/// It starts uninitialised, so it takes no flash and may go in a linker section that the start-up
/// code does not zero.
#[repr(transparent)]
pub struct Rtt<const SIZE: usize, const INPUT_SIZE: usize>(
    UnsafeCell<MaybeUninit<Memory<SIZE, INPUT_SIZE>>>,
);

// SAFETY: `set_up` writes to the cell once, before any other access. After that the cell is reached
// only through the `ControlBlock` that `set_up` returns, which is `Sync`.
unsafe impl<const SIZE: usize, const INPUT_SIZE: usize> Sync for Rtt<SIZE, INPUT_SIZE> {}

impl<const SIZE: usize, const INPUT_SIZE: usize> Rtt<SIZE, INPUT_SIZE> {
    /// Returns uninitialised memory for RTT. A size that RTT cannot use is a compile error.
    #[allow(
        clippy::new_without_default,
        reason = "a static cannot call `Default::default`"
    )]
    #[allow(
        clippy::unnecessary_cast,
        reason = "on 64-bit targets `CUnsigned` is `u32`"
    )]
    pub const fn new() -> Self {
        const {
            assert!(
                SIZE >= 2,
                "RTT keeps one byte of a buffer free, so `size` must be at least 2"
            );
            assert!(
                INPUT_SIZE != 1,
                "RTT keeps one byte of a buffer free, so `input_size` must be at least 2, or 0 for \
                 no input"
            );
            assert!(
                SIZE <= CUnsigned::MAX as usize && INPUT_SIZE <= CUnsigned::MAX as usize,
                "the size of an RTT buffer must fit in 32 bits"
            );
        };
        Self(UnsafeCell::new(MaybeUninit::uninit()))
    }

    /// Writes a control block with empty channels, and returns it. If `INPUT_SIZE` is 0, the block
    /// offers the host no input channel.
    ///
    /// # Safety
    ///
    /// Call this only once. Calls that access a channel's buffer must not overlap, as
    /// [`Channel::new`] describes. If `INPUT_SIZE` is 0, the channel `down` must not be used.
    pub(super) unsafe fn set_up(&'static self, is_blocking: bool) -> &'static ControlBlock {
        let memory = self.0.get().cast::<Memory<SIZE, INPUT_SIZE>>();
        // SAFETY: this is the only call, so nothing else refers to `memory`. Each buffer is static,
        // belongs to one channel, and has a size that `new` has checked. Every field of `block` is
        // written before the reference to it is made.
        unsafe {
            let block = &raw mut (*memory).block;
            // A host trusts the block whenever the identifier is there, and an old identifier may
            // have survived a reset. So invalidate the identifier first, and write it last.
            let id = (&raw mut (*block).id).cast::<u8>();
            id.write_volatile(0);
            release();
            (&raw mut (*block).up_channels).write(1);
            (&raw mut (*block).down_channels).write((INPUT_SIZE != 0).into());
            (&raw mut (*block).up).write(Channel::new(&raw mut (*memory).up_buffer, is_blocking));
            let down = &raw mut (*block).down;
            if INPUT_SIZE == 0 {
                // As in SEGGER's code, an unused channel is all zeros, which is a valid `Channel`.
                // The stores are volatile so that the optimiser does not link `memset` for them.
                for at in 0..size_of::<Channel>() {
                    down.cast::<u8>().add(at).write_volatile(0);
                }
            } else {
                down.write(Channel::new(&raw mut (*memory).down_buffer, false));
            }
            release();
            // The read is volatile so that the optimiser cannot precompute a readable copy of the
            // identifier, which a host could mistake for the control block.
            for (place, byte) in (0..REVERSED_ID.len()).rev().zip(REVERSED_ID) {
                id.add(place)
                    .write_volatile((&raw const *byte).read_volatile());
            }
            &*block
        }
    }
}

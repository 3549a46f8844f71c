//! The control block that a probe looks for, and the buffers behind it.

use core::cell::UnsafeCell;
use core::mem::MaybeUninit;

use super::channel::{CUnsigned, Channel};
use crate::platform::atomic::release;

const DOWN_SIZE: usize = 16;

/// The name that probes search RAM for, with its padding. It is kept backwards, or they might find this copy.
const REVERSED_ID: &[u8; 16] = b"\0\0\0\0\0\0TTR REGGES";

#[repr(C)]
pub struct ControlBlock {
    id: [u8; 16],
    up_channels: CUnsigned,
    down_channels: CUnsigned,
    pub up: Channel,
    pub down: Channel,
}

#[repr(C)]
struct Memory<const N: usize> {
    block: ControlBlock,
    down_buffer: [u8; DOWN_SIZE],
    up_buffer: [u8; N],
}

/// The control block, and an up buffer of `N` bytes. It takes no flash, and start-up need not zero it.
#[repr(transparent)]
pub struct Rtt<const N: usize>(UnsafeCell<MaybeUninit<Memory<N>>>);

// SAFETY: it is reached only through `set_up`, whose caller keeps its uses apart.
unsafe impl<const N: usize> Sync for Rtt<N> {}

impl<const N: usize> Rtt<N> {
    /// One that is not set up.
    #[allow(clippy::new_without_default, reason = "it is only for a static")]
    pub const fn new() -> Self {
        const {
            assert!(
                N >= 2,
                "RTT keeps one byte of its buffer free, so the size must be at least 2"
            );
            assert!(N <= CUnsigned::MAX as usize, "RTT's sizes have 32 bits");
        };
        Self(UnsafeCell::new(MaybeUninit::uninit()))
    }

    /// # Safety
    ///
    /// It is called once, and no two uses of a channel overlap.
    pub(super) unsafe fn set_up(&'static self) -> &'static ControlBlock {
        let memory = self.0.get().cast::<Memory<N>>();
        // SAFETY: nothing else refers to the memory yet, and all of the block is written.
        unsafe {
            let block = &raw mut (*memory).block;
            // A probe may read whenever the name is there, as one from before a reset still may be.
            let id = (&raw mut (*block).id).cast::<u8>();
            id.write_volatile(0);
            release();
            (&raw mut (*block).up_channels).write(1);
            (&raw mut (*block).down_channels).write(1);
            (&raw mut (*block).up).write(Channel::new(&raw mut (*memory).up_buffer));
            (&raw mut (*block).down).write(Channel::new(&raw mut (*memory).down_buffer));
            release();
            for (place, byte) in (0..REVERSED_ID.len()).rev().zip(REVERSED_ID) {
                id.add(place)
                    .write_volatile((&raw const *byte).read_volatile());
            }
            &*block
        }
    }
}

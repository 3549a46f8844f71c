//! What every image shares: the board, start-up, and the panic handler.
//!
//! A board's file starts the processor, calls [`start`], and provides `init` and `transmit`.

#![no_std]
#![cfg_attr(board = "leon3", feature(asm_experimental_arch))]

#[cfg_attr(board = "aarch64", path = "board/aarch64.rs")]
#[cfg_attr(board = "avr", path = "board/avr.rs")]
#[cfg_attr(board = "cortex-m0", path = "board/cortex_m0.rs")]
#[cfg_attr(board = "mps2", path = "board/mps2.rs")]
#[cfg_attr(board = "leon3", path = "board/leon3.rs")]
#[cfg_attr(board = "riscv", path = "board/riscv.rs")]
pub mod board;
mod register;
#[cfg(feature = "mps2")]
pub mod uart;

// Their critical sections.
#[cfg(target_arch = "arm")]
use cortex_m as _;
#[cfg(target_arch = "riscv32")]
use riscv as _;

unsafe extern "Rust" {
    /// The image's own code.
    safe fn run();
}

extern "C" fn start() -> ! {
    board::init();
    run();
    halt()
}

/// Stops for good.
pub fn halt() -> ! {
    loop {
        // Asleep, the core adds nothing to the benchmark's trace.
        #[cfg(target_arch = "arm")]
        cortex_m::asm::wfi();
        core::hint::spin_loop();
    }
}

#[cfg(not(any(
    feature = "panic-handler",
    feature = "panic-rtt-target",
    feature = "own-panic-handler"
)))]
#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    #[cfg(feature = "forbid-panic")]
    {
        unsafe extern "C" {
            /// Defined nowhere, so the image links only if nothing can panic.
            safe fn a_panic_is_reachable();
        }
        a_panic_is_reachable();
    }
    halt()
}

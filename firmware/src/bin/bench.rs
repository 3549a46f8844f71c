//! Makes the generated calls of one contender, between two marks that the trace shows.

#![no_std]
#![no_main]
#![allow(dead_code, reason = "each contender uses only its own part")]

use core::convert::Infallible;
use core::sync::atomic::{AtomicPtr, Ordering};
use core::{arch, fmt, mem};

#[allow(clippy::pedantic, unused_imports, reason = "generated")]
#[allow(
    clippy::undocumented_unsafe_blocks,
    reason = "each reads a static that nothing writes"
)]
mod calls {
    use core::fmt::Write;

    use printk_runtime::{Arg, printk, set_output_char, vprintk};

    use super::{PeerConsole, hook, peer_hook};

    include!(env!("GENERATED_CALLS"));
}

/// The hook of every contender. Naked, because a plain function gains a frame.
#[unsafe(naked)]
extern "C" fn hook(_byte: u8) {
    arch::naked_asm!("ldr r1, ={}", "str r0, [r1]", "bx lr", ".ltorg", const firmware::board::DATA_ADDRESS);
}

static PEER_HOOK: AtomicPtr<()> = AtomicPtr::new(core::ptr::null_mut());

fn peer_hook() -> extern "C" fn(u8) {
    // SAFETY: `run` stores `hook` there before any call.
    unsafe { mem::transmute::<*mut (), extern "C" fn(u8)>(PEER_HOOK.load(Ordering::Relaxed)) }
}

/// The console of `core::fmt` and ufmt.
struct PeerConsole;

impl PeerConsole {
    fn put_all(text: &str) {
        for byte in text.bytes() {
            let hook = peer_hook();
            if byte == b'\n' {
                hook(b'\r');
            }
            hook(byte);
        }
    }
}

impl fmt::Write for PeerConsole {
    // Or `write!` of plain text would copy the loop into each call.
    #[inline(never)]
    fn write_str(&mut self, text: &str) -> fmt::Result {
        Self::put_all(text);
        Ok(())
    }
}

impl ufmt::uWrite for PeerConsole {
    type Error = Infallible;

    fn write_str(&mut self, text: &str) -> Result<(), Infallible> {
        Self::put_all(text);
        Ok(())
    }
}

#[unsafe(naked)]
#[unsafe(no_mangle)]
extern "C" fn bench_mark() {
    arch::naked_asm!("bx lr");
}

#[unsafe(no_mangle)]
extern "Rust" fn run() {
    // Hidden, so that no contender's call through the pointer becomes a direct one.
    core::hint::black_box(&PEER_HOOK).store(hook as *mut (), Ordering::Relaxed);
    calls::set_up();
    bench_mark();
    calls::all();
    bench_mark();
    // End of transmission: the trace is complete.
    hook(0x04);
}

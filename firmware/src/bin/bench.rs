//! Makes the generated calls of one contender, between two marks that the trace shows.

#![no_std]
#![no_main]
#![allow(dead_code, reason = "each contender uses only its own part")]

use core::convert::Infallible;
use core::sync::atomic::{AtomicPtr, Ordering};
use core::{arch, fmt, mem};

use embassy_sync::blocking_mutex::raw::CriticalSectionRawMutex;
use embassy_sync::pipe::Pipe;
use printk_runtime::{Attempt, Device, Ring, Transmit};

use self::peer_slice::buffer;

#[path = "../peer_slice.rs"]
mod peer_slice;

#[allow(clippy::pedantic, unused_imports, reason = "generated")]
#[allow(
    clippy::undocumented_unsafe_blocks,
    reason = "each reads a static that nothing writes"
)]
mod calls {
    use core::fmt::Write;
    use core::hint::black_box;

    use printk_runtime::{Arg, connect, flush, printk, set_output_char, snprintk, vprintk};

    use super::peer_slice::PeerSlice;
    use super::*;

    include!(env!("GENERATED_CALLS"));
}

/// The hook of every contender. Naked, because a plain function gains a frame.
#[unsafe(naked)]
extern "C" fn hook(_byte: u8) {
    #[cfg(target_arch = "aarch64")]
    arch::naked_asm!("mov x1, {}", "str w0, [x1]", "ret", const firmware::board::DATA_ADDRESS);
    #[cfg(any(target_arch = "riscv32", target_arch = "riscv64"))]
    arch::naked_asm!("li a1, {}", "sb a0, 0(a1)", "ret", const firmware::board::DATA_ADDRESS);
    #[cfg(target_arch = "arm")]
    arch::naked_asm!("ldr r1, ={}", "str r0, [r1]", "bx lr", ".ltorg", const firmware::board::DATA_ADDRESS);
}

#[cfg_attr(feature = "picolibc", unsafe(no_mangle))]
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
            if byte == b'\n' {
                peer_hook()(b'\r');
            }
            peer_hook()(byte);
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

fn show_buffer() {
    let text = core::ffi::CStr::from_bytes_until_nul(buffer()).unwrap_or_default();
    PeerConsole::put_all(text.to_str().unwrap_or_default());
}

static RING: Ring<8192> = Ring::new();
static SMALL_RING: Ring<256> = Ring::new();
static LARGE_RING: Ring<2048> = Ring::new();
static PIPE: Pipe<CriticalSectionRawMutex, 8192> = Pipe::new();
static UART: Device<Uart> = Device::new();

/// A driver that is never busy.
struct Uart;

impl Transmit for Uart {
    fn transmit(&mut self, byte: u8) -> Attempt {
        hook(byte);
        Attempt::Sent
    }
}

/// The console of `core::fmt` in an embassy program.
struct PeerPipe;

impl fmt::Write for PeerPipe {
    #[inline(never)]
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let mut rest = text.as_bytes();
        while let [_, ..] = rest {
            let written = PIPE.try_write(rest).map_err(|_| fmt::Error)?;
            rest = rest.get(written..).unwrap_or_default();
        }
        Ok(())
    }
}

#[inline(never)]
fn send_packets<const N: usize>(read: impl Fn(&mut [u8]) -> usize) {
    let mut packet = [0; N];
    while let length @ 1.. = read(&mut packet) {
        for &byte in packet.get(..length).unwrap_or_default() {
            peer_hook()(byte);
        }
    }
}

#[inline(never)]
fn drain_to_hook() {
    let Ok(_) = RING.drain(&mut peer_hook());
}

/// What a probe would find in the first up channel, whoever set it up.
fn rtt_bytes() -> &'static [u8] {
    unsafe extern "C" {
        /// Its eighth word is the buffer, and its tenth how far that is written.
        static _SEGGER_RTT: [*const u8; 10];
    }
    // SAFETY: the protocol gives the layout, and nothing has read or is writing.
    unsafe { core::slice::from_raw_parts(_SEGGER_RTT[7], _SEGGER_RTT[9].addr()) }
}

fn show_rtt() {
    for &byte in rtt_bytes() {
        hook(byte);
    }
}

fn show_rtt_length() {
    let _ = fmt::Write::write_fmt(&mut PeerConsole, format_args!("{}", rtt_bytes().len()));
}

#[unsafe(naked)]
#[unsafe(no_mangle)]
extern "C" fn bench_mark() {
    #[cfg(not(target_arch = "arm"))]
    arch::naked_asm!("ret");
    #[cfg(target_arch = "arm")]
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

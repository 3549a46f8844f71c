//! The consoles that [`connect!`](crate::connect) takes.

pub mod abilities;
pub mod connect;
mod copy;
pub mod device;
pub mod drain;
mod loan;
mod notice;
mod queue;
pub mod ring;
#[cfg(feature = "rtt")]
pub mod rtt;
#[cfg(feature = "rtt")]
mod rtt_channel;
#[cfg(all(
    feature = "semihosting",
    any(target_arch = "arm", target_arch = "riscv32", target_arch = "riscv64")
))]
pub mod semihosting;
pub mod taking;
pub mod writer;

//! The consoles, which are the places that printed text can go, and the macro
//! [`connect!`](crate::connect), which chooses one of them.

pub mod abilities;
#[cfg(all(feature = "capture", hosted))]
pub mod capture;
pub mod connect;
pub mod device;
pub mod ring;
#[cfg(feature = "rtt")]
pub mod rtt;
mod rtt_options;
#[cfg(all(
    feature = "semihosting",
    any(
        target_arch = "aarch64",
        target_arch = "arm",
        target_arch = "riscv32",
        target_arch = "riscv64"
    )
))]
pub mod semihosting;
pub mod writer;

//! Gives the application one set of logging macros, whichever library the features choose.
//!
//! Each library's file defines `init`, `log!`, `unwrap!` and the panic handler.

#[macro_use]
#[cfg_attr(feature = "printk", path = "printk.rs")]
#[cfg_attr(feature = "defmt", path = "defmt.rs")]
#[cfg_attr(not(any(feature = "printk", feature = "defmt")), path = "silent.rs")]
mod library;
#[cfg(feature = "show-rtt")]
pub mod show_rtt;

pub use self::library::init;

macro_rules! info {
    ($($line:tt)*) => { log!(pr_info | info, $($line)*) };
}

macro_rules! warn {
    ($($line:tt)*) => { log!(pr_warn | warn, $($line)*) };
}

macro_rules! error {
    ($($line:tt)*) => { log!(pr_err | error, $($line)*) };
}

#[cfg(not(feature = "only-options"))]
macro_rules! unwrap_result {
    ($result:expr) => {
        unwrap!($result)
    };
}

#[cfg(feature = "only-options")]
macro_rules! unwrap_result {
    ($result:expr) => {
        unwrap!($result.ok())
    };
}

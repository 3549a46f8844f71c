//! Runs a handler at every point of an operation where an interrupt could land.

#![cfg(test)]

mod device;
mod flood;
mod interrupts;
mod ring;
mod rtt;
mod rtt_blocking;
mod symbols;

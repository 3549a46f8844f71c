//! The first core panics over a full RTT buffer. The second core must keep running while the panic
//! handler waits for a probe.

#![no_std]
#![no_main]

use cortex_m_rt::entry;
use printk_runtime::{connect, printk};
use two_cores::{SecondCore, heartbeat};

static SECOND_CORE: SecondCore = SecondCore::new(second_core);

#[entry]
fn main() -> ! {
    connect!(rtt, size = 64);
    for _ in 0..10 {
        printk!("burst\n");
    }
    SECOND_CORE.start();
    panic!("the last words");
}

extern "C" fn second_core() -> ! {
    loop {
        heartbeat();
    }
}

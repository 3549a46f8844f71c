//! The first core panics over a full RTT buffer. The second core must keep running while the panic
//! handler waits for a probe, even though the second core prints too.

#![no_std]
#![no_main]

use cortex_m_rt::entry;
use printk_runtime::{Ring, connect, printk};
use two_cores::{SecondCore, heartbeat};

static EARLY_LOG: Ring<64> = Ring::new();
static SECOND_CORE: SecondCore = SecondCore::new(second_core);

extern "C" fn discard(_byte: u8) {}

#[entry]
fn main() -> ! {
    // A ring with a drain puts a report in a critical section. That must end with the ring.
    connect!(output = EARLY_LOG, drain = discard);
    connect!(rtt, size = 64, input_size = 0);
    for _ in 0..10 {
        printk!("burst\n");
    }
    SECOND_CORE.start();
    panic!("the last words");
}

extern "C" fn second_core() -> ! {
    loop {
        // This line never fits, so it must be dropped without waiting.
        printk!("%70s\n", "from the second core");
        heartbeat();
    }
}

//! The start-up code of an embassy program that was ported from defmt. See `docs/porting.md`.

#![no_std]
#![no_main]

use printk_runtime::{Logger, connect, pr_info, pr_unwrap, set_clock};

#[cortex_m_rt::entry]
fn main() -> ! {
    start();
    loop {
        cortex_m::asm::nop();
    }
}

fn start() {
    connect!(rtt, input_size = 0);

    // Only if a dependency logs through the `log` crate.
    pr_unwrap!(log::set_logger(&Logger).ok());
    log::set_max_level(log::LevelFilter::Info);

    let _peripherals = embassy_stm32::init(embassy_stm32::Config::default());
    set_clock(Some(|| embassy_time::Instant::now().as_micros()));
    pr_info!("up");
}

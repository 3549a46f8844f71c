//! A project to copy, on RTIC. Tasks log into a ring, with timestamps from RTIC's monotonic timer,
//! and the task of USART1's interrupt sends the ring's contents.
//!
//! `rustup target add thumbv7em-none-eabihf`, then `cargo run --release` boots it in QEMU. For your
//! own board, change the chip in `Cargo.toml`, the pin, and `memory.x`.

#![no_std]
#![no_main]

use printk_runtime::{Ring, connect, pr_info, set_clock};
use rtic_monotonics::systick::prelude::*;
use stm32f4xx_hal::pac::{Interrupt, USART1};

const BAUD: u32 = 115_200;

static LOG: Ring<1024> = Ring::new();

systick_monotonic!(Mono, 1_000);

fn set_up_the_log() {
    LOG.mark_losses();
    LOG.set_notify(Some(|| rtic::pend(Interrupt::USART1)));
    connect!(output = LOG, drain = transmit); // After a panic, this hook polls the UART.
    // One tick is a millisecond. In 32 bits, microseconds would overflow after 71 minutes.
    set_clock(Some(|| u64::from(Mono::now().as_ticks()) * 1_000));
}

/// Sends one byte without the driver, which belongs to a task that no longer runs after a panic.
extern "C" fn transmit(byte: u8) {
    // SAFETY: the ring calls its drain with interrupts masked, so the task cannot run meanwhile.
    let usart = unsafe { USART1::steal() };
    while usart.sr().read().txe().bit_is_clear() {}
    usart.dr().write(|register| register.dr().set(byte.into()));
}

#[rtic::app(device = stm32f4xx_hal::pac, dispatchers = [SPI1])]
mod app {
    use stm32f4xx_hal::prelude::*;
    use stm32f4xx_hal::serial::Tx;

    use super::*;

    #[shared]
    struct Shared {}

    #[local]
    struct Local {
        transmitter: Tx<USART1>,
    }

    #[init]
    fn init(context: init::Context) -> (Shared, Local) {
        let mut rcc = context.device.RCC.constrain();
        let pins = context.device.GPIOA.split(&mut rcc);
        let transmitter = context.device.USART1.tx(pins.pa9, BAUD.bps(), &mut rcc);
        let transmitter = transmitter.unwrap();
        Mono::start(context.core.SYST, rcc.clocks.sysclk().raw());
        set_up_the_log();

        pr_info!("up");
        count::spawn().unwrap();
        (Shared {}, Local { transmitter })
    }

    /// Has a higher priority than the task that sends, so a print only copies into the ring.
    #[task(priority = 2)]
    async fn count(_: count::Context) {
        for round in 1..=3 {
            Mono::delay(fugit::MillisDurationU32::from_ticks(100)).await;
            pr_info!("round %u", round);
        }
        panic!("the example is over");
    }

    #[task(binds = USART1, priority = 1, local = [transmitter])]
    fn send_the_log(context: send_the_log::Context) {
        let transmitter = context.local.transmitter;
        let mut byte = [0];
        while transmitter.is_tx_empty() {
            if LOG.read(&mut byte) == 0 {
                return transmitter.unlisten();
            }
            _ = transmitter.write(byte[0]);
        }
        // The UART is busy, so ask for an interrupt when it has room again.
        transmitter.listen();
    }
}

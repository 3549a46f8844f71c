//! The manual's recipe for an embassy task that empties the ring. It ends in a panic.

#![no_std]
#![no_main]

use embassy_executor::Executor;
use embassy_futures::yield_now;
use embassy_sync::blocking_mutex::raw::CriticalSectionRawMutex;
use embassy_sync::signal::Signal;
use embedded_io_async::{ErrorType, Write};
use firmware::board as uart;
use printk_runtime::{Ring, connect, printk};

static LOG: Ring<128> = Ring::new();
static PRINTED: Signal<CriticalSectionRawMutex, ()> = Signal::new();

fn set_up() {
    LOG.mark_losses();
    LOG.set_notify(Some(|| PRINTED.signal(())));
    connect!(output = LOG, drain = uart::transmit); // After a panic, this hook polls the UART.
}

#[embassy_executor::task]
async fn send_the_log(mut uart: AsyncUart) {
    let mut packet = [0; 64];
    loop {
        match LOG.read(&mut packet) {
            0 => PRINTED.wait().await,
            length => _ = uart.write_all(&packet[..length]).await,
        }
    }
}

/// Lets other tasks run before each few bytes, as a driver with DMA does.
struct AsyncUart;

impl ErrorType for AsyncUart {
    type Error = core::convert::Infallible;
}

impl Write for AsyncUart {
    async fn write(&mut self, bytes: &[u8]) -> Result<usize, Self::Error> {
        yield_now().await;
        Ok(bytes
            .iter()
            .take(16)
            .map(|&byte| uart::transmit(byte))
            .count())
    }

    async fn flush(&mut self) -> Result<(), Self::Error> {
        Ok(())
    }
}

async fn be_idle() {
    for _ in 0..32 {
        yield_now().await;
    }
}

#[embassy_executor::task]
async fn work() {
    for line in 0..8 {
        printk!("line %u, sent by the task\n", line);
        be_idle().await;
    }
    for line in 0..8 {
        printk!("line %u of a burst\n", line);
    }
    be_idle().await;
    printk!("still in the ring\n");
    panic!("the work is broken");
}

#[unsafe(no_mangle)]
extern "Rust" fn run() {
    set_up();
    let executor = cortex_m::singleton!(: Executor = Executor::new()).unwrap();
    executor.run(|spawner| {
        spawner.spawn(send_the_log(AsyncUart).unwrap());
        spawner.spawn(work().unwrap());
    });
}

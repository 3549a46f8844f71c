use printk_runtime::{Device, connect};

struct Uart;

static UART: Device<Uart> = Device::new();

fn main() {
    connect!(output = UART); //~ a `Device` cannot send through `Uart`
    connect!(input = UART); //~ a `Device` cannot receive through `Uart`
    connect!(semihosting); //~ needs the feature `semihosting`
}

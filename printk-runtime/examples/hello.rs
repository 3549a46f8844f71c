//! Prints two lines on a desktop, where the default console is standard output.
//!
//! Run it with `cargo run --example hello`.

use printk_runtime::printk;

fn main() {
    let (name, base, mac) = (
        "eth0",
        0x4002_8000_u32,
        [0x02, 0x00, 0x5e, 0x10, 0x00, 0x01],
    );
    printk!("Hello from printk!\n");
    printk!("%-6s at %#010x, address %6D\n", name, base, mac, ":");
}

//! Prints three lines on a desktop, where the default console is standard output.
//!
//! Run it with `cargo run --example hello`.

use printk_runtime::{Rounded, printk};

fn main() {
    printk!("Hello from %s!\n", "printk");
    printk!("%-6s at 0x%08x\n", "eth0", 0x4002_8000);
    printk!("supply: %d V\n", Rounded(3.297, 2)); // A float with two decimals
}

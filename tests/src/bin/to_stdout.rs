//! Prints through the desktop's first hook.

use printk_runtime::{printk, set_output_char};

fn main() {
    printk!("first\n");
    let stdout = set_output_char(None);
    printk!("dropped\n");
    set_output_char(stdout);
    printk!("back, with no newline");
    std::process::exit(0);
}

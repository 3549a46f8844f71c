//! Prints the length of each piece of a long log line. `tests/piece_length.rs` builds this program
//! with several values of `PRINTK_PIECE`.

use printk_runtime::{pr_info, set_clock};

fn main() {
    extern "C" fn put(_byte: u8) {}

    // What `connect!` does, since no console of the crate's shows where its pieces end.
    printk_runtime::__private::connect(put, Some(|piece| print!("{} ", piece.len())), || {});
    set_clock(Some(|| 0));
    pr_info!("%*u", 1080 - module_path!().len(), 1);
}

//! Logs lines whose prefixes have many lengths, first to a console that takes pieces and then to a
//! hook. `tests/piece_length.rs` builds this program with short pieces, so that a piece ends at
//! every place in a prefix.

use std::sync::atomic::{AtomicU64, Ordering};

use printk_runtime::{set_clock, set_output_char};

static MICROSECONDS: AtomicU64 = AtomicU64::new(0);

macro_rules! modules_that_log {
    ($($name:ident)*) => {
        $(mod $name {
            pub fn log() {
                printk_runtime::pr_err!("a");
                printk_runtime::pr_warn!("");
                printk_runtime::pr_info!("the count is %d", -1);
            }
        })*
        const MODULES: &[fn()] = &[$($name::log),*];
    };
}

modules_that_log!(a of_16_characters a_name_that_is_longer_than_a_whole_piece);

fn log_everything() {
    let log_in_each_module = || MODULES.iter().for_each(|log| log());
    set_clock(None);
    log_in_each_module();
    set_clock(Some(|| MICROSECONDS.load(Ordering::Relaxed)));
    for power in 6..20 {
        MICROSECONDS.store(10_u64.pow(power), Ordering::Relaxed);
        log_in_each_module();
    }
}

fn write(piece: &[u8]) {
    print!("{}", String::from_utf8_lossy(piece));
}

extern "C" fn hook(byte: u8) {
    write(&[byte]);
}

fn main() {
    extern "C" fn discard(_byte: u8) {}

    // What `connect!` does. The crate's own consoles would need a critical-section implementation.
    printk_runtime::__private::connect(discard, Some(write), || {});
    log_everything();

    set_output_char(Some(hook));
    log_everything();
}

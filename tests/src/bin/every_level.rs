//! Prints at every level from several modules. `tests/levels.rs` builds it with each `PRINTK_LOG`.

#![deny(unused)]

macro_rules! every_level {
    () => {
        pub(crate) fn print() {
            use printk_runtime::{pr_debug, pr_err, pr_info, pr_trace, pr_warn, printk};

            let only_for_tracing = 1;
            pr_err!("E");
            pr_warn!("W");
            pr_info!("I");
            pr_debug!("D");
            pr_trace!(
                "T %s %u %u",
                "zqzq",
                only_for_tracing,
                printk!("evaluated\n")
            );
        }
    };
}

every_level!();

mod spi {
    every_level!();

    pub mod dma {
        every_level!();
    }
}

mod spin {
    every_level!();
}

mod r#async {
    every_level!();
}

fn main() {
    printk_runtime::pr_assert!(std::env::args().len() == 1, "an argument");
    r#async::print();
    print();
    spi::print();
    spi::dma::print();
    spin::print();
}

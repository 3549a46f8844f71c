// Habits from Linux's `printk`. The warnings are made errors here, so that each is checked.
#![deny(deprecated)]

use printk_runtime::{Print, pr_info, printk};

#[derive(Print)]
struct Link {
    #[print("%pM")] //~ `%pM` is an extension of Linux's `printk`
    address: *const u8,
}

fn main() {
    let bytes = [0_u8; 6].as_ptr();
    printk!("%pM\n", bytes); //~ write `%6D`, and pass the bytes and ":"
    pr_info!("from %pI4", bytes); //~ write `%s`, and pass an `Ipv4Addr`
    printk!("%*ph\n", 6, bytes); //~ write `%*D`, and pass the length, the bytes and " "
    printk!("in %p" "S\n", bytes); //~ prints an address and then `S`

    printk!("%p, %p M %v\n", bytes, bytes, Link { address: bytes });
    #[allow(deprecated)]
    let _ = printk!("%ph", bytes);

    printk!(KERN_CRIT "no clock\n"); //~ print with `pr_err!`
    printk!(KERN_ERR "error %d\n", 5); //~ `KERN_ERR` is a log level of Linux's `printk`: leave it out, and print with `pr_err!`
    printk!(KERN_WARNING DRIVER_NAME ": slow\n"); //~ print with `pr_warn!`
    printk!(KERN_NOTICE "up\n"); //~ print with `pr_info!`
    printk!(KERN_INFO, "up\n"); //~ print with `pr_info!`
    printk!(KERN_DEBUG "tick\n"); //~ print with `pr_debug!`
    printk!(KERN_CONT "done\n"); //~ print with `printk!`
    printk!(KERN_VERSION "\n"); //~ `KERN_VERSION` cannot be part of a format
}

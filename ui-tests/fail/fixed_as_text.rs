// Warnings, made errors here so that each is checked.
#![deny(deprecated, unused_must_use)]

use printk_runtime::{Fixed, Rounded, printk};

fn main() {
    let celsius = Fixed(2150, 2);
    printk!("%6.2s", Fixed(2150, 2)); //~ write `%d`
    printk!("%+s", printk_runtime::Fixed(1, 2)); //~ write `%d`
    printk!("%07s", celsius); //~ FractionAsText
    printk!("%.*s", 1, Some(&celsius)); //~ FractionAsText
    printk!("%s %-7s %07d %.1s %05s", celsius, Fixed(1, 2), celsius, "text", true);
    let volts = Rounded(4.2_f32, 2);
    printk!("%6.2s", Rounded(4.2, 2)); //~ write `%d`
    printk!("%07s", volts); //~ FractionAsText
    printk!("%+s", Some(&volts)); //~ FractionAsText
    printk!("%s %-7s %07d", volts, Rounded(1.5, 2), volts);
}

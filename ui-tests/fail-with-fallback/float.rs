use std::cmp::Reverse as Foreign;

use printk_runtime::{Print, pr_assert_eq, pr_unwrap, printk};

#[derive(Print)]
struct Reading {
    bus: Foreign<u8>,
    volts: Result<f32, Foreign<u8>>, //~ floating point is not supported
}

fn main() {
    printk!("%v", 1.5); //~ floating point is not supported
    printk!("%v", &&1.5_f32); //~ floating point is not supported
    printk!("%v", [1.5_f32; 2]); //~ floating point is not supported
    printk!("%v", &[1.5][..]); //~ floating point is not supported
    printk!("%v", vec![Some(1.5_f64)]); //~ floating point is not supported
    printk!("%v", (1.5_f32, 2.5_f32)); //~ floating point is not supported
    printk!("%v", (Foreign(1), 2, 2.5)); //~ floating point is not supported
    printk!("%8v", Ok::<Foreign<u8>, f64>(Foreign(1))); //~ floating point is not supported
    pr_unwrap!(Err::<u8, _>(1.5)); //~ floating point is not supported
    pr_assert_eq!(
        Some(1.5_f32), //~ floating point is not supported
        None,          //~ floating point is not supported
    );
}

use printk_runtime::printk;

fn main() {
    const BITS: &str = "\x10\x01READY";
    printk!(PRINT_PREFIX "up\n"); //~ `PRINT_PREFIX` cannot be part of a format
    printk!("%" PRIORITY_FORMAT "\n", 1); //~ `PRIORITY_FORMAT` cannot be part of a format
    printk!("%"PRIdrtems_id, 1); //~ `PRIdrtems_id` cannot be part of a format
    printk!("in " __func__); //~ `__func__` cannot be part of a format
    printk!("%b\n", 3, "\x10\x01READY"); //~ too many arguments for `%b`
    printk!("%b %d\n", 3, BITS, 4); //~ too many arguments for `%b`
}

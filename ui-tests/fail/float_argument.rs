use printk_runtime::printk;

fn main() {
    let (single, inferred) = (3.3_f32, 3.3);
    printk!("%d", single * 2.0); //~ floating point is not supported
    printk!("%u", inferred); //~ floating point is not supported
    printk!("%x", &single); //~ floating point is not supported
    printk!("%s", 1.5); //~ floating point is not supported
    printk!("%c", single); //~ floating point is not supported
    printk!("%p", single); //~ floating point is not supported
    printk!("%*d", single, 1); //~ floating point is not supported
    printk!("%s", printk_runtime::Fixed(1.5, 2)); //~ floating point is not supported
    printk!("%d", Some(single)); //~ floating point is not supported
    printk!("%02x", [single; 2]); //~ floating point is not supported
    printk!("%s", &single); //~ `%s` takes a string, not `&f32`
}

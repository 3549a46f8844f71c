use printk_runtime::printk;

fn main() {
    printk!("100%"); //~ `%` ends before its conversion
    printk!("%08l", 1); //~ `%08l` ends before its conversion
    printk!("load %u%\n", 5); //~ unknown conversion `%\n`
    printk!("50% done: %s\n", "erase"); //~ too few arguments for `% d`
    printk!("50% full\n"); //~ floating point is not supported: `% f`
    printk!(concat!("%", line!(), "d")); //~ `%` ends before its conversion
}

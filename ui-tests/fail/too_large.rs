use printk_runtime::printk;

fn main() {
    printk!("%4096d", 1); //~ the width or precision of `%4096d` is over 4095
    printk!("%.4096x", 1); //~ the width or precision of `%.4096x` is over 4095
    printk!("%99999999999999999999s", "a"); //~ is over 4095
}

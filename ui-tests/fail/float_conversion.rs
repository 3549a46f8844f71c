use printk_runtime::printk;

fn main() {
    let volts = 3.3;
    printk!("supply: %5.2f V\n", volts); //~ floating point is not supported: `%5.2f`
    printk!("%F", volts); //~ floating point is not supported: `%F`
    printk!("%e", volts); //~ floating point is not supported: `%e`
    printk!("%+E", volts); //~ floating point is not supported: `%+E`
    printk!("%lg", volts); //~ floating point is not supported: `%lg`
    printk!("%LG", volts); //~ floating point is not supported: `%LG`
    printk!("%a"); //~ floating point is not supported: `%a`
    printk!("%*A", 8, volts); //~ floating point is not supported: `%*A`
}

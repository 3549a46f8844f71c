use printk_runtime::printk;

fn main() {
    printk!(
        "%q, " //~ unknown conversion `%q`
        "%f, " //~ floating point is not supported: `%f`
        "%d, %s\n",
        1,
        2.0,
        "three", //~ `%d` takes an integer, not `&str`
        4_u8, //~ `%s` takes a string, not `u8`
    );
}

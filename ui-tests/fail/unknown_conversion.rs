use printk_runtime::printk;

fn main() {
    let mut count = 0;
    printk!("abc%n", &mut count); //~ `%n` is not supported
    printk!("%1$d", count); //~ numbered arguments are not supported: `%1$d`
    printk!("id %q\n", count); //~ unknown conversion `%q`
    printk!("%é"); //~ unknown conversion `%é`
    printk!("%Ld", count); //~ unknown conversion `%L`
}

use printk_runtime::printk;

fn main() {
    let (first, second) = (1, 2);
    printk!("%d\n", first, second + 1, 3); //~ too many arguments: the format takes 1, not 3
    printk!("first = {:#x}\n", first); //~ too many arguments: the format takes 0, not 1
    printk!("first = {}\n", first); //~ too many arguments: the format takes 0, not 1
}

use printk_runtime::printk;

fn main() {
    let pointer = &raw const *&1;
    printk!("%d", *pointer); //~ dereference of raw pointer is unsafe
}

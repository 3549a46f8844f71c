use printk_runtime::printk;

fn main() {
    let (low, high) = (1, 2);
    printk!("%d %d", low high); //~ expected one expression between commas
    printk!("%d", low,,); //~ expected one expression between commas
    let _ = (low, high);
}

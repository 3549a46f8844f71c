use printk_runtime::printk;

fn main() {
    printk!("%5-d", 1); //~ the parts of `%5-d` are repeated or out of order
    printk!("%l5d", 1); //~ the parts of `%l5d` are repeated or out of order
    printk!("%1.2.3d", 1); //~ the parts of `%1.2.3d` are repeated or out of order
    printk!("%5%"); //~ `%5%` has something between its two percent signs
    printk!("%llld", 1); //~ unknown length modifier in `%llld`
    printk!("%ls", "wide"); //~ `%ls` is not supported
}

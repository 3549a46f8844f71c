use printk_runtime::printk;

fn main() {
    printk!("%s at %08x, irq %u\n", "uart"); //~ too few arguments for `%08x`
    printk!("%-*s", 8); //~ too few arguments for `%-*s`
    printk!("%6D", [1_u8; 6]); //~ too few arguments for `%6D`
    printk!("a long message that goes on and on and on before it gets to %d, and then goes on and on for some more"); //~ too few arguments for `%d`
}

use printk_runtime::{fprintk, printk, snprintk};

fn main() {
    const FORMAT: &str = "%d";
    printk!(FORMAT, 1); //~ the format must be a string literal
    printk!("%d".trim(), 1); //~ the format must be a string literal
    printk!(42); //~ the format must be a string literal
    snprintk!(&mut [0; 8], FORMAT, 1); //~ the format must be a string literal
    printk!(); //~ the format is missing
    printk!("%d" 1); //~ expected `,` or more of the format
    printk!("%" PRIx24, 1); //~ `PRIx24` is not a name from <inttypes.h>
    printk!(concat!("a", FORMAT)); //~ `concat!` joins only literals
    printk!(b"a\0b"); //~ a byte string ends at its first NUL
    fprintk!("%d", 1); //~ the destination comes first
}

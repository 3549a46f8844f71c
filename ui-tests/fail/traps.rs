// Warnings, made errors here so that each is checked.
#![deny(deprecated)]

use printk_runtime::{printk, snprintk};

fn main() {
    printk!("\033[31m"); //~ `\033` is a NUL and then `33`: write `\x1b`
    printk!("%s", "\033[0m"); //~ write `\x1b`
    printk!(b"\033[31m"); //~ a byte string ends at its first NUL
    printk!("rpm {rpm}\n"); //~ `{rpm}` is printed as it stands
    printk!("{=u8}"); //~ `{=u8}` is printed as it stands
    snprintk!(&mut [0; 8], concat!("at ", "{base:#x}")); //~ `{base:#x}` is printed as it stands
    printk!("%o", 0644); //~ `0644` is decimal in Rust: write `0o644`

    printk!("{\"id\":%u,\"tags\":{}}\x1b[0m\0", 0o644);
    #[allow(deprecated)]
    let _ = printk!("{rpm} \033 %o", 0644);
}

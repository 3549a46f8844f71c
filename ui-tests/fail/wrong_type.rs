use printk_runtime::printk;

fn main() {
    struct Uart;
    let name = String::from("uart");
    printk!("%08x", name.as_str()); //~ `%x` takes an integer, not `&str`
    printk!("%d", 'a'); //~ `%d` takes an integer, not `char`
    printk!("%s", 1 + 2); //~ `%s` takes a string, not
    printk!("%s", Uart); //~ `%s` takes a string, not `Uart`
    printk!("%s", c"raw".as_ptr().cast::<u8>()); //~ `%s` takes a string, not `*const u8`
    printk!("%c", "a"); //~ `%c` takes a `char` or an integer, not `&str`
    printk!("%p", 1_u8); //~ `%p` takes a pointer, a reference or a `usize`, not `u8`
    printk!("%.*s", "a", "b"); //~ a `*` width or precision takes an integer, not `&str`
    printk!("%D", [1_u32], ":"); //~ `%D` takes bytes, not `[u32; 1]`
    printk!("%D", b"ab", ':'); //~ `%D` takes a separator string after the bytes, not `char`
}

//! Compiles `src/shim.c`, unless the RTEMS kernel already provides the functions.

use std::env;
use std::path::Path;

fn main() {
    println!("cargo::rerun-if-changed=src");
    println!("cargo::rerun-if-changed=include");
    println!("cargo::rustc-check-cfg=cfg(kernel)");
    let root = env::var_os("CARGO_MANIFEST_DIR").expect("Cargo sets it");
    let include = Path::new(&root).join("include");
    println!("cargo::metadata=include={}", include.display());

    if env::var("DEP_PRINTK_CONSOLE_KERNEL").is_ok_and(|kernel| kernel == "true") {
        println!("cargo::rustc-cfg=kernel");
        return;
    }
    cc::Build::new()
        .file("src/shim.c")
        .include(include)
        .include(env::var_os("DEP_PRINTK_CONSOLE_INCLUDE").expect("printk-runtime sets it"))
        .flag_if_supported("-ffreestanding")
        // The linker takes from an archive only what is needed at that point of the link line. C
        // code that calls `printk` may come later, so the shim must be linked unconditionally.
        .link_lib_modifier("+whole-archive")
        .compile("printk_shim");
}

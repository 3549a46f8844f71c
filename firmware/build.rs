//! Picks the target's board and linker script, and compiles the C driver.

use std::env;

fn main() {
    let root = env::var("CARGO_MANIFEST_DIR").expect("Cargo sets it");
    let target = env::var("TARGET").expect("Cargo sets it");
    let (board, link_arguments): (_, &[&str]) = match target.as_str() {
        "thumbv6m-none-eabi" => ("cortex-m0", &["-Tlink.x"]),
        "thumbv7m-none-eabi" | "thumbv7em-none-eabihf" => ("mps2", &["-Tlink.x"]),
        "riscv32imac-unknown-none-elf" => ("riscv32", &["--defsym=RAM=0x80000000", "-Tram.x"]),
        "sparc-unknown-none-elf" => (
            "leon3",
            &["-melf32_sparc", "--defsym=RAM=0x40000000", "-Tram.x"],
        ),
        "avr-none" => ("avr", &[]),
        _ => panic!("no board has the target {target}: build these with `cargo xtask qemu`"),
    };
    println!("cargo::rerun-if-changed=link");
    println!("cargo::rustc-check-cfg=cfg(board, values(any()))");
    println!("cargo::rustc-cfg=board={board:?}");
    println!("cargo::rustc-link-search={root}/link");
    println!("cargo::rustc-link-search={root}/link/{board}");
    for argument in link_arguments {
        println!("cargo::rustc-link-arg={argument}");
    }

    #[cfg(feature = "c")]
    {
        println!("cargo::rerun-if-changed=c");
        cc::Build::new()
            .file("c/driver.c")
            .include(env::var("DEP_PRINTK_C_INCLUDE").expect("printk-c sets it"))
            .flag("-ffreestanding")
            .warnings_into_errors(true)
            .compile("driver");
    }
}

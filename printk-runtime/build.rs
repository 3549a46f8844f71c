//! Names the facts about the target that the crate's code depends on.

use std::env;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let os = variable("CARGO_CFG_TARGET_OS");
    let hosted = matches!(os.as_str(), "linux" | "macos" | "windows");
    let kernel = os == "rtems" || cfg!(feature = "rtems");
    set_cfg("hosted", hosted);
    set_cfg("kernel", kernel);
    set_cfg("wide_multiply", has_wide_multiply());
    // `printk-c` reads this: beside the kernel it must define none of the kernel's symbols.
    println!("cargo::metadata=kernel={kernel}");

    #[cfg(feature = "c-hooks")]
    if !kernel {
        println!("cargo::rerun-if-changed=c");
        // One archive member each, so that a board may define either variable, both or neither.
        cc::Build::new()
            .files(["c/output_char.c", "c/poll_char.c"])
            .define("PRINTK_HOSTED", if hosted { "1" } else { "0" })
            .compile("printk_hooks");
    }
}

/// Whether the core is known to multiply 32 by 32 bits into 64, which makes `n / 10` cheap.
fn has_wide_multiply() -> bool {
    let target = variable("TARGET");
    let families = [
        "aarch64",
        "armv7",
        "armv8",
        "i686",
        "thumbv7",
        "thumbv8m.main",
        "x86_64",
    ];
    let features = variable("CARGO_CFG_TARGET_FEATURE");
    families.iter().any(|family| target.starts_with(family))
        || (target.starts_with("riscv") && features.split(',').any(|feature| feature == "m"))
}

fn set_cfg(name: &str, enabled: bool) {
    println!("cargo::rustc-check-cfg=cfg({name})");
    if enabled {
        println!("cargo::rustc-cfg={name}");
    }
}

fn variable(name: &str) -> String {
    env::var(name).unwrap_or_default()
}

//! Names the facts about the target that the crate's code depends on.

use std::env;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let os = variable("CARGO_CFG_TARGET_OS");
    let hosted = matches!(os.as_str(), "linux" | "macos" | "windows");
    let kernel = os == "rtems" || cfg!(feature = "rtems");
    set_cfg("hosted", hosted);
    set_cfg("capture", hosted && cfg!(feature = "capture"));
    set_cfg("kernel", kernel);
    let unix = env::var_os("CARGO_CFG_UNIX").is_some();
    let wasi = os == "wasi" && !cfg!(feature = "c-hooks");
    let stdout = (hosted || unix || wasi) && !kernel;
    set_cfg("stdout", stdout);
    // Only where programs have always had `std` from this crate: elsewhere it would clash with their
    // panic handlers.
    let shuns_std = unix && env::var_os("CARGO_CFG_PRINTK_NO_STD").is_some();
    set_cfg("std_stdout", stdout && hosted && !shuns_std);
    set_cfg("blocks", stdout || cfg!(feature = "blocks"));
    set_cfg("c_owns_hooks", kernel || cfg!(feature = "c-hooks"));
    let target = variable("TARGET");
    let is_any = |families: &[&str]| families.iter().any(|family| target.starts_with(family));
    let baseline = is_any(&["thumbv6m", "thumbv8m.base"]);
    let mainline = is_any(&["thumbv7m", "thumbv7em", "thumbv8m.main"]);
    set_cfg("cortex_m", baseline || mainline);
    set_cfg("thumb2", mainline);
    let arch = variable("CARGO_CFG_TARGET_ARCH");
    let has_trap = matches!(arch.as_str(), "arm" | "riscv32" | "riscv64");
    set_cfg("semihosting", has_trap && cfg!(feature = "semihosting"));
    let has_cps = baseline || mainline || is_any(&["armv7a-", "armv7r-", "armebv7r-", "armv8r-"]);
    set_cfg("has_cps", has_cps);
    // The compiler stores to odd addresses there, unless it is told that they trap.
    let is_strict = variable("CARGO_ENCODED_RUSTFLAGS").contains("+strict-align");
    set_cfg("unaligned_thumb2", mainline && !is_strict);
    // Cores known to multiply 32 by 32 bits into 64, which makes `n / 10` cheap.
    let features = variable("CARGO_CFG_TARGET_FEATURE");
    let riscv_m = is_any(&["riscv"]) && features.split(',').any(|feature| feature == "m");
    let large = is_any(&["aarch64", "armv7", "armv8", "i686", "x86_64"]);
    set_cfg("wide_multiply", mainline || riscv_m || large);
    // Cores known to count leading zeros in one instruction.
    set_cfg("counts_zeros", mainline || large);
    // `printk-c` reads this: beside the kernel it must define none of the kernel's symbols.
    println!("cargo::metadata=kernel={kernel}");

    #[cfg(feature = "c-hooks")]
    if !kernel {
        println!("cargo::rerun-if-changed=c");
        // For `printk-c`, whose object needs `attributes.h` too.
        println!(
            "cargo::metadata=include={}/c",
            variable("CARGO_MANIFEST_DIR")
        );
        // One archive member each, so that a board may define either variable, both or neither.
        cc::Build::new()
            .files(["c/output_char.c", "c/poll_char.c"])
            .files(stdout.then_some("c/stdout.c"))
            .define("PRINTK_STDOUT", if stdout { "1" } else { "0" })
            .compile("printk_hooks");
    }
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

//! Names the facts about the target that the crate's code depends on. `docs/architecture.md` lists them.

use std::env;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    set_core_cfgs();

    let os = env_var("CARGO_CFG_TARGET_OS");
    let hosted = matches!(os.as_str(), "linux" | "macos" | "windows");
    let kernel = os == "rtems" || cfg!(feature = "rtems");
    let unix = env::var_os("CARGO_CFG_UNIX").is_some();
    let wasi = os == "wasi" && !cfg!(feature = "c-hooks");
    let stdout = (hosted || unix || wasi) && !kernel;
    set_cfg("hosted", hosted);
    set_cfg("kernel", kernel);
    set_cfg("stdout", stdout);
    set_cfg("blocks", stdout || cfg!(feature = "blocks"));
    // The user's, from RUSTFLAGS.
    println!("cargo::rustc-check-cfg=cfg(printk_no_std)");
    // `printk-c` reads this: beside the kernel it must define none of the kernel's symbols.
    println!("cargo::metadata=kernel={kernel}");

    #[cfg(feature = "c-hooks")]
    if !kernel {
        println!("cargo::rerun-if-changed=c");
        // For `printk-c`, whose object needs `attributes.h` too.
        println!(
            "cargo::metadata=include={}/c",
            env_var("CARGO_MANIFEST_DIR")
        );
        // One archive member each, so that a board may define either variable, both or neither.
        cc::Build::new()
            .files(["c/output_char.c", "c/poll_char.c"])
            .files(stdout.then_some("c/stdout.c"))
            .define("PRINTK_STDOUT", if stdout { "1" } else { "0" })
            .compile("printk_hooks");
    }
}

fn set_core_cfgs() {
    let (target, arch) = (env_var("TARGET"), env_var("CARGO_CFG_TARGET_ARCH"));
    let has_feature = |name| is_listed("CARGO_CFG_TARGET_FEATURE", name);
    let target_starts_with =
        |families: &[&str]| families.iter().any(|family| target.starts_with(family));
    // Only a nightly Cargo tells Arm's features. A stable one has just the built-in targets, whose
    // names say as much.
    let mainline = (has_feature("mclass") && has_feature("thumb2"))
        || target_starts_with(&["thumbv7m", "thumbv7em", "thumbv8m.main"]);
    let cortex_m =
        mainline || has_feature("mclass") || target_starts_with(&["thumbv6m", "thumbv8m.base"]);
    let thumb1 =
        !mainline && (cortex_m || target_starts_with(&["thumbv4t", "thumbv5te", "thumbv6"]));

    // It tells of compare-and-swap, but not of the cores that only load and store.
    let has_cas = is_listed("CARGO_CFG_TARGET_HAS_ATOMIC", "ptr");
    let loads_and_stores = cortex_m || matches!(arch.as_str(), "avr" | "riscv32");
    set_cfg("atomics", has_cas || loads_and_stores);

    // The assembly reads constants among its code, and finds RAM at a fixed distance from there.
    let flags = env_var("CARGO_ENCODED_RUSTFLAGS");
    let incompatible_flags = ["=ropi", "=rwpi", "+execute-only"];
    let arm_assembly = cortex_m && !incompatible_flags.iter().any(|flag| flags.contains(flag));
    // RV32E lacks the registers that the RISC-V assembly names. On Linux, `capture` must see each byte.
    let is_rv32e = has_feature("e") || target_starts_with(&["riscv32e"]);
    let riscv_assembly =
        arch == "riscv32" && !is_rv32e && env_var("CARGO_CFG_TARGET_OS") != "linux";
    set_cfg("assembly", arm_assembly || riscv_assembly);
    // Its Thumb-2 form stores to odd addresses, as the compiler does unless it is told that they trap.
    let is_strict = flags.contains("+strict-align");
    set_cfg("thumb2", arm_assembly && mainline && !is_strict);

    // Multiplying 32 by 32 bits into 64 makes `n / 10` cheap.
    let wide_multiply = match arch.as_str() {
        "arm" => !thumb1,
        "riscv32" | "riscv64" => has_feature("m"),
        other => matches!(other, "aarch64" | "x86" | "x86_64"),
    };
    set_cfg("wide_multiply", wide_multiply);
}

fn is_listed(list: &str, name: &str) -> bool {
    env_var(list).split(',').any(|listed| listed == name)
}

fn set_cfg(name: &str, enabled: bool) {
    println!("cargo::rustc-check-cfg=cfg({name})");
    if enabled {
        println!("cargo::rustc-cfg={name}");
    }
}

fn env_var(name: &str) -> String {
    env::var(name).unwrap_or_default()
}

//! Sets the `cfg` names that describe the target, such as `hosted` and `thumb2`, and compiles the C
//! hook variables if the feature `c-hooks` is on.
//!
//! `docs/architecture.md` says what each name selects.

use std::env;
use std::process::Command;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");

    let os = env_var("CARGO_CFG_TARGET_OS");
    let hosted = matches!(os.as_str(), "linux" | "macos" | "windows");
    let kernel = os == "rtems" || cfg!(feature = "rtems");
    let unix = env::var_os("CARGO_CFG_UNIX").is_some();
    let wasi = os == "wasi" && !cfg!(feature = "c-hooks");
    let stdout = (hosted || unix || wasi) && !kernel;
    set_core_cfgs(kernel);
    set_cfg("hosted", hosted);
    set_cfg("kernel", kernel);
    set_cfg("stdout", stdout);
    set_cfg("blocks", stdout || cfg!(feature = "blocks"));
    let has_own_handler = os == "none" && !cfg!(feature = "panic-handler");
    set_cfg("line_as_message", cfg!(feature = "rtt") && has_own_handler);
    // The user sets this `cfg` in `RUSTFLAGS`. Declaring it here prevents a warning.
    println!("cargo::rustc-check-cfg=cfg(printk_no_std)");
    // The build script of `printk-c` reads this value, because that crate must not define any
    // symbol that the RTEMS kernel already defines.
    println!("cargo::metadata=kernel={kernel}");

    #[cfg(feature = "c-hooks")]
    if !kernel {
        println!("cargo::rerun-if-changed=c");
        // The C code in `printk-c` includes `attributes.h` from this folder.
        println!(
            "cargo::metadata=include={}/c",
            env_var("CARGO_MANIFEST_DIR")
        );
        // Each variable has its own object file, and the linker takes an object from the archive
        // only if it needs that symbol. So a board may define either variable, both or neither.
        cc::Build::new()
            .files(["c/output_char.c", "c/poll_char.c"])
            .files(stdout.then_some("c/stdout.c"))
            .define("PRINTK_STDOUT", if stdout { "1" } else { "0" })
            .compile("printk_hooks");
    }
}

/// Sets the names that depend on the processor and on the compiler's flags.
fn set_core_cfgs(kernel: bool) {
    let (target, arch) = (env_var("TARGET"), env_var("CARGO_CFG_TARGET_ARCH"));
    let has_feature = |name| is_listed("CARGO_CFG_TARGET_FEATURE", name);
    let target_starts_with =
        |families: &[&str]| families.iter().any(|family| target.starts_with(family));
    // Only nightly Rust reports Arm's target features to a build script. Stable Rust supports only
    // the built-in targets, so there the target's name gives the same information.
    let mainline = (has_feature("mclass") && has_feature("thumb2"))
        || target_starts_with(&["thumbv7m", "thumbv7em", "thumbv8m.main"]);
    let cortex_m =
        mainline || has_feature("mclass") || target_starts_with(&["thumbv6m", "thumbv8m.base"]);
    let thumb1 =
        !mainline && (cortex_m || target_starts_with(&["thumbv4t", "thumbv5te", "thumbv6"]));

    // Cargo reports atomics only if the core has compare-and-swap. Atomic loads and stores are
    // enough for this crate, so the cores that have only those are listed here.
    let has_cas = is_listed("CARGO_CFG_TARGET_HAS_ATOMIC", "ptr");
    let loads_and_stores = cortex_m || matches!(arch.as_str(), "avr" | "riscv32");
    set_cfg("atomics", has_cas || loads_and_stores);

    // A build script cannot read a custom target file, which may hold any of the settings that are
    // looked for in `flags` below. So a custom target gets no assembly and no packed lines, which
    // is safe with any settings.
    let is_known = matches!(arch.as_str(), "arm" | "riscv32") && is_built_in(&target);
    // The compiler accepts `_` in place of `-` in the name of a flag.
    let flags = env_var("CARGO_ENCODED_RUSTFLAGS").replace('_', "-");
    let has_flag = |parts: &[&str]| parts.iter().any(|part| flags.contains(part));

    // The Arm assembly loads constants from its own code section, and assumes that RAM is at a
    // fixed distance from the code. Execute-only code forbids the loads, and the ROPI and RWPI
    // relocation models let the distance vary.
    let arm_assembly = cortex_m && is_known && !has_flag(&["=ropi", "=rwpi", "execute-only"]);
    // RV32E lacks the registers that the RISC-V assembly uses. On Linux `capture` must see each
    // byte, but the assembly calls the hook directly.
    let is_rv32e = has_feature("e") || target_starts_with(&["riscv32e"]);
    let riscv_assembly =
        arch == "riscv32" && is_known && !is_rv32e && env_var("CARGO_CFG_TARGET_OS") != "linux";
    set_cfg("assembly", arm_assembly || riscv_assembly);
    // Inside RTEMS, each byte must pass through the kernel instead of going straight to the hook.
    set_cfg("arm_hook_loop", arm_assembly && !kernel);
    set_cfg("riscv_hook_loop", riscv_assembly && !kernel);
    // On RISC-V a function preserves the FPU's registers `fs0` to `fs11` only in a hard-float
    // calling convention, and only as many of their bits as that convention has. A flag can turn on
    // wider registers without changing the convention.
    let has_wider_fpu = has_flag(&["+d", "+q", "+v", "+zcd", "+zv", "target-cpu"]);
    let hard_float = target_starts_with(&["riscv32imafc-", "riscv32gc-"]) && !has_wider_fpu;
    set_cfg("hard_float", hard_float);
    // The Thumb-2 assembly stores halfwords at odd addresses. The compiler emits such stores too,
    // unless `+strict-align` tells it that they trap.
    let is_strict = has_flag(&["strict-align"]);
    set_cfg("thumb2", arm_assembly && mainline && !is_strict);

    let unwinds = has_flag(&["force-unwind-tables"]) || env_var("CARGO_CFG_PANIC") == "unwind";
    set_cfg("frame_info", unwinds || env_var("DEBUG") == "true");

    // The loader of position-independent code patches each stored pointer, and may need it aligned.
    let is_relocated = has_flag(&["relocation-model=pi"])
        || env_var("CARGO_CFG_RELOCATION_MODEL").starts_with("pi");
    let is_microcontroller = is_known && env_var("CARGO_CFG_TARGET_OS") == "none";
    set_cfg("packed_lines", is_microcontroller && !is_relocated);

    // `Cargo.toml` names the same architectures for the dependency on the crate `semihosting`.
    let can_semihost = matches!(arch.as_str(), "aarch64" | "arm" | "riscv32" | "riscv64");
    set_cfg("semihosting", cfg!(feature = "semihosting") && can_semihost);

    // A core that multiplies 32 by 32 bits into 64 can divide by ten with one multiplication.
    let wide_multiply = match arch.as_str() {
        "arm" => !thumb1,
        "riscv32" | "riscv64" => has_feature("m"),
        other => matches!(other, "aarch64" | "x86" | "x86_64"),
    };
    set_cfg("wide_multiply", wide_multiply);
}

/// Returns whether `target` is one of the compiler's own targets. For a custom target file, Cargo
/// passes the file's name without `.json`. So a file that is named after a built-in target is
/// mistaken for that target.
fn is_built_in(target: &str) -> bool {
    let list = Command::new(env_var("RUSTC"))
        .args(["--print", "target-list"])
        .output();
    list.is_ok_and(|list| {
        String::from_utf8_lossy(&list.stdout)
            .lines()
            .any(|name| name == target)
    })
}

/// Returns whether `name` is in the comma-separated environment variable `list`.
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

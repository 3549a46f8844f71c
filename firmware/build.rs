//! Picks the target's board and linker script, and compiles the C files.

use std::env;

fn main() {
    let root = env::var("CARGO_MANIFEST_DIR").expect("Cargo sets it");
    let target = env::var("TARGET").expect("Cargo sets it");
    let (board, link_arguments): (_, &[&str]) = match target.as_str() {
        "thumbv6m-none-eabi" => ("cortex-m0", &["-Tlink.x"]),
        "thumbv7m-none-eabi" | "thumbv7m-custom-none-eabi" | "thumbv7em-none-eabihf" => {
            ("mps2", &["-Tlink.x"])
        }
        "riscv32imac-unknown-none-elf" | "riscv64imac-unknown-none-elf" => {
            ("riscv", &["--defsym=RAM=0x80000000", "-Tram.x"])
        }
        // The code, the data and the stack are above 4 GiB, so a pointer that is cut to 32 bits
        // makes a test fail.
        "aarch64-unknown-none-softfloat" => ("aarch64", &["--defsym=RAM=0x100000000", "-Tram.x"]),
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

    #[cfg(feature = "on-the-host")]
    {
        let path = env::var("OUT_DIR").expect("Cargo sets it") + "/report.txt";
        std::fs::write(path, report::report(&mut [0; 80]).to_bytes()).expect("it is writable");
    }

    #[cfg(feature = "defmt")]
    println!("cargo::rustc-link-arg=-Tdefmt.x");

    #[cfg(feature = "c")]
    {
        println!("cargo::rerun-if-changed=c");
        cc::Build::new()
            .files(["c/driver.c", "c/fault.c"])
            .include(env::var("DEP_PRINTK_C_INCLUDE").expect("printk-c sets it"))
            .flag("-ffreestanding")
            .warnings_into_errors(true)
            .compile("driver");
    }
    #[cfg(feature = "bench-c")]
    compile_calls();
}

/// Compiles the benchmark's calls as the recorded C peers were compiled.
#[cfg(feature = "bench-c")]
fn compile_calls() {
    let source = env::var("GENERATED_C").expect("`cargo xtask bench` sets it");
    println!("cargo::rerun-if-changed={source}");
    let mut build = cc::Build::new();
    build
        .file(source)
        .warnings(false)
        .flag("-fno-builtin")
        .flag("-fno-ipa-icf");
    if cfg!(feature = "picolibc") {
        build.flag("--specs=picolibc.specs");
        let ask = |question| {
            let answer = build.get_compiler().to_command().arg(question).output();
            String::from_utf8_lossy(&answer.expect("the compiler runs").stdout)
                .trim()
                .to_owned()
        };
        let directory = ask("-print-multi-directory");
        println!("cargo::rustc-link-arg=/usr/lib/picolibc/arm-none-eabi/lib/{directory}/libc.a");
        println!("cargo::rustc-link-arg={}", ask("-print-libgcc-file-name"));
        // What its specs make of `-DPICOLIBC_INTEGER_PRINTF_SCANF`.
        println!("cargo::rustc-link-arg=--defsym=vfprintf=__i_vfprintf");
    }
    build.compile("calls");
}

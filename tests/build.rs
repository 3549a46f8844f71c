//! Writes the tests whose macro calls are too many or too long to write by hand.

use std::path::Path;
use std::{env, fs};

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let out = env::var_os("OUT_DIR").expect("Cargo sets it");
    for (name, source) in [("vectors.rs", vectors()), ("huge.rs", huge_call())] {
        fs::write(Path::new(&out).join(name), source).expect("OUT_DIR is writable");
    }
}

/// For each vector, in order: a function that calls `vprintk`, and if it is well-formed, `printk!`.
fn vectors() -> String {
    // Not closures: the compiler would check them all as one body, which takes minutes.
    let function = |call: &str| format!("{{ fn call() -> usize {{ {call} }} call }}");
    let entry = |call: &corpus::Call| {
        let printk = if call.well_formed {
            format!("Some({})", function(&call.printk()))
        } else {
            "None".to_owned()
        };
        format!("({}, {printk})", function(&call.vprintk()))
    };
    let entries: Vec<_> = corpus::vectors().iter().map(entry).collect();
    format!("&[{}]", entries.join(",\n"))
}

/// One call with 400 arguments, each after a line of 100 bytes.
fn huge_call() -> String {
    let format = format!("{}\n%d", "x".repeat(99)).repeat(400);
    let arguments: Vec<_> = (0..400).map(|number| number.to_string()).collect();
    format!("printk!({format:?}, {})", arguments.join(", "))
}

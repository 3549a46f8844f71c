//! Writes the tests whose macro calls are too many or too long to write by hand.

mod definitions;

use std::path::Path;
use std::{env, fs};

fn main() {
    println!("cargo::rerun-if-changed=build");
    let out = env::var_os("OUT_DIR").expect("Cargo sets it");
    for (name, source) in [
        ("vectors.rs", vectors(&corpus::vectors())),
        ("kinds.rs", vectors(&corpus::every_kind())),
        ("buffer_vectors.rs", buffer_vectors()),
        ("definitions.rs", definitions::all()),
        ("huge.rs", huge_call()),
        ("fragments.rs", fragments()),
    ] {
        fs::write(Path::new(&out).join(name), source).expect("OUT_DIR is writable");
    }
}

/// For each call, in order: a function that calls `vprintk`, and if it is well-formed, `printk!`.
fn vectors(calls: &[corpus::Call]) -> String {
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
    let entries: Vec<_> = calls.iter().map(entry).collect();
    format!("&[{}]", entries.join(",\n"))
}

/// For each well-formed vector, a function that calls `snprintk!`.
fn buffer_vectors() -> String {
    let entry = |call: &corpus::Call| {
        let arguments = call.macro_arguments();
        format!("{{ fn call(to: &mut [u8]) -> usize {{ snprintk!(to, {arguments}) }} call }}")
    };
    let vectors = corpus::vectors();
    let entries: Vec<_> = vectors
        .iter()
        .filter(|call| call.well_formed)
        .map(entry)
        .collect();
    format!("&[{}]", entries.join(",\n"))
}

/// One call with 400 arguments, each after a line of 100 bytes.
fn huge_call() -> String {
    let format = format!("{}\n%d", "x".repeat(99)).repeat(400);
    let arguments: Vec<_> = (0..400).map(|number| number.to_string()).collect();
    format!("printk!({format:?}, {})", arguments.join(", "))
}

/// Places for `$e`, each an `i32` if that is one.
const PLACES: [&str; 16] = [
    "$e",
    "$e * 2",
    "20 - $e",
    "-$e",
    "!$e",
    "$e as u8 as i32",
    "$e.pow(2)",
    "[$e * 2, 0][0]",
    "($e * 2, 0).0",
    "twice($e * 2)",
    "{ let inner = $e * 2; inner }",
    "(|| $e * 2)()",
    "if $e * 2 > 11 { 1 } else { 0 }",
    "match $e * 2 { 14 => 1, other => other }",
    "vec![$e * 2][0]",
    "i32::from(matches!($e * 2, 14))",
];

const FRAGMENTS: [&str; 10] = [
    "3_i32 + 4",
    "9_i32 - 2",
    "1_i32 << 2",
    "5_i32 | 2",
    "-3_i32",
    "7_u8 as i32",
    "*&7_i32",
    "if true { 3_i32 } else { 4 }",
    "match 1 { 1 => 7_i32, _ => 0 }",
    "Pair { low: 3, high: 4_i32 }.low + 4_i32",
];

/// Each fragment in each place, both directly and as part of another macro's fragment.
fn fragments() -> String {
    let checks = FRAGMENTS.map(|fragment| format!("direct!({fragment}); nested!({fragment});"));
    let checks = checks.concat();
    let function = |place| {
        format!(
            "{{ macro_rules! direct {{ ($e:expr) => {{ as_in_println!({place}) }} }}
                macro_rules! nested {{ ($e:expr) => {{ direct!(30_i32 - $e) }} }}
                fn place() {{ {checks} }} place(); }}"
        )
    };
    format!("{{ {} }}", PLACES.map(function).concat())
}

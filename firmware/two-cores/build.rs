//! Links with the script of `cortex-m-rt`, which finds the `memory.x` of `firmware/second-core`.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-link-arg=-Tlink.x");
}

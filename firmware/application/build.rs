//! Links for the BBC micro:bit, with the memory map that the other Cortex-M0 images use.

fn main() {
    let root = env!("CARGO_MANIFEST_DIR");
    println!("cargo::rerun-if-changed=../link/cortex-m0");
    println!("cargo::rustc-link-search={root}/../link/cortex-m0");
    println!("cargo::rustc-link-arg=-Tlink.x");
    if cfg!(feature = "defmt") {
        println!("cargo::rustc-link-arg=-Tdefmt.x");
    }
}

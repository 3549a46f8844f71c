//! Links the image to run from the board's RAM.

fn main() {
    println!("cargo::rerun-if-changed=../link/ram.x");
    println!(
        "cargo::rustc-link-search={}/../link",
        env!("CARGO_MANIFEST_DIR")
    );
    // QEMU puts a device tree at the start of RAM, which is 0x40000000.
    println!("cargo::rustc-link-arg=--defsym=RAM=0x40200000");
    println!("cargo::rustc-link-arg=-Tram.x");
}

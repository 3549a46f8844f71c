//! Links with the script of `cortex-m-rt`. The HAL supplies `memory.x`.

fn main() {
    println!("cargo::rustc-link-arg-bins=-Tlink.x");
}

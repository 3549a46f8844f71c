use printk_runtime::{Print, printk};

type Volts = f64;
struct Opaque;

#[derive(Print)]
struct Reading {
    good: u8,
    celsius: f32, //~ floating point is not supported
    history: [Option<(u8, Volts)>; 4], //~ floating point is not supported
    #[print("%d")]
    formatted: f32, //~ floating point is not supported
    fixed: printk_runtime::Fixed<f32>, //~ floating point is not supported
    opaque: Opaque, //~ cannot print `Opaque`
    nested: Option<Opaque>, //~ cannot print `Option<Opaque>`
    #[print("%x")]
    name: &'static str, //~ `%x` takes an integer
    #[print("%u.%u")] //~ too few arguments
    version: u16,
    #[print("%.2f")] //~ floating point is not supported
    ratio: u32,
}

fn show(reading: &Reading) {
    printk!("%s", reading);
}

fn main() {}

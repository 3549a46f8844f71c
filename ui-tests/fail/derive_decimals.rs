use printk_runtime::{Print, printk};

#[derive(Print)]
struct NotFloats {
    #[print(decimals = 2)]
    millivolts: u16, //~ needs a float, not `u16`
    #[print(decimals = 2)]
    mixed: Option<(f32, u8)>, //~ needs a float, not `Option<(f32, u8)>`
}

#[derive(Print)]
struct TooMany(#[print(decimals = 256)] f32); //~ an integer literal from 0 to 255

#[derive(Print)]
struct Negative(#[print(decimals = -1)] f32); //~ an integer literal from 0 to 255

#[derive(Print)]
struct Quoted(#[print(decimals = "2")] f32); //~ an integer literal from 0 to 255

#[derive(Print)]
struct Missing(#[print(decimals)] f32); //~ an integer literal from 0 to 255

#[derive(Print)]
struct WithFormat(#[print("%8d", decimals = 2)] f32); //~ must be the field's only option

#[derive(Print)]
struct WithSkip(#[print(decimals = 2, skip)] f32); //~ must be the field's only option

#[derive(Print)]
struct Twice(#[print(decimals = 2)] #[print(Debug)] f32); //~ only one `#[print]`

#[derive(Print)]
#[print(decimals = 2)]
struct MixedField(f32, Result<f32, u8>); //~ needs a float, not `Result<f32, u8>`

#[derive(Print)]
#[print(decimals = 256)] //~ with a literal from 0 to 255
struct TooManyOnTheType(f32);

#[derive(Print)]
#[print(decimals = 1, decimals = 2)] //~ on a type, the attribute is
struct TwiceOnTheType(f32);

#[derive(Print)]
struct Generic<T>(#[print(decimals = 2)] T);

#[derive(Print)]
struct Plain<T>(T);

fn main() {
    printk!("%v", Generic(5_u8)); //~ cannot print `Generic<u8>`
    printk!("%v", Plain(5_f32)); //~ cannot print `Plain<f32>`
}

use printk_runtime::{Print, printk};

#[derive(Print)]
struct Skipped(#[print(omit)] u8); //~ on a field, the attribute is a format

#[derive(Print)]
struct Assigned(#[print = "%x"] u8); //~ on a field, the attribute is a format

#[derive(Print)]
struct Twice(#[print("%x")] #[print("%d")] u8); //~ only one `#[print]`

#[derive(Print)]
#[print("%x")] //~ a format goes on a field
struct OnTheType(u8);

#[derive(Print)]
#[print(bound = "T: Print")] //~ `#[print(bound(T: Print))]`
struct Quoted<T>(T);

#[derive(Print)]
enum OnAVariant {
    #[print("%x")] //~ a variant takes no `#[print]`
    Only(u8),
}

#[derive(Print)]
union Either { //~ cannot be derived for a union
    byte: u8,
}

fn main() {
    printk!("%s %s", Skipped(1), Either { byte: 1 });
}

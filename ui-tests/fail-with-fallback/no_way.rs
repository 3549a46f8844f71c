use printk_runtime::{Print, pr_unwrap, printk};

struct Opaque;

#[derive(Print)]
struct Error<E>(E);

struct Channel;

impl TryFrom<i32> for Channel {
    type Error = Box<u8>;

    fn try_from(_: i32) -> Result<Self, Box<u8>> {
        Ok(Self)
    }
}

impl From<u8> for Channel {
    fn from(_: u8) -> Self {
        Self
    }
}

fn main() {
    printk!("%v", Opaque); //~ `%v` cannot print `Opaque`
    printk!("%v", Error(Box::new(1_u8))); //~ `%v` cannot print `Error<Box<u8>>`
    printk!("%s", 1_u8); //~ `%s` takes a string, not `u8`
}

fn known_too_late() -> Channel {
    pr_unwrap!(Channel::try_from(5_i32));
    pr_unwrap!(Channel::try_from(5)) //~ `%v` cannot print `Box<u8>`
}

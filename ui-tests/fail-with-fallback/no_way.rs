use printk_runtime::{Print, Rounded, Sink, pr_unwrap, printk};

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

fn rounds_an_integer() {
    printk!("%v", Rounded(1_u8, 2)); //~ cannot print `Rounded<u8>`
}

fn rounds_an_integer_inside_a_cell(level: &core::cell::Cell<Rounded<u8>>) {
    printk!("%v", level); //~ cannot print `&Cell<
}

/// `Debug` would print every digit of a float.
fn rounds_a_parameter<T: core::fmt::Debug>(value: Option<Rounded<T>>) {
    printk!("%v", value); //~ cannot print `Option<
}

/// Stands for a HAL's type.
#[derive(Debug)]
struct WaitResult<T>(T);

#[derive(Print)]
struct Message;

fn holds_a_type_without_debug(result: WaitResult<Message>) {
    printk!("%v", result); //~ `%v` cannot print `WaitResult<Message>`
}

#[derive(Debug)]
struct Mv<T>(T);

impl Print for Mv<u32> {
    fn print<S: Sink>(&self, _: &mut S) -> Result<usize, S::Error> {
        Ok(0)
    }
}

fn inferred_only_from_the_print_impl() {
    printk!("%v", Mv(3300));
    let supply = Mv(3300);
    printk!("%v", supply); //~ `%v` cannot print `Mv<i32>`
}

fn known_too_late() -> Channel {
    pr_unwrap!(Channel::try_from(5_i32));
    pr_unwrap!(Channel::try_from(5)) //~ `%v` cannot print `Box<u8>`
}

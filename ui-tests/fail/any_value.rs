use printk_runtime::{Fixed, Print, Rounded, printk};

#[derive(Debug)]
struct ErrorKind;
struct Opaque;

#[derive(Print)]
enum Error<E> {
    Bus(E),
}

#[derive(Print)]
struct Driver {
    last: Option<Error<ErrorKind>>, //~ cannot print `Option<Error<ErrorKind>>`
    #[print(Debug)]
    bus: Opaque, //~ doesn't implement `Debug`
}

fn main() {
    let error = Error::Bus(ErrorKind);
    printk!("%s", error); //~ `%s` takes a string, not `Error<ErrorKind>`
    printk!("%8.3s", &error); //~ `%s` takes a string, not `&Error<ErrorKind>`
    printk!("%v", Err::<u8, _>(&error)); //~ `%v` cannot print `Result<u8, &Error<ErrorKind>>`
    printk!("%v", Error::Bus(Error::Bus(Opaque))); //~ `%v` cannot print `Error<Error<Opaque>>`
    printk!("%v", Opaque); //~ `%v` cannot print `Opaque`
    printk!("%v", Some(1.5_f32)); //~ floating point is not supported
    printk!("%s", Ok::<u8, u8>(1)); //~ `%s` takes a string, not `Result<u8, u8>`
    printk!("%#v", 1); //~ `%v` takes only a width and the flag `-`
    printk!("%.2v", 1); //~ `%v` takes only a width and the flag `-`
    printk!("100% valid"); //~ `%v` takes only a width and the flag `-`
    printk!("%v"); //~ too few arguments for `%v`
    printk!("%6.2d", Fixed(2150, 2)); //~ with a precision, `%d` takes an integer
    printk!("%d", Fixed(21.5, 2)); //~ floating point is not supported
    printk!("%6.2d", Rounded(21.5, 2)); //~ with a precision, `%d` takes an integer
    printk!("%d", Rounded(2150, 2)); //~ `%d` takes an integer, not `Rounded<
    printk!("%s", Rounded(2150_u16, 2)); //~ `%s` takes a string, not `Rounded<u16>`
    printk!("%v", Rounded(2150_u16, 2)); //~ `%v` cannot print `Rounded<u16>`
}

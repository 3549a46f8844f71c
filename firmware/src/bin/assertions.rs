//! The manual's panic handler, the assertions and `%v`, in an image that must link no `core::fmt`.

#![no_std]
#![no_main]

use core::convert::Infallible;
use core::hint::black_box;
use core::panic::PanicInfo;
use core::time::Duration;

use printk_runtime::{
    Fixed, Print, pr_assert, pr_assert_eq, pr_err, pr_panic, pr_unwrap, printk, set_output_char,
    stop_buffering,
};

#[panic_handler]
fn panic(info: &PanicInfo<'_>) -> ! {
    stop_buffering();
    if let Some(at) = info.location() {
        printk!("\npanicked at %s:%u\n", at.file(), at.line());
    }
    firmware::halt()
}

#[derive(Print, PartialEq)]
enum Error<E> {
    Pin(E),
    Timeout(Duration),
}

#[unsafe(no_mangle)]
extern "Rust" fn run() {
    set_output_char(Some(firmware::board::transmit));
    let read = black_box(Err::<[u8; 2], _>(Error::<Infallible>::Timeout(
        Duration::from_micros(1500),
    )));
    pr_err!(
        "read failed: %v at %07d V, in %8v",
        read,
        Fixed(black_box(-15), 1),
        black_box(1..3)
    );
    let length = pr_unwrap!(
        black_box(Ok::<u8, _>(2).map_err(Error::<u8>::Pin)),
        "pin %u",
        1
    );
    let bytes = black_box(&[b'7'; 2][..]);
    let number: u32 = pr_unwrap!(pr_unwrap!(core::str::from_utf8(bytes)).parse());
    let number: u8 = pr_unwrap!(number.try_into());
    let pair: [u8; 2] = pr_unwrap!(bytes.try_into());
    pr_assert_eq!(
        number.cmp(&pair[0]),
        core::cmp::Ordering::Greater,
        "%v",
        core::fmt::Error
    );
    pr_assert!(length < 64);
    if length == 0 {
        pr_panic!("no length");
    }
    pr_assert_eq!(read, Ok([length, 0]), "after %u tries", 3);
}

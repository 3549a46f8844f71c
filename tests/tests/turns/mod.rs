//! Two hooks that install each other, and a model of what RTEMS's `rtems_putc` would give them.
//!
//! The host's tests and the image `turns` both include this file, so it needs only `core`.

use core::fmt::Write;

use printk_runtime::{
    Arg, AsDebug, Console, Print, pr_err, printk, printk_atomic, printkln, putk, rtems_put_char,
    rtems_putc, vprintk,
};

#[derive(Print)]
struct Lines(#[print("%s\n")] &'static str);

/// Every way in which a newline reaches the hook, and what each prints.
pub const PRINTS: [(fn(), &str); 11] = [
    (|| rtems_putc(b'\n'), "\n"),
    (|| rtems_put_char(10, core::ptr::null_mut()), "\n"),
    (|| printkln!("hi"), "hi\n"),
    (
        || printkln!("the first\n\tand\r\n\nthe last"),
        "the first\n\tand\r\n\nthe last\n",
    ),
    (
        || {
            _ = printk!(
                "%d %08x %-#6llx%4s%c%c%2D°\n",
                -12,
                10,
                1_u64,
                "a\n",
                '\n',
                10,
                b"ab",
                "\n"
            );
        },
        "-12 0000000a 0x1     a\n\n\n61\n62°\n",
    ),
    (
        || _ = printk_atomic!("%s\n%s", Lines("a\n"), AsDebug(1)),
        "Lines(a\n\n)\n1",
    ),
    (
        || _ = vprintk("a\n%3d%s%q\n", &[Arg::from(12), Arg::from("\n")]),
        "a\n 12\n%q\n",
    ),
    (|| _ = putk("a\nb"), "a\nb\n"),
    (|| _ = Console.write_str("a\nb"), "a\nb"),
    (
        || _ = writeln!(Console, "{}", core::hint::black_box("\n")),
        "\n\n",
    ),
    (|| pr_err!("a"), concat!("[ERROR ", module_path!(), "] a\n")),
];

/// Each byte of `text` as it arrives, after the digit of the hook that gets it.
///
/// The hook is read once for each character, and every call of either installs the other.
pub fn model(text: &str) -> impl Iterator<Item = u8> {
    let characters = b"01".iter().cycle().zip(text.bytes());
    characters.flat_map(|(&hook, byte)| {
        let cr = (byte == b'\n').then_some([hook, b'\r']);
        cr.into_iter().flatten().chain([hook, byte])
    })
}

/// Defines the hooks `even` and `odd`, which send their digit and their byte to `$wire`.
macro_rules! taking_turns {
    ($wire:ident) => {
        extern "C" fn even(byte: u8) {
            printk_runtime::set_output_char(Some(odd));
            $wire(b'0');
            $wire(byte);
        }

        extern "C" fn odd(byte: u8) {
            printk_runtime::set_output_char(Some(even));
            $wire(b'1');
            $wire(byte);
        }
    };
}

pub(crate) use taking_turns;

//! Expansions are silent under strict lints, whatever the shape of an argument. CI runs clippy on this.

#![warn(
    clippy::pedantic,
    clippy::nursery,
    unused,
    unused_qualifications,
    trivial_casts
)]

use printk_runtime::{Fmt, fprintk, printk, printk_atomic, snprintk};

const LIMIT: u32 = 9;
const NAME: &str = "n";

struct Port {
    number: u8,
    name: &'static str,
    bytes: [u8; 2],
}

#[test]
#[allow(clippy::cognitive_complexity, reason = "it is one long list")]
fn every_shape_of_argument_prints() {
    let port = &Port {
        number: 1,
        name: "a",
        bytes: *b"bc",
    };
    let (number, text, owned, nested) = (&2_u32, "d", String::from("e"), &&3_i64);
    let pointer = &raw const *number;
    let printed = printk_runtime::capture(|| {
        printk!(
            "%d%d%d%d%d",
            port.number,
            (port.number),
            *number,
            **nested,
            *nested
        );
        printk!(
            "%d%d%d%d%d",
            &port.number,
            number,
            LIMIT,
            u8::MAX,
            port.bytes[0]
        );
        printk!("%d%d%d%d%d", 1, -1, (1), -**nested, !port.number);
        printk!(
            "%d%d%d",
            *number + 1,
            (*number + 1),
            u32::from(port.number) << 1
        );
        printk!(
            "%d%d",
            if text.is_empty() { 1 } else { 2 },
            text.len() as u64
        );
        // SAFETY: it comes from a live reference.
        printk!("%d", unsafe { *pointer });
        printk!("%s%s%s%s%s%s", text, *text, &text, port.name, NAME, "f");
        printk!("%s%s%s%s%s", owned, &owned, *owned, &*owned, owned[..1]);
        printk!("%s%s%2D", port.bytes, &port.bytes[1..], port.bytes, "");
        printk!("%c%c", 'g', b'h');
        printk_atomic!("%*d", 2, 1);
        printk_atomic!("");
    });
    assert_eq!(
        printed,
        "11233129255981-11-3254332212dddanfeeeeebcc6263gh 1"
    );

    let mut buffer = [0; 40];
    assert!(snprintk!(&mut buffer, "%p%p%p", pointer, number, &port.number) > 9);
    let mut sink = Fmt(String::new());
    assert_eq!(fprintk!(&mut sink, "%d", 1), fprintk!(sink, "a"));
}

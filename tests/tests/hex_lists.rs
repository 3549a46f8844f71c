//! `%x` and `%X` of lists and options: the shape of `%v`, and each number as the directive prints it alone.

use std::num::{NonZero, Wrapping};

use printk_runtime::{Print, printk};
use proptest::prelude::*;
use tests::{check_macros, printed};

#[test]
fn every_holder_of_integers() {
    struct Frame {
        mac: [u8; 3],
        id: Option<u16>,
    }
    let frame = Frame {
        mac: [2, 0, 0x5e],
        id: Some(10),
    };
    let queue = heapless::Vec::<u8, 4>::from_slice(&frame.mac).unwrap();
    check_macros!("[02, 00, 5e]", "%02x", frame.mac);
    check_macros!("[02, 00, 5e]", "%02x", &&frame.mac);
    check_macros!("[00, 5e]", "%02x", frame.mac[1..]);
    check_macros!("[02, 00, 5e]", "%02x", queue);
    check_macros!("[2, 0, 5E]", "%X", frame.mac.to_vec());
    check_macros!("[61]", "%x", b"a");
    check_macros!("[]", "%x", [0_u8; 0]);
    check_macros!("[a, 1]", "%x", [10, 1]);
    check_macros!("[a] [1]", "%x %x", [Wrapping(10_u8)], [NonZero::<u64>::MIN]);
    check_macros!("Some(000A)", "%04X", frame.id);
    check_macros!("Some(000A)", "%04X", Some(10));
    check_macros!("Some(a)", "%x", frame.id.as_ref());
    check_macros!("None", "%08x", &None::<u32>);
    check_macros!("Some([2, 0])", "%x", frame.mac.get(..2));
}

#[test]
fn a_derived_field() {
    #[derive(Print)]
    struct Frame<'a, T> {
        #[print("%02x")]
        data: &'a [u8],
        #[print("%#x")]
        id: Option<T>,
        #[print("%X")]
        words: [T; 2],
    }
    let frame = Frame {
        data: &[1, 0xff],
        id: Some(0x7df_u16),
        words: [0xa, 0xb],
    };
    check_macros!(
        "Frame { data: [01, ff], id: Some(0x7df), words: [A, B] }",
        "%v",
        frame
    );
}

/// Checks that each format prints a list, and an `Option` of its first number, with every number
/// exactly as the format prints that number alone.
macro_rules! as_each_alone {
    ($list:expr, $($format:literal),*) => {$({
        let alone: Vec<_> = $list.iter().map(|number| printed(|| printk!($format, number))).collect();
        check_macros!(format!("[{}]", alone.join(", ")), $format, $list);
        let first = alone.first().map_or("None".into(), |number| format!("Some({number})"));
        check_macros!(first, $format, $list.first());
    })*};
}

proptest! {
    #[test]
    fn each_number_follows_the_directive(
        bytes in prop::collection::vec(0_u8.., 0..600),
        signed in prop::collection::vec(prop_oneof![Just(0), any::<i32>()], 0..5),
        wide: [u128; 2],
    ) {
        as_each_alone!(bytes, "%02x", "%#04X", "%4x");
        as_each_alone!(signed, "%x", "%012X", "%hhx", "%hx", "%llx", "%#x", "%#018x", "%-#12.3x");
        as_each_alone!(wide, "%x", "%016x");
    }
}

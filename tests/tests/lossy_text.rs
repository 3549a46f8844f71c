//! `Fmt` replaces bytes that are not UTF-8 exactly as the standard library does.

use printk_runtime::{Fmt, Sink};

fn check(bytes: &[u8]) {
    let mut text = String::new();
    Fmt(&mut text).write_bytes(bytes).unwrap();
    assert_eq!(
        text.as_bytes(),
        String::from_utf8_lossy(bytes).as_bytes(),
        "{bytes:02x?}"
    );
}

#[test]
fn every_pair_of_bytes_with_every_kind_of_ending() {
    let endings: [&[u8]; 8] = [
        b"",
        b"a",
        b"\x80",
        b"\xBFa",
        b"\xC2\xA9",
        b"\x80\xBF",
        b"\xBF\xF0",
        b"\x90\xA0\x80",
    ];
    for pair in (0..=u16::MAX).map(u16::to_be_bytes) {
        for ending in endings {
            check(&[&pair, ending].concat());
        }
        check(&["é".as_bytes(), &pair, "€🦀".as_bytes()].concat());
    }
}

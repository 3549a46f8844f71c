//! Knows the runtime only as what `renamed` re-exports.

#![cfg(test)]
#![forbid(unsafe_code)]

use renamed::{capture, fprintk, printk, snprintk, trace, Fmt};

#[test]
fn reexported_macros_work() {
    assert_eq!(
        capture(|| printk!("%s=%04x", String::from("id"), 255)),
        "id=00ff"
    );
    assert_eq!(snprintk!(&mut [0; 4], "%d", -12), 3);
    assert_eq!(fprintk!(Fmt(String::new()), "%u", 1), Ok(1));
}

#[test]
fn another_crates_macro_wraps_printk() {
    let low = 2;
    let printed = capture(|| trace!("%d %x %s", 1 + low, 0xDEAD_BEEF, "ok"));
    assert_eq!(printed, "trace: 3 deadbeef ok\n");
}

#[test]
fn the_derive_is_told_where_the_runtime_is() {
    #[derive(renamed::runtime::Print)]
    #[print(crate = "renamed::runtime")]
    struct Pin(u8);
    assert_eq!(capture(|| printk!("%s", Pin(3))), "Pin(3)");
}

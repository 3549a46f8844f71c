//! Output in which no byte comes twice, so that the wire shows what became of each.

use std::ops::Range;

/// What was printed before the operation, by the operation, and by the handler. None starts a
/// character of several bytes, or is in a notice.
pub const EARLIER: Range<u8> = 0x80..0x98;
pub const OWN: Range<u8> = 0xA0..0xA6;
pub const HANDLERS: Range<u8> = 0xB0..0xB3;

pub fn print(symbols: Range<u8>) -> usize {
    printk_runtime::printk!("%s", symbols.collect::<Vec<_>>())
}

/// Checks that no symbol on `wire` comes twice, or before one that was printed before it.
#[track_caller]
pub fn assert_in_order(wire: &[u8]) {
    for later in [OWN, HANDLERS] {
        let symbols = wire
            .iter()
            .filter(|byte| EARLIER.contains(byte) || later.contains(byte));
        assert!(
            symbols.is_sorted_by(|a, b| a < b),
            "{}",
            wire.escape_ascii()
        );
    }
}

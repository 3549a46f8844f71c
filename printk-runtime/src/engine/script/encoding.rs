//! Chooses between the two encodings of a script, which is the compiled text of a call.
//!
//! A procedural macro runs on the host and cannot know the target, so it writes each script in both
//! encodings and passes them to `__printk_encoding!`. The same macro selects the loop that reads
//! the scripts. The two therefore always agree, even in a build that compiles this crate once for a
//! 64-bit host and once for 32-bit firmware, and in a build that skips `build.rs`.

use printk_script::Encoding;

/// Expands to its first argument where scripts have pairs, and otherwise to its second argument.
#[cfg(not(target_pointer_width = "64"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __printk_encoding {
    ($paired:tt $plain:tt) => {
        $paired
    };
}

/// Expands to its first argument where scripts have pairs, and otherwise to its second argument.
#[cfg(target_pointer_width = "64")]
#[doc(hidden)]
#[macro_export]
macro_rules! __printk_encoding {
    ($paired:tt $plain:tt) => {
        $plain
    };
}

/// Whether each character in a script is stored as itself.
pub const IS_PLAIN: bool = __printk_encoding!(false true);

/// The encoding of every script on this target.
pub const ENCODING: Encoding = [Encoding::Paired, Encoding::Plain][IS_PLAIN as usize];

/// The byte that ends a script.
pub const STOP: u8 = ENCODING.stop_codes()[0];
/// The byte that prints a newline and ends a script.
pub const STOP_LINE: u8 = ENCODING.stop_codes()[1];

//! Scripts for the runtime's own fixed text, such as the `Some(` and `)` around a value.
//!
//! A script is the compiled form of a format: its text, with a one-byte mark wherever a value goes.
//! The runtime cannot use `printk!` to compile this text, because that macro expands to calls into
//! the layers above this one.

/// Compiles a string literal to a script, and evaluates to a cursor at its start. Each `%` in the
/// literal stands for one value. The optional second argument names the `Mark` to use for each `%`.
macro_rules! script {
    ($text:literal) => {
        script!($text, PLAIN)
    };
    ($text:literal, $mark:ident) => {{
        const SPELLED: &[u8; $text.len() + 1] = &printk_script::spell(
            $text,
            printk_script::Mark::$mark,
            $crate::engine::script::ENCODING,
        );
        $crate::__printk_script!(SPELLED)
    }};
}

/// Prints a [`script!`] literal to `$out`, with `$fields` in place of its `%` signs, and evaluates
/// to the number of bytes printed. The caller must also import `script` and `Field`.
macro_rules! run {
    ($text:literal, $out:expr) => {
        run!($text, $out, ())
    };
    ($text:literal, $out:expr, $fields:expr $(, $mark:ident)?) => {
        Field::emit($fields, script!($text $(, $mark)?), $out)
            .1
            .wrapping_add(const { printk_script::spelled_length($text) })
    };
}

pub(crate) use {run, script};

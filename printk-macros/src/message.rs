//! The text of the compile errors for mistakes in a format string. The errors for arguments of the
//! wrong type are in the runtime's `expansion/typecheck` folder.

use std::ops::Range;

use printk_format::{Conversion, Fault, MAX_FIELD};
use syn::Error;

use crate::expression::Expression;
use crate::format::{Format, Segment};
use crate::scan::{Found, Mistake};
use crate::trap;

/// How many characters are quoted on each side of a directive.
const CONTEXT: usize = 32;

const PERCENT_HELP: &str = "help: to print a percent sign, write `%%`";

const FLOAT_HELP: &str = "\
    help: to print a float, wrap it in `Rounded` with a number of decimals: \
    `printk!(\"%d V\", Rounded(volts, 2))`\n\
    help: in a type that derives `Print`, put `#[print(decimals = 2)]` on the field or the type\n\
    note: the wrapper is explicit because the FPU may be off in an interrupt or fault handler; \
    there, print a scaled integer: `Fixed(millivolts, 3)`";

/// Returns the error for a directive that could not be parsed.
pub fn mistake(found: &Found, mistake: Mistake) -> Error {
    let name = escape(found.bytes());
    let (headline, help) = match mistake {
        Mistake::Fault(Fault::FloatingPoint) => {
            let headline = format!("floating point is not supported: `{name}`");
            (headline, FLOAT_HELP)
        }
        Mistake::Fault(Fault::Unfinished) => {
            (format!("`{name}` ends before its conversion"), PERCENT_HELP)
        }
        Mistake::Fault(Fault::TooLarge) => (
            format!("the width or precision of `{name}` is over {MAX_FIELD}"),
            "note: this limit stops a mistyped number from keeping a UART busy for hours",
        ),
        Mistake::Fault(_) if found.letter() == b'n' => (
            format!("`{name}` is not supported"),
            "help: the call returns the number of bytes that it printed",
        ),
        Mistake::Fault(_) => (
            format!("unknown conversion `{name}`"),
            "note: the conversions are d i u o x X y b c s p D v\n\
             help: to print a percent sign, write `%%`",
        ),
        Mistake::Positional => (
            format!("numbered arguments are not supported: `{name}`"),
            "help: leave out the number and the `$`, and pass the arguments in order",
        ),
        Mistake::OutOfOrder => (
            format!("the parts of `{name}` are repeated or out of order"),
            "help: the order is %[flags][width][.precision][length]conversion, as in `%-8.3ld`",
        ),
        Mistake::BadLength => (
            format!("unknown length modifier in `{name}`"),
            "help: the argument's type gives the size, so leave the modifier out, or use one of \
             hh h l ll j z t",
        ),
        Mistake::WideString => (
            format!("`{name}` is not supported: a string takes no length modifier"),
            "help: write `%s`, which prints UTF-8 as it is",
        ),
        Mistake::DecoratedValue => (
            format!("`{name}` is not supported: `%v` takes only a width and the flag `-`"),
            "help: in a derived type, a field may have a format of its own, as in `#[print(\"%#x\")]`",
        ),
        Mistake::DecoratedPercent => (
            format!("`{name}` has something between its two percent signs"),
            PERCENT_HELP,
        ),
    };
    about(found, &headline, help)
}

/// Returns the error for a directive that has run out of arguments.
pub fn too_few(found: &Found) -> Error {
    let value = match found.conversion() {
        _ if found.is_value() => "a value",
        Some(Conversion::Character) => "a character",
        Some(Conversion::String) => "a string",
        Some(Conversion::Pointer) => "a pointer",
        Some(Conversion::Dump) => "bytes, then a separator string",
        _ => "an integer",
    };
    let stars = match found.stars.len() {
        0 => "",
        1 => "an integer for the `*`, then ",
        _ => "an integer for each `*`, then ",
    };
    let headline = format!("too few arguments for `{}`", escape(found.bytes()));
    about(found, &headline, &format!("note: it takes {stars}{value}"))
}

/// Returns the error for a `%b` that is followed by a string of bit names, as in FreeBSD.
pub fn bit_names(found: &Found) -> Error {
    let headline = format!("too many arguments for `{}`", escape(found.bytes()));
    let help = "note: `%b` prints one integer in binary; unlike FreeBSD's `%b`, it takes no bit names\n\
                help: print the value with `%#x` or `%#b`, and leave out the names";
    about(found, &headline, help)
}

/// Returns the error for `spare`, the first argument that no directive uses.
pub fn too_many(format: &Format, spare: &Expression, wanted: usize, given: usize) -> Error {
    let mut message = format!("too many arguments: the format takes {wanted}, not {given}");
    let in_braces = format.segments.iter().find_map(|segment| {
        let Segment::Known(run) = segment else {
            return None;
        };
        let text = String::from_utf8_lossy(&run.bytes);
        let (inside, _) = text.split_once('{')?.1.split_once('}')?;
        Some(inside.to_owned())
    });
    if let Some(inside) = in_braces {
        let advice = trap::instead_of_placeholder(&inside);
        message = format!("{message}\nhelp: `{{}}` is plain text here; write {advice}");
    }
    spare.error(message)
}

/// Builds an error from a headline, a quotation of the directive `found`, and advice.
fn about(found: &Found, headline: &str, help: &str) -> Error {
    let quote = quote_with_carets(&found.run.bytes, found.range.clone());
    let mut message = format!("{headline}\n{quote}\n{help}");
    if found.looks_like_prose() && !help.contains(PERCENT_HELP) {
        message = format!("{message}\n{PERCENT_HELP}");
    }
    Error::new(found.run.span_at(found.range.start), message)
}

/// Quotes the format, with carets under the bytes in `marked`. A macro cannot underline part of a
/// literal on stable Rust, so the message draws the carets itself.
fn quote_with_carets(format: &[u8], marked: Range<usize>) -> String {
    let is_continuation = |&offset: &usize| matches!(format[offset], 0x80..=0xBF);
    let boundary_from =
        |offset| offset + (offset..format.len()).take_while(is_continuation).count();
    let start = boundary_from(marked.start.saturating_sub(CONTEXT)).min(marked.start);
    let end = boundary_from(format.len().min(marked.end + CONTEXT));
    let ellipsis = |is_cut| if is_cut { "..." } else { "" };

    let before = escape(&format[start..marked.start]);
    let before = format!("  \"{}{before}", ellipsis(start > 0));
    let directive = escape(&format[marked.clone()]);
    let after = escape(&format[marked.end..end]) + ellipsis(end < format.len());
    let indent = " ".repeat(before.chars().count());
    let carets = "^".repeat(directive.chars().count());
    format!("{before}{directive}{after}\"\n{indent}{carets}")
}

/// Returns `bytes` as they would be written in a string literal.
fn escape(bytes: &[u8]) -> String {
    let mut text = String::new();
    for chunk in bytes.utf8_chunks() {
        for character in chunk.valid().chars() {
            match character {
                '\'' => text.push(character),
                _ => text.extend(character.escape_debug()),
            }
        }
        text += &chunk.invalid().escape_ascii().to_string();
    }
    text
}

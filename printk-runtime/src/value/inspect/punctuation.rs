//! The brackets and variant names around the contents of a list or a `Result`.
//!
//! Several impls print these types, and share this code so that they agree on the text. Each
//! function returns the number of bytes that it printed.

use crate::engine::field::{Field, run, script};
use crate::engine::output::Output;
use crate::engine::script::Cursor;

/// Prints `Ok(value)`.
///
/// The callers match their own `Result`. One function that took a `Result` of two fields would
/// need a converted copy of the `Result`, which costs flash.
#[inline(always)]
pub fn print_ok<O: Output>(value: impl Field, out: &mut O) -> usize {
    run!("Ok(%)", out, value)
}

/// Prints `Err(error)`.
#[inline(always)]
pub fn print_err<O: Output>(error: impl Field, out: &mut O) -> usize {
    run!("Err(%)", out, error)
}

/// Prints `[a, b, c]`. `emit` prints one element, as [`Field::emit`] does.
#[inline(always)]
pub fn print_list<T, O: Output>(
    elements: &[T],
    out: &mut O,
    emit: impl Fn(&T, Cursor, &mut O) -> (Cursor, usize),
) -> usize {
    if elements.is_empty() {
        return run!("[]", out);
    }
    // Counting both brackets, there are two bytes of punctuation for each element.
    let (mut at, mut count) = (script!("[%"), 0_usize);
    for element in elements {
        count = count.wrapping_add(emit(element, at, out).1).wrapping_add(2);
        at = script!(", %");
    }
    out.put(b']');
    count
}

//! Prints a `Result` in which one type needs `Debug`, for the feature `debug-fallback`.

use super::punctuation::{print_err, print_ok};
use crate::engine::field::Field;
use crate::engine::layout::Unpadded;
use crate::engine::output::Output;

/// A `Result` whose value or error has already been converted to the field that prints it.
///
/// A `Result` that needs no `Debug` uses the impl in `compound` instead, which matches on the
/// original value and so takes less flash.
#[derive(Clone, Copy)]
pub struct MixedResult<A, B>(pub Result<A, B>);

impl<A: Field, B: Field> Unpadded for MixedResult<A, B> {
    #[inline]
    fn print_unpadded<O: Output>(self, out: &mut O) -> usize {
        match self.0 {
            Ok(value) => print_ok(value, out),
            Err(error) => print_err(error, out),
        }
    }
}

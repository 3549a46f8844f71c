//! A `Result` that `Debug` helps to print.

use super::punctuation::{print_err, print_ok};
use crate::engine::field::Field;
use crate::engine::layout::Unpadded;
use crate::engine::output::Output;

/// Each side has its own way. A `Result` that needs no help is smaller if it is matched where it lies.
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

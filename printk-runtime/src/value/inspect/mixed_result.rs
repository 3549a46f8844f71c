//! A `Result` that `Debug` helps to print.

use crate::engine::field::{Field, run, script};
use crate::engine::layout::Unpadded;
use crate::engine::output::Output;

/// Each side has its own way. A `Result` that needs no help is smaller if it is matched where it lies.
#[derive(Clone, Copy)]
pub struct Sides<A, B>(pub Result<A, B>);

impl<A: Field, B: Field> Unpadded for Sides<A, B> {
    #[inline]
    fn print_unpadded<O: Output>(self, out: &mut O) -> usize {
        match self.0 {
            Ok(value) => run!("Ok(%)", out, value),
            Err(error) => run!("Err(%)", out, error),
        }
    }
}

//! The emitters of `fprintk!` and `snprintk!`. Every kind of sink shares one copy of them.

use printk_format::Spec;

use crate::layout::{Output, Value};
use crate::sink::{Sink, write_to_buffer, write_to_sink};

/// One `fprintk!` or `snprintk!` call in progress.
pub struct Writer<'a> {
    out: &'a mut dyn Output,
    count: usize,
}

impl Writer<'_> {
    /// Writes the format's own text.
    #[inline(never)]
    pub fn text(&mut self, text: &[u8]) {
        self.out.write(text);
        self.count = self.count.wrapping_add(text.len());
    }

    /// Writes any directive.
    #[inline(never)]
    pub fn field(&mut self, value: impl Value, spec: Spec) {
        self.count = self.count.wrapping_add(value.print(spec, self.out));
    }
}

#[inline]
fn run<A>(out: &mut dyn Output, arguments: A, body: impl FnOnce(&mut Writer<'_>, A)) -> usize {
    let mut writer = Writer { out, count: 0 };
    body(&mut writer, arguments);
    writer.count
}

/// Runs the body of `snprintk!`.
#[inline]
pub fn snprintk<A>(
    buffer: &mut [u8],
    arguments: A,
    body: impl FnOnce(&mut Writer<'_>, A),
) -> usize {
    write_to_buffer(buffer, |out| run(out, arguments, body))
}

/// Runs the body of `fprintk!`.
///
/// # Errors
///
/// The sink's first error.
#[inline]
pub fn fprintk<S: Sink<Error = E> + ?Sized, E, A>(
    sink: &mut S,
    arguments: A,
    body: impl FnOnce(&mut Writer<'_>, A),
) -> Result<usize, E> {
    write_to_sink(sink, |out| run(out, arguments, body))
}

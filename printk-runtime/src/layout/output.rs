//! What is printed, and where it goes.

use printk_format::Spec;

/// Where laid-out bytes go. An output that can fail remembers its own error.
pub trait Output {
    /// Takes one byte that is not LF.
    fn put(&mut self, byte: u8);

    /// Takes any bytes.
    fn write(&mut self, bytes: &[u8]);

    /// Takes the text before the first `%` in `format`, and returns its length.
    #[inline]
    fn write_until_percent(&mut self, mut format: &[u8]) -> usize {
        let text = printk_format::take_text(&mut format);
        self.write(text);
        text.len()
    }

    /// Takes `count` bytes from `next`, of which none is LF. `count` is not 0.
    #[inline(always)]
    #[allow(clippy::inline_always, reason = "it is the inner loop of a number")]
    fn put_each(&mut self, mut count: usize, mut next: impl FnMut() -> u8) {
        loop {
            self.put(next());
            count = count.wrapping_sub(1);
            if count == 0 {
                return;
            }
        }
    }

    /// Takes bytes of which none is LF.
    #[inline(always)]
    #[allow(clippy::inline_always, reason = "it is the inner loop of a number")]
    fn put_all(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            self.put(byte);
        }
    }

    /// Notes the end of a value, or of the text between two.
    #[inline]
    fn end_piece(&mut self) {}
}

/// Something that a directive prints.
pub trait Value: Copy {
    /// Prints it as `spec` says, and returns the number of bytes.
    fn print<O: Output>(self, spec: Spec, out: &mut O) -> usize;

    /// Prints it with no padding. An override keeps the padding code from linking.
    #[inline]
    fn print_bare<O: Output>(self, out: &mut O) -> usize {
        self.print(Spec::PLAIN, out)
    }
}

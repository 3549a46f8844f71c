//! Standard output, in order with what `print!` has buffered.

extern crate std;

pub fn write(bytes: &[u8]) {
    use std::io::Write;

    let mut stdout = std::io::stdout().lock();
    // A closed pipe is a console that nobody reads, not a reason to stop.
    let _ = stdout.write_all(bytes).and_then(|()| stdout.flush());
}

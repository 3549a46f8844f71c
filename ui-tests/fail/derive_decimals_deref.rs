use printk_runtime::{Print, Sink};

struct Volts<T>(T);

impl Print for Volts<f32> {
    fn print<S: Sink>(&self, _: &mut S) -> Result<usize, S::Error> {
        Ok(0)
    }
}

impl<T> core::ops::Deref for Volts<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}

// Rounding the tuple must not replace the text of `Volts` with that of its float.
#[derive(Print)] //~ type annotations needed
#[print(decimals = 2)]
struct BesideAFloat((f32, Volts<f32>)); //~ type annotations needed

fn main() {}

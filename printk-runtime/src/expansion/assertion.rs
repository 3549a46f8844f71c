//! What the assertions call.

use core::convert::Infallible;
pub use core::result::Result::{Err, Ok};

pub use super::typecheck::check::Referent;
use crate::engine::field::Field;
use crate::engine::output::with_console;
use crate::engine::script::Cursor;
use crate::io::ending::print_report;
use crate::logging::prefix::Prefix;

/// What `pr_unwrap!` takes.
pub trait Wrapper {
    /// What it gives.
    type Value;
    /// What is printed if there is no value.
    type Error;

    /// One or the other.
    #[allow(clippy::missing_errors_doc, reason = "it only passes one on")]
    fn split(self) -> Result<Self::Value, Self::Error>;
}

impl<T> Wrapper for Option<T> {
    type Value = T;
    /// Prints as `None`, and asks nothing of `T`.
    type Error = Option<Infallible>;

    #[inline]
    fn split(self) -> Result<T, Option<Infallible>> {
        self.ok_or(None)
    }
}

impl<T, E> Wrapper for Result<T, E> {
    type Value = T;
    type Error = E;

    #[inline]
    fn split(self) -> Self {
        self
    }
}

/// The way to [`Wrapper`]. Asked for that directly, the compiler advises another `&` for a reference.
#[diagnostic::on_unimplemented(
    message = "`pr_unwrap!` takes an `Option` or a `Result`, not `{Self}`",
    note = "for a reference to one, pass `value.as_ref()` or `value.as_mut()`"
)]
pub trait Unwrap<Parts> {
    /// [`Wrapper::split`].
    fn split(self) -> Parts;
}

impl<W: Wrapper> Unwrap<Result<W::Value, W::Error>> for W {
    #[inline]
    fn split(self) -> Result<W::Value, W::Error> {
        Wrapper::split(self)
    }
}

/// Prints the line that says what failed, so that it gets as far as the panic's own message will.
///
/// # Panics
///
/// Always, at its caller's location. A message with no argument links no `core::fmt`.
#[cold]
#[inline(never)]
#[track_caller]
pub fn fail(
    module: &'static &'static str,
    script: Cursor,
    _text_length: usize,
    fields: impl Field,
) -> ! {
    let fields = (Prefix(module), fields);
    #[cfg(all(feature = "rtt", target_os = "none", not(feature = "panic-handler")))]
    let dropped = crate::console::rtt::rtt_dropped();
    print_report(|| _ = with_console(|out| fields.emit(script, out)));
    // Only another crate's handler knows whether to wait for a probe. So it gets the line.
    #[cfg(all(feature = "rtt", target_os = "none", not(feature = "panic-handler")))]
    assert!(
        crate::console::rtt::rtt_dropped() == dropped,
        "{}",
        super::message::Message(&|out| _ = fields.emit(script, out))
    );
    panic!("see the error above")
}

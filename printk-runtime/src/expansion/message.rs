//! An assertion's line as a panic's message.

use core::fmt::{self, Display, Formatter};

use crate::engine::output::{Window, with_sink};
use crate::io::adapter::fmt::Fmt;

/// What prints the line.
pub struct Message<'a>(pub &'a dyn Fn(&mut Window<'_>));

impl Display for Message<'_> {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        let print = |out: &mut Window<'_>| {
            self.0(out);
            0
        };
        with_sink(&mut Fmt(formatter), print).map(drop)
    }
}

//! Splits a format into text and directives.
//!
//! The parser is the one in `printk-format`, which `vprintk` also uses at run time. This module
//! adds `%v`, and rejects some directives that the parser accepts, as RTEMS's `printk` does, but
//! that are almost certainly mistakes.

use std::ops::Range;

use printk_format::{Conversion, Directive, Fault, Length, Part, Reader};
use proc_macro2::TokenStream;

use crate::format::{Format, Run, Segment};

/// One part of a format.
pub enum Item<'a> {
    Text(&'a [u8]),
    /// A macro call such as `file!()`, whose text only the compiler knows.
    Opaque(&'a TokenStream),
    Directive(Found<'a>),
}

/// A directive that was found in a format. It may be invalid.
pub struct Found<'a> {
    /// The part of the format that contains the directive.
    pub run: &'a Run,
    /// The position of the directive in `run.bytes`, including its `%`.
    pub range: Range<usize>,
    /// Which of the width and the precision are written as `*`, and so take an argument.
    pub stars: Vec<Part>,
    pub parsed: Result<Directive, Mistake>,
}

/// The reason why a directive is invalid.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mistake {
    /// An error from the shared parser, for which `vprintk` would print the directive as plain
    /// text.
    Fault(Fault),
    /// A numbered argument, as in `%1$d`.
    Positional,
    /// Parts that are repeated or in the wrong order, as in `%5-d`.
    OutOfOrder,
    /// An unknown length modifier, as in `%lhd`.
    BadLength,
    /// A length modifier on a string, as in `%ls`.
    WideString,
    /// Something between the two signs of `%%`, as in `%5%`.
    DecoratedPercent,
    /// A `%v` with anything other than a width and the flag `-`, as in `%#v`.
    DecoratedValue,
}

impl Found<'_> {
    pub fn bytes(&self) -> &[u8] {
        &self.run.bytes[self.range.clone()]
    }

    /// Returns the directive's last byte, which in a valid directive is the conversion letter.
    pub fn letter(&self) -> u8 {
        self.run.bytes[self.range.end - 1]
    }

    /// Returns the conversion that the last letter names, even if the directive is otherwise
    /// invalid. `%v` counts as `%s`.
    pub fn conversion(&self) -> Option<Conversion> {
        if self.parsed == Err(Mistake::Fault(Fault::Unfinished)) {
            return None;
        }
        Conversion::from_letter(if self.is_value() { b's' } else { self.letter() })
    }

    /// Returns whether the directive is `%v`, which is padded in the same way as `%s`.
    pub fn is_value(&self) -> bool {
        self.letter() == b'v'
    }

    /// Returns whether the `%` may be meant as a literal percent sign, as in `"50% done"`.
    pub fn looks_like_prose(&self) -> bool {
        self.bytes().starts_with(b"% ")
    }
}

/// Returns the text and the directives of `format`, in order.
pub fn scan(format: &Format) -> Vec<Item<'_>> {
    let mut items = Vec::new();
    for segment in &format.segments {
        match segment {
            Segment::Opaque(tokens) => items.push(Item::Opaque(tokens)),
            Segment::Known(run) => scan_run(run, &mut items),
        }
    }
    items
}

fn scan_run<'a>(run: &'a Run, items: &mut Vec<Item<'a>>) {
    let mut rest = run.bytes.as_slice();
    loop {
        items.push(Item::Text(printk_format::take_text(&mut rest)));
        if rest.is_empty() {
            return;
        }
        let found = scan_directive(run, run.bytes.len() - rest.len());
        rest = &run.bytes[found.range.end..];
        items.push(Item::Directive(found));
    }
}

/// Parses the directive whose `%` is at offset `start` in `run`.
fn scan_directive(run: &Run, start: usize) -> Found<'_> {
    let mut rest = &run.bytes[start + 1..];
    let mut parts = Parts::default();
    let result = printk_format::take_directive(&mut rest, &mut parts);
    let read = &run.bytes[start..run.bytes.len() - rest.len()];
    let parsed = match result {
        Ok(directive) => parts.mistake(directive, read).map_or(Ok(directive), Err),
        Err(Fault::UnknownConversion) if read.ends_with(b"$") => {
            // The parser stopped at the `$`. Skip the rest, so that the error quotes all of `%1$d`.
            let _ = printk_format::take_directive(&mut rest, &mut Parts::default());
            Err(Mistake::Positional)
        }
        Err(Fault::UnknownConversion) if read.ends_with(b"v") => value_directive(read),
        Err(fault) => Err(Mistake::Fault(fault)),
    };
    // An invalid directive may end in the first byte of a UTF-8 character. Include the whole
    // character.
    while let (Err(_), [0x80..=0xBF, after @ ..]) = (parsed, rest) {
        rest = after;
    }
    Found {
        run,
        range: start..run.bytes.len() - rest.len(),
        stars: parts.stars,
        parsed,
    }
}

/// Parses a `%v` directive, by treating it as `%s`.
///
/// The shared parser does not know `%v`, because `vprintk` and the C functions must treat it as an
/// unknown conversion and print it as it is.
fn value_directive(written: &[u8]) -> Result<Directive, Mistake> {
    let as_string = [&written[1..written.len() - 1], b"s"].concat();
    let mut parts = Parts::default();
    let directive =
        printk_format::take_directive(&mut &*as_string, &mut parts).map_err(Mistake::Fault)?;
    // `Part` sorts in the order in which parts are written, so this looks for a precision or a length.
    let is_decorated = directive.spec.is_zero_padded()
        || written.iter().any(|byte| b"+# ".contains(byte))
        || parts.all.iter().any(|&part| part > Part::Width);
    let mistake = if is_decorated {
        Some(Mistake::DecoratedValue)
    } else {
        parts.mistake(directive, written)
    };
    mistake.map_or(Ok(directive), Err)
}

/// Records the parts of one directive, in the order in which they are written.
#[derive(Default)]
struct Parts {
    all: Vec<Part>,
    stars: Vec<Part>,
}

impl Reader for Parts {
    fn star(&mut self, part: Part) -> Result<i32, Fault> {
        self.stars.push(part);
        Ok(0)
    }

    fn part(&mut self, part: Part) {
        self.all.push(part);
    }
}

impl Parts {
    /// Looks for a mistake in a directive that RTEMS would accept. `written` is the directive's
    /// text.
    fn mistake(&self, directive: Directive, written: &[u8]) -> Option<Mistake> {
        let may_follow = |before: &Part, after: &Part| {
            before < after || (before == after && matches!(before, Part::Flag | Part::Length))
        };
        let letters = self.all.iter().filter(|&&part| part == Part::Length);
        let length = &written[written.len() - 1 - letters.count()..written.len() - 1];
        if directive.conversion == Conversion::Percent && !self.all.is_empty() {
            Some(Mistake::DecoratedPercent)
        } else if !self.all.is_sorted_by(may_follow) {
            Some(Mistake::OutOfOrder)
        } else if !matches!(length, [] | [_] | b"hh" | b"ll") {
            Some(Mistake::BadLength)
        } else if directive.conversion == Conversion::String && directive.length != Length::Int {
            Some(Mistake::WideString)
        } else {
            None
        }
    }
}

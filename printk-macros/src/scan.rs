//! Runs the shared parser over a format, more strictly than `vprintk` does.

use std::ops::Range;

use printk_format::{Conversion, Directive, Fault, Length, Part, Reader};
use proc_macro2::TokenStream;

use crate::format::{Format, Run, Segment};

pub enum Item<'a> {
    Text(&'a [u8]),
    Opaque(&'a TokenStream),
    Directive(Found<'a>),
}

/// A directive, good or bad, and where it stands.
pub struct Found<'a> {
    pub run: &'a Run,
    pub range: Range<usize>,
    /// The parts that are written `*`.
    pub stars: Vec<Part>,
    pub parsed: Result<Directive, Mistake>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mistake {
    /// `vprintk` would refuse it too.
    Fault(Fault),
    Positional,
    OutOfOrder,
    BadLength,
    WideString,
    DecoratedPercent,
    DecoratedValue,
}

impl Found<'_> {
    pub fn bytes(&self) -> &[u8] {
        &self.run.bytes[self.range.clone()]
    }

    /// The directive's last byte.
    pub fn letter(&self) -> u8 {
        self.run.bytes[self.range.end - 1]
    }

    /// The conversion, where even a bad directive shows which it means.
    pub fn conversion(&self) -> Option<Conversion> {
        if self.parsed == Err(Mistake::Fault(Fault::Unfinished)) {
            return None;
        }
        Conversion::from_letter(if self.is_value() { b's' } else { self.letter() })
    }

    /// Whether it is `%v`, which is laid out as `%s` is.
    pub fn is_value(&self) -> bool {
        self.letter() == b'v'
    }

    /// Whether this may be a percent sign in prose, as in `"50% done"`.
    pub fn looks_like_prose(&self) -> bool {
        self.bytes().starts_with(b"% ")
    }
}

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

fn scan_directive(run: &Run, start: usize) -> Found<'_> {
    let mut rest = &run.bytes[start + 1..];
    let mut parts = Parts::default();
    let result = printk_format::take_directive(&mut rest, &mut parts);
    let read = &run.bytes[start..run.bytes.len() - rest.len()];
    let parsed = match result {
        Ok(directive) => parts.mistake(directive, read).map_or(Ok(directive), Err),
        Err(Fault::UnknownConversion) if read.ends_with(b"$") => {
            // Only to find its end, so that the error quotes all of `%1$d`.
            let _ = printk_format::take_directive(&mut rest, &mut Parts::default());
            Err(Mistake::Positional)
        }
        Err(Fault::UnknownConversion) if read.ends_with(b"v") => value_directive(read),
        Err(fault) => Err(Mistake::Fault(fault)),
    };
    // A bad directive may end in a character of several bytes.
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

/// Parses a `%v`, which the shared grammar does not have, since `vprintk` and C must echo it.
fn value_directive(written: &[u8]) -> Result<Directive, Mistake> {
    let as_string = [&written[1..written.len() - 1], b"s"].concat();
    let mut parts = Parts::default();
    let directive =
        printk_format::take_directive(&mut &*as_string, &mut parts).map_err(Mistake::Fault)?;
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

/// The parts of one directive, as written.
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
    /// What RTEMS would accept in the directive `written`, though its author cannot have meant it.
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

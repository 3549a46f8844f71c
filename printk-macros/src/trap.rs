//! Warns about literals that compile, but probably do not print what their author meant.
//!
//! There are three such traps:
//!
//! - a placeholder of `core::fmt` or defmt, such as `{rpm}`, which is printed as it is;
//! - a C octal escape, such as `\033`, which Rust reads as a NUL followed by `33`;
//! - a C octal number, such as `0777`, which Rust reads as decimal.

use proc_macro2::{Ident, Literal, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};

use crate::tokens::flatten;

/// A warning about a literal.
///
/// On stable Rust a procedural macro cannot emit a warning. So the expansion declares a deprecated
/// constant called `name`, and uses that constant at the literal's `span`. The compiler's
/// deprecation warning then shows `note`.
pub struct Warning {
    pub name: &'static str,
    pub note: String,
    pub span: Span,
}

impl ToTokens for Warning {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let [item, used] = [Span::call_site(), self.span].map(|span| Ident::new(self.name, span));
        let note = format!(
            "{} (if this is intended, add `#[allow(deprecated)]`)",
            self.note
        );
        tokens.extend(quote!({
            #[deprecated(note = #note)]
            const #item: () = ();
            let () = #used;
        }));
    }
}

/// Returns the warnings for one string literal of a format. `text` is the value of `literal`.
pub fn in_format(literal: &Literal, text: &[u8]) -> impl Iterator<Item = Warning> + use<> {
    let placeholder = placeholder(&String::from_utf8_lossy(text)).map(|found| Warning {
        name: "RUST_PLACEHOLDER",
        note: format!(
            "`{found}` is printed as it stands: write {}, and pass the value after the format",
            instead_of_placeholder(found.trim_matches(['{', '}']))
        ),
        span: literal.span(),
    });
    octal_escape(literal).into_iter().chain(placeholder)
}

/// Adds to `warnings` the warnings for every literal in an argument, however deeply it is nested.
pub fn in_argument(tokens: TokenStream, warnings: &mut Vec<Warning>) {
    for token in flatten(tokens) {
        match &token {
            TokenTree::Group(group) => in_argument(group.stream(), warnings),
            TokenTree::Literal(literal) => {
                warnings.extend(octal_escape(literal).or_else(|| octal_number(literal)));
            }
            _ => {}
        }
    }
}

/// If `literal` contains a C octal escape, such as `\033`, returns advice on what to write instead.
pub fn octal_escape_advice(literal: &Literal) -> Option<String> {
    let source = literal.to_string();
    let mut rest = source.trim_start_matches('b').strip_prefix('"')?;
    loop {
        let (_, escape) = rest.split_once('\\')?;
        let length = escape.bytes().take(3).take_while(is_octal).count();
        if let Ok(value @ 1..) = u8::from_str_radix(&escape[..length], 8) {
            let (digits, after_nul) = (&escape[..length], &escape[1..length]);
            return Some(format!(
                "Rust has no octal escapes, so `\\{digits}` is a NUL and then `{after_nul}`: \
                 write `\\x{value:02x}`"
            ));
        } else if length > 1 {
            return Some(format!(
                "Rust has no octal escapes: for `\\{}` write `\\0`",
                &escape[..length]
            ));
        }
        rest = escape.strip_prefix('\\').unwrap_or(escape);
    }
}

fn octal_escape(literal: &Literal) -> Option<Warning> {
    Some(Warning {
        name: "OCTAL_ESCAPE",
        note: octal_escape_advice(literal)?,
        span: literal.span(),
    })
}

/// Returns a warning if `literal` is an integer that C reads as octal, with a different value than
/// in Rust.
fn octal_number(literal: &Literal) -> Option<Warning> {
    let source = literal.to_string();
    let number = source.trim_start_matches('-').split(['i', 'u']).next()?;
    let digits = number
        .strip_prefix('0')?
        .trim_matches('_')
        .trim_start_matches('0');
    (digits.len() > 1 && digits.bytes().all(|byte| is_octal(&byte))).then(|| Warning {
        name: "OCTAL_NUMBER",
        note: format!("`{source}` is decimal in Rust: write `0o{digits}` for octal, or `{digits}`"),
        span: literal.span(),
    })
}

#[allow(
    clippy::trivially_copy_pass_by_ref,
    reason = "`take_while` passes a reference"
)]
fn is_octal(byte: &u8) -> bool {
    matches!(byte, b'0'..=b'7')
}

/// Returns advice on which directive replaces a placeholder of `core::fmt` or defmt. `inside` is
/// the text between the placeholder's braces.
pub fn instead_of_placeholder(inside: &str) -> String {
    let spec = inside.split_once(':').map_or("", |(_, spec)| spec);
    let spec = spec.strip_suffix('?').unwrap_or(spec);
    match spec.chars().next_back() {
        Some(letter @ ('x' | 'X' | 'o' | 'b' | 'p')) => {
            let flags = &spec[..spec.len() - 1];
            let is_the_same = flags
                .chars()
                .all(|flag| flag == '#' || flag.is_ascii_digit());
            if is_the_same && !flags.is_empty() {
                format!("`%{spec}`")
            } else {
                format!("`%{letter}`")
            }
        }
        _ => "`%v` for any value, `%d` for an integer or `%s` for a string".to_owned(),
    }
}

/// Returns the first placeholder in `text`: `{name}`, `{name:spec}`, `{:spec}` or defmt's `{=u8}`.
///
/// A bare `{}` does not count, because it is just as likely to be JSON. Nor does a shell's
/// `${name}`, or a name in braces inside a JSON string.
fn placeholder(text: &str) -> Option<String> {
    let is_json = text.contains("\":");
    text.match_indices('{').find_map(|(start, _)| {
        let (before, after) = (&text[..start], &text[start + 1..]);
        let inside = &after[..after
            .find(['{', '}'])
            .filter(|&end| after[end..].starts_with('}'))?];
        let (name, spec) = inside.split_once(':').unwrap_or((inside, ""));
        let is_other_syntax =
            || before.ends_with('$') || (is_json && before.matches('"').count() % 2 == 1);
        let is_rust = (is_name(name) || (name.is_empty() && !spec.is_empty())) && is_spec(spec);
        ((is_rust || is_defmt_type(name)) && !is_other_syntax()).then(|| format!("{{{inside}}}"))
    })
}

/// Returns whether `name` looks like a variable or a field access, such as `rpm` or `self.rpm`.
fn is_name(name: &str) -> bool {
    name.starts_with(|first: char| first.is_alphabetic() || first == '_')
        && name
            .chars()
            .all(|next| next.is_alphanumeric() || matches!(next, '_' | '.'))
}

/// Returns whether `name` is in defmt's syntax: an optional position, `=`, and then a type or a
/// range of bits. Examples are `=u8` and `0=0..4`.
fn is_defmt_type(name: &str) -> bool {
    let kind = name
        .trim_start_matches(|next: char| next.is_ascii_digit())
        .strip_prefix('=');
    kind.is_some_and(|kind| {
        let is_plain = |next: char| next.is_ascii_alphanumeric() || "[]?;. ".contains(next);
        kind.starts_with(|first: char| first.is_ascii_alphanumeric() || "[?".contains(first))
            && kind.chars().all(is_plain)
    })
}

/// Returns whether `spec` looks like the part of a `core::fmt` placeholder after the colon.
fn is_spec(spec: &str) -> bool {
    let aligned = spec
        .split_once(['<', '^', '>'])
        .filter(|(fill, _)| fill.chars().count() <= 1);
    let rest = aligned.map_or(spec, |(_, rest)| rest);
    let kind = rest.trim_start_matches(|next: char| next.is_ascii_digit() || "+#.".contains(next));
    matches!(
        kind,
        "" | "?" | "x?" | "X?" | "x" | "X" | "o" | "b" | "p" | "e" | "E"
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    fn notes(source: &str) -> Vec<String> {
        let mut warnings = Vec::new();
        in_argument(source.parse().unwrap(), &mut warnings);
        warnings.into_iter().map(|warning| warning.note).collect()
    }

    #[test]
    fn octal_is_found_only_where_c_would_differ() {
        for (source, advice) in [
            (r#""\\\033[m""#, r"write `\x1b`"),
            (r#"b"a\07""#, r"write `\x07`"),
            (r#""\000""#, r"write `\0`"),
            ("mode & (0777_u16)", "write `0o777`"),
            ("0..010", "write `0o10`"),
        ] {
            assert!(
                matches!(&notes(source)[..], [note] if note.contains(advice)),
                "{source}"
            );
        }
        let harmless =
            r#""\0" "\08" "\\033" r"\033" "\x0033" 0 00 007 089 0x10 0o10 0b10 010.5 100 '0'"#;
        assert_eq!(notes(harmless), [""; 0]);
    }

    #[test]
    fn placeholders_are_told_from_other_braces() {
        let rust = "{rpm} {self.rpm} {rpm:*>+8.2} {:#010x} {:?}";
        let defmt = "{=u8} {=[u8]:a} {=?} {0=0..4} {=u32:#x}";
        for found in rust.split(' ').chain(defmt.split(' ')) {
            assert_eq!(
                placeholder(&format!("{{\"a\": {found}}}")).as_deref(),
                Some(found)
            );
        }
        for text in [
            "{} { } {%d} {a %s} {a:%d} {1} {a, b} {=} {==} {=%d} {a=1} {rpm ${HOME}",
            r#"{"a":{},"b":{"c":[1,{"d":true}]},"path":"/users/{id}"}"#,
        ] {
            assert_eq!(placeholder(text), None);
        }
    }

    #[test]
    fn the_advice_follows_the_placeholder() {
        for (inside, advice) in [
            ("", "`%v` for any value"),
            (":?", "`%v` for any value"),
            ("max", "`%v` for any value"),
            (":x", "`%x`"),
            ("base:#010x", "`%#010x`"),
            (":02X?", "`%02X`"),
            ("=[u8]:>4b", "`%b`"),
        ] {
            assert!(
                instead_of_placeholder(inside).starts_with(advice),
                "{inside}"
            );
        }
    }

    #[test]
    fn nothing_in_the_corpus_is_warned_of() {
        for call in corpus::vectors().into_iter().chain(corpus::workload()) {
            assert_eq!(placeholder(&call.format), None);
            assert_eq!(notes(&call.macro_arguments()), [""; 0]);
        }
    }
}

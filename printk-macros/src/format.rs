//! Joins the tokens of a format into its bytes.
//!
//! As in C, a format may consist of several adjacent elements, such as `"at %08" PRIx32 "\n"`. An
//! element is a string literal, a `PRI` name from `<inttypes.h>`, or a call of `concat!`.

use proc_macro2::{Literal, Span, TokenStream, TokenTree};
use syn::{Error, Lit, Result};

use crate::inttypes;
use crate::linux;
use crate::tokens::{flatten, is_punct};
use crate::trap::{self, Warning};

/// A format whose elements have been joined. Its directives have not been parsed yet.
#[derive(Default)]
pub struct Format {
    pub segments: Vec<Segment>,
    pub warnings: Vec<Warning>,
}

pub enum Segment {
    /// Bytes that this macro can read, and so can search for directives.
    Known(Run),
    /// A macro call inside `concat!`, such as `file!()`. A procedural macro cannot expand that
    /// call, so its text is printed as it is, with no directives.
    Opaque(TokenStream),
}

/// The joined bytes of adjacent elements.
#[derive(Default)]
pub struct Run {
    pub bytes: Vec<u8>,
    /// For each element, its offset in `bytes` and its span in the source.
    elements: Vec<(usize, Span)>,
}

impl Run {
    /// Returns the span of the element that contains the byte at `offset`.
    pub fn span_at(&self, offset: usize) -> Span {
        let after = self.elements.partition_point(|&(start, _)| start <= offset);
        self.elements[..after]
            .last()
            .map_or_else(Span::call_site, |&(_, span)| span)
    }
}

impl Format {
    /// Joins the elements in `tokens`. If the format is not a literal, the error suggests
    /// `run_time_call` instead.
    pub fn parse(tokens: TokenStream, run_time_call: &str) -> Result<Self> {
        let tokens = flatten(tokens);
        if tokens.is_empty() {
            let message = "the format is missing: write one, such as `\"ready\\n\"`";
            return Err(Error::new(Span::call_site(), message));
        }
        if let Some(error) = linux::level::error(&tokens[0]) {
            return Err(error);
        }
        let mut format = Self::default();
        let mut rest = tokens.as_slice();
        while let Some(first) = rest.first() {
            let follows_an_element = rest.len() < tokens.len();
            rest = match format.take_element(rest)? {
                Some(rest) => rest,
                None if tokens.len() > 1 && starts_with_c_macro(rest) => {
                    return Err(c_macro_error(&first.to_string(), first.span()));
                }
                None if follows_an_element && !is_punct(first, '.') => {
                    return Err(stray_token(first));
                }
                None => return Err(not_a_literal(&tokens, run_time_call)),
            };
        }
        Ok(format)
    }

    /// If `tokens` start with an element, appends that element and returns the tokens after it.
    fn take_element<'a>(&mut self, tokens: &'a [TokenTree]) -> Result<Option<&'a [TokenTree]>> {
        if let Some(call) = MacroCall::at_start_of(tokens) {
            if call.name != "concat" {
                return Ok(None);
            }
            for element in flatten(call.arguments).split(|token| is_punct(token, ',')) {
                self.push_concatenated(element)?;
            }
            return Ok(Some(call.rest));
        }
        let Some((first, rest)) = tokens.split_first() else {
            return Ok(None);
        };
        let is_element = match first {
            TokenTree::Ident(name) => self.push_pri_name(&name.to_string(), name.span())?,
            TokenTree::Literal(literal) => self.push_string(literal)?,
            _ => false,
        };
        Ok(is_element.then_some(rest))
    }

    /// Appends one argument of `concat!`.
    fn push_concatenated(&mut self, tokens: &[TokenTree]) -> Result<()> {
        let mut rest = tokens;
        while let Some(after) = self.take_element(rest)? {
            rest = after;
        }
        let Some(first) = rest.first() else {
            return Ok(());
        };
        let stream: TokenStream = rest.iter().cloned().collect();
        if MacroCall::at_start_of(rest).is_some_and(|call| call.rest.is_empty()) {
            self.segments.push(Segment::Opaque(stream));
            return Ok(());
        }
        let text = match syn::parse2(stream.clone()) {
            Ok(Lit::Char(literal)) => literal.value().to_string(),
            Ok(Lit::Int(literal)) => literal.base10_digits().to_owned(),
            Ok(Lit::Float(literal)) => literal.base10_digits().to_owned(),
            Ok(Lit::Bool(literal)) => literal.value.to_string(),
            _ => {
                let message = "`concat!` joins only literals: print this value with a directive";
                return Err(Error::new_spanned(stream, message));
            }
        };
        self.push(text.as_bytes(), first.span());
        Ok(())
    }

    /// Appends `token` if it is a string, byte string or C string literal, and returns whether it
    /// was.
    fn push_string(&mut self, token: &Literal) -> Result<bool> {
        let (literal, span) = (Lit::new(token.clone()), token.span());
        let bytes = match &literal {
            Lit::Str(string) => string.value().into_bytes(),
            Lit::CStr(string) => string.value().into_bytes(),
            Lit::ByteStr(string) => without_terminator(string.value(), token)?,
            _ => return Ok(false),
        };
        self.warnings.extend(trap::in_format(token, &bytes));
        self.push(&bytes, span);
        // C code often has no space in `"%"PRIx32`. Rust reads that as one literal with a suffix.
        let suffix = literal.suffix();
        if suffix.is_empty() || self.push_pri_name(suffix, span)? {
            Ok(true)
        } else {
            Err(c_macro_error(suffix, span))
        }
    }

    /// Appends the text of `name` if it is a `PRI` name, and returns whether it was. A misspelled
    /// `PRI` name is an error.
    fn push_pri_name(&mut self, name: &str, span: Span) -> Result<bool> {
        match inttypes::expansion(name) {
            Some(text) => {
                self.push(text.as_bytes(), span);
                Ok(true)
            }
            None if inttypes::is_misspelled(name) => {
                let message = format!(
                    "`{name}` is not a name from <inttypes.h>\n\
                     help: write a plain conversion such as `%x`; the argument's type sets the size"
                );
                Err(Error::new(span, message))
            }
            None => Ok(false),
        }
    }

    fn push(&mut self, bytes: &[u8], span: Span) {
        if !matches!(self.segments.last(), Some(Segment::Known(_))) {
            self.segments.push(Segment::Known(Run::default()));
        }
        if let Some(Segment::Known(run)) = self.segments.last_mut() {
            run.elements.push((run.bytes.len(), span));
            run.bytes.extend_from_slice(bytes);
        }
    }
}

/// A macro call of the form `path::name!(arguments)`, and the tokens after it.
struct MacroCall<'a> {
    name: String,
    arguments: TokenStream,
    rest: &'a [TokenTree],
}

impl<'a> MacroCall<'a> {
    fn at_start_of(mut tokens: &'a [TokenTree]) -> Option<Self> {
        use TokenTree::{Group, Ident};
        loop {
            tokens = match tokens {
                [Ident(name), bang, Group(group), rest @ ..] if is_punct(bang, '!') => {
                    return Some(Self {
                        name: name.to_string(),
                        arguments: group.stream(),
                        rest,
                    });
                }
                [Ident(_), colon, rest @ ..] | [colon, rest @ ..] if is_punct(colon, ':') => rest,
                _ => return None,
            };
        }
    }
}

/// Removes the trailing NULs from a byte string.
///
/// A byte string ends at its first NUL, as a C string does. Any text after a NUL would never be
/// printed, so such text is an error.
fn without_terminator(mut bytes: Vec<u8>, literal: &Literal) -> Result<Vec<u8>> {
    while bytes.last() == Some(&0) {
        bytes.pop();
    }
    if bytes.contains(&0) {
        let help = trap::octal_escape_advice(literal)
            .unwrap_or("to print a NUL, use an ordinary string literal".to_owned());
        let message = format!(
            "a byte string ends at its first NUL, so the rest would not be printed\nhelp: {help}"
        );
        return Err(Error::new(literal.span(), message));
    }
    Ok(bytes)
}

fn not_a_literal(tokens: &[TokenTree], run_time_call: &str) -> Error {
    let message = format!(
        "the format must be a string literal, so that it can be checked at compile time\n\
         help: for a format known only at run time, call `{run_time_call}`\n\
         help: to print a string as it is, use the format \"%s\""
    );
    Error::new_spanned(tokens.iter().cloned().collect::<TokenStream>(), message)
}

fn stray_token(token: &TokenTree) -> Error {
    let message = "expected `,` or more of the format: a string literal, a `PRI` name or `concat!`";
    Error::new(token.span(), message)
}

/// Returns whether `tokens` start with a name that looks like a C macro, such as `PREFIX` or
/// `__func__`, and that is not the start of a longer expression.
fn starts_with_c_macro(tokens: &[TokenTree]) -> bool {
    let [TokenTree::Ident(name), rest @ ..] = tokens else {
        return false;
    };
    let name = name.to_string();
    (name.starts_with("PRI") || name.starts_with("__") || !name.contains(char::is_lowercase))
        && matches!(rest, [] | [TokenTree::Ident(_) | TokenTree::Literal(_), ..])
}

fn c_macro_error(name: &str, span: Span) -> Error {
    let message = format!(
        "`{name}` cannot be part of a format: the macro cannot read a `#define` or a `const`\n\
         help: write its text as a literal here, or print it with `%s`\n\
         help: if it is the first argument, put a comma before it"
    );
    Error::new(span, message)
}

//! Parses the tokens that the runtime's `macro_rules!` wrappers pass to the procedural macro.
//!
//! The input has the form `$crate kind (operand)... [format]
//! (argument)...`. For example, `fprintk!(uart, "%d", n)` arrives as `$crate fprintk (uart) ["%d"]
//! (n)`.
//!
//! If the wrapper cannot parse the arguments as expressions, it passes them unparsed, in braces.

use printk_script::LEVELS;
use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use quote::quote;
use syn::{Error, Expr, Result};

use crate::expression::Expression;
use crate::format::Format;
use crate::tokens::is_punct;

/// The macro that the user called.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Printk,
    /// `printk_atomic!`.
    Atomic,
    /// `printkln!`.
    Println,
    /// `pr_info!` or another level macro, with the level's index in [`LEVELS`].
    Level(u8),
    Fprintk,
    Snprintk,
    Failure(Failure),
}

/// A macro that prints an error and panics.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Failure {
    Panic,
    Assert,
    AssertEq,
    AssertNe,
    Unreachable,
    Unwrap,
}

impl Kind {
    fn named(name: &str) -> Option<Self> {
        Some(match name {
            "printk" => Self::Printk,
            "printk_atomic" => Self::Atomic,
            "printkln" => Self::Println,
            "fprintk" => Self::Fprintk,
            "snprintk" => Self::Snprintk,
            "pr_panic" => Self::Failure(Failure::Panic),
            "pr_assert" => Self::Failure(Failure::Assert),
            "pr_assert_eq" => Self::Failure(Failure::AssertEq),
            "pr_assert_ne" => Self::Failure(Failure::AssertNe),
            "pr_unreachable" => Self::Failure(Failure::Unreachable),
            "pr_unwrap" => Self::Failure(Failure::Unwrap),
            _ => Self::Level((0..).zip(LEVELS).find(|&(_, level)| level == name)?.0),
        })
    }

    /// Returns the call that an error message suggests if the format is not known at compile time.
    fn run_time_call(self) -> &'static str {
        match self {
            Self::Fprintk => "vfprintk(&mut sink, format, &[Arg::from(value)])",
            Self::Snprintk => "vsnprintk(&mut buffer, format, &[Arg::from(value)])",
            _ => "vprintk(format, &[Arg::from(value)])",
        }
    }

    /// Returns an example call for an error message, or `None` if this macro takes no destination.
    fn destination_example(self) -> Option<&'static str> {
        match self {
            Self::Fprintk => Some("fprintk!(&mut sink, \"%d\", value)"),
            Self::Snprintk => Some("snprintk!(&mut buffer, \"%d\", value)"),
            _ => None,
        }
    }
}

/// A call as the user wrote it.
pub struct Call {
    /// The wrapper's `$crate`, which names the runtime even if the user has renamed the dependency.
    pub runtime: TokenStream,
    pub kind: Kind,
    /// The expressions before the format: a destination, or the values that an assertion tests.
    pub operands: Vec<Expression>,
    pub format: Format,
    pub arguments: Vec<Expression>,
}

impl Call {
    pub fn parse(input: TokenStream) -> Result<Self> {
        let misused = || {
            Error::new(
                Span::call_site(),
                "call this macro only through the macros of printk-runtime",
            )
        };
        let mut tokens = input.into_iter();
        let runtime = tokens.next().ok_or_else(misused)?.into();
        let kind = tokens
            .next()
            .and_then(|name| Kind::named(&name.to_string()));
        let kind = kind.ok_or_else(misused)?;
        let (mut operands, mut format, mut arguments) = (Vec::new(), None, Vec::new());
        for token in tokens {
            match token {
                TokenTree::Group(group) if group.delimiter() == Delimiter::Bracket => {
                    format = Some(group.stream());
                }
                TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => {
                    arguments = split_unparsed(group.stream())?;
                }
                TokenTree::Group(group) if format.is_none() => {
                    operands.push(Expression::new(group));
                }
                TokenTree::Group(group) => arguments.push(Expression::new(group)),
                _ => return Err(misused()),
            }
        }
        check_destination(kind, operands.first())?;
        Ok(Self {
            runtime,
            kind,
            operands,
            format: Format::parse(format.ok_or_else(misused)?, kind.run_time_call())?,
            arguments,
        })
    }
}

/// Reports a call of `fprintk!` or `snprintk!` that does not start with a destination.
fn check_destination(kind: Kind, destination: Option<&Expression>) -> Result<()> {
    let Some(example) = kind.destination_example() else {
        return Ok(());
    };
    let message = format!("the destination comes first, then the format: `{example}`");
    match destination {
        None => Err(Error::new(Span::call_site(), message)),
        Some(found) if matches!(found.syntax(), Some(Expr::Lit(_))) => Err(found.error(message)),
        Some(_) => Ok(()),
    }
}

/// Splits the arguments that the wrapper could not parse as expressions.
///
/// Usually a comma is missing, which is an error. But an editor also expands the macro while the
/// user is typing, and an unfinished argument such as `motor.` is accepted so that completion
/// works.
fn split_unparsed(tokens: TokenStream) -> Result<Vec<Expression>> {
    let tokens = Vec::from_iter(tokens);
    let argument = |chunk: &[TokenTree]| {
        let typed = chunk.iter().take_while(|token| !is_punct(token, ','));
        let typed = quote!(#(#typed)*);
        // An editor offers completions for `motor.` only if the expansion has the same shape as for
        // `motor.name`. So the argument is parsed as if the name were already there.
        let finished = match typed.clone().into_iter().last()? {
            last if is_punct(&last, '.') || is_punct(&last, ':') => quote!(#typed name),
            _ => typed.clone(),
        };
        let syntax = syn::parse2(finished);
        let group = Group::new(Delimiter::Parenthesis, typed);
        syntax
            .ok()
            .map(|syntax| Expression::with_syntax(group, Some(syntax)))
    };
    let chunks = tokens.split_inclusive(|token| is_punct(token, ','));
    let message = "expected one expression between commas";
    chunks
        .map(|chunk| argument(chunk).ok_or_else(|| Error::new_spanned(quote!(#(#chunk)*), message)))
        .collect()
}

//! Reads what the runtime's front hands over: `$crate kind (operand)... [format] (argument)...`.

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
    Atomic,
    Println,
    /// With the level's index.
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

    /// The function that does the same for a format known only at run time.
    fn run_time_call(self) -> &'static str {
        match self {
            Self::Fprintk => "vfprintk(&mut sink, format, &[Arg::from(value)])",
            Self::Snprintk => "vsnprintk(&mut buffer, format, &[Arg::from(value)])",
            _ => "vprintk(format, &[Arg::from(value)])",
        }
    }

    /// How a call with a destination starts.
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
    /// `$crate`: the runtime, under whatever name the caller has it.
    pub runtime: TokenStream,
    pub kind: Kind,
    /// What comes before the format: a destination, or what an assertion tests.
    pub operands: Vec<Expression>,
    pub format: Format,
    pub arguments: Vec<Expression>,
}

impl Call {
    pub fn parse(input: TokenStream) -> Result<Self> {
        let misused = || Error::new(Span::call_site(), "not a macro of printk-runtime");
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

/// Arguments that the front could not parse: a missing comma, or in an editor, unfinished text.
fn split_unparsed(tokens: TokenStream) -> Result<Vec<Expression>> {
    let tokens = Vec::from_iter(tokens);
    let argument = |chunk: &[TokenTree]| {
        let typed = chunk.iter().take_while(|token| !is_punct(token, ','));
        let typed = quote!(#(#typed)*);
        // An editor completes `motor.` only if it expands as `motor.name` does.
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

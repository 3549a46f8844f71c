//! Reads what the runtime's front hands over: `$crate kind (destination) [format] (argument)...`.

use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use syn::{Error, Expr, Result};

use crate::expression::Expression;
use crate::format::Format;

/// The macro that the user called.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Printk,
    Atomic,
    Fprintk,
    Snprintk,
}

impl Kind {
    fn named(name: &str) -> Option<Self> {
        Some(match name {
            "printk" => Self::Printk,
            "printk_atomic" => Self::Atomic,
            "fprintk" => Self::Fprintk,
            "snprintk" => Self::Snprintk,
            _ => return None,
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
    pub runtime: TokenTree,
    pub kind: Kind,
    pub destination: Option<Expression>,
    pub format: Format,
    pub arguments: Vec<Expression>,
}

impl Call {
    pub fn parse(input: TokenStream) -> Result<Self> {
        let misused = || Error::new(Span::call_site(), "not a macro of printk-runtime");
        let mut tokens = input.into_iter();
        let runtime = tokens.next().ok_or_else(misused)?;
        let kind = tokens
            .next()
            .and_then(|name| Kind::named(&name.to_string()));
        let kind = kind.ok_or_else(misused)?;
        let (mut destination, mut format, mut arguments) = (None, None, Vec::new());
        for token in tokens {
            match token {
                TokenTree::Group(group) if group.delimiter() == Delimiter::Bracket => {
                    format = Some(group.stream());
                }
                TokenTree::Group(group) if format.is_none() => {
                    destination = Some(Expression::new(group));
                }
                TokenTree::Group(group) => arguments.push(Expression::new(group)),
                _ => return Err(misused()),
            }
        }
        check_destination(kind, destination.as_ref())?;
        Ok(Self {
            runtime,
            kind,
            destination,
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

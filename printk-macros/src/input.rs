//! Splits a call into destination, format and arguments.

use proc_macro2::{Span, TokenStream, TokenTree};
use syn::parse::{ParseStream, Parser};
use syn::punctuated::Punctuated;
use syn::{Error, Expr, Ident, Result, Token};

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
    /// The function that does the same for a format known only at run time.
    pub fn run_time_call(self) -> &'static str {
        match self {
            Self::Printk | Self::Atomic => "vprintk(format, &[Arg::from(value)])",
            Self::Fprintk => "vfprintk(&mut sink, format, &[Arg::from(value)])",
            Self::Snprintk => "vsnprintk(&mut buffer, format, &[Arg::from(value)])",
        }
    }

    /// How a call with a destination starts.
    fn destination_example(self) -> Option<&'static str> {
        match self {
            Self::Printk | Self::Atomic => None,
            Self::Fprintk => Some("fprintk!(&mut sink, \"%d\", value)"),
            Self::Snprintk => Some("snprintk!(&mut buffer, \"%d\", value)"),
        }
    }
}

/// What the runtime's `macro_rules!` front puts before the user's tokens.
pub struct Front {
    /// `$crate`: the runtime, under whatever name the caller has it.
    pub runtime: TokenTree,
    pub kind: Kind,
}

impl Front {
    /// Returns the front, and the user's tokens.
    pub fn split(input: TokenStream) -> Result<(Self, TokenStream)> {
        let parser = |input: ParseStream| {
            let runtime = input.parse()?;
            let name: Ident = input.parse()?;
            let kind = match name.to_string().as_str() {
                "printk" => Kind::Printk,
                "printk_atomic" => Kind::Atomic,
                "fprintk" => Kind::Fprintk,
                "snprintk" => Kind::Snprintk,
                _ => return Err(Error::new(name.span(), "not a macro of printk-runtime")),
            };
            Ok((Self { runtime, kind }, input.parse()?))
        };
        parser.parse2(input)
    }
}

/// A call as the user wrote it.
pub struct Call {
    pub destination: Option<Expr>,
    pub format: Format,
    pub arguments: Vec<Expr>,
}

impl Call {
    pub fn parse(kind: Kind, tokens: TokenStream) -> Result<Self> {
        let parser = |input: ParseStream| {
            let destination = kind
                .destination_example()
                .map(|example| parse_destination(input, example))
                .transpose()?;
            let format = Format::parse(kind, take_through_comma(input)?)?;
            let arguments = Punctuated::<Expr, Token![,]>::parse_terminated(input)?;
            Ok(Self {
                destination,
                format,
                arguments: arguments.into_iter().collect(),
            })
        };
        parser.parse2(tokens)
    }
}

fn parse_destination(input: ParseStream, example: &str) -> Result<Expr> {
    let missing = |span| {
        let message = format!("the destination comes first, then the format: `{example}`");
        Error::new(span, message)
    };
    if input.is_empty() {
        return Err(missing(Span::call_site()));
    }
    if input.peek(syn::Lit) {
        return Err(missing(input.span()));
    }
    let destination = input.parse()?;
    if !input.is_empty() {
        input.parse::<Token![,]>()?;
    }
    Ok(destination)
}

/// Takes the tokens before the next comma, and the comma. A format is no Rust expression.
fn take_through_comma(input: ParseStream) -> Result<TokenStream> {
    let mut tokens = TokenStream::new();
    while !input.is_empty() {
        match input.parse()? {
            TokenTree::Punct(punct) if punct.as_char() == ',' => break,
            token => tokens.extend([token]),
        }
    }
    Ok(tokens)
}

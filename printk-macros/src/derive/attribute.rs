//! Parses the attributes that matter to the derive: `#[print(...)]`, `#[repr(packed)]` and lint
//! levels.

use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::parse::{ParseStream, Parser};
use syn::punctuated::Punctuated;
use syn::{
    Attribute, Error, Expr, Ident, LitInt, LitStr, Meta, Path, Result, Token, WherePredicate,
    parenthesized,
};

use crate::tokens::{flatten, is_punct};

/// The options in the `#[print(...)]` attributes of a type.
#[derive(Default)]
pub struct Options {
    /// The path of the runtime crate, from `crate = path`.
    pub runtime: Option<TokenStream>,
    /// The predicates from `bound(...)`, which replace the inferred bounds.
    pub bounds: Option<Vec<TokenStream>>,
    /// The `N` of `decimals = N`, which is the default for the fields that hold floats.
    pub decimals: Option<u8>,
}

impl Options {
    pub fn parse(attributes: &[Attribute]) -> Result<Self> {
        let usage = "on a type, the attribute is `#[print(crate = path)]`, `#[print(bound(T: Print))]` \
                     or `#[print(decimals = 2)]` with a literal from 0 to 255; `crate` and `decimals` \
                     may each appear only once; a format goes on a field";
        let mut options = Self::default();
        for attribute in attributes
            .iter()
            .filter(|attribute| attribute.path().is_ident("print"))
        {
            let parse = |input: ParseStream| options.read(input);
            attribute
                .parse_args_with(parse)
                .map_err(|_| Error::new_spanned(attribute, usage))?;
        }
        Ok(options)
    }

    fn read(&mut self, input: ParseStream) -> Result<()> {
        loop {
            if self.runtime.is_none() && input.parse::<Option<Token![crate]>>()?.is_some() {
                input.parse::<Token![=]>()?;
                let path = match input.parse::<Option<LitStr>>()? {
                    Some(quoted) => quoted.parse_with(Path::parse_mod_style),
                    None => Path::parse_mod_style(input),
                };
                self.runtime = Some(path?.into_token_stream());
            } else {
                self.read_named(&input.parse()?, input)?;
            }
            if input.parse::<Option<Token![,]>>()?.is_none() || input.is_empty() {
                return Ok(());
            }
        }
    }

    /// Reads what follows the `name` of an option.
    fn read_named(&mut self, name: &Ident, input: ParseStream) -> Result<()> {
        if name == "bound" {
            let list;
            parenthesized!(list in input);
            let bounds = Punctuated::<WherePredicate, Token![,]>::parse_terminated(&list)?;
            self.bounds
                .get_or_insert_default()
                .extend(bounds.iter().map(ToTokens::to_token_stream));
        } else if name == "decimals" && self.decimals.is_none() {
            input.parse::<Token![=]>()?;
            self.decimals = Some(input.parse::<LitInt>()?.base10_parse()?);
        } else {
            return Err(input.error("unknown"));
        }
        Ok(())
    }
}

/// How the `#[print(...)]` attribute of a field asks for the field to be printed.
pub enum Style {
    Plain,
    Skip,
    Debug,
    /// The `N` of `decimals = N`.
    Decimals(u8),
    /// A format string, and any arguments that come after the field itself.
    Format(TokenStream, Vec<Expr>),
}

/// Parses the attributes of a field.
pub fn style(attributes: &[Attribute]) -> Result<Style> {
    let usage = "on a field, the attribute is a format, as in `#[print(\"%#010x\")]`, or \
                 `#[print(decimals = 2)]`, `#[print(Debug)]` or `#[print(skip)]`";
    let Some((attribute, tokens)) = only(attributes, usage)? else {
        return Ok(Style::Plain);
    };
    let flat = flatten(tokens.clone());
    if let Some(decimals) = decimals(attribute, &flat)? {
        return Ok(Style::Decimals(decimals));
    }
    match &flat[..] {
        [TokenTree::Ident(word)] if word == "skip" => return Ok(Style::Skip),
        [TokenTree::Ident(word)] if word == "Debug" => return Ok(Style::Debug),
        _ => {}
    }
    let mut tokens = tokens.into_iter();
    let format: Vec<_> = tokens
        .by_ref()
        .take_while(|token| !is_punct(token, ','))
        .collect();
    // A format starts with a literal, or with `concat!`.
    if !matches!(
        format[..],
        [TokenTree::Literal(_) | TokenTree::Group(_), ..]
    ) && !format.iter().any(|token| is_punct(token, '!'))
    {
        return Err(Error::new_spanned(attribute, usage));
    }
    let arguments = Punctuated::<Expr, Token![,]>::parse_terminated.parse2(tokens.collect())?;
    Ok(Style::Format(
        quote!(#(#format)*),
        arguments.into_iter().collect(),
    ))
}

/// Returns the `N` of `decimals = N`, or `None` if the attribute's `tokens` have no such option.
fn decimals(attribute: &Attribute, tokens: &[TokenTree]) -> Result<Option<u8>> {
    let options: Vec<_> = tokens
        .split(|token| is_punct(token, ','))
        .filter(|option| !option.is_empty())
        .collect();
    // After a format, `decimals` without `=` is an ordinary expression, such as a constant.
    let value = options
        .iter()
        .enumerate()
        .find_map(|(position, option)| match option {
            [TokenTree::Ident(name), rest @ ..] if name == "decimals" => match rest {
                [equals, value @ ..] if is_punct(equals, '=') => Some(value),
                _ => (position == 0).then_some(&[][..]),
            },
            _ => None,
        });
    let Some(value) = value else {
        return Ok(None);
    };
    if options.len() > 1 {
        let message = "`decimals` must be the field's only option: it cannot be combined with a \
                       format, `Debug`, `skip` or another `decimals`\n\
                       help: for a width or a sign, make the field a `Rounded` and give it a \
                       format such as `#[print(\"%+8d\")]`";
        return Err(Error::new_spanned(attribute, message));
    }
    let number = syn::parse2::<LitInt>(quote!(#(#value)*)).and_then(|n| n.base10_parse());
    number.map(Some).map_err(|_| {
        let message = "`decimals` takes an integer literal from 0 to 255, as in \
                       `#[print(decimals = 2)]`";
        Error::new_spanned(attribute, message)
    })
}

/// Returns an `#[allow]` for each lint that the type allows or expects. The generated impls repeat
/// the type's names and bounds, and so would trigger the same lints.
pub fn allowed(attributes: &[Attribute]) -> TokenStream {
    let all = attributes
        .iter()
        .filter_map(|attribute| attribute.meta.require_list().ok());
    let lints = all.filter(|list| list.path.is_ident("allow") || list.path.is_ident("expect"));
    let lints = lints.map(|list| &list.tokens);
    quote!(#(#[allow(#lints)])*)
}

/// Returns an error if an enum variant has a `#[print]` attribute.
pub fn refuse_on_variant(attributes: &[Attribute]) -> Result<()> {
    let usage = "a variant takes no `#[print]`: put the attribute on one of its fields";
    only(attributes, usage)?.map_or(Ok(()), |(attribute, _)| {
        Err(Error::new_spanned(attribute, usage))
    })
}

pub fn is_packed(attributes: &[Attribute]) -> bool {
    let is_packed = |token| matches!(token, TokenTree::Ident(name) if name == "packed");
    attributes.iter().any(|attribute| match &attribute.meta {
        Meta::List(list) if list.path.is_ident("repr") => {
            flatten(list.tokens.clone()).into_iter().any(is_packed)
        }
        _ => false,
    })
}

/// Returns the `#[print(...)]` attribute and the tokens inside it, if there is such an attribute. A
/// second `#[print]` is an error.
fn only<'a>(
    attributes: &'a [Attribute],
    usage: &str,
) -> Result<Option<(&'a Attribute, TokenStream)>> {
    let mut ours = attributes
        .iter()
        .filter(|attribute| attribute.path().is_ident("print"));
    match (ours.next(), ours.next()) {
        (None, _) => Ok(None),
        (_, Some(second)) => Err(Error::new_spanned(
            second,
            "only one `#[print]` is allowed here",
        )),
        (Some(attribute), None) => match &attribute.meta {
            Meta::List(list) => Ok(Some((attribute, list.tokens.clone()))),
            _ => Err(Error::new_spanned(attribute, usage)),
        },
    }
}

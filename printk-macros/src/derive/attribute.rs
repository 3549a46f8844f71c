//! Reads `#[print(...)]` and `#[repr(...)]`.

use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::parse::{ParseStream, Parser};
use syn::punctuated::Punctuated;
use syn::{Attribute, Error, Expr, LitStr, Meta, Path, Result, Token};

use crate::tokens::is_punct;

/// The path of the runtime.
pub fn runtime(attributes: &[Attribute]) -> Result<TokenStream> {
    let usage = "on a type, the attribute is `#[print(crate = path)]`; a format goes on a field";
    let Some((attribute, tokens)) = only(attributes, usage)? else {
        return Ok(quote!(::printk_runtime));
    };
    let path = |input: ParseStream| {
        input.parse::<Token![crate]>()?;
        input.parse::<Token![=]>()?;
        match input.parse::<Option<LitStr>>()? {
            Some(quoted) => quoted.parse_with(Path::parse_mod_style),
            None => Path::parse_mod_style(input),
        }
    };
    let path = path
        .parse2(tokens)
        .map_err(|_| Error::new_spanned(attribute, usage))?;
    Ok(path.into_token_stream())
}

/// A field's format, and the arguments that follow the field.
pub fn format(attributes: &[Attribute]) -> Result<Option<(TokenStream, Vec<Expr>)>> {
    let usage = "on a field, the attribute is a format, as in `#[print(\"%#010x\")]`";
    let Some((attribute, tokens)) = only(attributes, usage)? else {
        return Ok(None);
    };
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
    Ok(Some((quote!(#(#format)*), arguments.into_iter().collect())))
}

pub fn refuse_on_variant(attributes: &[Attribute]) -> Result<()> {
    let usage = "a variant takes no `#[print]`: a format goes on its field";
    only(attributes, usage)?.map_or(Ok(()), |(attribute, _)| {
        Err(Error::new_spanned(attribute, usage))
    })
}

pub fn is_packed(attributes: &[Attribute]) -> bool {
    let is_packed = |token| matches!(token, TokenTree::Ident(name) if name == "packed");
    attributes.iter().any(|attribute| match &attribute.meta {
        Meta::List(list) if list.path.is_ident("repr") => {
            list.tokens.clone().into_iter().any(is_packed)
        }
        _ => false,
    })
}

/// The one `#[print(...)]`, if there is one, and what it holds.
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

#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]

mod argument;
mod check;
mod expand;
mod field;
mod format;
mod input;
mod inttypes;
mod message;
mod scan;
mod script;
#[cfg(test)]
mod tests;

use proc_macro::TokenStream;

/// Expands `$crate kind tokens...`, where `kind` is the name of the macro that the user called.
#[proc_macro]
pub fn expand(input: TokenStream) -> TokenStream {
    expand::expand(input.into()).into()
}

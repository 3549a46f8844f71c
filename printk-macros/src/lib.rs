#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]

mod argument;
mod assertion;
mod check;
mod compile;
#[cfg(feature = "derive")]
mod derive;
mod expand;
mod expression;
mod field;
mod filter;
mod format;
mod input;
mod inttypes;
mod message;
mod names;
mod place;
mod scan;
mod script;
#[cfg(test)]
mod tests;
mod tokens;
mod trap;

use proc_macro::TokenStream;

/// Expands a call that one of the runtime's `macro_rules!` fronts has taken apart.
#[proc_macro]
pub fn expand(input: TokenStream) -> TokenStream {
    expand::expand(input.into()).into()
}

#[allow(
    missing_docs,
    reason = "rustdoc would add them to those of the runtime's re-export"
)]
#[cfg(feature = "derive")]
#[proc_macro_derive(Print, attributes(print))]
pub fn derive_print(input: TokenStream) -> TokenStream {
    derive::expand(input.into()).into()
}

#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]

mod argument;
mod assertion;
mod bound_directive;
mod check;
mod compile;
#[cfg(feature = "derive")]
mod derive;
mod expand;
mod expression;
mod filter;
mod format;
mod input;
mod inttypes;
mod linux;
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

/// Expands a call of `printk!` or of one of the runtime's other printing macros.
///
/// Do not call this macro directly. Those macros are `macro_rules!` wrappers, which split the call
/// into its format and its arguments and then pass both here, together with `$crate`.
#[proc_macro]
pub fn expand(input: TokenStream) -> TokenStream {
    expand::expand(input.into()).into()
}

#[allow(
    missing_docs,
    reason = "the runtime documents its re-export, and rustdoc would append any docs written here"
)]
#[cfg(feature = "derive")]
#[proc_macro_derive(Print, attributes(print))]
pub fn derive_print(input: TokenStream) -> TokenStream {
    derive::expand(input.into()).into()
}

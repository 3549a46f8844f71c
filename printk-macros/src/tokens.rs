//! Helpers for inspecting tokens without parsing them.

use proc_macro2::{Delimiter, TokenStream, TokenTree};

/// Returns `tokens` with each invisible group replaced by its contents.
///
/// The compiler puts such a group around a fragment like `$format:expr` when a user's own
/// `macro_rules!` macro passes the fragment on.
pub fn flatten(tokens: TokenStream) -> Vec<TokenTree> {
    let open = |token| match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::None => flatten(group.stream()),
        token => vec![token],
    };
    tokens.into_iter().flat_map(open).collect()
}

pub fn is_punct(token: &TokenTree, character: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == character)
}

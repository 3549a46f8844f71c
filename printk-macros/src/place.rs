//! Recognises a destination of `fprintk!` or `snprintk!` that is a place expression, such as
//! `self.uart` or `&mut buffers[i]`.
//!
//! An argument may read the destination, or the struct that contains it. If the expansion borrowed
//! the destination mutably first, the borrow checker would reject that argument. Evaluating a place
//! has no side effects apart from its indices, so the expansion can borrow a place after it has
//! evaluated the arguments.

use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use quote::quote;
use syn::Index;

use crate::tokens::is_punct;

/// A destination that consists only of paths, field accesses, indexing, `*` and `&`.
pub struct Place {
    /// The destination, with each index expression replaced by an element of a tuple.
    pub tokens: Group,
    /// The index expressions that make up the tuple. An index may have side effects, so the tuple
    /// is still evaluated before the arguments.
    pub indices: Vec<Group>,
}

impl Place {
    /// Returns `None` if `tokens` are not a place. `tuple` is the variable that will hold the
    /// indices.
    pub fn parse(tokens: TokenStream, tuple: &Ident) -> Option<Self> {
        let mut indices = Vec::new();
        let tokens = rebuild(tokens, tuple, &mut indices)?;
        Some(Self { tokens, indices })
    }
}

/// Copies the place in `tokens`, and moves each of its index expressions to `indices`. Returns
/// `None` at the first token that cannot be part of a place, such as the parentheses of a call.
fn rebuild(tokens: TokenStream, tuple: &Ident, indices: &mut Vec<Group>) -> Option<Group> {
    let is_prefix = |token: &TokenTree| match token {
        TokenTree::Ident(word) => word == "mut",
        _ => is_punct(token, '*') || is_punct(token, '&'),
    };
    let mut tokens = tokens.into_iter().peekable();
    let mut place: TokenStream = std::iter::from_fn(|| tokens.next_if(is_prefix)).collect();
    let mut wants_name = true;
    for token in tokens {
        let was_wanted = wants_name;
        wants_name = is_punct(&token, '.') || is_punct(&token, ':');
        place.extend([match (&token, was_wanted) {
            (TokenTree::Group(group), true) => match group.delimiter() {
                Delimiter::Parenthesis | Delimiter::None => {
                    rebuild(group.stream(), tuple, indices)?.into()
                }
                _ => return None,
            },
            (TokenTree::Group(group), false) if group.delimiter() == Delimiter::Bracket => {
                let position = Index::from(indices.len());
                indices.push(Group::new(Delimiter::Parenthesis, group.stream()));
                let mut index = Group::new(Delimiter::Bracket, quote!(#tuple.#position));
                index.set_span(group.span());
                index.into()
            }
            (TokenTree::Ident(name), true) if name != "await" => token,
            (TokenTree::Literal(_), true) => token,
            (TokenTree::Punct(_), _) if wants_name => token,
            _ => return None,
        }]);
    }
    (!wants_name).then(|| Group::new(Delimiter::Parenthesis, place))
}

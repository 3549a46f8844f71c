//! Recognises a destination that is a plain place, which can be borrowed after the arguments are read.

use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use quote::quote;
use syn::Index;

use crate::tokens::is_punct;

/// Variables, fields, indices, `*` and `&`: nothing whose evaluation an argument could notice.
pub struct Place {
    /// The place, with each index read from a tuple.
    pub tokens: Group,
    /// What goes in that tuple. An index may have effects, so it still comes before the arguments.
    pub indices: Vec<Group>,
}

impl Place {
    pub fn parse(tokens: TokenStream, tuple: &Ident) -> Option<Self> {
        let mut indices = Vec::new();
        let tokens = rebuild(tokens, tuple, &mut indices)?;
        Some(Self { tokens, indices })
    }
}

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

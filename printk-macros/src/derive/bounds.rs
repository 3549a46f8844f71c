//! What a field asks of the type's parameters.
//!
//! The bounds are on the parameters, not on whole types: those would never resolve for a type
//! that holds a reference to itself.

use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{GenericArgument, Generics, PathArguments, Type};

use crate::argument::Role;
use crate::names::Names;

/// `role` is what the field's own format takes it as, if it has one.
pub fn of_field(
    ty: &Type,
    role: Option<Role>,
    is_packed: bool,
    generics: &Generics,
    Names {
        runtime, private, ..
    }: &Names,
) -> Vec<TokenStream> {
    let mut bounds = Vec::new();
    let mut bound = |bound: TokenStream| {
        let each = printed_parameters(ty, generics).into_iter();
        bounds.extend(each.map(|parameter| quote!(#parameter: #bound)));
    };
    match role {
        None => bound(quote!(#private::derive::Parameter)),
        Some(Role::Integer(_) | Role::Star) => bound(quote!(#private::derive::Integer)),
        Some(Role::Character) => bound(quote!(#private::derive::Character)),
        Some(Role::String) => bound(quote!(#runtime::Print)),
        Some(_) => {}
    }
    if is_packed {
        bound(quote!(#private::derive::Copy));
    }
    bounds
}

/// The parameters, and their associated types, whose values printing a `ty` would reach.
fn printed_parameters<'a>(ty: &'a Type, generics: &Generics) -> Vec<&'a Type> {
    let parts: Vec<&Type> = match ty {
        Type::Array(array) => vec![&array.elem],
        Type::Group(group) => vec![&group.elem],
        Type::Paren(paren) => vec![&paren.elem],
        Type::Reference(reference) => vec![&reference.elem],
        Type::Slice(slice) => vec![&slice.elem],
        Type::Tuple(tuple) => tuple.elems.iter().collect(),
        Type::Path(path) => {
            let root = match &path.qself {
                Some(qualified) => qualified.ty.to_token_stream(),
                None => path
                    .path
                    .segments
                    .first()
                    .map(|first| &first.ident)
                    .to_token_stream(),
            };
            if names_a_parameter(root, generics) {
                return vec![ty];
            }
            path.path
                .segments
                .last()
                .map_or(Vec::new(), printed_arguments)
        }
        _ => Vec::new(),
    };
    parts
        .into_iter()
        .flat_map(|part| printed_parameters(part, generics))
        .collect()
}

fn printed_arguments(segment: &syn::PathSegment) -> Vec<&Type> {
    let holds_values = segment.ident != "PhantomData" && segment.ident != "NonNull";
    match &segment.arguments {
        PathArguments::AngleBracketed(list) if holds_values => {
            let types = list.args.iter().filter_map(|argument| match argument {
                GenericArgument::Type(ty) => Some(ty),
                _ => None,
            });
            types.collect()
        }
        _ => Vec::new(),
    }
}

fn names_a_parameter(tokens: TokenStream, generics: &Generics) -> bool {
    tokens.into_iter().any(|token| match token {
        TokenTree::Ident(name) => generics
            .type_params()
            .any(|parameter| parameter.ident == name),
        TokenTree::Group(group) => names_a_parameter(group.stream(), generics),
        _ => false,
    })
}

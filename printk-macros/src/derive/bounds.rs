//! Infers the bounds that a derived impl needs on the type's parameters.
//!
//! For a field of type `Option<T>`, the bound is on `T` and not on `Option<T>`. A bound on the
//! whole type would make the compiler recurse without end for a type that refers to itself, such as
//! a linked list.

use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{GenericArgument, Generics, PathArguments, Type, WherePredicate};

use crate::argument::Role;
use crate::names::Names;
use crate::tokens::{flatten, is_punct};

/// What a field's attribute requires of the field's type.
#[derive(Clone, Copy)]
pub enum Requirement {
    /// The type implements `Debug`.
    Debug,
    /// The type holds only floats. `is_default` says that `decimals` is on the type, not the field.
    Floats { is_default: bool },
    /// The type is a valid argument in this role.
    Argument(Role),
}

/// Returns the `where` predicates that make a field of type `ty` printable.
pub fn of_field(
    ty: &Type,
    requirement: Requirement,
    is_packed: bool,
    generics: &Generics,
    Names {
        runtime, private, ..
    }: &Names,
) -> Vec<TokenStream> {
    let derive = quote!(#private::derive);
    let mut bounds = Vec::new();
    if is_packed {
        // The fields of a packed struct are copied, so their parameters must be `Copy`. A reference
        // needs no such bound.
        let held = printed_parameters(ty, generics)
            .into_iter()
            .filter(|part| !matches!(part, Type::Reference(_)));
        bounds.extend(
            held.filter(|_| referent(ty).1 == 0)
                .map(|part| quote!(#part: #derive::Copy)),
        );
    }
    let (whole, _) = referent(ty);
    let (bound, follows_references) = match requirement {
        Requirement::Debug => {
            if names_a_parameter(ty.to_token_stream(), generics) {
                bounds.push(quote!(#whole: #derive::Debug));
            }
            return bounds;
        }
        Requirement::Floats { is_default } => (
            quote!(#derive::Inspect<#derive::Float, #derive::Decimals<#is_default>>),
            false,
        ),
        Requirement::Argument(Role::Member | Role::Value) => (quote!(#runtime::AnyValue), true),
        Requirement::Argument(role) => {
            let bound = match role {
                Role::Number(_) if is_parameter(ty, generics) => quote!(#derive::Number),
                Role::Integer(_) | Role::Number(_) | Role::Star => quote!(#derive::Integer),
                Role::Character => quote!(#derive::Character),
                Role::Pointer if is_parameter(ty, generics) => quote!(#derive::Pointer),
                Role::String { .. } if is_text_parameter(ty, generics) => {
                    quote!(#derive::TextParameter)
                }
                Role::String { .. } => quote!(#runtime::Print),
                _ => return bounds,
            };
            (bound, false)
        }
    };
    for part in printed_parameters(whole, generics) {
        bounds.push(match part {
            Type::Reference(reference) if follows_references => {
                let (mutable, parameter) = (&reference.mutability, &reference.elem);
                quote!(for<'__printk> &'__printk #mutable #parameter: #bound)
            }
            _ => {
                let (parameter, _) = referent(part);
                quote!(#parameter: #bound)
            }
        });
    }
    bounds
}

/// Removes the leading `&` and `&mut` from `ty`. Returns the remaining type, and the number of
/// references removed.
pub fn referent(ty: &Type) -> (&Type, usize) {
    match bare(ty) {
        Type::Reference(outer) => {
            let (referent, depth) = referent(&outer.elem);
            (referent, depth + 1)
        }
        other => (other, 0),
    }
}

/// Removes parentheses from `ty`, including the invisible group around a `$ty` from a macro.
fn bare(ty: &Type) -> &Type {
    match ty {
        Type::Group(group) => bare(&group.elem),
        Type::Paren(paren) => bare(&paren.elem),
        other => other,
    }
}

/// Whether `ty` is a type parameter, or an associated type of a type parameter.
fn is_parameter(ty: &Type, generics: &Generics) -> bool {
    let Type::Path(path) = bare(ty) else {
        return false;
    };
    let root = match &path.qself {
        Some(qualified) => qualified.ty.to_token_stream(),
        None => path
            .path
            .segments
            .first()
            .map(|first| &first.ident)
            .to_token_stream(),
    };
    names_a_parameter(root, generics)
}

/// Whether `ty` is a parameter that `%s` prints directly, possibly behind references or in an
/// `Option`. In any other type, the parameter is printed by the `Print` impl of that type.
fn is_text_parameter(ty: &Type, generics: &Generics) -> bool {
    let (ty, _) = referent(ty);
    let Type::Path(path) = ty else {
        return false;
    };
    let option = path
        .path
        .segments
        .last()
        .filter(|last| last.ident == "Option");
    let holds_one = |last| {
        printed_arguments(last)
            .iter()
            .all(|part| is_text_parameter(part, generics))
    };
    is_parameter(ty, generics) || option.is_some_and(holds_one)
}

/// Whether `ty` is a type parameter with the bound `?Sized`.
fn may_be_unsized(ty: &Type, generics: &Generics) -> bool {
    let name = bare(ty).to_token_stream().to_string();
    let own = generics
        .type_params()
        .map(|parameter| (parameter.ident.to_token_stream(), &parameter.bounds));
    let predicates = generics
        .where_clause
        .iter()
        .flat_map(|clause| &clause.predicates);
    let later = predicates.filter_map(|predicate| match predicate {
        WherePredicate::Type(predicate) => {
            Some((predicate.bounded_ty.to_token_stream(), &predicate.bounds))
        }
        _ => None,
    });
    own.chain(later).any(|(bounded, bounds)| {
        let tokens = flatten(bounds.to_token_stream());
        bounded.to_string() == name && tokens.iter().any(|token| is_punct(token, '?'))
    })
}

/// Returns the type parameters, and their associated types, whose values are printed as part of a
/// `ty`.
///
/// For a `&T` where `T: ?Sized`, this returns the reference and not `T`. The runtime follows a
/// reference only to a sized type, text or a slice, so a bound on `T` alone would not be enough.
fn printed_parameters<'a>(ty: &'a Type, generics: &Generics) -> Vec<&'a Type> {
    let ty = bare(ty);
    let parts: Vec<&Type> = match ty {
        _ if is_parameter(ty, generics) => return vec![ty],
        Type::Reference(reference) if may_be_unsized(&reference.elem, generics) => return vec![ty],
        Type::Array(array) => vec![&array.elem],
        Type::Reference(reference) => vec![&reference.elem],
        Type::Slice(slice) => vec![&slice.elem],
        Type::Tuple(tuple) => tuple.elems.iter().collect(),
        Type::Path(path) => path
            .path
            .segments
            .last()
            .map_or(Vec::new(), printed_arguments),
        _ => Vec::new(),
    };
    parts
        .into_iter()
        .flat_map(|part| printed_parameters(part, generics))
        .collect()
}

/// Whether the source text of `ty` shows an `f32` or an `f64` that is printed, and that is not
/// already in a `Rounded`.
pub fn holds_floats(ty: &Type) -> bool {
    match bare(ty) {
        Type::Array(array) => holds_floats(&array.elem),
        Type::Reference(reference) => holds_floats(&reference.elem),
        Type::Slice(slice) => holds_floats(&slice.elem),
        Type::Tuple(tuple) => tuple.elems.iter().any(holds_floats),
        Type::Path(path) => path.path.segments.last().is_some_and(|last| {
            last.ident == "f32"
                || last.ident == "f64"
                || last.ident != "Rounded" && printed_arguments(last).into_iter().any(holds_floats)
        }),
        _ => false,
    }
}

/// Returns the type arguments of `segment`, unless it names a type that never prints their values.
fn printed_arguments(segment: &syn::PathSegment) -> Vec<&Type> {
    let holds_values = !["PhantomData", "NonNull", "AtomicPtr"]
        .iter()
        .any(|name| segment.ident == name);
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

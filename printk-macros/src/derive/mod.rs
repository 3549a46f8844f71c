//! Implements `#[derive(Print)]`.
//!
//! Each struct or variant is compiled like one `printk!` call: its name and punctuation become a
//! script, and its fields become the arguments.

mod attribute;
mod bounds;
mod shape;

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use syn::{Data, DeriveInput, Error, Result};

use self::attribute::Options;
use self::shape::{Shape, derived};
use crate::names::Names;

pub fn expand(input: TokenStream) -> TokenStream {
    let input: DeriveInput = match syn::parse2(input) {
        Ok(input) => input,
        Err(error) => return error.into_compile_error(),
    };
    let options = match Options::parse(&input.attrs) {
        Ok(options) => options,
        Err(error) => return error.into_compile_error(),
    };
    let names = Names::new(options.runtime.unwrap_or_else(|| quote!(::printk_runtime)));
    let out = Ident::new("__printk_out", Span::mixed_site());
    let (body, bounds) = body(&input, options.decimals, &names, &out).unwrap_or_else(|error| {
        // The impl is still generated, so that uses of the type cause no further errors.
        let error = error.into_compile_error();
        (quote!(let _ = #out; #error), Vec::new())
    });
    impls(
        &input,
        &names,
        &out,
        &body,
        &options.bounds.unwrap_or(bounds),
    )
}

/// Returns the body of `__print_to`, and the bounds that the body needs.
fn body(
    input: &DeriveInput,
    decimals: Option<u8>,
    names: &Names,
    out: &Ident,
) -> Result<(TokenStream, Vec<TokenStream>)> {
    let shape = |path, name, fields| Shape::new(path, name, fields, decimals, names);
    let shapes = match &input.data {
        Data::Struct(data) => vec![shape(quote!(Self), &input.ident, &data.fields)?],
        Data::Enum(data) => {
            let shapes = data.variants.iter().map(|variant| {
                attribute::refuse_on_variant(&variant.attrs)?;
                let name = derived(&variant.ident);
                shape(quote!(Self::#name), &variant.ident, &variant.fields)
            });
            shapes.collect::<Result<_>>()?
        }
        Data::Union(data) => {
            let message = "`Print` cannot be derived for a union, because its active field is not known\n\
                           help: implement `Print` by hand";
            return Err(Error::new(data.union_token.span, message));
        }
    };
    let is_packed = attribute::is_packed(&input.attrs);
    let mut bounds = Vec::new();
    let mut arms = Vec::new();
    for shape in &shapes {
        arms.push(shape.arm(is_packed, names, out));
        for member in &shape.members {
            bounds.extend(bounds::of_field(
                member.ty,
                member.requirement(),
                is_packed,
                &input.generics,
                names,
            ));
        }
    }
    Ok((quote!(match *self { #(#arms)* }), bounds))
}

/// Returns the impls of `Print` and `AnyValue`.
fn impls(
    input: &DeriveInput,
    names: &Names,
    out: &Ident,
    body: &TokenStream,
    bounds: &[TokenStream],
) -> TokenStream {
    let Names {
        runtime, private, ..
    } = names;
    let (parameters, arguments, given) = input.generics.split_for_impl();
    let predicates = given.into_iter().flat_map(|clause| &clause.predicates);
    let clause = quote!(where #(#predicates,)* #(#bounds,)*);
    let attributes = attribute::allowed(&input.attrs);
    let attributes = quote!(#[automatically_derived] #attributes);
    let (name, sink) = (
        derived(&input.ident),
        Ident::new("__printk_sink", Span::mixed_site()),
    );
    let usize = quote!(#private::primitive::usize);
    // A reference is an `AnyValue` only if the type is `Sized`. A plain `Sized` bound would be a
    // compile error for a type that is never sized. With `for<..>`, the compiler accepts the false
    // bound, and the impl simply never applies.
    let sized = quote!(for<'__printk> #name #arguments: #private::derive::Sized);
    quote! {
        #attributes
        impl #parameters #runtime::Print for #name #arguments #clause {
            #[inline]
            fn print<__PrintkSink: #runtime::Sink>(
                &self,
                #sink: &mut __PrintkSink,
            ) -> #private::derive::Result<#usize, <__PrintkSink as #runtime::Sink>::Error> {
                #private::derive::print(self, #sink)
            }

            #[inline]
            fn __print_to<__PrintkOut: #private::derive::Output>(&self, #out: &mut __PrintkOut) -> #usize {
                #body
            }
        }

        #attributes
        impl #parameters #runtime::AnyValue for &#name #arguments #clause #sized {
            type Via = #private::derive::ByReference;
        }
    }
}

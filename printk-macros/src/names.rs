//! The paths and local names that an expansion uses.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use syn::Index;

pub struct Names {
    /// The path of the runtime crate.
    pub runtime: TokenStream,
    /// The path of the runtime's hidden module, `__private`.
    pub private: TokenStream,
    /// The variable that holds the tuple of evaluated arguments.
    pub arguments: Ident,
    /// The variable that holds the part of a destination that is evaluated before the arguments:
    /// either the borrowed destination, or the indices of a place such as `buffers[i]`.
    pub target: Ident,
}

impl Names {
    pub fn new(runtime: TokenStream) -> Self {
        // Hygiene keeps these names apart from the caller's variables, but a constant with the same
        // name would still clash. The `__printk` prefix makes that unlikely.
        let local = |name| Ident::new(name, Span::mixed_site());
        Self {
            private: quote!(#runtime::__private),
            runtime,
            arguments: local("__printk_arguments"),
            target: local("__printk_target"),
        }
    }

    /// Returns the expression for the evaluated argument at `position`.
    pub fn argument(&self, position: usize) -> TokenStream {
        let (arguments, index) = (&self.arguments, Index::from(position));
        quote!(#arguments.#index)
    }
}

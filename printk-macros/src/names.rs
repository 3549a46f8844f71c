//! The paths and local names that an expansion uses.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use syn::Index;

pub struct Names {
    /// The runtime.
    pub runtime: TokenStream,
    /// The runtime's hidden module.
    pub private: TokenStream,
    /// The tuple of evaluated arguments.
    pub arguments: Ident,
    /// What of a destination is evaluated before the arguments.
    pub target: Ident,
}

impl Names {
    pub fn new(runtime: TokenStream) -> Self {
        // Hygiene hides these from the caller's variables, but not from its constants.
        let local = |name| Ident::new(name, Span::mixed_site());
        Self {
            private: quote!(#runtime::__private),
            runtime,
            arguments: local("__printk_arguments"),
            target: local("__printk_target"),
        }
    }

    pub fn argument(&self, position: usize) -> TokenStream {
        let (arguments, index) = (&self.arguments, Index::from(position));
        quote!(#arguments.#index)
    }
}

//! An expression of the user's.

use std::fmt::Display;

use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::{Error, Expr};

use crate::tokens::flatten;

/// The expression in the parentheses that the front gave it, and a parsed copy to look at.
///
/// Only the original goes into an expansion. Printing the copy would lose the grouping of any
/// `macro_rules!` fragment in it.
pub struct Expression {
    original: Group,
    /// `None` for syntax newer than `syn`.
    syntax: Option<Expr>,
    /// The spans of its first and last tokens. Stable Rust cannot join them, but the compiler does,
    /// for an expression that starts with one and ends with the other.
    ///
    /// Only punctuation may take them. An editor would show a name that did as the user's own.
    ends: (Span, Span),
}

impl Expression {
    pub fn new(original: Group) -> Self {
        // rust-analyzer adds a pair of its own, but not around unfinished text, which must line up.
        if let [TokenTree::Group(inner)] = &Vec::from_iter(original.stream())[..] {
            if inner.delimiter() == Delimiter::Parenthesis {
                return Self::new(inner.clone());
            }
        }
        let syntax = syn::parse2(original.stream()).ok();
        Self::with_syntax(original, syntax)
    }

    pub fn with_syntax(original: Group, syntax: Option<Expr>) -> Self {
        let tokens = flatten(original.stream());
        let span = |token: Option<&TokenTree>| token.map_or_else(Span::call_site, TokenTree::span);
        let ends = (span(tokens.first()), span(tokens.last()));
        Self {
            original,
            syntax,
            ends,
        }
    }

    /// Other tokens that mean the same, and that errors underline as this expression.
    pub fn respelled(&self, original: Group) -> Self {
        Self {
            ends: self.ends,
            ..Self::new(original)
        }
    }

    /// Its syntax, without any parentheses around it.
    pub fn syntax(&self) -> Option<&Expr> {
        self.syntax.as_ref().map(ungrouped)
    }

    /// Its tokens, to look at.
    pub fn tokens(&self) -> TokenStream {
        self.original.stream()
    }

    /// `self.method()`, which an error underlines as if it were the expression alone.
    pub fn call_method(&self, method: &TokenStream) -> TokenStream {
        let (first, last) = self.ends;
        let receiver = self.at(first);
        quote_spanned!(last=> #receiver.#method())
    }

    /// A mutable borrow of it, as `write!` takes one, underlined in the same way.
    pub fn borrow_mutably(&self) -> TokenStream {
        // With the user's spans on this call, clippy would take a `&mut` in it for needless.
        let receiver = self.at(Span::call_site());
        self.reborrow(&quote!(#receiver.__printk_borrow()))
    }

    /// `&mut *reference`, underlined in the same way.
    pub fn reborrow(&self, reference: &dyn ToTokens) -> TokenStream {
        let (first, last) = self.ends;
        let (mutable, operand) = (quote!(mut), quote_spanned!(last=> (#reference)));
        quote_spanned!(first=> &#mutable *#operand)
    }

    /// `Trait::function(argument)`, for a trait in the module `check`, which an error underlines in
    /// the same way. The compiler may blame the type, the path or the call, so each is spelled to
    /// start and end with punctuation: `<<&_ as Referent>::Type<> as Trait>::function::<>(argument)`.
    pub fn call_trait(
        &self,
        check: &TokenStream,
        (name, function): (TokenStream, TokenStream),
        argument: &TokenStream,
    ) -> TokenStream {
        let (first, last) = self.ends;
        let (open, close) = (quote_spanned!(first=> <), quote_spanned!(last=> >));
        let inferred = quote!(#open &_ as #check::Referent>::Type<#close);
        let arguments = quote_spanned!(last=> (#argument));
        quote!(#open #inferred as #check::#name>::#function::<#close #arguments)
    }

    /// Its source, on one line.
    pub fn text(&self) -> String {
        let source = self.tokens().to_string();
        source.lines().map(str::trim).collect::<Vec<_>>().join(" ")
    }

    /// `&value`, for a `value` that is made from this expression.
    pub fn borrow(&self, value: &TokenStream) -> TokenStream {
        quote_spanned!(self.ends.0=> &#value)
    }

    fn at(&self, span: Span) -> Group {
        let mut group = self.original.clone();
        group.set_span(span);
        group
    }

    pub fn error(&self, message: impl Display) -> Error {
        Error::new_spanned(TokenStream::from_iter(flatten(self.tokens())), message)
    }
}

impl ToTokens for Expression {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        self.at(self.ends.1).to_tokens(tokens);
    }
}

pub fn ungrouped(expr: &Expr) -> &Expr {
    match expr {
        Expr::Group(group) => ungrouped(&group.expr),
        Expr::Paren(paren) => ungrouped(&paren.expr),
        _ => expr,
    }
}

//! Holds an expression that the user wrote, and builds code around it whose errors point at that
//! expression.
//!
//! A type error in generated code should underline the user's whole argument. That needs one span
//! from the argument's first token to its last, and stable Rust does not let a macro join two
//! spans. But the compiler joins them itself when it parses an expression. So the methods here give
//! the first generated token the span of the user's first token, and the last generated token the
//! span of the user's last token.

use std::fmt::Display;

use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::{Error, Expr};

use crate::tokens::flatten;

/// An argument or an operand of a call.
///
/// Only the original tokens go into an expansion, and the parsed copy is only inspected. Turning
/// the copy back into tokens would lose the grouping of any `macro_rules!` fragment inside it.
pub struct Expression {
    /// The user's tokens, in the parentheses that the runtime's `macro_rules!` wrapper added.
    original: Group,
    /// The parsed copy, or `None` if the expression uses syntax that `syn` does not know yet.
    syntax: Option<Expr>,
    /// The spans of the expression's first and last tokens.
    ///
    /// Give these spans only to punctuation. If a generated identifier had one of them, an editor
    /// would treat the user's token as that identifier.
    ends: (Span, Span),
}

impl Expression {
    pub fn new(original: Group) -> Self {
        // rust-analyzer adds a second pair of parentheses around an expression, but not around
        // unfinished text. Completion needs both to expand alike, so remove the extra pair.
        if let [TokenTree::Group(inner)] = &Vec::from_iter(original.stream())[..] {
            if inner.delimiter() == Delimiter::Parenthesis {
                return Self::new(inner.clone());
            }
        }
        let syntax = syn::parse2(original.stream()).ok();
        Self::with_syntax(original, syntax)
    }

    /// Creates an expression from tokens that the caller has already parsed.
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

    /// Returns an expression that consists of the tokens `original`, but whose errors still
    /// underline `self`.
    pub fn respelled(&self, original: Group) -> Self {
        Self {
            ends: self.ends,
            ..Self::new(original)
        }
    }

    /// Returns the parsed expression, without any parentheses around it.
    pub fn syntax(&self) -> Option<&Expr> {
        self.syntax.as_ref().map(ungrouped)
    }

    /// Returns the tokens without their parentheses, for inspection only.
    pub fn tokens(&self) -> TokenStream {
        self.original.stream()
    }

    /// Returns `expression.method()`. An error in that call underlines just the expression.
    pub fn call_method(&self, method: &TokenStream) -> TokenStream {
        let (first, last) = self.ends;
        let receiver = self.at(first);
        quote_spanned!(last=> #receiver.#method())
    }

    /// Returns code that borrows the expression mutably through a method call, as `write!` does. An
    /// error in that code underlines just the expression.
    pub fn borrow_mutably(&self) -> TokenStream {
        // The receiver gets the macro's span. With the user's span, clippy would report a `&mut` in
        // the expression as a needless borrow.
        let receiver = self.at(Span::call_site());
        self.reborrow(&quote!(#receiver.__printk_borrow()))
    }

    /// Returns `&mut *reference`. An error in that code underlines this expression.
    pub fn reborrow(&self, reference: &dyn ToTokens) -> TokenStream {
        let (first, last) = self.ends;
        let (mutable, operand) = (quote!(mut), quote_spanned!(last=> (#reference)));
        quote_spanned!(first=> &#mutable *#operand)
    }

    /// Returns a call of `Trait::function(argument)`, where `Trait` is the trait `name` in the
    /// module `check`. An error in the call underlines this expression.
    ///
    /// The compiler may report a missing impl at the `Self` type, at the path or at the whole call.
    /// All three must therefore start and end with punctuation that can carry the user's spans,
    /// which is why the call has this odd form:
    ///
    /// ```text
    /// <<&_ as Referent>::Type<> as Trait>::function::<>(argument)
    /// ```
    ///
    /// The type `<&_ as Referent>::Type<>` means the same as `_`.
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

    /// Returns the expression's source text on one line, for the message of an assertion.
    pub fn text(&self) -> String {
        let source = self.tokens().to_string();
        source.lines().map(str::trim).collect::<Vec<_>>().join(" ")
    }

    /// Returns `&value`, where the `&` has the span of this expression's first token. `value`
    /// should be code that was built from this expression.
    pub fn borrow(&self, value: &TokenStream) -> TokenStream {
        quote_spanned!(self.ends.0=> &#value)
    }

    /// Returns the expression in parentheses that have the given `span`.
    fn at(&self, span: Span) -> Group {
        let mut group = self.original.clone();
        group.set_span(span);
        group
    }

    /// Returns an error that underlines the whole expression.
    pub fn error(&self, message: impl Display) -> Error {
        Error::new_spanned(TokenStream::from_iter(flatten(self.tokens())), message)
    }
}

impl ToTokens for Expression {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        self.at(self.ends.1).to_tokens(tokens);
    }
}

/// Returns `expr` without the parentheses and invisible groups around it.
pub fn ungrouped(expr: &Expr) -> &Expr {
    match expr {
        Expr::Group(group) => ungrouped(&group.expr),
        Expr::Paren(paren) => ungrouped(&paren.expr),
        _ => expr,
    }
}

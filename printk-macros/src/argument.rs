//! Evaluates one argument and checks its type, so that an error underlines just that argument.

use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::{Expr, ExprLit, Lit, LitInt, UnOp};

use crate::format::flatten;

pub struct Argument<'a> {
    pub expr: &'a Expr,
    pub role: Role,
}

/// What the format wants of an argument.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Star,
    /// For the conversion with this letter.
    Integer(u8),
    Character,
    String,
    Pointer,
    DumpBytes,
    DumpSeparator,
    /// Nothing: it belongs to a mistake that is already reported.
    Unchecked,
}

impl Argument<'_> {
    /// An expression for the value that the emitters take. `private` is the hidden module's path.
    pub fn evaluate(&self, private: &TokenStream) -> TokenStream {
        let (check, passed) = match self.role {
            Role::Star => ("star".to_owned(), self.copied()),
            Role::Integer(b'X') => ("upper_x".to_owned(), self.copied()),
            Role::Integer(letter) => (char::from(letter).to_string(), self.copied()),
            Role::Character => ("c".to_owned(), self.copied()),
            Role::String => ("s".to_owned(), self.borrowed()),
            Role::Pointer => ("p".to_owned(), self.borrowed()),
            Role::DumpBytes => ("dump_bytes".to_owned(), self.borrowed()),
            Role::DumpSeparator => ("dump_separator".to_owned(), self.borrowed()),
            Role::Unchecked => return self.borrowed(),
        };
        let check = Ident::new(&check, Span::call_site());
        let checked = quote!(#private::check::#check(#passed));
        if self.role == Role::Pointer {
            // Ends the raw pointer's life here: held across an `await`, it would not be `Send`.
            let address = Ident::new("__printk_address", Span::mixed_site());
            quote!({ let #address = #checked; #address })
        } else {
            checked
        }
    }

    pub fn is_copied(&self) -> bool {
        matches!(self.role, Role::Star | Role::Integer(_) | Role::Character)
    }

    /// A copy needs no reference, which a packed field or a `static mut` could not give.
    fn copied(&self) -> TokenStream {
        if let Some(literal) = typed_literal(self.expr, false) {
            return literal;
        }
        let (first, last) = ends(self.expr);
        let receiver = parenthesized(self.expr, first);
        quote_spanned!(last=> #receiver.__printk_copy())
    }

    fn borrowed(&self) -> TokenStream {
        let (first, last) = ends(self.expr);
        if needs_parentheses(self.expr) {
            let operand = parenthesized(self.expr, last);
            quote_spanned!(first=> &#operand)
        } else {
            let expr = self.expr;
            quote_spanned!(first=> &#expr)
        }
    }
}

/// The spans of an expression's first and last tokens. Stable Rust cannot join them, but the
/// compiler does, for an expression that starts with one and ends with the other.
pub fn ends(expr: &Expr) -> (Span, Span) {
    let tokens = flatten(expr.to_token_stream());
    let span = |token: Option<&TokenTree>| token.map_or_else(Span::call_site, TokenTree::span);
    (span(tokens.first()), span(tokens.last()))
}

pub fn parenthesized(expr: &Expr, span: Span) -> Group {
    let mut group = Group::new(Delimiter::Parenthesis, expr.to_token_stream());
    group.set_span(span);
    group
}

/// Whether `&` binds tighter than the expression's own operator.
fn needs_parentheses(expr: &Expr) -> bool {
    match expr {
        Expr::Group(group) => needs_parentheses(&group.expr),
        Expr::Assign(_) | Expr::Binary(_) | Expr::Cast(_) | Expr::Range(_) => true,
        _ => false,
    }
}

/// An unsuffixed integer literal, with the narrowest type that holds it: alone it would be `i32`.
fn typed_literal(expr: &Expr, negated: bool) -> Option<TokenStream> {
    match expr {
        Expr::Group(group) => typed_literal(&group.expr, negated),
        Expr::Paren(paren) => typed_literal(&paren.expr, negated),
        Expr::Unary(unary) if matches!(unary.op, UnOp::Neg(_)) && !negated => {
            let (minus, literal) = (&unary.op, typed_literal(&unary.expr, true)?);
            Some(quote!(#minus #literal))
        }
        Expr::Lit(ExprLit {
            lit: Lit::Int(literal),
            ..
        }) if literal.suffix().is_empty() => {
            let digits = literal.base10_digits();
            // A negative literal that came through `$value:literal` is a single token.
            let negative = negated || digits.starts_with('-');
            let magnitude: u128 = digits.trim_start_matches('-').parse().ok()?;
            let suffix = [32, 64, 128].into_iter().find_map(|bits| {
                let signed_limit = (1 << (bits - 1)) - u128::from(!negative);
                if magnitude <= signed_limit {
                    Some(format!("i{bits}"))
                } else {
                    (!negative && magnitude <= u128::MAX >> (128 - bits))
                        .then(|| format!("u{bits}"))
                }
            })?;
            Some(LitInt::new(&format!("{literal}_{suffix}"), literal.span()).to_token_stream())
        }
        _ => None,
    }
}

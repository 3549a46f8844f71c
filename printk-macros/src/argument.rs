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
    /// An expression for the value that the emitters take. It needs the runtime's `check` module in
    /// scope as `__printk_check`: a path from `$crate` could not be given the argument's place.
    pub fn evaluate(&self) -> TokenStream {
        let (first, last) = ends(self.expr);
        let literal = typed_literal(self.expr, false).filter(|_| self.role.takes_integers());
        let passed = if let Some(literal) = literal {
            literal
        } else if self.is_copied() {
            let receiver = parenthesized(self.expr, first);
            quote_spanned!(last=> #receiver.__printk_copy())
        } else if needs_parentheses(self.expr) {
            parenthesized(self.expr, last).into_token_stream()
        } else {
            self.expr.to_token_stream()
        };
        let borrowed = quote_spanned!(first=> &#passed);
        let Some(conversion) = self.role.check() else {
            return borrowed;
        };
        let conversion = Ident::new(&conversion, last);
        let check = Ident::new("__printk_check", first);
        let checked = quote_spanned!(last=>
            #check::NotFloat::accept(#check::#conversion::take(#borrowed))
        );
        if self.role == Role::Pointer {
            // Ends the raw pointer's life here: held across an `await`, it would not be `Send`.
            let address = Ident::new("__printk_address", Span::mixed_site());
            quote!({ let #address = #checked; #address })
        } else {
            checked
        }
    }

    /// Whether it is copied before it is borrowed. Not all are: a method call needs to know the
    /// type at once, and a closure's parameter may get its type later.
    pub fn is_copied(&self) -> bool {
        self.role.takes_integers() && may_refuse_a_reference(self.expr)
    }
}

impl Role {
    fn takes_integers(self) -> bool {
        matches!(self, Self::Star | Self::Integer(_) | Self::Character)
    }

    /// The name of its trait in the runtime's `check` module.
    fn check(self) -> Option<String> {
        let suffix = match self {
            Self::Star => "Star",
            Self::Integer(b'X') => "UpperX",
            Self::Integer(letter) => &char::from(letter).to_uppercase().to_string(),
            Self::Character => "C",
            Self::String => "S",
            Self::Pointer => "P",
            Self::DumpBytes => "Dump",
            Self::DumpSeparator => "Separator",
            Self::Unchecked => return None,
        };
        Some(format!("For{suffix}"))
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

/// Whether it may be in a packed struct, or by its capitals a `static mut`.
fn may_refuse_a_reference(expr: &Expr) -> bool {
    match expr {
        Expr::Group(group) => may_refuse_a_reference(&group.expr),
        Expr::Paren(paren) => may_refuse_a_reference(&paren.expr),
        Expr::Field(_) | Expr::Index(_) => true,
        Expr::Path(path) => path
            .path
            .segments
            .last()
            .is_some_and(|last| !last.ident.to_string().contains(char::is_lowercase)),
        _ => false,
    }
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
            // Not the user's span, or clippy would compare the new spelling with the source.
            Some(LitInt::new(&format!("{digits}{suffix}"), Span::call_site()).to_token_stream())
        }
        _ => None,
    }
}

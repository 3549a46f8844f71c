//! Generates the code that evaluates one argument and checks its type.
//!
//! The checks themselves are traits in the runtime's `expansion/typecheck` folder. The code here
//! calls them in such a way that an error underlines only the argument.

use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::{Expr, ExprLit, Lit, UnOp};

use crate::expression::{Expression, ungrouped};

/// One argument of a call, and what the format uses it for.
pub struct Argument<'a> {
    pub expression: &'a Expression,
    pub role: Role,
}

/// What the format uses an argument for. The role decides which types the argument may have.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    /// The value of a `*` width or precision.
    Star,
    /// An integer, for the conversion with this letter.
    Integer(u8),
    /// A number for `%d` or `%i` with no precision. These also take a `Fixed` or a `Rounded`.
    Number(u8),
    Character,
    String {
        /// Whether the directive has a precision, `0` or `+`, which would garble a `Fixed` or a
        /// `Rounded`.
        garbles_fractions: bool,
    },
    /// A value for `%v`, or an operand of an assertion.
    Value,
    Pointer,
    DumpBytes,
    DumpSeparator,
    /// A field of a derived type that has no `#[print]` attribute.
    #[cfg_attr(not(feature = "derive"), allow(dead_code))]
    Member,
    /// An argument whose type is not checked, because it belongs to a mistake that has already been
    /// reported.
    Unchecked,
}

impl Argument<'_> {
    /// Returns an expression that checks the argument's type, and converts the argument to the value
    /// that its emitter takes.
    pub fn evaluate(&self, private: &TokenStream) -> TokenStream {
        let has_final_type = self.expression.syntax().is_some_and(|expr| {
            // A lone literal or constant gains nothing from the longer expansion.
            !matches!(expr, Expr::Lit(_) | Expr::Path(_) | Expr::Unary(_)) && has_no_variable(expr)
        });
        if has_final_type {
            self.evaluate_with_final_type(private)
        } else {
            self.evaluate_ranked(self.role.rank().as_ref(), private)
        }
    }

    /// Like [`evaluate`](Self::evaluate), for an argument whose type no later code can change. The
    /// runtime's `early_rank` module explains why such an argument gets its impl on the spot.
    pub fn evaluate_with_final_type(&self, private: &TokenStream) -> TokenStream {
        if !matches!(self.role, Role::Value | Role::Member) {
            return self.evaluate_ranked(self.role.rank().as_ref(), private);
        }
        let reference = Ident::new("__printk_reference", Span::mixed_site());
        let rank = quote!(, {
            use #private::value::early_rank::*;
            RankFor::new(#reference).__printk_rank((0, 0))
        });
        let referent = Group::new(Delimiter::Parenthesis, quote!(*#reference));
        let checked = Argument {
            expression: &self.expression.respelled(referent),
            role: self.role,
        }
        .evaluate_ranked(Some(&rank), private);
        let borrowed = self.expression.borrow(&self.expression.to_token_stream());
        quote!(match #borrowed { #reference => #checked })
    }

    /// `rank` is a comma and the second argument of `take`, for the traits that have one.
    fn evaluate_ranked(&self, rank: Option<&TokenStream>, private: &TokenStream) -> TokenStream {
        let expression = self.expression;
        let integer = expression
            .syntax()
            .filter(|_| self.role.takes_integers() || self.role == Role::Value);
        let passed = if let Some(name) = integer.and_then(|expr| literal_type(expr, false)) {
            quote!(#private::identity::<#private::primitive::#name> #expression)
        } else if self.is_copied() && self.role.takes_lists() {
            expression.call_method(&quote!(__printk_copy_number))
        } else if self.is_copied() {
            expression.call_method(&quote!(__printk_copy))
        } else {
            expression.to_token_stream()
        };
        let Some((module, conversion)) = self.role.check() else {
            return quote!(&#passed);
        };
        let (check, take) = (quote!(#private::#module), (conversion, quote!(take)));
        let mut borrowed = expression.borrow(&passed);
        if self.role
            == (Role::String {
                garbles_fractions: true,
            })
        {
            borrowed = self.with_fraction_lint(&borrowed, private);
        }
        let taken = expression.call_trait(&check, take, &quote!(#borrowed #rank));
        let checked = expression.call_trait(&check, (quote!(NotFloat), quote!(accept)), &taken);
        if self.role == Role::Pointer {
            // The `let` drops a temporary raw pointer here. If the pointer lived across an `await`
            // in a later argument, the future would not be `Send`.
            let address = Ident::new("__printk_address", Span::mixed_site());
            quote!({ let #address = #checked; #address })
        } else {
            checked
        }
    }

    /// Wraps `reference` in code that warns if it refers to a `Fixed` or a `Rounded`. The runtime's
    /// `fixed_lint` module explains the two forms.
    fn with_fraction_lint(&self, reference: &TokenStream, private: &TokenStream) -> TokenStream {
        let held = Ident::new("__printk_text", Span::mixed_site());
        let warned = if self.expression.syntax().is_some_and(is_constructor) {
            quote!(use #private::fixed_lint::AsText as _; #held.__printk_as_text())
        } else {
            quote!(#private::fixed_lint::warn_if_fraction(#held, 0); #held)
        };
        quote!(match #reference { #held => { #warned } })
    }

    /// Whether the argument is copied before it is borrowed.
    ///
    /// The copy is made by a method call, which needs to know the type at once, but the type of a
    /// closure's parameter may be inferred later. So only the arguments that may need a copy get
    /// one.
    pub fn is_copied(&self) -> bool {
        self.role.takes_integers() && self.expression.syntax().is_some_and(may_forbid_borrowing)
    }
}

impl Role {
    pub fn takes_integers(self) -> bool {
        matches!(
            self,
            Self::Star | Self::Integer(_) | Self::Number(_) | Self::Character
        )
    }

    pub fn takes_lists(self) -> bool {
        matches!(self, Self::Integer(b'x' | b'X'))
    }

    /// Returns a comma and the rank argument, if this role's trait has ranked impls. The runtime's
    /// `typecheck::value` module explains ranks.
    fn rank(self) -> Option<TokenStream> {
        matches!(self, Self::Value | Self::Member).then(|| quote!(, (0, 0)))
    }

    /// Returns the runtime's module and trait that check an argument in this role.
    fn check(self) -> Option<(TokenStream, TokenStream)> {
        let suffix = match self {
            Self::Star => "Star",
            Self::Integer(b'X') => "UpperX",
            Self::Integer(b'd') => "PreciseD",
            Self::Integer(b'i') => "PreciseI",
            Self::Integer(letter) | Self::Number(letter) => {
                &char::from(letter).to_uppercase().to_string()
            }
            Self::Character => "C",
            Self::String { .. } => "S",
            Self::Value => return Some((quote!(value), quote!(ForV<_, _>))),
            Self::Pointer => "P",
            Self::DumpBytes => "Dump",
            Self::DumpSeparator => "Separator",
            Self::Member => return Some((quote!(value), quote!(ForField<_, _>))),
            Self::Unchecked => return None,
        };
        let name = format_ident!("For{suffix}");
        Some((quote!(check), quote!(#name<_, _>)))
    }
}

/// Whether `expr` is `Fixed(...)` or `Rounded(...)`, whose type is known without later code.
fn is_constructor(expr: &Expr) -> bool {
    let Expr::Call(call) = expr else {
        return false;
    };
    let Expr::Path(function) = &*call.func else {
        return false;
    };
    let name = function.path.segments.last();
    name.is_some_and(|last| last.ident == "Fixed" || last.ident == "Rounded")
}

/// Whether `expr` certainly mentions no local variable, so that no other code affects its type.
fn has_no_variable(expr: &Expr) -> bool {
    match ungrouped(expr) {
        Expr::Lit(_) => true,
        // By convention, a lone name that starts with a capital is a constant or a constructor.
        Expr::Path(path) => path
            .path
            .get_ident()
            .is_none_or(|name| name.to_string().starts_with(char::is_uppercase)),
        Expr::Call(call) => has_no_variable(&call.func) && call.args.iter().all(has_no_variable),
        Expr::MethodCall(call) => {
            has_no_variable(&call.receiver) && call.args.iter().all(has_no_variable)
        }
        Expr::Struct(literal) => {
            let values = literal.fields.iter().map(|field| &field.expr);
            values.chain(literal.rest.as_deref()).all(has_no_variable)
        }
        Expr::Tuple(tuple) => tuple.elems.iter().all(has_no_variable),
        Expr::Array(array) => array.elems.iter().all(has_no_variable),
        Expr::Repeat(repeat) => has_no_variable(&repeat.expr),
        Expr::Range(range) => range
            .start
            .iter()
            .chain(&range.end)
            .all(|end| has_no_variable(end)),
        Expr::Reference(reference) => has_no_variable(&reference.expr),
        Expr::Unary(unary) => has_no_variable(&unary.expr),
        Expr::Binary(binary) => has_no_variable(&binary.left) && has_no_variable(&binary.right),
        Expr::Cast(cast) => has_no_variable(&cast.expr),
        _ => false,
    }
}

/// Whether borrowing `expr` may be an error. It may be a field of a packed struct, or, if its name
/// is in capitals, a `static mut`.
fn may_forbid_borrowing(expr: &Expr) -> bool {
    match expr {
        Expr::Field(_) | Expr::Index(_) => true,
        Expr::Path(path) => path
            .path
            .segments
            .last()
            .is_some_and(|last| !last.ident.to_string().contains(char::is_lowercase)),
        _ => false,
    }
}

/// If `expr` is an unsuffixed integer literal, returns the narrowest type of at least 32 bits that
/// holds it. Without this, the literal would be an `i32` however large it is.
fn literal_type(expr: &Expr, negated: bool) -> Option<Ident> {
    match ungrouped(expr) {
        Expr::Unary(unary) if matches!(unary.op, UnOp::Neg(_)) && !negated => {
            literal_type(&unary.expr, true)
        }
        Expr::Lit(ExprLit {
            lit: Lit::Int(literal),
            ..
        }) if literal.suffix().is_empty() => {
            let digits = literal.base10_digits();
            // A negative literal that came through `$value:literal` is a single token.
            let negative = negated || digits.starts_with('-');
            let magnitude: u128 = digits.trim_start_matches('-').parse().ok()?;
            [32_u32, 64, 128].into_iter().find_map(|bits| {
                let signed_limit = (1 << (bits - 1)) - u128::from(!negative);
                if magnitude <= signed_limit {
                    Some(format_ident!("i{bits}"))
                } else {
                    (!negative && magnitude <= u128::MAX >> (128 - bits))
                        .then(|| format_ident!("u{bits}"))
                }
            })
        }
        _ => None,
    }
}

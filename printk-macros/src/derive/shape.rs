//! Generates the `match` arm that prints one struct or one enum variant.

use printk_script::Mark;
use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::ext::IdentExt;
use syn::{Fields, Index, Result, Type};

use super::attribute::{self, Style};
use super::bounds::{Requirement, holds_floats, referent};
use crate::argument::{Argument, Role};
use crate::check::{Plan, Step, check};
use crate::compile::compile;
use crate::expand::preamble;
use crate::expression::Expression;
use crate::format::Format;
use crate::input::{Call, Kind};
use crate::names::Names;

/// A struct or an enum variant.
pub struct Shape<'a> {
    /// `Self` or `Self::Variant`.
    path: TokenStream,
    name: &'a Ident,
    /// The fields that are not skipped.
    pub members: Vec<Member<'a>>,
}

/// One field of the user's type. It is called a member because in this crate a "field" is the value
/// that fills a mark in a script.
pub struct Member<'a> {
    /// The member's name, or `None` in a tuple struct or variant.
    name: Option<&'a Ident>,
    /// The member's name or index, as it is written in a pattern.
    key: TokenStream,
    pub ty: &'a Type,
    /// The variable that holds a reference to the member inside the arm.
    binding: Ident,
    printing: Printing,
}

/// How a [`Member`] is printed.
enum Printing {
    /// As `%v` would print it.
    Plain,
    /// By its `Debug` impl.
    Debug,
    /// With each float rounded to `count` decimals. `is_default` says that the attribute is on the
    /// type, and not on the member.
    Decimals { count: u8, is_default: bool },
    /// By its own format, which is treated as a call whose first argument is the member.
    Format(Box<Call>),
}

impl<'a> Shape<'a> {
    /// `decimals` comes from the attribute on the type.
    pub fn new(
        path: TokenStream,
        name: &'a Ident,
        fields: &'a Fields,
        decimals: Option<u8>,
        names: &Names,
    ) -> Result<Self> {
        let members = fields
            .iter()
            .enumerate()
            .filter_map(|(index, field)| Member::new(index, field, decimals, names).transpose());
        Ok(Self {
            path,
            name,
            members: members.collect::<Result<_>>()?,
        })
    }

    /// Returns the `match` arm that prints this shape to `out`.
    pub fn arm(&self, is_packed: bool, names: &Names, out: &Ident) -> TokenStream {
        let Names { private, .. } = names;
        let is_tuple = self.members.iter().all(|member| member.name.is_none());
        let (open, close) = if is_tuple { ("(", ")") } else { (" { ", " }") };
        let mut plan = Plan::default();
        let (mut patterns, mut evaluations) = (Vec::new(), Vec::new());
        plan.push_text(self.name.unraw().to_string().as_bytes());
        for (index, member) in self.members.iter().enumerate() {
            let label = member
                .name
                .map_or(String::new(), |name| format!("{}: ", name.unraw()));
            plan.push_text(
                [if index == 0 { open } else { ", " }, &label]
                    .concat()
                    .as_bytes(),
            );
            let Member { key, binding, .. } = member;
            // A packed struct's field must not be borrowed, so the arm borrows a copy.
            if is_packed {
                patterns.push(quote!(#key: #binding));
                evaluations.push(quote!(let #binding = &#binding;));
            } else {
                patterns.push(quote!(#key: ref #binding));
            }
            evaluations.push(member.push_steps(index, &mut plan, names));
        }
        if !self.members.is_empty() {
            plan.push_text(close.as_bytes());
        }
        let (path, compiled) = (&self.path, compile(&plan.steps, names));
        quote!(#path { #(#patterns,)* .. } => { #(#evaluations)* #private::derive::run(#out, #compiled) })
    }
}

impl<'a> Member<'a> {
    /// Returns `None` if the field has `#[print(skip)]`.
    fn new(
        index: usize,
        field: &'a syn::Field,
        decimals: Option<u8>,
        names: &Names,
    ) -> Result<Option<Self>> {
        let binding = format_ident!("__printk_{index}", span = Span::mixed_site());
        let printing = match attribute::style(&field.attrs)? {
            Style::Skip => return Ok(None),
            Style::Plain => match decimals {
                Some(count) if holds_floats(&field.ty) => Printing::Decimals {
                    count,
                    is_default: true,
                },
                _ => Printing::Plain,
            },
            Style::Debug => Printing::Debug,
            Style::Decimals(count) => Printing::Decimals {
                count,
                is_default: false,
            },
            Style::Format(format, others) => {
                let others = others
                    .iter()
                    .map(|other| Expression::new(parenthesised(other)));
                let mut call = Call {
                    runtime: names.runtime.clone(),
                    kind: Kind::Printk,
                    operands: Vec::new(),
                    format: Format::parse(format, "vprintk")?,
                    arguments: [value(&field.ty, &binding)]
                        .into_iter()
                        .chain(others)
                        .collect(),
                };
                if first_role(&call) == Role::Value {
                    call.arguments[0] = dereferenced(&field.ty, &binding);
                }
                Printing::Format(Box::new(call))
            }
        };
        let index = || Index::from(index).into_token_stream();
        Ok(Some(Self {
            name: field.ident.as_ref(),
            key: field
                .ident
                .as_ref()
                .map_or_else(index, |name| derived(name).into_token_stream()),
            ty: &field.ty,
            binding,
            printing,
        }))
    }

    /// Returns what the member's attribute requires of its type.
    pub fn requirement(&self) -> Requirement {
        match &self.printing {
            Printing::Plain => Requirement::Argument(Role::Member),
            Printing::Debug => Requirement::Debug,
            &Printing::Decimals { is_default, .. } => Requirement::Floats { is_default },
            Printing::Format(call) => Requirement::Argument(first_role(call)),
        }
    }

    /// Adds the steps that print the member to `whole`. Returns the statement that evaluates the
    /// values for those steps.
    fn push_steps<'plan>(
        &'plan self,
        index: usize,
        whole: &mut Plan<'plan>,
        names: &Names,
    ) -> TokenStream {
        let private = &names.private;
        let local = format_ident!("__printk_value_{index}", span = Span::mixed_site());
        let expression = &dereferenced(self.ty, &self.binding);
        let take = |checker, more_arguments| {
            let reference = expression.borrow(&expression.to_token_stream());
            let arguments = quote!(#reference #more_arguments);
            expression.call_trait(
                &quote!(#private::derive),
                (checker, quote!(take)),
                &arguments,
            )
        };
        let field = match &self.printing {
            Printing::Plain => {
                let role = Role::Member;
                Argument { expression, role }.evaluate_with_final_type(private)
            }
            Printing::Debug => take(quote!(ByDebug), quote!()),
            Printing::Decimals {
                count,
                is_default: true,
            } => take(quote!(ByDecimals<_, _>), quote!(, #count, 0)),
            Printing::Decimals { count, .. } => {
                take(quote!(ByDecimals<_, ()>), quote!(, #count, ()))
            }
            Printing::Format(call) => return push_format(call, &local, whole, names),
        };
        whole
            .steps
            .push(Step::Emitter(Mark::PLAIN, local.to_token_stream()));
        quote!(let #local = #field;)
    }
}

/// Returns the role of a member in its own format.
fn first_role(call: &Call) -> Role {
    let plan = check(call);
    plan.arguments
        .first()
        .map_or(Role::Unchecked, |first| first.role)
}

/// Adds the steps of a member's own format to `whole`. Returns the statement that evaluates the
/// format's arguments into the tuple `local`.
fn push_format<'plan>(
    call: &'plan Call,
    local: &Ident,
    whole: &mut Plan<'plan>,
    names: &Names,
) -> TokenStream {
    let private = &names.private;
    let own = Names {
        arguments: local.clone(),
        ..Names::new(names.runtime.clone())
    };
    let plan = check(call);
    let preamble = preamble(call, &plan, names);
    let arguments = plan
        .arguments
        .iter()
        .enumerate()
        .map(|(position, argument)| match position {
            // The first argument is the member itself, whose type is written out.
            0 => argument.evaluate_with_final_type(private),
            _ => argument.evaluate(private),
        });
    let evaluation = quote!(let #local = { #preamble (#(#arguments,)*) };);
    for step in plan.steps {
        match step {
            Step::Directive(directive) => {
                let (mark, emitter) = directive.emitter(&own);
                whole.steps.push(Step::Emitter(mark, emitter));
            }
            other => whole.push(other),
        }
    }
    evaluation
}

/// Returns `name` with a span that belongs to the derive's expansion. The compiler then does not
/// warn if the name is deprecated.
pub fn derived(name: &Ident) -> Ident {
    let mut name = name.clone();
    name.set_span(name.span().resolved_at(Span::call_site()));
    name
}

/// Like [`value`], but also dereferences each leading `&` in `ty`. The runtime follows a reference
/// only to a sized type, text or a slice, and a `T: ?Sized` is not known to be any of those.
fn dereferenced(ty: &Type, binding: &Ident) -> Expression {
    let stars = std::iter::repeat_n(quote!(*), referent(ty).1);
    value(ty, &quote!(#(#stars)* #binding))
}

/// Returns the expression `*reference`, with the spans of `ty`, so that an error underlines the
/// field's type.
fn value(ty: &Type, reference: &dyn ToTokens) -> Expression {
    Expression::new(parenthesised(ty)).respelled(parenthesised(&quote!(*#reference)))
}

fn parenthesised(tokens: &dyn ToTokens) -> Group {
    Group::new(Delimiter::Parenthesis, tokens.to_token_stream())
}

//! One struct or variant, and the arm of a `match` that prints it.

use printk_script::Mark;
use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::ext::IdentExt;
use syn::{Fields, Index, Result, Type};

use super::attribute;
use crate::argument::{Argument, Role};
use crate::check::{Plan, Step, check};
use crate::compile::compile;
use crate::expand::preamble;
use crate::expression::Expression;
use crate::format::Format;
use crate::input::{Call, Kind};
use crate::names::Names;

pub struct Shape<'a> {
    /// `Self` or `Self::Variant`.
    path: TokenStream,
    name: &'a Ident,
    pub members: Vec<Member<'a>>,
}

/// A field of the user's. "Field" is taken: it is what fills a mark.
pub struct Member<'a> {
    /// `None` in a tuple.
    name: Option<&'a Ident>,
    pub ty: &'a Type,
    /// A reference to it, in the arm.
    binding: Ident,
    /// Its own format, as a call whose first argument it is.
    call: Option<Call>,
}

impl<'a> Shape<'a> {
    pub fn new(
        path: TokenStream,
        name: &'a Ident,
        fields: &'a Fields,
        names: &Names,
    ) -> Result<Self> {
        let members = fields
            .iter()
            .enumerate()
            .map(|(index, field)| Member::new(index, field, names));
        Ok(Self {
            path,
            name,
            members: members.collect::<Result<_>>()?,
        })
    }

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
            let key = member.name.map_or(
                Index::from(index).into_token_stream(),
                ToTokens::to_token_stream,
            );
            let binding = &member.binding;
            // A packed struct's field may not be borrowed, so it is copied.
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
        quote!(#path { #(#patterns),* } => { #(#evaluations)* #private::derive::run(#out, #compiled) })
    }
}

impl<'a> Member<'a> {
    fn new(index: usize, field: &'a syn::Field, names: &Names) -> Result<Self> {
        let binding = format_ident!("__printk_{index}", span = Span::mixed_site());
        let call = attribute::format(&field.attrs)?.map(|(format, others)| {
            let others = others
                .iter()
                .map(|other| Expression::new(parenthesised(other)));
            Ok::<_, syn::Error>(Call {
                runtime: names.runtime.clone(),
                kind: Kind::Printk,
                destination: None,
                format: Format::parse(format, "vprintk")?,
                arguments: [value(&field.ty, &binding)]
                    .into_iter()
                    .chain(others)
                    .collect(),
            })
        });
        Ok(Self {
            name: field.ident.as_ref(),
            ty: &field.ty,
            binding,
            call: call.transpose()?,
        })
    }

    /// What its own format takes it as, if it has one.
    pub fn role(&self) -> Option<Role> {
        check(self.call.as_ref()?)
            .arguments
            .first()
            .map(|first| first.role)
    }

    /// Adds its steps to `whole`, and returns the statements that must come before them.
    fn push_steps<'plan>(
        &'plan self,
        index: usize,
        whole: &mut Plan<'plan>,
        names: &Names,
    ) -> TokenStream {
        let private = &names.private;
        let local = format_ident!("__printk_value_{index}", span = Span::mixed_site());
        let Some(call) = &self.call else {
            whole
                .steps
                .push(Step::Emitter(Mark::PLAIN, local.to_token_stream()));
            let place = referent(self.ty, self.binding.to_token_stream());
            let (expression, role) = (&value(self.ty, &place), Role::Member);
            let field = Argument { expression, role }.evaluate(private);
            return quote!(let #local = #field;);
        };
        let own = Names {
            arguments: local.clone(),
            ..Names::new(names.runtime.clone())
        };
        let plan = check(call);
        let preamble = preamble(call, &plan, names);
        let arguments = plan
            .arguments
            .iter()
            .map(|argument| argument.evaluate(private));
        let evaluation = quote!(let #local = { #preamble (#(#arguments,)*) };);
        for step in plan.steps {
            match step {
                Step::Text(text) => whole.push_text(&text),
                Step::Field(field) => {
                    let (mark, emitter) = field.emitter(&own);
                    whole.steps.push(Step::Emitter(mark, emitter));
                }
                other => whole.steps.push(other),
            }
        }
        evaluation
    }
}

/// Follows the references that `ty` spells out. The runtime follows only those to a sized type,
/// text or a slice, and a `T: ?Sized` is not known to be one.
fn referent(ty: &Type, reference: TokenStream) -> TokenStream {
    match ty {
        Type::Reference(outer) => referent(&outer.elem, quote!(*#reference)),
        _ => reference,
    }
}

/// What `reference` refers to, as an expression that errors underline as the type `ty`.
fn value(ty: &Type, reference: &dyn ToTokens) -> Expression {
    Expression::new(parenthesised(ty)).respelled(parenthesised(&quote!(*#reference)))
}

fn parenthesised(tokens: &dyn ToTokens) -> Group {
    Group::new(Delimiter::Parenthesis, tokens.to_token_stream())
}

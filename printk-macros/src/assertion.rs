//! Expands `pr_panic!`, `pr_assert!`, `pr_unwrap!` and the other assertions.
//!
//! Each expansion tests its condition, if it has one. On failure it prints a log line at the level
//! `error`, and panics.

use std::mem;

use printk_script::Mark;
use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream};
use quote::{ToTokens, format_ident, quote};

use crate::argument::{Argument, Role};
use crate::check::{Plan, Step};
use crate::compile::line;
use crate::expression::Expression;
use crate::input::Failure;
use crate::names::Names;

/// Returns the expansion of the macro `failure`, which tests `operands`.
///
/// `plan` is the user's message, which may be empty. `preamble` holds the errors, warnings and
/// imports that belong to the message.
pub fn expand(
    failure: Failure,
    operands: &[Expression],
    preamble: TokenStream,
    plan: &mut Plan,
    names: &Names,
) -> TokenStream {
    let private = &names.private;
    let [first, second] =
        ["__printk_first", "__printk_second"].map(|name| Ident::new(name, Span::mixed_site()));
    let mut report = Report {
        message: mem::take(&mut plan.steps),
        preamble,
        values: Vec::new(),
        plan,
        names,
    };
    match (failure, operands) {
        (Failure::Assert, [condition]) => {
            report.text(&format!("assertion failed: {}", condition.text()));
            let fail = report.finish();
            quote!({ if !#condition #fail })
        }
        (Failure::AssertEq | Failure::AssertNe, [left, right]) => {
            let equal = quote!(*#first == *#second);
            let (wanted, found, fails) = match failure {
                Failure::AssertEq => ("==", " != ", quote!(!(#equal))),
                _ => ("!=", " == ", equal),
            };
            report.text(&format!(
                "assertion failed: {} {wanted} {} (",
                left.text(),
                right.text()
            ));
            report.value(left, &quote!(*#first));
            report.text(found);
            report.value(right, &quote!(*#second));
            report.text(")");
            let fail = report.finish();
            quote!({
                match (&#left, &#right) {
                    (#first, #second) => if #fails #fail
                }
            })
        }
        (Failure::Unwrap, [wrapped]) => {
            report.text(&format!("unwrap failed: {}: ", wrapped.text()));
            report.value(wrapped, &first.to_token_stream());
            let fail = report.finish();
            let (module, split) = (
                quote!(#private::assertion),
                (quote!(Unwrap<_>), quote!(split)),
            );
            let result = wrapped.call_trait(&module, split, &quote!(#private::identity #wrapped));
            // The `match` is not wrapped in a block. A block would drop the operand's temporaries
            // at its end, and the unwrapped value may borrow from them.
            quote!(match #result {
                #module::Ok(#first) => #first,
                #module::Err(#first) => #fail
            })
        }
        (Failure::Unreachable, _) => {
            report.text("entered unreachable code");
            report.finish()
        }
        _ => report.finish(),
    }
}

/// Builds the log line that a failed assertion prints.
struct Report<'a, 'plan> {
    /// The user's message, which is appended last.
    message: Vec<Step<'plan>>,
    preamble: TokenStream,
    /// A local variable and its initialiser for each operand that the line shows, in printing
    /// order.
    values: Vec<(Ident, TokenStream)>,
    /// The line so far.
    plan: &'a mut Plan<'plan>,
    names: &'a Names,
}

impl Report<'_, '_> {
    fn text(&mut self, text: &str) {
        self.plan.push_text(text.as_bytes());
    }

    /// Appends `value`, to be printed as `%v` would print it. If its type cannot be printed, the
    /// compiler's error underlines `operand`.
    fn value(&mut self, operand: &Expression, value: &TokenStream) {
        let expression = &operand.respelled(Group::new(Delimiter::Parenthesis, value.clone()));
        let checked = Argument {
            expression,
            role: Role::Value,
        }
        .evaluate(&self.names.private);
        let local = format_ident!(
            "__printk_value_{}",
            self.values.len(),
            span = Span::mixed_site()
        );
        self.plan
            .push(Step::Emitter(Mark::PLAIN, local.to_token_stream()));
        self.values.push((local, checked));
    }

    /// Appends the user's message, and returns a block that prints the line and panics.
    fn finish(mut self) -> TokenStream {
        if !self.plan.steps.is_empty() && !self.message.is_empty() {
            self.text(": ");
        }
        for step in self.message {
            self.plan.push(step);
        }
        let (locals, values): (Vec<_>, Vec<_>) = self.values.into_iter().unzip();
        let fail = line(&quote!(assertion::fail), self.plan, self.names);
        let preamble = self.preamble;
        quote!({ #preamble #(let #locals = #values;)* #fail })
    }
}

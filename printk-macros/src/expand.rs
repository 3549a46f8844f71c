//! Runs the macro's stages in order, and assembles the expansion.
//!
//! An expansion first evaluates all the arguments, and then calls the runtime. It usually passes a
//! script, which is the call's compiled text, and one field for each value. `compile.rs` builds
//! both.

use proc_macro2::{Literal, TokenStream};
use quote::quote;
use syn::Error;

use crate::assertion;
use crate::check::{Plan, Step, check};
use crate::compile::{after_arguments, compile, line};
use crate::expression::Expression;
use crate::filter;
use crate::input::{Call, Kind};
use crate::names::Names;
use crate::place::Place;

/// A `printk!` with no values and at most this many bytes of text gets no script. Reading a script
/// needs the table of character pairs, and a program that prints very little should not link it.
const SHORT_TEXT: usize = 8;

/// Returns the expansion of one call. The expansion is always an expression, even after an error.
pub fn expand(input: TokenStream) -> TokenStream {
    let call = match Call::parse(input) {
        Ok(call) => call,
        Err(error) => {
            // The `compile_error!` is the block's value, and can have any type. So the user gets no
            // second error about a type mismatch.
            let error = error.into_compile_error();
            return quote!({ #error });
        }
    };
    let names = Names::new(call.runtime.clone());
    let mut plan = check(&call);
    let preamble = preamble(&call, &plan, &names);
    let print = match (call.kind, &call.operands[..]) {
        (Kind::Failure(failure), operands) => {
            return assertion::expand(failure, operands, preamble, &mut plan, &names);
        }
        (kind, [destination, ..]) => to_destination(kind, destination, &plan, &names),
        (Kind::Level(level), _) => at_level(level, &mut plan, &names),
        (Kind::Println, _) => {
            plan.push_text(b"\n");
            to_console(Kind::Println, &plan, &names)
        }
        (kind, _) => to_console(kind, &plan, &names),
    };
    quote!({ #preamble #print })
}

/// Returns the statements that come first in an expansion: the errors, the warnings, and the
/// imports of the traits whose methods copy the arguments.
pub fn preamble(call: &Call, plan: &Plan, Names { private, .. }: &Names) -> TokenStream {
    let errors = plan.errors.iter().map(Error::to_compile_error);
    let warnings = call.format.warnings.iter().chain(&plan.warnings);
    let copies = |of_lists| {
        let mut copied = plan
            .arguments
            .iter()
            .filter(|argument| argument.is_copied());
        copied.any(|argument| argument.role.takes_lists() == of_lists)
    };
    let copy = copies(false).then(|| quote!(use #private::CopyOrBorrow as _;));
    let copy_number = copies(true).then(|| quote!(use #private::CopyNumber as _;));
    quote!(#(#errors;)* #(#warnings)* #copy #copy_number)
}

/// Expands `pr_info!` or another level macro. If `PRINTK_LOG` turns the level off, the arguments
/// are still type-checked, but they are not evaluated.
fn at_level(level: u8, plan: &mut Plan, names: &Names) -> TokenStream {
    let private = &names.private;
    let is_on = filter::is_on(level, private).unwrap_or_else(|error| {
        let error = error.into_compile_error();
        quote!({ #error; false })
    });
    plan.steps.insert(0, Step::Level(level));
    let print = line(&quote!(call::line), plan, names);
    quote!(if #is_on { #print })
}

/// Expands `printk!`, `printkln!` or `printk_atomic!`. The simplest calls need no script.
fn to_console(kind: Kind, plan: &Plan, names: &Names) -> TokenStream {
    let private = &names.private;
    let mut print = match &plan.steps[..] {
        [] => quote!(0_usize),
        [Step::Text(text)] if text.len() == 1 => {
            let byte = text[0];
            quote!({ #private::rtems_putc(#byte); 1_usize })
        }
        [Step::Text(text)] if text.len() <= SHORT_TEXT => {
            let text = Literal::byte_string(text);
            quote!(#private::call::printk_bare(#text.as_slice()))
        }
        [Step::Directive(directive)] if directive.is_bare() => {
            let value = directive.value(names);
            quote!(#private::call::printk_bare(#value))
        }
        steps => {
            let compiled = compile(steps, names);
            quote!(#private::call::printk(#compiled))
        }
    };
    print = match kind {
        Kind::Atomic => quote!(#private::call::atomically(|| #print)),
        Kind::Println => quote!({ let _ = #print; }),
        _ => print,
    };
    after_arguments(plan, names, &print)
}

/// Expands `snprintk!` or `fprintk!`.
fn to_destination(kind: Kind, destination: &Expression, plan: &Plan, names: &Names) -> TokenStream {
    let Names {
        private, target, ..
    } = names;
    let compiled = compile(&plan.steps, names);
    let place = Place::parse(destination.tokens(), target);
    let respelled = place
        .as_ref()
        .map(|place| destination.respelled(place.tokens.clone()));
    let destination = respelled.as_ref().unwrap_or(destination);
    let (function, import, borrowed) = if kind == Kind::Snprintk {
        (
            quote!(snprintk),
            None,
            quote!(#private::call::buffer #destination),
        )
    } else {
        let import = quote!(use #private::BorrowMutably as _;);
        (quote!(fprintk), Some(import), destination.borrow_mutably())
    };
    // `first` is evaluated before the arguments, and `last` after them. A place such as `self.uart`
    // is borrowed last, so that an argument may still read `self`.
    let (first, last) = match place {
        Some(Place { indices, .. }) => (quote!((#(#indices,)*)), borrowed),
        None => (borrowed, destination.reborrow(target)),
    };
    let print = after_arguments(
        plan,
        names,
        &quote!(#private::call::#function(#last, #compiled)),
    );
    quote!(#import match #first { #target => #print })
}

//! Assembles the expansion: evaluate the arguments, then call the emitters.

use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, quote};
use syn::Error;

use crate::argument::Argument;
use crate::check::{Plan, Step, check};
use crate::expression::Expression;
use crate::field::Names;
use crate::input::{Call, Kind};
use crate::place::Place;
use crate::script::Script;

pub fn expand(input: TokenStream) -> TokenStream {
    let call = match Call::parse(input) {
        Ok(call) => call,
        Err(error) => {
            // As the block's value, the error has any type, so nothing follows on from it.
            let error = error.into_compile_error();
            return quote!({ #error });
        }
    };
    let (kind, runtime) = (call.kind, &call.runtime);
    let names = Names::new(quote!(#runtime::__private));
    let plan = check(&call);
    let errors = plan.errors.iter().map(Error::to_compile_error);
    let warnings = call.format.warnings.iter().chain(&plan.warnings);
    let print = print(kind, &call, &plan, &names);
    let private = &names.private;
    let copy = plan
        .arguments
        .iter()
        .any(Argument::is_copied)
        .then(|| quote!(use #private::CopyOrBorrow as _;));
    let write = (kind == Kind::Fprintk).then(|| quote!(use #private::BorrowMutably as _;));
    quote!({ #(#errors;)* #(#warnings)* #copy #write #print })
}

fn print(kind: Kind, call: &Call, plan: &Plan, names: &Names) -> TokenStream {
    let Names {
        private,
        arguments,
        out,
        ..
    } = names;
    let values = plan
        .arguments
        .iter()
        .map(|argument| argument.evaluate(private));
    let values = quote!((#(#values,)*));
    let Some(destination) = &call.destination else {
        let mut body = to_console(&plan.steps, names);
        if kind == Kind::Atomic {
            body = quote!(#private::critical_section(|| { #body }));
        }
        if plan.arguments.is_empty() {
            return body;
        }
        // A `match` keeps the arguments' temporaries alive while they are printed.
        return quote!(match #values { #arguments => { #body } });
    };
    let steps = to_writer(&plan.steps, names);
    let body = quote!(|#out, #arguments| { #steps });
    let call = |destination: &Expression, values: &dyn ToTokens| {
        if kind == Kind::Snprintk {
            quote!(#private::snprintk(#destination, #values, #body))
        } else {
            let sink = destination.borrow_mutably();
            quote!(#private::fprintk(#sink, #values, #body))
        }
    };
    let Some(Place { tokens, indices }) = Place::parse(destination.tokens(), &names.indices) else {
        return call(destination, &values);
    };
    // Borrowed last, so that an argument may read what the place is a part of.
    let (tuple, call) = (
        &names.indices,
        call(&destination.respelled(tokens), arguments),
    );
    quote!(match ((#(#indices,)*), #values) { (#tuple, #arguments) => #call })
}

fn to_console(steps: &[Step], names: &Names) -> TokenStream {
    let Names { private, out, .. } = names;
    match steps {
        [] => return quote!(0_usize),
        [Step::Text(text)] if text.len() == 1 => {
            let byte = text[0];
            return quote!(#private::rtems_putc(#byte); 1_usize);
        }
        [Step::Field(field)] if field.is_plain_character() => {
            let character = names.argument(field.value);
            return quote!(#private::Value::put(#character));
        }
        _ => {}
    }
    let (mut script, mut calls) = (Script::default(), Vec::new());
    let mut push_value = |script: &mut Script, (call, width)| {
        script.push_field(width);
        calls.push(call);
    };
    for step in steps {
        match step {
            Step::Text(text) => {
                let [before, foreign, after] = Script::split_foreign(text);
                script.push_text(before);
                if !foreign.is_empty() {
                    let foreign = Literal::byte_string(foreign);
                    push_value(&mut script, (quote!(plain(#foreign.as_slice())), 0));
                }
                script.push_text(after);
            }
            Step::Opaque(tokens) => {
                let call = quote!(plain(#private::concat!(#tokens).as_bytes()));
                push_value(&mut script, (call, 0));
            }
            Step::Field(field) => {
                let general = || (field.general(names), 0);
                push_value(&mut script, field.plain(names).unwrap_or_else(general));
            }
        }
    }
    let (script, text_length) = script.finish();
    let script = quote!(#private::Script::new(#script, #text_length));
    if calls.is_empty() {
        quote!(#script.text())
    } else {
        quote!(let mut #out = #script; #(#out.#calls;)* #out.count())
    }
}

fn to_writer(steps: &[Step], names: &Names) -> TokenStream {
    let Names { private, out, .. } = names;
    let calls = steps.iter().map(|step| match step {
        Step::Text(text) => {
            let text = Literal::byte_string(text);
            quote!(text(#text))
        }
        Step::Opaque(tokens) => quote!(text(#private::concat!(#tokens).as_bytes())),
        Step::Field(field) => field.general(names),
    });
    quote!(#(#out.#calls;)*)
}

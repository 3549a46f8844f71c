//! Turns a checked call into the script and the fields that the runtime prints.
//!
//! The script is a byte string that holds the call's text, with a one-byte mark wherever a value
//! goes. The fields are expressions, one for each value, that wrap the value in a runtime type such
//! as `Decimal` or `Hex`.

use printk_script::Mark;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use crate::check::{Plan, Step};
use crate::names::Names;
use crate::script::Script;

/// Returns three comma-separated arguments for a function in the runtime's `call` module: the
/// script, the length of its text, and the fields.
pub fn compile(steps: &[Step], names: &Names) -> TokenStream {
    let (script, fields) = script_and_fields(steps, names);
    let runtime = &names.runtime;
    let (script, text_length) = script.finish(runtime);
    quote!(#runtime::__printk_script!(#script), #text_length, #fields)
}

fn script_and_fields(steps: &[Step], names: &Names) -> (Script, TokenStream) {
    let private = &names.private;
    let (mut script, mut fields) = (Script::default(), Vec::new());
    let mut push_field = |script: &mut Script, (mark, field)| {
        script.push_mark(mark);
        fields.push(field);
    };
    let bare = |bytes| (Mark::PLAIN, quote!(#private::Bare(#bytes)));
    for step in steps {
        match step {
            Step::Text(text) => {
                // A script cannot hold non-ASCII text or most control characters, so that part of
                // the text becomes a field, as if it were the argument of a `%s`.
                let [before, unencodable, after] = Script::split_unencodable(text);
                script.push_text(before);
                if !unencodable.is_empty() {
                    let unencodable = Literal::byte_string(unencodable);
                    push_field(&mut script, bare(quote!(#unencodable.as_slice())));
                }
                script.push_text(after);
            }
            Step::Opaque(tokens) => {
                push_field(
                    &mut script,
                    bare(quote!(#private::concat!(#tokens).as_bytes())),
                );
            }
            Step::Directive(directive) => push_field(&mut script, directive.emitter(names)),
            Step::Emitter(mark, field) => push_field(&mut script, (*mark, field.clone())),
            Step::Level(level) => script.push_mark(Mark(*level)),
        }
    }
    (script, tree(&fields))
}

/// Nests `fields` in pairs. The tree is balanced, so that a call with hundreds of values stays
/// within the compiler's recursion limit.
fn tree(fields: &[TokenStream]) -> TokenStream {
    match fields {
        [] => quote!(()),
        [field] => field.clone(),
        _ => {
            let (left, right) = fields.split_at(fields.len() / 2);
            let (left, right) = (tree(left), tree(right));
            quote!((#left, #right))
        }
    }
}

/// Returns code that evaluates the arguments, and calls the runtime's `function` to print `plan` as
/// a log line. A newline is added if the text does not end in one.
pub fn line(function: &TokenStream, plan: &mut Plan, names: &Names) -> TokenStream {
    let Names {
        private, runtime, ..
    } = names;
    if !plan.ends_with_newline() {
        plan.push_text(b"\n");
    }
    let (script, fields) = script_and_fields(&plan.steps, names);
    let (script, _text_length) = script.finish(runtime);
    let print = quote!(#private::#function(#runtime::__printk_line!(#script), #fields));
    after_arguments(plan, names, &print)
}

/// Returns code that evaluates the arguments into a tuple, from left to right, and then runs
/// `print`.
pub fn after_arguments(plan: &Plan, names: &Names, print: &TokenStream) -> TokenStream {
    if plan.arguments.is_empty() {
        return print.clone();
    }
    let Names {
        private, arguments, ..
    } = names;
    let values = plan
        .arguments
        .iter()
        .map(|argument| argument.evaluate(private));
    // A `match` keeps the arguments' temporaries alive while they are printed.
    quote!(match (#(#values,)*) { #arguments => #print })
}

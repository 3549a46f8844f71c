//! Turns the steps of a call into a script and its fields, and the code that runs them.

use printk_script::Mark;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use crate::check::{Plan, Step};
use crate::names::Names;
use crate::script::Script;

/// The arguments that the runtime's `call` functions take: the script, its text's length and the fields.
pub fn compile(steps: &[Step], names: &Names) -> TokenStream {
    let (script, fields) = script_and_fields(steps, names);
    let ((script, text_length), runtime) = (script.finish(), &names.runtime);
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
            Step::Field(field) => push_field(&mut script, field.emitter(names)),
            Step::Emitter(mark, field) => push_field(&mut script, (*mark, field.clone())),
            Step::Level(level) => script.push_mark(Mark(*level)),
        }
    }
    (script, tree(&fields))
}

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

/// Has the runtime's `function` print `plan` as a line with the level of this index.
pub fn line(function: &TokenStream, level: u8, plan: &mut Plan, names: &Names) -> TokenStream {
    let Names {
        private, runtime, ..
    } = names;
    if !plan.ends_with_newline() {
        plan.push_text(b"\n");
    }
    plan.steps.insert(0, Step::Level(level));
    let (script, fields) = script_and_fields(&plan.steps, names);
    let (script, _text_length) = script.finish();
    let print = quote!(#private::#function(#runtime::__printk_line!(#script), #fields));
    after_arguments(plan, names, &print)
}

/// Evaluates the arguments, and then `print`.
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

//! Property tests that the macro never panics, and always expands to an expression.
//!
//! The packages in `tests/` and `ui-tests/` check what the expansions print and which errors they
//! give.

use proc_macro2::{Literal, TokenStream};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

use crate::expand::expand;

const TOKENS: [&str; 28] = [
    ",",
    ",",
    ",",
    "x",
    "x.y",
    "X[0]",
    "1",
    "-1",
    "-x",
    "1.5",
    "'é'",
    "b'a'",
    "true",
    "&",
    "!",
    "::",
    ".",
    "()",
    "999999999999999999999999999999999999999999",
    "PRIx32",
    "PRIé",
    "PRI",
    "\"%\"PRIu8",
    "\"\"z",
    "file!()",
    "concat!()",
    "concat!(\"%\", 5, -1, line!(), concat!('d'),, x)",
    "c\"%*.*D\"",
];

fn literal() -> impl Strategy<Value = String> {
    let format = "([%%%dsxcDpvf*.0-9hl$L {}\n-]|\\PC){0,50}";
    let bytes = vec(prop_oneof![Just(b'%'), 0x80..=0xC3_u8, any::<u8>()], 0..50);
    prop_oneof![
        format.prop_map(|text| Literal::string(&text).to_string()),
        "(%[-0 ]?[*9]?[.]?[*]?[dxsDpvcq%]|a){0,6}".prop_map(|text| format!("{text:?}")),
        bytes.prop_map(|bytes| Literal::byte_string(&bytes).to_string()),
    ]
}

/// Builds the input that the runtime's `macro_rules!` wrapper would pass, and returns whether the
/// expansion parses as an expression. Any of `arguments` that is not an expression is left out.
fn expands_to_an_expression(kind: &str, format: &str, arguments: &[String]) -> bool {
    let is_expression = |text: &&String| syn::parse_str::<syn::Expr>(text).is_ok();
    let arguments = arguments.iter().filter(is_expression);
    let arguments: Vec<_> = arguments.map(|text| format!("({text})")).collect();
    let input = format!("runtime {kind} [{format}] {}", arguments.concat());
    let input: TokenStream = input.parse().unwrap();
    syn::parse2::<syn::Expr>(expand(input)).is_ok()
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 3000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn any_format_with_any_number_of_arguments(format in literal(), count in 0..8_usize) {
        prop_assert!(expands_to_an_expression("printk", &format, &vec!["x".into(); count]));
    }

    #[test]
    fn any_tokens(
        kind in select(&["printk", "printk_atomic", "printkln", "WARN", "pr_panic", "pr_assert(x)", "pr_assert_eq(x)(1)", "pr_assert_ne(x)(1)", "pr_unreachable", "pr_unwrap(x)", "fprintk", "fprintk(x)", "snprintk(&mut x[1])"][..]),
        tokens in vec(prop_oneof![1 => literal(), 4 => select(&TOKENS[..]).prop_map(String::from)], 0..7),
    ) {
        let comma = tokens.iter().position(|token| token == ",").unwrap_or(tokens.len());
        prop_assert!(expands_to_an_expression(kind, &tokens[..comma].join(" "), &tokens[comma..]));
    }
}

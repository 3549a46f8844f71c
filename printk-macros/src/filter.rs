//! Reads the environment variable `PRINTK_LOG`, which selects at compile time the log levels that
//! each module prints. An example is `warn,app::spi=debug`.
//!
//! A procedural macro cannot see which module it is called from. So this module only parses the
//! rules, and the expansion compares them with `module_path!()` in a `const` block.

use std::cmp::Reverse;
use std::env::{self, VarError};

use printk_script::LEVELS;
use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::{Error, Result};

const VARIABLE: &str = "PRINTK_LOG";
const DEFAULT: &str = "info";

/// One entry of `PRINTK_LOG`.
#[derive(Debug, PartialEq, Eq)]
struct Rule<'a> {
    /// The rule applies to this module and its submodules. The empty path matches every module.
    path: &'a str,
    /// How many levels are on, counted from the start of [`LEVELS`].
    levels: usize,
}

/// Returns a constant expression that is true if the calling module prints `level`, which is an
/// index into [`LEVELS`]. `private` is the path of the runtime's hidden module.
pub fn is_on(level: u8, private: &TokenStream) -> Result<TokenStream> {
    let malformed = |problem: &str| {
        let message = format!(
            "the environment variable `{VARIABLE}` is malformed: {problem}\n\
             help: write a level and then any exceptions, as in `warn,app::spi=debug`\n\
             note: the levels are off, error, warn, info, debug and trace"
        );
        Error::new(Span::call_site(), message)
    };
    let value = match env::var(VARIABLE) {
        Err(VarError::NotUnicode(_)) => return Err(malformed("it is not UTF-8")),
        value => value.unwrap_or_default(),
    };
    let rules = parse(&value).map_err(|problem| malformed(&problem))?;
    let rules = rules.iter().map(|&Rule { path, levels }| {
        let (path, is_on) = (unraw(path), usize::from(level) < levels);
        quote!((#path, #is_on))
    });
    Ok(quote!(const {
        // Cargo does not know that a procedural macro has read an environment variable. Reading the
        // variable with `option_env!` too makes Cargo rebuild when it changes.
        let _ = #private::option_env!(#VARIABLE);
        #private::is_on(#private::module_path!(), &[#(#rules),*])
    }))
}

/// Parses the variable, and returns its rules in the order in which to try them. Longer paths come
/// first. Of two rules for the same path, the one written later comes first.
fn parse(value: &str) -> std::result::Result<Vec<Rule<'_>>, String> {
    let entries = value.rsplit(',').filter(|entry| !entry.trim().is_empty());
    let mut rules = Vec::new();
    for entry in entries.chain([DEFAULT]) {
        let (path, level) = match entry.split_once('=') {
            Some((path, level)) => (module_path(path.trim())?, level),
            None => ("", entry),
        };
        let levels = level_count(level.trim())?;
        rules.push(Rule { path, levels });
    }
    rules.sort_by_key(|rule| Reverse(unraw(rule.path).len()));
    Ok(rules)
}

/// Removes each `r#` from `path`, because `r#name` and `name` are the same module.
fn unraw(path: &str) -> String {
    path.replace("r#", "")
}

/// Returns how many levels are on if `name` is the most verbose level that is printed.
fn level_count(name: &str) -> std::result::Result<usize, String> {
    match name.to_uppercase().as_str() {
        "OFF" => Ok(0),
        // Accept the spelling that `pr_err!` uses, as well as `error`.
        "ERR" => Ok(1),
        known => match LEVELS.iter().position(|&level| level == known) {
            Some(index) => Ok(index + 1),
            None => Err(format!("`{name}` is not a level")),
        },
    }
}

/// Returns `path` if it is a valid module path, and otherwise a description of the problem.
fn module_path(path: &str) -> std::result::Result<&str, String> {
    let is_name = |segment: &str| {
        let name = segment.strip_prefix("r#").unwrap_or(segment);
        name.starts_with(|first: char| !first.is_numeric())
            && name
                .chars()
                .all(|next| next == '_' || next.is_alphanumeric())
    };
    if path.split("::").all(is_name) {
        Ok(path)
    } else if path.contains('-') {
        Err(format!(
            "`{path}` is not a module path: write `_` for each `-` in a crate's name"
        ))
    } else {
        Err(format!("`{path}` is not a module path"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn rules(value: &str) -> Vec<(&str, usize)> {
        let rules = parse(value).unwrap().into_iter();
        rules.map(|rule| (rule.path, rule.levels)).collect()
    }

    #[test]
    fn longer_paths_and_later_entries_come_first() {
        assert_eq!(rules(""), [("", 3)]);
        assert_eq!(
            rules("a=off, WARN ,a::b = trace,a=err,"),
            [("a::b", 5), ("a", 1), ("a", 0), ("", 2), ("", 3)]
        );
    }

    #[test]
    fn every_kind_of_mistake_is_named() {
        for (value, problem) in [
            ("loud", "`loud` is not a level"),
            ("app::spi", "`app::spi` is not a level"),
            ("app=", "`` is not a level"),
            ("a=b=info", "`b=info` is not a level"),
            ("warn;a=info", "`warn;a` is not a module path"),
            ("=info", "`` is not a module path"),
            ("app::=info", "`app::` is not a module path"),
            ("app:spi=info", "`app:spi` is not a module path"),
            ("timer#=info", "`timer#` is not a module path"),
            ("1=info", "`1` is not a module path"),
            (
                "my-app=info",
                "`my-app` is not a module path: write `_` for each `-` in a crate's name",
            ),
        ] {
            assert_eq!(parse(value), Err(problem.to_owned()));
        }
    }
}

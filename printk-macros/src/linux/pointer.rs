//! Linux reads the letters after `%p` as an *extension* that says what the pointer points to, as in
//! `%pM` for a MAC address. RTEMS prints the address and then the letters. Our macros print the
//! same text as RTEMS, and give a warning.

use printk_format::Conversion;

use crate::scan::Found;
use crate::trap::Warning;

const ONLY_THE_ADDRESS: &str = "write `%p` alone";
const NO_EQUIVALENT: &str = "print the value's parts with other directives, or write `%p` alone";

/// How Linux's extensions start, and what to write instead. The first entry that matches is used.
///
/// The list follows `Documentation/core-api/printk-formats.rst` in Linux, and includes `%pF` and
/// `%pf`, which older kernels have.
const EXTENSIONS: &[(&[&str], &str)] = &[
    (
        &["MR", "mR"],
        "write `%6D`, and pass the bytes in reverse order and a separator",
    ),
    (&["MF"], r#"write `%6D`, and pass the bytes and "-""#),
    (&["M"], r#"write `%6D`, and pass the bytes and ":""#),
    (&["m"], r#"write `%6D`, and pass the bytes and """#),
    (
        &["hC"],
        r#"write `%*D`, and pass the length, the bytes and ":""#,
    ),
    (
        &["hD"],
        r#"write `%*D`, and pass the length, the bytes and "-""#,
    ),
    (
        &["hN"],
        r#"write `%*D`, and pass the length, the bytes and """#,
    ),
    (
        &["h"],
        r#"write `%*D`, and pass the length, the bytes and " ""#,
    ),
    (&["U"], "write `%16D`, and pass the bytes and a separator"),
    (&["I4", "i4"], "write `%s`, and pass an `Ipv4Addr`"),
    (
        &["I6", "i6", "IS", "iS"],
        "write `%s`, and pass `AsDisplay` of an address from `core::net`",
    ),
    (&["a"], "write `%#x`, and pass the address as an integer"),
    (&["e"], "write `%d` for an error code, or `%v` for an enum"),
    (&["ks", "us"], "write `%s`, and pass the string"),
    (&["A"], "write `%s`, and pass `AsDisplay` of the arguments"),
    (&["fw"], NO_EQUIVALENT),
    (&["x", "K"], ONLY_THE_ADDRESS),
    // These print the name of a function, but firmware has no table of symbols.
    (&["S", "s", "B", "F", "f"], ONLY_THE_ADDRESS),
    (
        &[
            "4c", "b", "C", "D", "d", "E", "G", "g", "NF", "OF", "R", "r", "t", "V",
        ],
        NO_EQUIVALENT,
    ),
];

/// Returns a warning if `found` is a `%p` that is directly followed by one of Linux's extensions.
pub fn warning(found: &Found) -> Option<Warning> {
    if found.parsed.ok()?.conversion != Conversion::Pointer {
        return None;
    }
    let after = &found.run.bytes[found.range.end..];
    let starts_text = |start: &&str| after.starts_with(start.as_bytes());
    let (_, advice) = (EXTENSIONS.iter()).find(|(starts, _)| starts.iter().any(starts_text))?;
    // Linux takes every letter and digit after the `%p` as a part of the extension.
    let letters = after.iter().take_while(|byte| byte.is_ascii_alphanumeric());
    let letters: String = letters.map(|&byte| char::from(byte)).collect();
    let directive = found.bytes().escape_ascii();
    Some(Warning {
        name: "LINUX_EXTENSION",
        note: format!(
            "`{directive}{letters}` is an extension of Linux's `printk`, and here it prints an \
             address and then `{letters}`: {advice}"
        ),
        span: found.run.span_at(found.range.start),
    })
}

#[cfg(test)]
mod tests {
    use proc_macro2::Literal;
    use quote::ToTokens;

    use super::*;
    use crate::format::Format;
    use crate::scan::{Item, scan};

    fn notes(format: &str) -> Vec<String> {
        let format = Format::parse(Literal::string(format).into_token_stream(), "").unwrap();
        let warnings = scan(&format).into_iter().filter_map(|item| match item {
            Item::Directive(found) => warning(&found),
            _ => None,
        });
        warnings.map(|warning| warning.note).collect()
    }

    #[test]
    fn each_extension_that_linux_documents_is_named() {
        let documented = "%pe %pS %ps %pSR %pB %pSb %pF %pf %pks %pus %pK %px %pr %pR %pa %pap %pad \
            %*pE %*pEhp %*ph %*phC %*phD %*phN %6ph %pM %pMR %pMF %pm %pmR %pI4 %pi4 %pI4h %pI6 %pi6 \
            %pI6c %pIS %piS %pISpc %pUb %pUL %pd %pd2 %pD %pg %pV %pOF %pOFfp %pfwf %ptR %ptTs %pC \
            %pCn %*pb %*pbl %pGp %pGg %pNF %p4cc %p4ch %pA";
        for directive in documented.split(' ') {
            let notes = notes(&format!("at {directive}, %p\n"));
            let start = format!("`{directive}` is an extension of Linux's");
            assert!(
                matches!(&notes[..], [note] if note.starts_with(&start)),
                "{directive}: {notes:?}"
            );
        }
    }

    #[test]
    fn the_advice_has_the_separator_that_linux_prints() {
        for (directive, separator) in [
            ("%pM", ":"),
            ("%pMF", "-"),
            ("%pm", ""),
            ("%*ph", " "),
            ("%*phC", ":"),
            ("%*phD", "-"),
            ("%*phN", ""),
        ] {
            let end = format!("the bytes and {separator:?}");
            assert!(notes(directive)[0].ends_with(&end), "{directive}");
        }
    }

    #[test]
    fn other_text_after_a_directive_gets_no_warning() {
        let harmless = "%p M %p:M %p-%p\n%p_h %p%s %pz %p0 %pin %pON %pé %%pM %xM %dh %p";
        assert_eq!(notes(harmless), [""; 0]);
    }
}

//! C programs linked with `libprintk.a`.

#![cfg(target_os = "linux")]

mod c_programs;

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::OnceLock;
use std::{fs, slice};

use c_programs::{compiler_with, link_and_run, scratch, stdout_of};
use corpus::{Call, Value};
use printk_format::{Conversion, Fault, Length, Part, Reader};

/// The directory that `cargo xtask c-lib` filled.
fn library() -> &'static Path {
    static DIRECTORY: OnceLock<PathBuf> = OnceLock::new();
    DIRECTORY.get_or_init(|| {
        let out = scratch("c-lib");
        stdout_of(
            Command::new(env!("CARGO"))
                .args(["xtask", "c-lib", "--out"])
                .arg(&out),
        );
        out
    })
}

fn compiler() -> Command {
    compiler_with(&library().join("include"))
}

fn run(compiler: &mut Command, name: &str) -> String {
    link_and_run(compiler, &library().join("libprintk.a"), name)
}

/// Whether there is a C++ compiler. If there is none, prints a line that `.ci/run` repeats at its end.
fn has_cpp() -> bool {
    let is_installed = Command::new("c++").arg("--version").output().is_ok();
    if !is_installed {
        // The test harness would hide the output of `eprintln!`.
        let notice = b"SKIPPED: the C++ programs, since there is no `c++`\n";
        io::stderr().write_all(notice).unwrap();
    }
    is_installed
}

#[test]
fn the_directives_work_from_c() {
    let output = run(
        compiler().args(["-Wno-format", "c/directives.c"]),
        "directives",
    );
    assert_eq!(output, "24 checks\n");
}

/// A compiler with the options that the manual gives for a library that calls `printf`.
fn redirecting_compiler() -> Command {
    const OPTIONS: &str = "-O2 -D_FORTIFY_SOURCE=2 -include printk_stdio.h";
    assert!(include_str!("../../docs/c-library.md").contains(OPTIONS));
    let mut compiler = compiler();
    compiler.args(OPTIONS.split(' '));
    compiler
}

#[test]
fn the_manuals_options_redirect_every_function_in_c_and_cpp() {
    for language in ["-xc", "-xc++"] {
        if language == "-xc++" && !has_cpp() {
            return;
        }
        let arguments = [language, "c/redirected.c", "-xnone"];
        assert_eq!(
            run(redirecting_compiler().args(arguments), "redirected"),
            "printf 1\r\nplain text\r\n\r\nvprintf 2\r\nputs\r\n\r\n",
            "{language}"
        );
    }
}

#[test]
fn a_redirected_printf_differs_as_the_manual_says() {
    assert_eq!(
        run(
            redirecting_compiler().arg("c/printf_traps.c"),
            "printf_traps"
        ),
        "[0xab][        ab][][\r\r\n][1 %f %d][%e][%g]"
    );
}

#[test]
fn the_directives_work_from_cpp() {
    if !has_cpp() {
        return;
    }
    let arguments = ["-Wno-format", "-xc++", "c/directives.c", "-xnone"];
    assert_eq!(
        run(compiler().args(arguments), "directives-cpp"),
        "24 checks\n"
    );
    let arguments = ["-xc++", "c/printers.c", "-xnone"];
    assert_eq!(
        run(compiler().args(arguments), "printers-cpp"),
        "6 checks\n"
    );
}

#[test]
fn the_hooks_are_read_anew_and_their_values_cross_unchanged() {
    assert_eq!(run(compiler().arg("c/hooks.c"), "hooks"), "7 checks\n");
}

#[test]
fn a_program_without_hooks_links_and_prints_to_stdout() {
    let output = run(
        compiler().args(["-std=c89", "-pedantic", "c/no_hooks.c"]),
        "no_hooks",
    );
    assert_eq!(output, "hello 1\r\nno newline");
}

#[test]
fn the_header_has_the_compiler_check_formats() {
    let source = scratch("wrong.c");
    let mut compiler = compiler();
    fs::write(
        &source,
        "#include <rtems/bspIo.h>\nvoid f(void) { printk(\"%s\", 1); }\n",
    )
    .unwrap();
    let output = compiler.arg("-fsyntax-only").arg(source).output().unwrap();
    assert!(!output.status.success() && String::from_utf8_lossy(&output.stderr).contains("format"));
}

#[test]
fn all_vectors_match_from_c() {
    let check = |call: &Call| {
        let (arguments, count) = (c_arguments(call), call.output.len());
        format!(
            "CHECK(printk({arguments}) == {count}, {:?});",
            corpus::with_crs(&call.output)
        )
    };
    let checks: Vec<_> = corpus::vectors().iter().map(check).collect();
    let source = scratch("vectors.c");
    let program = format!(
        "#include <stddef.h>\n#include <stdint.h>\n#include \"check.h\"\n\
         int main(void) {{\nBSP_output_char = record;\n{}\nreturn finish();\n}}\n",
        checks.join("\n")
    );
    fs::write(&source, program).unwrap();
    assert_eq!(
        run(compiler().arg("-Wno-format").arg(source), "vectors"),
        "4000 checks\n"
    );
}

#[test]
fn printers_print_and_null_ones_do_not() {
    let strict = ["-std=c99", "-pedantic", "c/printers.c"];
    assert_eq!(run(compiler().args(strict), "printers"), "6 checks\n");
}

#[test]
fn a_program_may_define_the_printers_names_and_gets_the_basic_types() {
    let output = run(compiler().arg("c/own_printers.c"), "own_printers");
    assert_eq!(output, "1 1 3\r\n");
}

/// The format, and each argument with the type that its directive names.
fn c_arguments(call: &Call) -> String {
    let mut list = List {
        values: call.arguments.iter(),
        written: vec![format!("{:?}", call.format)],
    };
    let mut rest = call.format.as_bytes();
    while let [_percent, after @ ..] = {
        printk_format::take_text(&mut rest);
        rest
    } {
        rest = after;
        let Ok(directive) = printk_format::take_directive(&mut rest, &mut list) else {
            break;
        };
        let arguments = match directive.conversion {
            Conversion::Percent => 0,
            Conversion::Dump => 2,
            _ => 1,
        };
        (0..arguments).for_each(|_| list.push(directive.length));
    }
    list.written.join(", ")
}

struct List<'a> {
    values: slice::Iter<'a, Value>,
    written: Vec<String>,
}

impl List<'_> {
    fn push(&mut self, length: Length) {
        let integer = match length {
            Length::Int | Length::Char | Length::Short => "int",
            Length::Long => "long",
            Length::LongLong => "long long",
            Length::Max => "intmax_t",
            Length::Size => "size_t",
            Length::PtrDiff => "ptrdiff_t",
        };
        self.written.push(match self.values.next().unwrap() {
            Value::Integer(_, value) => format!("({integer}) {value}ULL"),
            Value::Str(text) => format!("{text:?}"),
            Value::Null => "(char *) 0".to_owned(),
            Value::Pointer(address) => format!("(void *) {address}UL"),
            Value::Bytes(bytes) => {
                let bytes: Vec<_> = bytes.iter().map(u8::to_string).collect();
                format!("((unsigned char[]) {{{}}})", bytes.join(","))
            }
        });
    }
}

impl Reader for List<'_> {
    fn star(&mut self, _part: Part) -> Result<i32, Fault> {
        self.push(Length::Int);
        Ok(0)
    }
}

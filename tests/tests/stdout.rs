//! The desktop's first console, from contexts that interrupt a print.

#![cfg(target_os = "linux")]

use std::process::Command;

fn run(argument: &str) -> String {
    let mut program = Command::new("timeout");
    let output = program.args(["60", env!("CARGO_BIN_EXE_reentrant"), argument]);
    let output = output.output().unwrap();
    assert!(output.status.success(), "{}", output.stderr.escape_ascii());
    String::from_utf8(output.stdout).unwrap()
}

#[test]
fn a_signal_handler_prints_in_the_middle_of_a_print() {
    let printed = run("signal");
    let numbered = |word| {
        let numbers = printed
            .lines()
            .filter_map(move |line| line.strip_prefix(word));
        (0..)
            .zip(numbers)
            .inspect(|(index, number)| assert_eq!(index.to_string(), *number))
            .count()
    };
    let totals = format!("{} {}", numbered("line "), numbered("signal "));
    assert_eq!(printed.lines().last(), Some(&*totals));
}

#[test]
fn an_allocator_prints_in_order_with_print() {
    let printed = run("allocator");
    // With `printk-c` in the build the console is C's stdio, which has an order of its own.
    let is_stdio = printed.starts_with("<1024><77><free>ab\n");
    assert!(
        is_stdio || printed.starts_with("a<77><free>b\n"),
        "{printed}"
    );
    assert!(printed.contains("end\r\n"), "{printed}");
}

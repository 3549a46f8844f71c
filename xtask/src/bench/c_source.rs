//! Writes the workload's calls for the contenders in C.

use corpus::{Call, Value};

use super::contender::Contender;

/// Standard output as picolibc has a board make it, on the hook of the other peers.
const PICOLIBC_STDOUT: &str = "
#include <stdio.h>
extern void (*volatile PEER_HOOK)(char);
static int put(char c, FILE *file) { if (c == '\\n') PEER_HOOK('\\r'); PEER_HOOK(c); return c; }
static FILE console = FDEV_SETUP_STREAM(put, NULL, NULL, _FDEV_SETUP_WRITE);
FILE *const stdout = &console;
";

pub fn c_source(contender: Contender, calls: &[Call]) -> String {
    let (preamble, function) = match contender {
        Contender::CLibrary => ("int printk(const char *, ...);\n", Some("printk")),
        Contender::Picolibc => (PICOLIBC_STDOUT, Some("printf")),
        Contender::CBaseline => ("", None),
        _ => return String::new(),
    };
    let define = |(index, call): (usize, &Call)| {
        let statics: String = call.arguments.iter().enumerate().map(declare).collect();
        let listed: String = (0..call.arguments.len())
            .map(|index| format!(", a{index}"))
            .collect();
        let body = match function {
            Some(function) => format!("{function}({:?}{listed});", call.format),
            None => format!("(void) (0{listed});"),
        };
        format!("void call_{index}(void) {{ {statics}{body} }}\n")
    };
    preamble.to_owned() + &calls.iter().enumerate().map(define).collect::<String>()
}

fn declare((index, value): (usize, &Value)) -> String {
    let (type_name, value) = match value {
        Value::Integer(name, value) if name.ends_with("64") => ("long long", format!("{value}ULL")),
        Value::Integer(name, value) if name == "u8" => ("unsigned char", value.to_string()),
        Value::Integer(_, value) => ("int", value.to_string()),
        Value::Str(text) => ("const char *", format!("{text:?}")),
        Value::Pointer(address) => ("void *", format!("(void *) {address}")),
        Value::Null | Value::Bytes(_) => unimplemented!("the workload has none"),
    };
    format!("static {type_name} volatile a{index} = {value}; ")
}

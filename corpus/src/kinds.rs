//! Calls with every kind of value that may be passed without its type, in every position.

use crate::{Call, Value};

/// The most values that a call passes in that way.
const LONGEST: usize = 10;
const KINDS: usize = 8;
/// The kind that fills the other positions.
const UNSIGNED: usize = 0;

/// Every pair of kinds, and each kind at each position of lists that end there, or go on to the limit.
pub fn every_kind() -> Vec<Call> {
    let mut lists = Vec::new();
    for kind in 0..KINDS {
        lists.extend((0..KINDS).map(|second| vec![kind, second]));
        for position in 0..LONGEST {
            // The widest kind takes three words.
            for length in [position + 1, LONGEST - 2] {
                let mut list = vec![UNSIGNED; length.max(position + 1)];
                list[position] = kind;
                lists.push(list);
            }
        }
    }
    lists.sort();
    lists.dedup();
    lists.iter().map(|kinds| call(kinds)).collect()
}

fn call(kinds: &[usize]) -> Call {
    let mut call = Call {
        format: String::new(),
        arguments: Vec::new(),
        output: String::new(),
        well_formed: true,
    };
    for (position, &kind) in (0..).zip(kinds) {
        let (directive, value, output) = value(kind, position);
        call.format += directive;
        call.format.push(',');
        call.output += &(output + ",");
        call.arguments.push(value);
    }
    call
}

/// It differs with its position, and fills its type, so that no word can pass for another.
fn value(kind: usize, position: u8) -> (&'static str, Value, String) {
    let integer = |name: &str, value| Value::Integer(name.to_owned(), value);
    let high = 0xF123_4560 + i128::from(position);
    let (signed, wide, letter) = (high - (1 << 32), high << 32 | 0x89AB_CDEF, b'a' + position);
    let text = "text".repeat(usize::from(position % 3));
    match kind {
        UNSIGNED => ("%d", integer("u32", high), high.to_string()),
        1 => ("%d", integer("i32", signed), signed.to_string()),
        2 => ("%X", integer("u32", high), format!("{high:X}")),
        3 => (
            "%p",
            Value::Pointer(0xF120 + u64::from(position)),
            format!("0xf12{position}"),
        ),
        4 => (
            "%c",
            integer("u8", letter.into()),
            char::from(letter).to_string(),
        ),
        5 => ("%s", Value::Str(text.clone()), text),
        6 => ("%llx", integer("u64", wide), format!("{wide:x}")),
        _ => ("%-12d", integer("i32", signed), format!("{signed:<12}")),
    }
}

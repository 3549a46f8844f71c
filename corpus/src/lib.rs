#![doc = include_str!("../README.md")]

mod kinds;

use serde_json::Value as Json;

pub use self::kinds::every_kind;

/// One recorded call.
#[derive(Clone, Debug)]
pub struct Call {
    /// Its format.
    pub format: String,
    /// Its arguments.
    pub arguments: Vec<Value>,
    /// What RTEMS printed, without added CRs.
    pub output: String,
    /// Whether `printk!` accepts it.
    pub well_formed: bool,
}

/// One argument.
#[derive(Clone, Debug)]
pub enum Value {
    /// The name of a Rust integer type, and the value.
    Integer(String, i128),
    /// A string.
    Str(String),
    /// A null string.
    Null,
    /// An address.
    Pointer(u64),
    /// The bytes for `%D`.
    Bytes(Vec<u8>),
}

/// The 4,000 vectors.
pub fn vectors() -> Vec<Call> {
    parse(include_str!("../data/rtems-vectors.jsonl"))
}

/// The benchmark's 1,000 calls.
pub fn workload() -> Vec<Call> {
    parse(include_str!("../data/workload.jsonl"))
}

/// A figure that was recorded for `peer` on `calls` calls of the workload, from number `first` on.
///
/// `figure` is `flash`, `instructions` or `stack`.
pub fn recorded(peer: &str, target: &str, first: usize, calls: usize, figure: &str) -> Option<u64> {
    let lines = include_str!("../data/recorded-peers.jsonl").lines();
    let row = lines
        .filter_map(|line| serde_json::from_str::<Json>(line).ok())
        .find(|row| {
            row["peer"] == peer
                && row["target"] == target
                && row["first"] == first
                && row["calls"] == calls
        })?;
    row[figure].as_u64()
}

/// `text` as it reaches an output hook.
pub fn with_crs(text: &str) -> String {
    text.replace('\n', "\r\n")
}

impl Call {
    /// The call as a `printk!` expression.
    pub fn printk(&self) -> String {
        format!("printk!({})", self.macro_arguments())
    }

    /// The format and the arguments, as a macro takes them.
    pub fn macro_arguments(&self) -> String {
        let mut parts = vec![format!("{:?}", self.format)];
        parts.extend(self.arguments.iter().map(Value::rust));
        parts.join(", ")
    }

    /// The call as a `vprintk` expression.
    pub fn vprintk(&self) -> String {
        let to_arg = |value: &Value| format!("Arg::from({})", value.rust());
        let arguments: Vec<_> = self.arguments.iter().map(to_arg).collect();
        format!("vprintk({:?}, &[{}])", self.format, arguments.join(", "))
    }
}

impl Value {
    /// The value as a Rust expression.
    pub fn rust(&self) -> String {
        match self {
            Self::Integer(name, value) => format!("{value}_{name}"),
            Self::Str(text) => format!("{text:?}"),
            Self::Null => "None::<&str>".to_owned(),
            Self::Pointer(address) => format!("core::ptr::without_provenance::<u8>({address})"),
            Self::Bytes(bytes) => format!("b\"{}\"", bytes.escape_ascii()),
        }
    }
}

fn parse(lines: &str) -> Vec<Call> {
    let parse_line = |line| {
        let json = serde_json::from_str(line).ok();
        let call = json.as_ref().and_then(parse_call);
        call.unwrap_or_else(|| panic!("not a call: {line}"))
    };
    lines.lines().map(parse_line).collect()
}

fn parse_call(json: &Json) -> Option<Call> {
    let arguments = json["args"].as_array()?.iter().map(parse_value);
    Some(Call {
        format: json["format"].as_str()?.to_owned(),
        arguments: arguments.collect::<Option<_>>()?,
        output: json["output"].as_str()?.to_owned(),
        well_formed: json["well_formed"].as_bool().unwrap_or(true),
    })
}

fn parse_value(pair: &Json) -> Option<Value> {
    let value = &pair[1];
    Some(match pair[0].as_str()? {
        "str" => Value::Str(value.as_str()?.to_owned()),
        "null" => Value::Null,
        "ptr" => Value::Pointer(value.as_u64()?),
        "bytes" => Value::Bytes(serde_json::from_value(value.clone()).ok()?),
        name => Value::Integer(name.to_owned(), value.as_number()?.as_i128()?),
    })
}

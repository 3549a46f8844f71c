//! Writes the workload's calls in each contender's language.

use corpus::{Call, Value, with_crs};
use printk_format::{Conversion, Directive, Fault, Part, Radix, Reader};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Contender {
    /// The same functions and argument reads, without the prints.
    Baseline,
    Printk,
    Vprintk,
    CoreFmt,
    Ufmt,
    /// A plain loop over the finished bytes.
    Floor,
}

impl Contender {
    pub fn title(self) -> &'static str {
        match self {
            Self::Baseline => "no prints",
            Self::Floor => "plain loop",
            Self::Printk => "`printk!`",
            Self::Vprintk => "`vprintk`",
            Self::CoreFmt => "`core::fmt`",
            Self::Ufmt => "ufmt",
        }
    }

    /// The functions `set_up` and `all`, for `firmware/src/bin/bench.rs` to include.
    pub fn source(self, calls: &[Call]) -> String {
        let set_up = match self {
            Self::Printk | Self::Vprintk => "set_output_char(Some(core::hint::black_box(hook)));",
            _ => "",
        };
        let mut all: String = (0..calls.len())
            .map(|index| format!("call_{index}();\n"))
            .collect();
        if self == Self::Floor {
            let text: String = calls.iter().map(|call| with_crs(&call.output)).collect();
            let bytes = format!("core::hint::black_box({text:?}).bytes()");
            all = format!("{all}let hook = peer_hook(); for byte in {bytes} {{ hook(byte); }}");
        }
        let function = |(index, call)| self.function(index, call);
        let functions: String = calls.iter().enumerate().map(function).collect();
        format!("pub fn set_up() {{ {set_up} }}\npub fn all() {{\n{all}}}\n{functions}")
    }

    /// One call in a function of its own, reading its arguments from volatile statics.
    fn function(self, index: usize, call: &Call) -> String {
        let reads: String = call
            .arguments
            .iter()
            .enumerate()
            .map(read_argument)
            .collect();
        let names = (0..call.arguments.len()).map(|index| format!("a{index}"));
        let listed: String = names.clone().map(|name| format!(", {name}")).collect();
        let format = &call.format;
        let print = match self {
            Self::Baseline | Self::Floor => {
                // The empty `asm!` keeps a function with no arguments from being removed.
                let ignored: String = names.map(|name| format!("let _ = {name}; ")).collect();
                format!("{ignored}unsafe {{ core::arch::asm!(\"\") }}")
            }
            Self::Printk => format!("printk!({format:?}{listed});"),
            Self::Vprintk => {
                let arguments: String = names.map(|name| format!("Arg::from({name}), ")).collect();
                format!("vprintk({format:?}, &[{arguments}]);")
            }
            Self::CoreFmt => format!("let _ = write!(PeerConsole, {});", self.translate(format)),
            Self::Ufmt => format!(
                "let _ = ufmt::uwrite!(PeerConsole, {});",
                self.translate(format)
            ),
        };
        format!("#[inline(never)] fn call_{index}() {{ {reads}{print} }}\n")
    }

    /// The nearest format in Rust's braces, and its arguments.
    fn translate(self, format: &str) -> String {
        let (mut rest, mut braces, mut arguments) = (format.as_bytes(), String::new(), Vec::new());
        loop {
            let text = String::from_utf8_lossy(printk_format::take_text(&mut rest));
            braces += &text.replace('{', "{{").replace('}', "}}");
            let Some(after) = rest.get(1..) else {
                return format!("{braces:?}{}", arguments.concat());
            };
            rest = after;
            let directive = printk_format::take_directive(&mut rest, &mut NoStars);
            let directive = directive.expect("the workload is well-formed and has no `*`");
            let cast = match directive.conversion {
                Conversion::Percent => {
                    braces.push('%');
                    continue;
                }
                Conversion::Character => " as char",
                Conversion::Pointer => " as usize",
                _ => "",
            };
            braces += &self.placeholder(directive);
            arguments.push(format!(", a{}{cast}", arguments.len()));
        }
    }

    fn placeholder(
        self,
        Directive {
            conversion, spec, ..
        }: Directive,
    ) -> String {
        let radix = match spec.radix() {
            Radix::Hex if spec.is_upper() => "X",
            Radix::Hex => "x",
            _ => "",
        };
        let prefix = if conversion == Conversion::Pointer {
            "#"
        } else {
            ""
        };
        // ufmt cannot pad decimals.
        let width = match spec.width() {
            width if width == 0 || (self == Self::Ufmt && radix.is_empty()) => String::new(),
            width if spec.is_zero_padded() => format!("0{width}"),
            width => width.to_string(),
        };
        match format!("{prefix}{width}{radix}").as_str() {
            "" => "{}".to_owned(),
            options => format!("{{:{options}}}"),
        }
    }
}

fn read_argument((index, value): (usize, &Value)) -> String {
    let type_name = match value {
        Value::Integer(name, _) => name,
        Value::Str(_) => "&str",
        Value::Null => "Option<&str>",
        Value::Pointer(_) => "*const u8",
        Value::Bytes(_) => "&[u8]",
    };
    format!(
        "static mut A{index}: {type_name} = {}; \
         let a{index} = unsafe {{ (&raw const A{index}).read_volatile() }}; ",
        value.rust()
    )
}

struct NoStars;

impl Reader for NoStars {
    fn star(&mut self, _part: Part) -> Result<i32, Fault> {
        Err(Fault::MissingArgument)
    }
}

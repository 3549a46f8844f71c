//! Writes the workload's calls in each Rust contender's language.

use corpus::{Call, Value, with_crs};
use printk_format::{Conversion, Directive, Fault, Part, Radix, Reader};

use super::contender::Contender;

impl Contender {
    /// The functions `set_up` and `all`, for `firmware/src/bin/bench.rs` to include. With `shows`,
    /// what a call leaves in memory is sent to the UART after it.
    pub fn source(self, calls: &[Call], shows: bool) -> String {
        let set_up = match self {
            Self::Printk | Self::Vprintk => "set_output_char(Some(black_box(hook)));",
            Self::CLibrary => "use printk_c as _; set_output_char(Some(black_box(hook)));",
            Self::Ring => "connect!(output = RING); black_box(&RING);",
            Self::Rtt => "connect!(rtt, size = 8192);",
            Self::Rprint => {
                "rtt_target::rtt_init_print!(rtt_target::ChannelMode::NoBlockSkip, 8192);"
            }
            _ => "",
        };
        let show = match self {
            Self::Snprintk if shows => "show_buffer();",
            Self::Ring if shows => "show_ring();",
            _ => "",
        };
        let mut all: String = (0..calls.len())
            .map(|index| format!("call_{index}(); {show}\n"))
            .collect();
        if self == Self::Floor {
            let text: String = calls.iter().map(|call| with_crs(&call.output)).collect();
            all = format!("{all}for byte in black_box({text:?}).bytes() {{ peer_hook()(byte); }}");
        }
        let function = |(index, call)| self.function(index, call);
        let functions: String = calls.iter().enumerate().map(function).collect();
        format!("pub fn set_up() {{ {set_up} }}\npub fn all() {{\n{all}}}\n{functions}")
    }

    /// One call in a function of its own, reading its arguments from volatile statics.
    pub fn function(self, index: usize, call: &Call) -> String {
        if self.is_c() {
            return format!("unsafe extern \"C\" {{ safe fn call_{index}(); }}\n");
        }
        let reads: String = call
            .arguments
            .iter()
            .enumerate()
            .map(read_argument)
            .collect();
        let names = (0..call.arguments.len()).map(|index| format!("a{index}"));
        let listed: String = names.clone().map(|name| format!(", {name}")).collect();
        let (format, braces) = (&call.format, || self.translate(&call.format));
        let print = match self {
            Self::Printk | Self::Ring | Self::Rtt => format!("printk!({format:?}{listed});"),
            Self::Snprintk => format!("snprintk!(buffer(), {format:?}{listed});"),
            Self::Vprintk => {
                let arguments: String = names.map(|name| format!("Arg::from({name}), ")).collect();
                format!("vprintk({format:?}, &[{arguments}]);")
            }
            Self::CoreFmt => format!("let _ = write!(PeerConsole, {});", braces()),
            Self::CoreFmtToSlice => format!("let _ = write!(PeerSlice(buffer()), {});", braces()),
            Self::Ufmt => format!("let _ = ufmt::uwrite!(PeerConsole, {});", braces()),
            Self::UfmtToSlice => {
                format!("let _ = ufmt::uwrite!(PeerSlice(buffer()), {});", braces())
            }
            Self::Rprint => format!("rtt_target::rprint!({});", braces()),
            _ => {
                // The empty `asm!` keeps a function with no arguments from being removed.
                let ignored: String = names.map(|name| format!("let _ = {name}; ")).collect();
                format!("{ignored}unsafe {{ core::arch::asm!(\"\") }}")
            }
        };
        format!("#[inline(never)] fn call_{index}() {{ {reads}{print} }}\n")
    }

    /// The nearest format in Rust's braces, and its arguments.
    pub fn translate(self, format: &str) -> String {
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
        let prefix = if conversion == Conversion::Pointer || spec.is_alternate() {
            "#"
        } else {
            ""
        };
        // ufmt can pad only hex.
        let is_ufmt = matches!(self, Self::Ufmt | Self::UfmtToSlice);
        let width = match spec.width() {
            width if width == 0 || (is_ufmt && radix.is_empty()) => String::new(),
            width if spec.is_zero_padded() => format!("0{width}"),
            width if spec.is_left() && !is_ufmt && prefix.is_empty() => format!("<{width}"),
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

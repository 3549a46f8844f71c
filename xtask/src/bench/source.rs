//! Writes the workload's calls in each Rust contender's language.

use corpus::{Call, Value, with_crs};
use printk_format::{Conversion, Directive, Fault, Part, Radix, Reader};

use super::contender::{CALLS_PER_MODULE, CLOCK_STEP, Contender};

impl Contender {
    /// The functions `set_up` and `all`, for `firmware/src/bin/bench.rs` to include. With `shows`,
    /// what a call leaves in memory is sent to the UART after it.
    pub fn source(self, calls: &[Call], shows: bool) -> String {
        let (set_up, finish) = self.before_and_after();
        let (after_each, after_all) = match self.without_level() {
            Self::Snprintk if shows => ("show_buffer();", ""),
            Self::Ring | Self::RingWithoutBlocks if shows => ("drain_to_hook();", ""),
            Self::Rtt if shows => ("", "show_rtt();"),
            other if shows && (other == Self::Rprint || other.is_defmt()) => {
                ("", "show_rtt_length();")
            }
            _ => ("", finish),
        };
        let mut all: String = (0..calls.len())
            .map(|index| format!("call_{index}(); {after_each}\n"))
            .collect();
        all += after_all;
        if self == Self::Floor {
            let text: String = calls.iter().map(|call| with_crs(&call.output)).collect();
            all = format!("{all}for byte in black_box({text:?}).bytes() {{ peer_hook()(byte); }}");
        }
        let function = |(index, call)| self.function(index, call);
        let functions: Vec<_> = calls.iter().enumerate().map(function).collect();
        let functions = if self.has_level() {
            in_modules(&functions)
        } else {
            functions.concat()
        };
        let clock = self.clock();
        format!("pub fn set_up() {{ {set_up} {clock} }}\npub fn all() {{\n{all}}}\n{functions}")
    }

    /// The code that installs a clock, if the contender has one.
    fn clock(self) -> String {
        let install = match self {
            Self::InfoWithClock => "printk_runtime::set_clock(Some(microseconds));",
            Self::DefmtWithClock => r#"defmt::timestamp!("{=u64:us}", microseconds());"#,
            _ => return String::new(),
        };
        format!(
            "#[inline(never)] fn microseconds() -> u64 {{ static mut NOW: u64 = 0; \
             unsafe {{ NOW += {CLOCK_STEP}; NOW }} }} {install}"
        )
    }

    /// What comes before the first mark, and what comes after the calls.
    fn before_and_after(self) -> (&'static str, &'static str) {
        const RING: &str = "connect!(output = RING); black_box(&RING);";
        match self.without_level() {
            Self::Printk | Self::Vprintk | Self::HookWithBlocks => {
                ("set_output_char(Some(black_box(hook)));", "")
            }
            Self::CLibrary => (
                "use printk_c as _; set_output_char(Some(black_box(hook)));",
                "",
            ),
            Self::Device | Self::DeviceWithBlocks => {
                ("UART.attach(Uart); connect!(output = UART);", "")
            }
            Self::Ring | Self::RingWithoutBlocks => (RING, ""),
            Self::RingRead => (RING, "send_packets::<64>(|packet| RING.read(packet));"),
            Self::RingDrain => (RING, "drain_to_hook();"),
            Self::RingFlush => (
                "UART.attach(Uart); connect!(output = RING, drain = UART);",
                "flush();",
            ),
            Self::SmallRing => (
                "SMALL_RING.mark_losses(); connect!(output = SMALL_RING);",
                "send_packets::<64>(|packet| SMALL_RING.read(packet));",
            ),
            Self::LargeRing => (
                "LARGE_RING.mark_losses(); connect!(output = LARGE_RING);",
                "send_packets::<4096>(|packet| LARGE_RING.read(packet));",
            ),
            Self::Pipe => (
                "",
                "send_packets::<64>(|packet| PIPE.try_read(packet).unwrap_or(0));",
            ),
            Self::Rtt => ("connect!(rtt, size = 8192);", ""),
            Self::Rprint => (
                "rtt_target::rtt_init_print!(rtt_target::ChannelMode::NoBlockSkip, 8192);",
                "",
            ),
            Self::Defmt | Self::DefmtRaw => ("use defmt_rtt as _;", ""),
            _ => ("", ""),
        }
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
        let (format, braces) = (&call.format, || self.translate(call));
        let print = match self {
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
            Self::Pipe => format!("let _ = write!(PeerPipe, {});", braces()),
            Self::Defmt | Self::DefmtRaw => format!("defmt::println!({});", braces()),
            Self::DefmtInfo | Self::DefmtWithClock => format!("defmt::info!({});", braces()),
            Self::InfoToHook | Self::InfoToRing | Self::InfoOverRtt | Self::InfoWithClock => {
                format!("printk_runtime::pr_info!({format:?}{listed});")
            }
            _ if self.is_ours() => format!("printk!({format:?}{listed});"),
            _ => {
                // The empty `asm!` keeps a function with no arguments from being removed.
                let ignored: String = names.map(|name| format!("let _ = {name}; ")).collect();
                format!("{ignored}unsafe {{ core::arch::asm!(\"\") }}")
            }
        };
        format!("#[inline(never)] pub fn call_{index}() {{ {reads}{print} }}\n")
    }

    /// The nearest format in Rust's braces, and its arguments.
    fn translate(self, call: &Call) -> String {
        // defmt ends the line itself.
        let line = call.format.strip_suffix('\n').filter(|_| self.is_defmt());
        let format = line.unwrap_or(&call.format);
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
            let type_name = cast
                .strip_prefix(" as ")
                .unwrap_or(type_name(&call.arguments[arguments.len()]));
            braces += &self.placeholder(directive, type_name);
            arguments.push(format!(", a{}{cast}", arguments.len()));
        }
    }

    fn placeholder(
        self,
        Directive {
            conversion, spec, ..
        }: Directive,
        type_name: &str,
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
        // ufmt can pad only hex, and defmt only with zeros.
        let is_ufmt = matches!(self, Self::Ufmt | Self::UfmtToSlice);
        let width = match spec.width() {
            width if width == 0 || (is_ufmt && radix.is_empty()) => String::new(),
            width if spec.is_zero_padded() => format!("0{width}"),
            _ if self.is_defmt() => String::new(),
            width if spec.is_left() && !is_ufmt && prefix.is_empty() => format!("<{width}"),
            width => width.to_string(),
        };
        let typed = if self.is_defmt() {
            format!("={}", type_name.trim_start_matches('&'))
        } else {
            String::new()
        };
        match format!("{prefix}{width}{radix}").as_str() {
            "" => format!("{{{typed}}}"),
            options => format!("{{{typed}:{options}}}"),
        }
    }
}

fn in_modules(functions: &[String]) -> String {
    let module = |(index, functions): (usize, &[String])| {
        let functions = functions.concat();
        format!("mod m{index} {{ use super::*;\n{functions}}}\nuse m{index}::*;\n")
    };
    functions
        .chunks(CALLS_PER_MODULE)
        .enumerate()
        .map(module)
        .collect()
}

fn type_name(value: &Value) -> &str {
    match value {
        Value::Integer(name, _) => name,
        Value::Str(_) => "&str",
        Value::Null => "Option<&str>",
        Value::Pointer(_) => "*const u8",
        Value::Bytes(_) => "&[u8]",
    }
}

fn read_argument((index, value): (usize, &Value)) -> String {
    let type_name = type_name(value);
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

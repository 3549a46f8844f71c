//! Checks the output that `docs/porting.md` promises. `tests/src/refused.md` has the compile errors.

use printk_runtime::{AsDebug, AsDisplay, Print, Rounded, capture, pr_info, printk};
use tests::check_macros;

const PAGE: &str = include_str!("../../docs/porting.md");

/// Runs the three formats of a row of "Output that changes silently", and finds the row on the page.
macro_rules! check_row {
    ($value:expr, $rust:literal, $direct:literal, $faithful:literal) => {{
        let from_rust = format!($rust, $value);
        let from_printk = capture(|| printk!($direct, $value));
        assert_ne!(from_printk, from_rust);
        check_macros!(from_rust, $faithful, $value);
        let value = stringify!($value);
        let cells = [value, $rust, &from_rust, $direct, &from_printk, $faithful];
        let row = format!("| `{}` |", cells.join("` | `"));
        assert!(PAGE.contains(&row), "the page has no row {row}");
    }};
}

#[test]
fn the_table_of_silent_changes_shows_the_real_output() {
    check_row!(-1_i8, "{:02x}", "%02x", "%02hhx");
    check_row!("ab", "[{:6}]", "[%6s]", "[%-6s]");
    check_row!(1, "{{{}}}", "{{%d}}", "{%d}");
    check_row!(8, "{:#o}", "%#o", "0o%o");
    check_row!(0, "{:#04x}", "%#04x", "0x%02x");
    check_row!(true, "{}", "%d", "%s");
    check_row!("ab", "{}", "%v", "%s");
}

#[test]
fn small_negative_integers_are_widened_and_widths_count_bytes() {
    check_macros!(format!("{0:b} {0:o}", -2_i32), "%b %o", -2_i8, -2_i16);
    check_macros!(
        format!("{:b} {:o}", -2_i8, -2_i16),
        "%hhb %ho",
        -2_i8,
        -2_i16
    );
    check_macros!("°C |", "%-4s|", "°C");
}

#[test]
fn the_translated_formats_print_what_rust_prints() {
    let (number, list) = (7_u32, [1_u8, 0xAB]);
    check_macros!(format!("{number:02}"), "%02d", number);
    for register in [0, number] {
        check_macros!(format!("{register:#010x}"), "0x%08x", register);
    }
    check_macros!("0000000000", "%#010x", 0);
    check_macros!(format!("{number:032b}"), "%032b", number);
    check_macros!(format!("{:.2}", 4.2_f32), "%d", Rounded(4.2_f32, 2));
    check_macros!(format!("{list:02x?}"), "%02x", list);
    check_macros!(format!("{:?}", Some(list)), "%v", Some(list));
    check_macros!(
        "Some(0.5) 0.5",
        "%s %s",
        AsDebug(&Some(0.5)),
        AsDisplay(&0.5)
    );
}

#[test]
fn each_refused_call_has_a_replacement() {
    #[derive(Print)]
    struct Register {
        #[print("%x")]
        bits: u8,
    }

    let result: Result<u8, ()> = Ok(0xAB);
    let rows = [[0xA_u8, 0xB], [0xC, 0xD]];
    check_macros!("Register { bits: ab }", "%v", Register { bits: 0xAB });
    check_macros!("Some(ab)", "%x", result.ok());
    check_macros!("[a, b, c, d]", "%x", rows.as_flattened());
}

#[test]
fn a_driver_library_logs_through_its_shim_and_derives_print() {
    let printed = capture(|| driver::identify(Some(0x60)));
    assert_eq!(printed, "[INFO driver] found sensor 0x60\n");
    let printed = capture(|| pr_info!("%v", driver::identify(Some(5))));
    assert_eq!(printed, "[INFO porting] Err(WrongId(0x05))\n");
}

#[test]
fn a_call_from_c_and_a_wrapper_macro_print_what_their_comments_say() {
    macro_rules! trace {
        ($format:expr $(, $value:expr)* $(,)?) => {
            printk!(concat!("spi: ", $format, "\n") $(, $value)*)
        };
    }

    let (name, irq, base) = (c"uart0", 5_u8, 0x4000_4000_u32);
    check_macros!("uart0: irq 5 at 0x40004000\n", "%s: irq %lu at 0x%08" PRIx32 "\n", name, irq, base);
    assert_eq!(capture(|| trace!("%u Hz", 400_000)), "spi: 400000 Hz\n");
}

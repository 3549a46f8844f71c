//! What a first `%v`, or a first assertion, adds to a program that already prints a number.

use anyhow::{Result, ensure};

use super::cores::CORES;
use super::limits::Figures;
use super::measure::image;
use super::table::{Table, on_both};
use crate::elf::flash_size;
use crate::image::Image;

const ITEMS: &str = "
    use printk_runtime::*;
    #[derive(Print, Debug)] pub enum Error { Nack, Timeout(u32) }
    #[derive(Print)] pub struct Foreign(#[print(Debug)] Error);
    #[derive(Print)] pub struct Own(Error);
    #[derive(Debug)] pub enum Alien { Nack, Timeout(u32) }
    fn any<T>() -> T { unsafe { black_box(core::ptr::dangling::<T>()).read_volatile() } }
    pub fn set_up() { set_output_char(Some(black_box(hook))); }";

/// A title, our statement, and the same with `core::fmt`.
#[rustfmt::skip]
const STATEMENTS: [(&str, &str, &str); 13] = [
    ("an `Option<u32>`", r#"printk!("%v", any::<Option<u32>>())"#, r#"printk!("%s", AsDebug(any::<Option<u32>>()))"#),
    ("a `Result<u32, Error>`", r#"printk!("%v", any::<Result<u32, Error>>())"#, r#"printk!("%s", AsDebug(any::<Result<u32, Error>>()))"#),
    ("a `[u8; 4]`", r#"printk!("%v", any::<[u8; 4]>())"#, r#"printk!("%s", AsDebug(any::<[u8; 4]>()))"#),
    ("a `[u8; 4]` under `%02x`", r#"printk!("%02x", any::<[u8; 4]>())"#, r#"printk!("%s", AsDisplay(format_args!("{:02x?}", any::<[u8; 4]>())))"#),
    ("a `u32` under `%#010x`", r#"printk!("%#010x", any::<u32>())"#, r#"printk!("%s", AsDisplay(format_args!("{:#010x}", any::<u32>())))"#),
    ("an `f32`, by `Rounded` or `{:.2}`", r#"printk!("%d", Rounded(any::<f32>(), 2))"#, r#"printk!("%s", AsDisplay(format_args!("{:.2}", any::<f32>())))"#),
    ("an `f64`, by `Rounded` or `{:.2}`", r#"printk!("%d", Rounded(any::<f64>(), 2))"#, r#"printk!("%s", AsDisplay(format_args!("{:.2}", any::<f64>())))"#),
    ("a field, or one with `#[print(Debug)]`", r#"printk!("%v", any::<Own>())"#, r#"printk!("%v", any::<Foreign>())"#),
    ("`pr_panic!` or `panic!`", r#"if any() { pr_panic!("mode %u", any::<u32>()) }"#, r#"if any() { panic!("mode {}", any::<u32>()) }"#),
    ("`pr_assert!` or `assert!`", "pr_assert!(any::<u32>() < 64)", "assert!(any::<u32>() < 64)"),
    ("`pr_assert_eq!` or `assert_eq!`", "pr_assert_eq!(any::<u32>(), any::<u32>())", "assert_eq!(any::<u32>(), any::<u32>())"),
    ("`pr_unwrap!` or `unwrap`", "pr_unwrap!(any::<Result<u32, Error>>())", "any::<Result<u32, Error>>().unwrap()"),
    ("`pr_unwrap!` by `debug-fallback`, or `unwrap`", "pr_unwrap!(any::<Result<u32, Alien>>())", "any::<Result<u32, Alien>>().unwrap()"),
];

const FEATURES: &str = "bench derive panic-handler";
const WITH_FALLBACK: &str = "bench derive panic-handler printk-runtime/debug-fallback";

pub fn compare(own: &mut Figures, with_core: bool) -> Result<String> {
    let mut table = Table::new(&["Cortex-M3 (Cortex-M0)", "Flash, ours", "Flash, with `core`"]);
    // The values' rows are measured without the panic handler, which would bring a part of `core::fmt`.
    // With only one panic, the optimiser would build its location into the handler, and the first
    // assertion would be charged for undoing that.
    let [quiet, panicking] = ["", "if any() { panic!() } if any() { panic!() }"];
    let (quiet_flash, panicking_flash) =
        (flash(FEATURES, quiet, "")?, flash(FEATURES, panicking, "")?);
    check_unused_fallback()?;
    for (title, ours, theirs) in STATEMENTS {
        let (before, base) = if ours.starts_with("printk!") {
            (quiet, quiet_flash)
        } else {
            (panicking, panicking_flash)
        };
        let features = if needs_fallback(title) {
            WITH_FALLBACK
        } else {
            FEATURES
        };
        let added = |statement| {
            flash(features, before, statement).map(|all| [0, 1].map(|core| all[core] - base[core]))
        };
        let ours = own.record_both(&format!("{title}, flash added"), added(ours)?);
        let theirs = if with_core {
            on_both(added(theirs)?)
        } else {
            String::new()
        };
        table.row(title, [on_both(ours), theirs]);
    }
    Ok(table.finish())
}

fn needs_fallback(title: &str) -> bool {
    title.contains("debug-fallback")
}

/// Checks that `debug-fallback` costs nothing in a program where no value needs it.
fn check_unused_fallback() -> Result<()> {
    let rows = STATEMENTS.iter().filter(|row| !needs_fallback(row.0));
    let all = rows.map(|row| row.1).collect::<Vec<_>>().join(";");
    let [without, with] = [FEATURES, WITH_FALLBACK].map(|features| flash(features, "", &all));
    let (without, with) = (without?, with?);
    ensure!(
        with == without,
        "an unused `debug-fallback` makes {without:?} bytes {with:?}"
    );
    Ok(())
}

/// The size of an image with the ready-made panic handler, which is linked only if it may panic.
fn flash(features: &'static str, before: &str, statement: &str) -> Result<[u64; 2]> {
    let source = format!(
        r#"{ITEMS} pub fn all() {{ printk!("up %u\n", any::<u32>()); {before}; {statement}; }}"#
    );
    let image = Image {
        features,
        ..image(&source)
    };
    let [m3, m0] = CORES.map(|core| flash_size(&image.build(core)?));
    Ok([m3?, m0?])
}

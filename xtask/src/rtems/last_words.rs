//! Checks that the report of a failure gets out when the console is a ring.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Result, ensure};

use super::{boot, copy_application, make};
use crate::emulator::compare;
use crate::page::{Page, read_page};
use crate::process::{output, write};

/// From `firmware/rtems`, the source that takes a CPU exception.
pub const EXCEPTION: &str = "../../tests/rtems/last_words.rs";

/// The source that panics while other processors print.
pub const CROWDED_PANIC: &str = "../../tests/rtems/crowded_panic.rs";

/// The source that fails while an interrupt prints faster than the UART sends.
pub const FLOODED: &str = "../../tests/rtems/flooded.rs";

pub fn check(bsp: &Path) -> Result<()> {
    let expected = "the last line\r\n*** FATAL ***\r\n\
                    and a dump of the registers, which is longer than the ring\r\n";
    compare(&boot(&build_with_extension(EXCEPTION, bsp)?)?, expected)?;
    println!("with a ring as the console, the kernel's last words get out");

    let application = copy_application(CROWDED_PANIC)?;
    make(&application, bsp, &[])?;
    let end = "\r\npanicked at src/lib.rs:50:5:\r\n\
               sensor 7 has not answered for 3 seconds, and is given up\r\nRust panic\r\n";
    for _ in 0..10 {
        let printed = boot(&application.join("app.exe"))?;
        ensure!(printed.ends_with(end), "{printed}");
    }
    println!("other processors do not print into a panic's report, or after it");

    check_flooded(bsp)?;
    println!("an interrupt that prints too fast stops neither the report nor the shutdown");
    Ok(())
}

fn check_flooded(bsp: &Path) -> Result<()> {
    let image = build_with_extension(FLOODED, bsp)?;
    let run = |failure| {
        let mut command = Command::new("timeout");
        output(command.arg("60").arg(&image).env("FAILURE", failure))
    };
    let tick = "the timer logs 25 bytes\r\n";
    let ring = &tick.repeat(3)[3 * tick.len() - 64..];

    let line = "[ERROR app] assertion failed: black_box(1) == 2 (1 != 2)\r\n";
    let report = "\r\npanicked at src/lib.rs:46:25:\r\nsee the error above\r\nRust panic\r\n";
    compare(&run("assertion")?, &format!("{ring}{line}{report}"))?;
    let report = "\r\npanicked at src/lib.rs:47:21:\r\nsensor 7 is gone\r\nRust panic\r\n";
    compare(&run("panic")?, &format!("{ring}{report}"))?;

    // The kernel prints its message into the ring with interrupts on, so a tick may split it.
    let printed = run("kernel")?.replace(tick, "");
    ensure!(printed.ends_with("C gives up\r\n"), "{printed}");
    Ok(())
}

/// Builds `source`, configures the fatal extension with the manual's own lines, and returns the image.
fn build_with_extension(source: &str, bsp: &Path) -> Result<PathBuf> {
    let page = read_page("docs/rtems.md")?;
    let last = "#define CONFIGURE_INIT\n";
    let configured = Page(&page).block_with("app_fatal")?.to_owned() + last;
    let application = copy_application(source)?;
    let init = application.join("init.c");
    write(&init, fs::read_to_string(&init)?.replace(last, &configured))?;
    make(&application, bsp, &[])?;
    Ok(application.join("app.exe"))
}

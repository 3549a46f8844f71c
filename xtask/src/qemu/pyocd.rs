//! Checks `firmware/rtt` with pyOCD's RTT client, which `tests/pyocd/client.py` connects to QEMU.

use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, ensure};
use object::Endianness;
use object::elf::PT_LOAD;
use object::read::elf::{ElfFile32, ProgramHeader};

use super::rtt_project::{self, COMMAND, PROMPT, build};
use crate::board::Board;
use crate::emulator::compare;
use crate::page::{Page, read_page};
use crate::process::{edit, output, project, read, write};
use crate::tools::Tools;

const PYOCD_VERSION: &str = "0.47.0";

/// Where pyOCD searches for the control block, which is also where the manual's fragment puts it.
const RAM: &str = "0x20000000";

/// The memory of QEMU's Cortex-M7 board, without the start of its RAM.
const CORTEX_M7_MEMORY: &str = "MEMORY\n{\n  FLASH : ORIGIN = 0x00000000, LENGTH = 4M\n  \
                                RAM : ORIGIN = 0x20100000, LENGTH = 1M\n}\n";

/// Boots the project as it is, on QEMU's STM32F405.
pub fn check_project(tools: Tools) -> Result<()> {
    converse(tools, "netduinoplus2", &build(&project("firmware/rtt"))?)
}

/// Builds the project with the `section` option, first without the linker fragment in
/// `docs/probes.md` and then with it.
pub fn check_linker_fragment(tools: Tools) -> Result<()> {
    let manual = read_page("docs/probes.md")?;
    let fragment = Page(&manual).block_with("SECTIONS")?;

    let directory = rtt_project::copy("rtt-section")?;
    edit(&directory.join("src/main.rs"), |program| {
        Ok(program.replace("connect!(rtt,", "connect!(rtt, section = \".uncached\","))
    })?;

    write(&directory.join("memory.x"), CORTEX_M7_MEMORY)?;
    let size = binary_size(&build(&directory)?)?;
    ensure!(
        size >= 512 << 20,
        "the manual warns of 512 MB without the fragment, but the binary has {size} bytes"
    );

    write(
        &directory.join("memory.x"),
        [CORTEX_M7_MEMORY, fragment].concat(),
    )?;
    let image = build(&directory)?;
    let size = binary_size(&image)?;
    ensure!(
        size < 64 << 10,
        "with the fragment, the binary has {size} bytes"
    );
    converse(tools, "mps2-an500", &image)
}

/// A burst of several buffers must arrive whole, and so must a long command from the host.
fn converse(tools: Tools, machine: &str, image: &Path) -> Result<()> {
    let mut client = Command::new(tools.python_with("pyocd", PYOCD_VERSION)?);
    client.arg(project("tests/pyocd/client.py"));
    client.args([RAM, &format!("{PROMPT}\r\n"), &format!("{COMMAND}\n")]);
    client.arg(Board::CortexM4.recipe().emulator.name);
    client.args(["-M", machine, "-kernel"]).arg(image);
    compare(&output(&mut client)?, &rtt_project::expected_output())
}

/// The size of the file that `objcopy -O binary` would write: from the first loaded byte to the
/// last.
fn binary_size(image: &Path) -> Result<u32> {
    let bytes = read(image)?;
    let file = ElfFile32::<Endianness>::parse(&*bytes)?;
    let endian = file.endian();
    let (mut start, mut end) = (u32::MAX, 0);
    for segment in file.elf_program_headers() {
        let (address, size) = (segment.p_paddr(endian), segment.p_filesz(endian));
        if segment.p_type(endian) == PT_LOAD && size != 0 {
            (start, end) = (start.min(address), end.max(address + size));
        }
    }
    end.checked_sub(start).context("the image loads nothing")
}

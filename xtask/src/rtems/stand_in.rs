//! Installs the stand-in kernel as RTEMS installs a BSP.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::Result;

use crate::process::{output, project, read, scratch, write};

/// The prefix of this machine's own `gcc` and `nm`.
const TRIPLE: &str = "x86_64-linux-gnu";

/// Static, so that the C library is an archive, as RTEMS's is. The specs teach GCC `-qrtems`,
/// and `-u` stands for start-up code that calls `memcpy`.
pub const ABI_FLAGS: &str = "-static -fsigned-char -specs=qrtems.specs -umemcpy";

/// What the board needs in its `Ldflags`, as several real ones do.
const BOARD_FLAG: &str = "-Wl,--wrap=board_transmit";

const LIBRARIES: [(&str, &[&str]); 2] = [
    ("librtemsbsp.a", &["bsp/board.c"]),
    (
        "librtemscpu.a",
        &["kernel.c", "bsp/fatal.c", "bsp/printer.c", "bsp/printk.c"],
    ),
];

/// Returns the BSP's directory.
pub fn install() -> Result<PathBuf> {
    let prefix = scratch("rtems/prefix");
    // `ar` would keep the members of an earlier run.
    fs::remove_dir_all(&prefix).ok();
    let bsp = prefix.join(TRIPLE).join("stand_in");
    describe(ABI_FLAGS, "")?;

    let lib = bsp.join("lib");
    let specs = read(&project("tests/rtems/bsp/qrtems.specs"))?;
    write(&lib.join("qrtems.specs"), specs)?;
    for include in ["printk-c/include", "tests/rtems/bsp/include"] {
        output(Command::new("cp").arg("-R").arg(project(include)).arg(&lib))?;
    }
    for (library, sources) in LIBRARIES {
        for source in sources {
            let object = lib.join("member").join(source).with_extension("o");
            write(&object, "")?;
            let source = project("tests/rtems").join(source);
            output(compiler(&bsp).arg("-c").arg(source).arg("-o").arg(&object))?;
            output(
                Command::new("ar")
                    .arg("rcs")
                    .arg(lib.join(library))
                    .arg(object),
            )?;
        }
    }
    Ok(bsp)
}

/// Installs a second board beside `bsp`, and returns its directory.
pub fn install_another(bsp: &Path) -> Result<PathBuf> {
    let other = bsp.with_file_name("other");
    // With the first one's times, so that only the path tells them apart.
    output(Command::new("cp").arg("-a").arg(bsp).arg(&other))?;
    let (object, library) = (other.join("board.o"), other.join("lib/librtemsbsp.a"));
    let source = project("tests/rtems/bsp/board.c");
    let mut compile = compiler(bsp);
    output(
        compile
            .args(["-DBOARD_SHOUTS", "-c"])
            .arg(source)
            .arg("-o")
            .arg(&object),
    )?;
    output(Command::new("ar").arg("rcs").arg(&library).arg(object))?;
    output(
        Command::new("touch")
            .arg("-r")
            .arg(bsp.join("lib/librtemsbsp.a"))
            .arg(library),
    )?;
    let description = |name| scratch(&format!("rtems/prefix/lib/pkgconfig/{TRIPLE}-{name}.pc"));
    let first = fs::read_to_string(description("stand_in"))?;
    write(&description("other"), first.replace("stand_in", "other"))?;
    Ok(other)
}

/// Writes the BSP's file for pkg-config as RTEMS does, with `flags` in its fields besides the ABI's.
pub fn describe(abi_flags: &str, flags: &str) -> Result<()> {
    let prefix = scratch("rtems/prefix");
    let link =
        format!("${{ABI_FLAGS}} {flags} -B${{libdir}} -qrtems -Wl,--gc-sections {BOARD_FLAG}");
    let description = format!(
        "# The stand-in\nprefix={}\nexec_prefix=${{prefix}}/{TRIPLE}/stand_in\n\
         libdir=${{exec_prefix}}/lib\nincludedir=${{exec_prefix}}/lib/include\nABI_FLAGS={abi_flags}\n\n\
         Name: {TRIPLE}-stand_in\nCflags: ${{ABI_FLAGS}} {flags} -isystem${{includedir}}\n\
         Ldflags: {link}\nLibs: {link}\n",
        prefix.display()
    );
    write(
        &prefix.join(format!("lib/pkgconfig/{TRIPLE}-stand_in.pc")),
        description,
    )
}

/// The C compiler for `bsp`.
pub fn compiler(bsp: &Path) -> Command {
    let mut compiler = Command::new(format!("{TRIPLE}-gcc"));
    compiler.args(ABI_FLAGS.split(' ')).arg(BOARD_FLAG);
    compiler.args(["-Wall", "-Wextra", "-Werror", "-B"]);
    compiler
        .arg(bsp.join("lib"))
        .arg("-isystem")
        .arg(bsp.join("lib/include"));
    compiler
}

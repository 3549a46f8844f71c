//! Follows `docs/getting-started.md`, `docs/boards.md` and the first section of `docs/cores.md` as a
//! reader would, and builds the README's program.
//!
//! The files, the commands and the expected output all come from the text of the pages.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};
use std::{fs, thread};

use anyhow::{Context, Result, bail, ensure};

use crate::board::{Board, Recipe};
use crate::emulator::{Emulator, compare};
use crate::page::{Page, read_page};
use crate::process::{output, project, write};
use crate::toolchain::Toolchain;

/// The boards whose targets the page's projects are built for.
pub const BOARDS: [Board; 3] = [Board::CortexM3, Board::CortexM4, Board::Riscv32];

const BUILD: &str = "cargo build --release";

/// The heading of the last table in the first project's `Cargo.toml`. The other projects replace
/// that table.
const DEPENDENCIES: &str = "[dependencies]";

/// The setting with which the page makes Debian's Rust build `core`.
const BUILD_CORE: &str = "[unstable]\nbuild-std = [\"core\"]";

/// How long a program for QEMU may take to end by itself.
const DEADLINE: Duration = Duration::from_secs(60);

/// An edit that breaks the probe-rs project, and the message that the page promises for it.
struct Mistake {
    file: &'static str,
    old: &'static str,
    new: &'static str,
    message: &'static str,
}

const MISTAKES: [Mistake; 6] = [
    Mistake {
        file: "src/main.rs",
        old: "use cortex_m as _;",
        new: "",
        message: "undefined symbol: _critical_section_1_0_acquire",
    },
    Mistake {
        file: "src/main.rs",
        old: "#[cortex_m_rt::entry]",
        new: "#[panic_handler] fn p(_: &core::panic::PanicInfo) -> ! { loop {} } #[cortex_m_rt::entry]",
        message: "found duplicate lang item `panic_impl`",
    },
    Mistake {
        file: "src/main.rs",
        old: "printk!(",
        new: "connect!(rtt); printk!(",
        message: "symbol `_SEGGER_RTT` is already defined",
    },
    Mistake {
        file: "memory.x",
        old: "1024K",
        new: "2K",
        message: "will not fit in region 'FLASH'",
    },
    Mistake {
        file: "build.rs",
        old: "-Tlink.x",
        new: "-Tdefmt.x",
        message: "cannot find linker script defmt.x",
    },
    Mistake {
        file: "Cargo.toml",
        old: "\"panic-handler\", ",
        new: "",
        message: "`#[panic_handler]` function required, but not found",
    },
];

/// Makes each project in a new folder under `outside`, and checks it.
pub fn check(outside: &Path) -> Result<()> {
    let (start, boards) = (
        read_page("docs/getting-started.md")?,
        read_page("docs/boards.md")?,
    );
    let (start, boards) = (Page(&start), Page(&boards));
    let rtt = boards.section("Print through probe-rs")?;
    let serial = boards.section("Print through a UART")?;
    let riscv = boards.section("Print on RISC-V")?;

    for (changes, shown, folder) in [(&[][..], start, "qemu"), (&[riscv], riscv, "riscv")] {
        let qemu = Project::new(start, changes, &outside.join(folder))?;
        qemu.build()?;
        let printed = qemu.run_to_the_end(start.block_with("cargo run")?)?;
        compare(&printed, &expected_output(shown)?)?;
    }

    let uart = Project::new(start, &[rtt, serial], &outside.join("uart"))?;
    uart.build()?;
    let stm32f405 = Recipe {
        machine: "-M netduinoplus2 -kernel",
        ..Board::CortexM4.recipe()
    };
    let image = uart.toolchain.products("release").join("hello");
    Emulator::boot_machine(&stm32f405, &image, &[])?.expect(&expected_output(serial)?)?;

    let probe = Project::new(start, &[rtt], &outside.join("probe"))?;
    probe.build()?;
    check_mistakes(&probe)?;
    check_readme(&probe)?;
    check_second_core(&probe)?;
    // The page's variables must leave the terminal fit for a desktop program.
    let desktop = "cargo new desktop && cd desktop && cargo build";
    output(probe.shell(desktop).current_dir(outside))?;
    println!("the programs of the README and of the first pages build, and four print in QEMU");
    Ok(())
}

/// The output that `section` shows, with the CRs that the console adds.
fn expected_output(section: Page<'_>) -> Result<String> {
    let (_, after_program) = (section.0.rsplit_once("fn main")).context("no program")?;
    let (_, after_block) = after_program.split_once("```").context("no end of block")?;
    let lines = Page(after_block).block_with("Hello from")?;
    Ok(lines.replace('\n', "\r\n"))
}

fn check_mistakes(probe: &Project<'_>) -> Result<()> {
    let listed = read_page("docs/troubleshooting.md")?;
    for mistake in MISTAKES {
        let Mistake { file, message, .. } = mistake;
        ensure!(listed.contains(message), "the page omits \"{message}\"");
        let correct = probe.file(file)?;
        probe.write(file, &correct.replace(mistake.old, mistake.new))?;
        match probe.build() {
            Ok(()) => bail!("the mistake that should give \"{message}\" builds"),
            Err(error) if error.to_string().contains(message) => {}
            Err(error) => return Err(error.context(format!("expected \"{message}\""))),
        }
        probe.write(file, correct)?;
    }
    Ok(())
}

/// Builds the README's manifest and program, with the other files of the probe-rs project.
fn check_readme(probe: &Project<'_>) -> Result<()> {
    let text = read_page("README.md")?;
    let readme = Page(&text);
    let (package, _) = (probe.file("Cargo.toml")?.split_once("[profile.release]"))
        .context("the probe-rs project has no profile")?;
    let manifest = [package, readme.block_with(DEPENDENCIES)?].concat();
    probe.write("Cargo.toml", &manifest)?;
    probe.write("src/main.rs", readme.block_with("#![no_main]")?)?;
    probe.build()
}

/// Copies the project for two cores into the folder that holds `neighbour`, and runs it.
fn check_second_core(neighbour: &Project<'_>) -> Result<()> {
    let text = read_page("docs/cores.md")?;
    let page = Page(&text);
    let commands = page
        .block_with("cp -r")?
        .replace("CHECKOUT", &project("").to_string_lossy());
    let (copy, run) = (commands.trim_end().rsplit_once('\n')).context("too few commands")?;
    let toolchain = Toolchain::from(Board::CortexM3);
    if toolchain.is_debian {
        // The folder's settings name the shared sysroot, which must have this target too.
        toolchain.sysroot()?;
    }
    output(&mut neighbour.shell(&format!("cd ..\n{copy}\n{BUILD}")))?;
    let copied = Project {
        directory: neighbour.directory.with_file_name("second-core"),
        files: BTreeMap::new(),
        toolchain,
        exports: neighbour.exports,
    };
    let shown = page.block_with("Hello from core 0")?;
    compare(&copied.run_to_the_end(run)?, &shown.replace('\n', "\r\n"))
}

/// One of the pages' projects, in a folder of its own.
struct Project<'a> {
    directory: PathBuf,
    /// The contents of each file by its path, as the pages show them.
    files: BTreeMap<&'a str, String>,
    toolchain: Toolchain,
    /// The page's `export` lines if Debian's Rust builds the project, and otherwise nothing.
    exports: &'a str,
}

impl<'a> Project<'a> {
    /// Does steps 1 and 2 of the getting-started `page` in the new folder `parent`, and then applies
    /// each of the sections in `changes`.
    fn new(page: Page<'a>, changes: &[Page<'a>], parent: &Path) -> Result<Self> {
        let step_2 = page.section("Step 2: Create the project")?;
        let mut files: BTreeMap<_, _> = ([step_2].iter().chain(changes))
            .flat_map(|section| section.files())
            .map(|(path, contents)| (path, contents.to_owned()))
            .collect();
        if let Some(last) = changes.last() {
            let manifest = files.get_mut("Cargo.toml").context("no Cargo.toml")?;
            let table = manifest.find(DEPENDENCIES).context("no dependencies")?;
            manifest.replace_range(table.., last.block_with(DEPENDENCIES)?);
        }
        let target = (files.get(".cargo/config.toml"))
            .and_then(|config| config.split_once("target = \"")?.1.split('"').next())
            .context("the project names no target")?;
        let toolchain = Toolchain::new(target);
        let (exports, make_folder, directory) = if toolchain.is_debian {
            let mut make_folder = page.block_with(BUILD_CORE)?.to_owned();
            // Building `core` is slow, and the unchanged project proves that the setting works.
            // The other projects link a precompiled `core`, as they do with rustup.
            if !changes.is_empty() {
                let sysroot = toolchain.sysroot()?;
                let link_core = format!("[build]\nrustflags = ['--sysroot={}']", sysroot.display());
                make_folder = make_folder.replace(BUILD_CORE, &link_core);
            }
            (page.block_with("export ")?, make_folder, "firmware/hello")
        } else {
            ("", String::new(), "hello")
        };
        let project = Self {
            directory: parent.join(directory),
            exports,
            files,
            toolchain,
        };
        fs::create_dir_all(parent)?;
        let mut create = project.shell(&(make_folder + step_2.block_with("cargo new")?));
        output(create.current_dir(parent))?;
        for (path, contents) in &project.files {
            project.write(path, contents)?;
        }
        Ok(project)
    }

    fn file(&self, path: &str) -> Result<&str> {
        let contents = self.files.get(path).map(String::as_str);
        contents.with_context(|| format!("the project has no {path}"))
    }

    fn write(&self, path: &str, contents: &str) -> Result<()> {
        let library = project("printk-runtime");
        let contents = contents.replace("CHECKOUT/printk-runtime", &library.to_string_lossy());
        write(&self.directory.join(path), contents)
    }

    fn build(&self) -> Result<()> {
        output(&mut self.shell(BUILD)).map(drop)
    }

    /// Runs `command`, which must end by itself and succeed, and returns its standard output.
    fn run_to_the_end(&self, command: &str) -> Result<String> {
        // The shell becomes Cargo and Cargo becomes QEMU, so `kill` reaches QEMU.
        let mut child = (self.shell(&format!("exec {command}")))
            .stdin(Stdio::null())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()?;
        let start = Instant::now();
        while child.try_wait()?.is_none() {
            if start.elapsed() > DEADLINE {
                child.kill()?;
            }
            thread::sleep(Duration::from_millis(50));
        }
        let ended = child.wait_with_output()?;
        let errors = String::from_utf8_lossy(&ended.stderr);
        ensure!(ended.status.success(), "{}:\n{errors}", ended.status);
        Ok(String::from_utf8_lossy(&ended.stdout).into_owned())
    }

    /// A shell that runs `script` in the project's folder, with the page's variables set.
    fn shell(&self, script: &str) -> Command {
        let mut shell = Command::new("sh");
        shell.arg("-ec").arg([self.exports, script].concat());
        shell.current_dir(&self.directory);
        if self.toolchain.is_debian {
            // The Cargo that runs this task points these at its own toolchain.
            for variable in ["CARGO", "LD_LIBRARY_PATH", "RUSTC", "RUSTUP_TOOLCHAIN"] {
                shell.env_remove(variable);
            }
        }
        // Sharing the other tasks' build folder saves compiling the dependencies again.
        let products = self.toolchain.products("release");
        let shared = products.ancestors().nth(2).unwrap_or(&products);
        shell.env("CARGO_TARGET_DIR", shared);
        shell
    }
}

#[cfg(test)]
mod tests {
    use std::{env, fs, process};

    /// Run it with `cargo test --package xtask getting_started -- --ignored`.
    #[test]
    #[ignore = "`cargo xtask package` runs this check, and installs the tools for it"]
    fn a_reader_can_follow_the_page() {
        let outside = env::temp_dir().join(format!("printk-getting-started-{}", process::id()));
        let result = super::check(&outside);
        fs::remove_dir_all(&outside).unwrap();
        result.unwrap();
    }
}

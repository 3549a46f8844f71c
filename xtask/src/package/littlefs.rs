//! Builds stock littlefs with the commands in `docs/c-library.md`, and checks what it prints.

use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Result, ensure};

use crate::c_lib;
use crate::page::{Page, read_page};
use crate::process::{output, write};
use crate::toolchain::host_cargo;
use crate::tools::Tools;

/// A package whose only job is to fetch the crate that carries littlefs's source.
const MANIFEST: &str = "[package]\nname = 'fetch'\nedition = '2024'\n\
                        [dependencies]\nlittlefs2-sys = '=0.4.0'\n";

/// Mounts a blank device, which makes littlefs print an error.
const PROGRAM: &str = r"
#include <lfs.h>

static int read_erased(const struct lfs_config *c, lfs_block_t b, lfs_off_t o, void *to, lfs_size_t size)
{
  memset(to, 0xff, size);
  return 0;
}
static int program(const struct lfs_config *c, lfs_block_t b, lfs_off_t o, const void *from, lfs_size_t size) { return 0; }
static int erase(const struct lfs_config *c, lfs_block_t b) { return 0; }
static int sync(const struct lfs_config *c) { return 0; }

int main(void)
{
  struct lfs_config config = {
    .read = read_erased, .prog = program, .erase = erase, .sync = sync,
    .read_size = 16, .prog_size = 16, .cache_size = 16, .lookahead_size = 16,
    .block_size = 512, .block_count = 8, .block_cycles = 100,
  };
  lfs_t lfs;
  return lfs_mount(&lfs, &config) != LFS_ERR_CORRUPT;
}
";

pub fn check(tools: Tools, folder: &Path) -> Result<()> {
    write(&folder.join("Cargo.toml"), MANIFEST)?;
    write(&folder.join("src/lib.rs"), "")?;
    output(&mut host_cargo("vendor", folder))?;
    fs::rename(
        folder.join("vendor/littlefs2-sys/littlefs"),
        folder.join("littlefs"),
    )?;
    write(&folder.join("main.c"), PROGRAM)?;
    c_lib::build(tools, &folder.join("DIR"), None)?;

    let page = read_page("docs/c-library.md")?;
    let script = format!("{}./a.out", Page(&page).block_with("printk_stdio.h")?);
    let printed = output(
        Command::new("sh")
            .args(["-ec", &script])
            .current_dir(folder),
    )?;
    // The CR shows that the line went through `printk`.
    ensure!(
        printed.ends_with(":error: Corrupted dir pair at {0x0, 0x1}\r\n"),
        "littlefs printed {printed:?}"
    );
    println!("littlefs prints through printk");
    Ok(())
}

//! Paths in the checkout, and running programs.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;
use std::{env, fs, io, thread};

use anyhow::{Context, Result, bail, ensure};

/// A path in the checkout.
pub fn project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).with_file_name(path)
}

/// A path for what the tasks build and generate. Tasks that run at once need an `XTASK_FOLDER` each.
pub fn scratch(path: &str) -> PathBuf {
    let folder = env::var_os("XTASK_FOLDER").unwrap_or_else(|| "xtask".into());
    project("target").join(folder).join(path)
}

/// Writes a file and its directories. An unchanged file is left alone, so Cargo rebuilds nothing.
pub fn write(path: &Path, contents: impl AsRef<[u8]>) -> Result<()> {
    if fs::read(path).is_ok_and(|old| old == contents.as_ref()) {
        return Ok(());
    }
    path.parent()
        .map_or(Ok(()), fs::create_dir_all)
        .and_then(|()| fs::write(path, contents))
        .with_context(|| format!("cannot write {}", path.display()))
}

/// Replaces a file's text with what `change` makes of it.
///
/// Tasks that run at once take turns, so that neither loses the other's change. The lock is a
/// folder beside the file, because only one process can succeed in creating a folder.
pub fn edit(path: &Path, change: impl FnOnce(&str) -> Result<String>) -> Result<()> {
    let lock = path.with_extension("editing");
    for _ in 0..1000 {
        match fs::create_dir(&lock) {
            Err(error) if error.kind() == io::ErrorKind::AlreadyExists => {
                thread::sleep(Duration::from_millis(20));
            }
            created => {
                created.with_context(|| format!("cannot create {}", lock.display()))?;
                let result = replace_text(path, &lock.join("new"), change);
                fs::remove_dir_all(&lock)?;
                return result;
            }
        }
    }
    bail!("remove {}, unless another task is running", lock.display())
}

/// Renames `draft` over `path`, so that a task that only reads never sees half of the file.
fn replace_text(
    path: &Path,
    draft: &Path,
    change: impl FnOnce(&str) -> Result<String>,
) -> Result<()> {
    write(draft, change(&String::from_utf8(read(path)?)?)?)?;
    Ok(fs::rename(draft, path)?)
}

pub fn read(path: &Path) -> Result<Vec<u8>> {
    fs::read(path).with_context(|| format!("cannot read {}", path.display()))
}

pub fn is_on_path(program: &str) -> bool {
    let file = format!("{program}{}", env::consts::EXE_SUFFIX);
    let path = env::var_os("PATH").unwrap_or_default();
    env::split_paths(&path).any(|directory| directory.join(&file).is_file())
}

/// Runs `command` and returns its standard output. If it fails, the error has its standard error.
pub fn output(command: &mut Command) -> Result<String> {
    let program = command.get_program().to_string_lossy().into_owned();
    let output = command
        .output()
        .with_context(|| format!("cannot run {program}"))?;
    let errors = String::from_utf8_lossy(&output.stderr);
    ensure!(output.status.success(), "{program} failed:\n{errors}");
    Ok(String::from_utf8_lossy(&output.stdout).into_owned())
}

#[cfg(test)]
#[test]
fn edits_made_at_once_are_all_kept() {
    let path = scratch("edited.txt");
    write(&path, "").unwrap();
    let append = |text: &str| {
        thread::sleep(Duration::from_millis(5));
        Ok(format!("{text}x"))
    };
    thread::scope(|scope| {
        for _ in 0..4 {
            scope.spawn(|| edit(&path, append).unwrap());
        }
    });
    assert_eq!(read(&path).unwrap(), b"xxxx");
}

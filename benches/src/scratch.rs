//! Throwaway crates and files, kept under the workspace's `target` folder.

use std::{
    fs,
    path::{Path, PathBuf},
    process::Command,
};

use anyhow::{Context, Result, ensure};

pub(crate) fn project() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..")
}

pub(crate) fn folder(name: &str) -> Result<PathBuf> {
    let path = project().join("target/bench").join(name);
    fs::create_dir_all(&path)?;
    Ok(path)
}

pub(crate) fn write_crate(name: &str, dependency: &str, main: &str) -> Result<PathBuf> {
    fs::write(folder(&format!("{name}/src"))?.join("main.rs"), main)?;
    let root = folder(name)?;
    let manifest = format!(
        "[package]\nname = \"{name}\"\nedition = \"2021\"\n[workspace]\n[dependencies]\n{dependency}\n"
    );
    write_if_changed(&root.join("Cargo.toml"), &manifest)?;
    Ok(root)
}

/// Leaves a file that has this text alone, so that cargo does not build it again.
pub(crate) fn write_if_changed(path: &Path, text: &str) -> Result<()> {
    if fs::read_to_string(path).ok().as_deref() != Some(text) {
        fs::create_dir_all(path.with_file_name(""))?;
        fs::write(path, text)?;
    }
    Ok(())
}

/// Runs a program in `folder`, with a user's default build flags, and gives what it printed.
pub(crate) fn run(folder: &Path, program: &str, args: &[&str]) -> Result<String> {
    let mut command = Command::new(program);
    command
        .args(args)
        .current_dir(folder)
        .env_remove("RUSTFLAGS")
        .env("CARGO_TARGET_DIR", folder.join("target"));
    let output = command.output().with_context(|| format!("cannot run {program}"))?;
    ensure!(output.status.success(), "{program} failed: {}", String::from_utf8_lossy(&output.stderr));
    Ok(String::from_utf8(output.stdout)?)
}

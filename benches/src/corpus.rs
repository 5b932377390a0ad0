//! The real files, taken from the published crates that `corpus.json` pins.

use std::{fs, io::Read, path::PathBuf};

use anyhow::{Context, Result, ensure};

use crate::scratch;

#[derive(serde::Deserialize)]
struct Entry {
    name: String,
    #[serde(rename = "crate")]
    package: String,
    version: String,
    files: String,
}

pub(crate) fn text(name: &str) -> Result<String> {
    Ok(fs::read_to_string(path(name)?)?)
}

/// Joins the entry's files into one, the first time it is asked for.
pub(crate) fn path(name: &str) -> Result<PathBuf> {
    let path = scratch::folder("corpus")?.join(name);
    if path.exists() {
        return Ok(path);
    }
    let entries: Vec<Entry> = serde_json::from_str(include_str!("../corpus.json"))?;
    let entry = entries.iter().find(|entry| entry.name == name).context("no such file in corpus.json")?;
    let mut bytes = Vec::new();
    for file in glob::glob(&format!("{}/{}", glob::Pattern::escape(&source_of(entry)?), entry.files))? {
        let mut file = fs::File::open(file?)?;
        match entry.files.ends_with(".br") {
            true => brotli_decompressor::Decompressor::new(file, 4096).read_to_end(&mut bytes)?,
            false => file.read_to_end(&mut bytes)?,
        };
    }
    ensure!(!bytes.is_empty(), "{} has no {}", entry.package, entry.files);
    fs::write(&path, String::from_utf8_lossy(&bytes).as_bytes())?;
    Ok(path)
}

/// Has cargo download and unpack the crate.
fn source_of(entry: &Entry) -> Result<String> {
    let root = scratch::write_crate(
        "fetch",
        &format!("{} = \"={}\"", entry.package, entry.version),
        "fn main() {}",
    )?;
    let metadata: serde_json::Value =
        serde_json::from_str(&scratch::run(&root, "cargo", &["metadata", "--format-version=1"])?)?;
    let is_wanted = |package: &&serde_json::Value| {
        package["name"] == *entry.package
            && package["version"].as_str().is_some_and(|v| v.starts_with(&entry.version))
    };
    let package = metadata["packages"].as_array().into_iter().flatten().find(is_wanted);
    let manifest =
        package.and_then(|package| package["manifest_path"].as_str()).context("cargo did not fetch it")?;
    Ok(manifest.trim_end_matches("Cargo.toml").to_owned())
}

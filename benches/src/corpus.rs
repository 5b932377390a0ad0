//! The real files, taken from the published crates that `corpus.json` pins.

use std::{fs, io::Read, path::PathBuf};

use anyhow::{Context, Result, ensure};

use crate::{fetch, scratch};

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
    for file in fetch::files(&fetch::package(&entry.package, &entry.version)?.folder(), &entry.files)? {
        let mut file = fs::File::open(file)?;
        match entry.files.ends_with(".br") {
            true => brotli_decompressor::Decompressor::new(file, 4096).read_to_end(&mut bytes)?,
            false => file.read_to_end(&mut bytes)?,
        };
    }
    ensure!(!bytes.is_empty(), "{} has no {}", entry.package, entry.files);
    fs::write(&path, String::from_utf8_lossy(&bytes).as_bytes())?;
    Ok(path)
}

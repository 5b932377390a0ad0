//! Published packages, downloaded and unpacked by their own package managers.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use crate::scratch;

/// A crate, as `cargo metadata` describes it.
#[derive(serde::Deserialize)]
pub(crate) struct Package {
    name: String,
    version: String,
    manifest_path: PathBuf,
    pub(crate) edition: String,
    pub(crate) dependencies: Vec<Dependency>,
}

#[derive(serde::Deserialize)]
pub(crate) struct Dependency {
    pub(crate) name: String,
    pub(crate) req: String,
    /// `None`, unless it is only for tests or a build script.
    pub(crate) kind: Option<String>,
    pub(crate) uses_default_features: bool,
    pub(crate) features: Vec<String>,
}

#[derive(serde::Deserialize)]
struct Metadata {
    packages: Vec<Package>,
}

impl Package {
    pub(crate) fn folder(&self) -> PathBuf {
        self.manifest_path.with_file_name("")
    }
}

pub(crate) fn package(name: &str, version: &str) -> Result<Package> {
    let root =
        scratch::write_crate(&format!("fetch-{name}"), &format!("{name} = \"={version}\""), "fn main() {}")?;
    let metadata: Metadata =
        serde_json::from_str(&scratch::run(&root, "cargo", &["metadata", "--format-version=1"])?)?;
    let is_wanted = |package: &Package| package.name == name && package.version.starts_with(version);
    metadata.packages.into_iter().find(is_wanted).with_context(|| format!("cargo did not fetch {name}"))
}

/// The folder of an npm package.
pub(crate) fn npm_package(name: &str, version: &str) -> Result<PathBuf> {
    let wanted = format!("{name}@{version}");
    let folder = scratch::folder(&format!("npm/{wanted}"))?;
    if !folder.join("package").exists() {
        let archive = scratch::run(&folder, "npm", &["pack", "--silent", &wanted])?;
        scratch::run(&folder, "tar", &["xzf", archive.trim()])?;
    }
    Ok(folder.join("package"))
}

/// The files in `folder` that match a glob, in order.
pub(crate) fn files(folder: &Path, pattern: &str) -> Result<Vec<PathBuf>> {
    let folder = glob::Pattern::escape(&folder.to_string_lossy());
    Ok(glob::glob(&format!("{}/{pattern}", folder.trim_end_matches('/')))?.collect::<Result<_, _>>()?)
}

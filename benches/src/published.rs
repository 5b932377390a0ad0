//! Throughput beside logos on the lexers of published crates, which `published.json` pins.
//!
//! Each crate's source is copied twice, unchanged but for where `logos` points, and one program races the copies.
//!
//! The time includes the crates' own code, which is the same on both sides. One loop in a callback of wgsl's runs slower
//! if the linker lays it across two cache lines, so that row varies from one build to the next. Fetching one set of
//! files needs `npm`.

use std::{collections::BTreeMap, fmt::Write, fs, path::PathBuf};

use anyhow::{Context, Result, ensure};
use regex::Regex;

use crate::{fetch, scratch};

const PROGRAM: &str = "published";

/// One run of the program is over too soon to outlast a busy spell, so a ratio is the median of several.
const RUNS: usize = 9;

#[derive(serde::Deserialize)]
#[serde(deny_unknown_fields)]
struct Entry {
    name: String,
    #[serde(rename = "crate")]
    package: String,
    version: String,
    /// The lines of a new root for the crate, which spares the build of its parser. They declare the lexer's
    /// modules, and stand-ins for what those name and do not run.
    root: Vec<String>,
    /// Which of the crate's dependencies those modules use.
    needs: Vec<String>,
    #[serde(default)]
    features: Vec<String>,
    /// For a file of which the lexer needs only a part, a regex that finds the items to keep.
    #[serde(default)]
    keep: BTreeMap<String, String>,
    /// A line to add to a file, to reach a private lexer.
    #[serde(default)]
    append: BTreeMap<String, String>,
    /// An iterator of results and spans over `text`.
    tokens: String,
    /// A function that numbers a token, if its discriminant will not do.
    kind: Option<String>,
    inputs: Vec<Input>,
}

#[derive(serde::Deserialize)]
struct Input {
    #[serde(flatten)]
    origin: Origin,
    version: String,
    files: Vec<String>,
}

#[derive(serde::Deserialize)]
#[serde(rename_all = "lowercase")]
enum Origin {
    Crate(String),
    Npm(String),
}

#[derive(Clone, Copy)]
enum Side {
    Lexgen,
    Logos,
}

impl Side {
    fn crate_name(self, entry: &Entry) -> String {
        match self {
            Self::Lexgen => format!("{}_lexgen", entry.name),
            Self::Logos => format!("{}_logos", entry.name),
        }
    }

    /// The keys that say where the dependency named `logos` comes from.
    fn origin(self) -> String {
        match self {
            Self::Lexgen => format!("package = \"lexgen-dfa\", path = {:?}", scratch::project()),
            Self::Logos => "version = \"=0.16.2\"".to_owned(),
        }
    }
}

/// What one run of the program prints.
#[derive(serde::Deserialize)]
struct Race {
    /// Our seconds when pulled.
    seconds: f64,
    pull: f64,
    collect: f64,
}

pub(crate) fn run() -> Result<()> {
    let entries: Vec<Entry> = serde_json::from_str(include_str!("../published.json"))?;
    let root = write_program(&entries)?;
    scratch::run(&root, "cargo", &["build", "--release"])?;
    let program = root.join("target/release").join(PROGRAM).to_string_lossy().into_owned();
    println!(
        "| Language | Crate | Files | Median bytes | MB/s | Pull | Collect |\n|---|---|--:|--:|--:|--:|--:|"
    );
    let mut products = [1.0; 2];
    for entry in &entries {
        let mut sizes = Vec::new();
        let mut list = String::new();
        for path in entry.input_files()? {
            sizes.push(fs::metadata(&path)?.len() as f64);
            writeln!(list, "{}", path.display())?;
        }
        fs::write(root.join("inputs"), list)?;
        let mut races: Vec<Race> = Vec::new();
        for _ in 0..RUNS {
            races.push(serde_json::from_str(&scratch::run(&root, &program, &[&entry.name])?)?);
        }
        let of_races = |figure: fn(&Race) -> f64| median(races.iter().map(figure).collect());
        let (pull, collect) = (of_races(|race| race.pull), of_races(|race| race.collect));
        let speed = sizes.iter().sum::<f64>() / 1e6 / of_races(|race| race.seconds);
        let (Entry { name, package, .. }, files) = (entry, sizes.len());
        println!(
            "| {name} | {package} | {files} | {} | {speed:.0} | {pull:.2}x | {collect:.2}x |",
            median(sizes)
        );
        products = [products[0] * pull, products[1] * collect];
    }
    let [pull, collect] = products.map(|product| product.powf(1.0 / entries.len() as f64));
    println!("| Geometric mean | | | | | {pull:.2}x | {collect:.2}x |");
    Ok(())
}

fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

/// The module `race`, as the generated crates declare it.
fn race_module() -> String {
    format!("#[allow(dead_code)] #[path = {:?}] mod race;", scratch::project().join("benches/src/race.rs"))
}

fn write_program(entries: &[Entry]) -> Result<PathBuf> {
    let mut dependencies = "anyhow = \"1\"\n".to_owned();
    let mut pairs = String::new();
    for entry in entries {
        let package = fetch::package(&entry.package, &entry.version)?;
        for side in [Side::Lexgen, Side::Logos] {
            let name = side.crate_name(entry);
            let folder = scratch::folder(&format!("{PROGRAM}/{name}"))?;
            for (path, text) in entry.sources(&package)? {
                scratch::write_if_changed(&folder.join(path), &text)?;
            }
            scratch::write_if_changed(&folder.join("Cargo.toml"), &entry.manifest(&package, side)?)?;
            writeln!(dependencies, "{name} = {{ path = \"{name}\" }}")?;
        }
        let [ours, theirs] = [Side::Lexgen, Side::Logos].map(|side| side.crate_name(entry));
        writeln!(pairs, "({:?}, {ours}::consumers::ALL, {theirs}::consumers::ALL),", entry.name)?;
    }
    let main = format!(
        "{}\nconst PAIRS: &[Pair] = &[{pairs}];\n{}",
        race_module(),
        include_str!("../published/main.rs")
    );
    let root = scratch::write_crate(PROGRAM, &dependencies, &main)?;
    let config = "[resolver]\nincompatible-rust-versions = \"fallback\"\n";
    scratch::write_if_changed(&root.join(".cargo/config.toml"), config)?;
    Ok(root)
}

impl Entry {
    /// The files of a copy, by their paths in it.
    fn sources(&self, package: &fetch::Package) -> Result<BTreeMap<PathBuf, String>> {
        let mut sources = BTreeMap::new();
        for path in fetch::files(&package.folder(), "src/**/*.rs")? {
            sources.insert(path.strip_prefix(package.folder())?.to_owned(), fs::read_to_string(&path)?);
        }
        for (path, wanted) in &self.keep {
            let text =
                sources.get_mut(&PathBuf::from(path)).with_context(|| format!("there is no {path}"))?;
            let wanted = Regex::new(wanted)?;
            *text = items(text).into_iter().filter(|item| wanted.is_match(item)).collect();
        }
        for (path, line) in &self.append {
            writeln!(sources.entry(path.into()).or_default(), "{line}")?;
        }
        let consumers = include_str!("../published/consumers.rs")
            .replace("TOKENS", &self.tokens)
            .replace("KIND", self.kind.as_deref().unwrap_or("discriminant"));
        sources.insert("src/consumers.rs".into(), consumers);
        let root =
            format!("#![allow(warnings)]\n{}\n{}\npub mod consumers;\n", self.root.join("\n"), race_module());
        sources.insert("src/root.rs".into(), root);
        Ok(sources)
    }

    fn manifest(&self, package: &fetch::Package, side: Side) -> Result<String> {
        let mut text =
            format!("[package]\nname = {:?}\nedition = {:?}\n", side.crate_name(self), package.edition);
        writeln!(text, "[lib]\npath = \"src/root.rs\"\n[features]\ndefault = {:?}", self.features)?;
        for feature in &self.features {
            writeln!(text, "{feature} = []")?;
        }
        text += "[dependencies]\nanyhow = \"1\"\n";
        for dependency in package.dependencies.iter().filter(|dependency| dependency.kind.is_none()) {
            let fetch::Dependency { name, req, uses_default_features, .. } = dependency;
            let mut features = dependency.features.clone();
            if name == "logos" && matches!(side, Side::Lexgen) {
                features.extend(cfg!(feature = "portable").then(|| "forbid_unsafe".to_owned()));
                features.extend(cfg!(feature = "avx2").then(|| "__without_avx512".to_owned()));
            }
            let origin = if name == "logos" { side.origin() } else { format!("version = {req:?}") };
            if name == "logos" || self.needs.contains(name) {
                writeln!(
                    text,
                    "{name} = {{ {origin}, default-features = {uses_default_features}, features = {features:?} }}"
                )?;
            }
        }
        Ok(text)
    }

    fn input_files(&self) -> Result<Vec<PathBuf>> {
        let mut files = Vec::new();
        for input in &self.inputs {
            let folder = match &input.origin {
                Origin::Crate(name) => fetch::package(name, &input.version)?.folder(),
                Origin::Npm(name) => fetch::npm_package(name, &input.version)?,
            };
            for pattern in &input.files {
                files.extend(fetch::files(&folder, pattern)?);
            }
        }
        ensure!(!files.is_empty(), "{} has no input", self.name);
        Ok(files)
    }
}

/// The items of formatted source, each of which begins at the margin after an empty line.
fn items(source: &str) -> Vec<String> {
    let mut items: Vec<String> = Vec::new();
    for paragraph in source.split_inclusive("\n\n") {
        match items.last_mut() {
            Some(item) if paragraph.starts_with(char::is_whitespace) => *item += paragraph,
            _ => items.push(paragraph.to_owned()),
        }
    }
    items
}

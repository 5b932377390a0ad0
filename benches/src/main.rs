//! The benchmark. `docs/performance.md` gives its method and its figures.
//!
//! With no arguments it runs every section; otherwise those named.

mod building;
mod c_tools;
mod chart;
mod contenders;
mod corpus;
mod features;
mod fetch;
mod parsing;
mod published;
mod race;
mod rules;
mod scratch;
mod speed;
mod streaming;
mod threads;

use anyhow::{Result, bail};

type Section = fn() -> Result<()>;

const SECTIONS: &[(&str, Section)] = &[
    ("published", published::run),
    ("files", speed::files),
    ("cliffs", speed::cliffs),
    ("features", features::run),
    ("threads", threads::run),
    ("c-tools", c_tools::run),
    ("stream", streaming::run),
    ("grammar", parsing::run),
    ("build", building::run),
];

fn main() -> Result<()> {
    // Without optimisation, logos recurses on the length of a token.
    let thread = std::thread::Builder::new().stack_size(1 << 30).spawn(run)?;
    thread.join().unwrap_or_else(|payload| std::panic::resume_unwind(payload))
}

fn run() -> Result<()> {
    let wanted: Vec<String> = std::env::args().skip(1).collect();
    if wanted == [streaming::LEXING] || wanted == [streaming::READING] {
        return streaming::child(&wanted[0]);
    }
    let names: Vec<&str> = SECTIONS.iter().map(|section| section.0).collect();
    if let Some(unknown) = wanted.iter().find(|name| !names.contains(&name.as_str())) {
        bail!("there is no section `{unknown}`; the sections are {}", names.join(", "));
    }
    for (name, run) in
        SECTIONS.iter().filter(|section| wanted.is_empty() || wanted.iter().any(|name| name == section.0))
    {
        println!("\n## {name}\n");
        run()?;
    }
    Ok(())
}

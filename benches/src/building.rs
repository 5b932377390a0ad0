//! What each derive costs the build of a crate that holds the Rust and SQL rules.

use std::{fs, path::PathBuf};

use anyhow::Result;

use crate::{race::seconds, rules, scratch};

fn write(derive: &str, edit: usize) -> Result<PathBuf> {
    let tool = derive.to_lowercase();
    let mut source = format!("use {tool}::{derive} as _;\n");
    let mut main = String::from("let text = std::io::read_to_string(std::io::stdin()).unwrap();");
    for language in ["Rust", "Sql"] {
        let mut rules = rules::load(language);
        rules.push(rules::Rule {
            name: "Edited".into(),
            token: Some(format!("\u{1}edit{edit}")),
            ..Default::default()
        });
        source += &rules::token_enum(derive, language, &rules);
        main += &format!("{language}::lexer(&text).for_each(|token| println!(\"{{token:?}}\"));");
    }
    let ours = format!("lexgen-dfa = {{ path = {:?} }}", scratch::project());
    let dependency = if tool == "logos" { "logos = \"=0.16.2\"" } else { &ours };
    scratch::write_crate(&format!("build-{tool}"), dependency, &format!("{source}fn main() {{ {main} }}"))
}

fn measure(derive: &str) -> Result<[f64; 4]> {
    let build = |edit: usize, profile: &str| -> Result<f64> {
        let root = write(derive, edit)?;
        let (took, outcome) = seconds(|| scratch::run(&root, "cargo", &["build", "--profile", profile]));
        outcome.map(|_| took)
    };
    let root = write(derive, 0)?;
    scratch::run(&root, "cargo", &["fetch"])?;
    scratch::run(&root, "cargo", &["clean", "--profile", "dev"])?;
    let cold = build(0, "dev")?;
    let debug = build(1, "dev")?.min(build(2, "dev")?);
    build(0, "release")?;
    let release = build(1, "release")?.min(build(2, "release")?);
    scratch::run(
        &root,
        "strip",
        &["-o", "stripped", &format!("target/release/build-{}", derive.to_lowercase())],
    )?;
    Ok([cold, debug, release, fs::metadata(root.join("stripped"))?.len() as f64 / 1000.0])
}

pub(crate) fn run() -> Result<()> {
    let (ours, theirs) = (measure("Lexgen")?, measure("Logos")?);
    println!("| Measure | lexgen | logos | Ratio |\n|---|--:|--:|--:|");
    let names =
        ["First debug build (s)", "Debug rebuild (s)", "Release rebuild (s)", "Stripped program (kB)"];
    for (name, (ours, theirs)) in names.iter().zip(ours.into_iter().zip(theirs)) {
        println!("| {name} | {ours:.2} | {theirs:.2} | {:.2}x |", ours / theirs);
    }
    Ok(())
}

//! Throughput beside logos: on real files, and on the uses that could be cliffs.
//!
//! The lexers are those of `rules/`, and the files come from the crates that `corpus.json` pins.

use anyhow::Result;

use crate::{
    chart,
    contenders::{WAYS, Work, ours, theirs},
    corpus,
    race::{race, seconds},
    scratch,
};

const FILES: [(&str, &str); 6] = [
    ("sqlite3.c", "C"),
    ("syn.rs", "Rust"),
    ("pylib.py", "Python"),
    ("postgres-regress.sql", "Sql"),
    ("canada.json", "Json"),
    ("twitter.json", "Json"),
];

/// Our speed in MB/s, and its ratio to logos's.
fn compare(text: &str, ours: Work, theirs: Work) -> Result<(f64, f64)> {
    let (ours, theirs) = race(&|| ours(text), &|| theirs(text))?;
    Ok((text.len() as f64 / 1e6 / ours, theirs / ours))
}

pub(crate) fn files() -> Result<()> {
    let cells = |ratios: &[f64]| -> String { ratios.iter().map(|ratio| format!(" {ratio:.2}x |")).collect() };
    println!("| File | MB/s | {} |\n|---|--:|{}", WAYS.join(" | "), "--:|".repeat(WAYS.len()));
    let mut rows = Vec::new();
    for (name, language) in FILES {
        let text = corpus::text(name)?;
        let mut speeds = Vec::new();
        let mut ratios = Vec::new();
        for (ours, theirs) in ours::consumers(language).into_iter().zip(theirs::consumers(language)) {
            let (speed, ratio) = compare(&text, ours, theirs)?;
            speeds.push(speed);
            ratios.push(ratio);
        }
        println!("| {name} | {:.0} |{}", speeds[0], cells(&ratios));
        rows.push((name, ratios));
    }
    let mean = |way: usize| {
        rows.iter().map(|(_, ratios)| ratios[way]).product::<f64>().powf(1.0 / rows.len() as f64)
    };
    println!("| Geometric mean | |{}", cells(&(0..WAYS.len()).map(mean).collect::<Vec<_>>()));
    Ok(std::fs::write(scratch::folder("")?.join("speed.svg"), chart::bars(&rows))?)
}

pub(crate) fn cliffs() -> Result<()> {
    let (c, rust) = (corpus::text("sqlite3.c")?, corpus::text("syn.rs")?);
    let minified = serde_json::from_str::<serde_json::Value>(&corpus::text("twitter.json")?)?.to_string();
    let shifted =
        |first: u32| -> String {
            rust.chars()
                .map(|c| {
                    if c.is_ascii_lowercase() {
                        char::from_u32(first + c as u32 - 97).unwrap_or(c)
                    } else {
                        c
                    }
                })
                .collect()
        };
    let (cyrillic, chinese) = (shifted(0x430), shifted(0x4E00));
    let unquoted = rust.replace('"', "");
    let folds = |language: &str| (ours::consumers(language)[0], theirs::consumers(language)[0]);
    let cases: [(&str, &str, (Work, Work)); 10] = [
        ("Callbacks on names, numbers and strings", &c, (ours::values, theirs::values)),
        ("The same in a buffer, against a vector", &c, (ours::kept_values, theirs::kept_values)),
        ("`bump` every few tokens", &c, (ours::bumps, theirs::bumps)),
        ("A clone before every token", &c, (ours::clones, theirs::clones)),
        ("Every token peeked from a clone", &c, (ours::peeks, theirs::peeks)),
        ("Mostly errors: Rust under JSON's rules", &unquoted, folds("Json")),
        ("Mostly errors: Cyrillic under C's rules", &cyrillic, folds("C")),
        ("Cyrillic names", &cyrillic, folds("Rust")),
        ("Chinese names", &chinese, folds("Rust")),
        ("Minified JSON", &minified, folds("Json")),
    ];
    println!("| Use | MB/s | Against logos |\n|---|--:|--:|");
    for (name, text, (ours, theirs)) in cases {
        let (speed, ratio) = compare(text, ours, theirs)?;
        println!("| {name} | {speed:.0} | {ratio:.2}x |");
    }
    let tenfold = c.repeat(10);
    let best = |text: &str| (0..7).map(|_| seconds(|| folds("C").0(text)).0).fold(f64::MAX, f64::min);
    println!("\nTen times the C file takes {:.1} times as long.", best(&tenfold) / best(&c));
    Ok(())
}

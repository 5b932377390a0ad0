//! A token buffer filled on two threads, beside one.
//!
//! In the last two rows the second thread never falls into step with the first. In the Rust, it starts inside a string
//! and so has every quote the wrong way round.

use anyhow::{Result, ensure};
use lexgen::buffer::Tokens;

use crate::{contenders::ours, corpus, race::best_times};

const BYTES: usize = 100_000_000;

macro_rules! row {
    ($name:literal, $token:ty, $text:expr) => {{
        let text: String = $text;
        let fill =
            |threads: usize| Tokens::<$token>::with_threads(&text, threads).expect("it is under 4 GiB");
        ensure!(fill(2).iter().eq(fill(1).iter()), "two threads give other tokens than one");
        let (two, one) = best_times(&|| fill(2).len() as u64, &|| fill(1).len() as u64);
        println!("| {} | {:.0} | {:.2}x |", $name, text.len() as f64 / 1e6 / two, one / two);
    }};
}

pub(crate) fn run() -> Result<()> {
    let repeated = |text: &str| text.repeat(BYTES.div_ceil(text.len()));
    let c = repeated(&corpus::text("sqlite3.c")?);
    println!("| 100 MB of | MB/s | Of one thread's speed |\n|---|--:|--:|");
    row!("C", ours::C, c.clone());
    row!("Rust", ours::Rust, repeated(&corpus::text("syn.rs")?));
    row!("JSON", ours::Json, repeated(&corpus::text("twitter.json")?));
    row!(
        "Rust in which the second thread takes all strings for code",
        ours::Rust,
        repeated("f(\"a few words\nand some more\", 1);")
    );
    row!("C in one comment", ours::C, format!("/*{}*/", c.replace("*/", "* ")));
    Ok(())
}

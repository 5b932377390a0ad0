//! A gigabyte of C given to a child process, which reports its time and its peak memory.
//!
//! The last child reads the pipe and lexes nothing, which shows what the pipe allows.

use std::{
    fs::File,
    io::{Read, Write},
    path::Path,
    process::{Command, Stdio},
};

use anyhow::{Result, bail, ensure};
use lexgen::stream::Stream;

use crate::{
    contenders::ours,
    corpus,
    race::{fold, race, seconds},
    scratch,
};

/// The arguments that make this program a child that lexes its input, or one that only reads it.
pub(crate) const LEXING: &str = "child-that-lexes";
pub(crate) const READING: &str = "child-that-reads";

fn hash(reader: impl Read) -> u64 {
    let mut stream = Stream::<ours::C, _>::new(reader);
    fold(std::iter::from_fn(|| {
        Some((stream.next()?.map_or(255, |token| token as u64), stream.span().start, stream.span().end))
    }))
}

fn drain(mut reader: impl Read) -> u64 {
    let mut buffer = vec![0; 64 << 10];
    std::iter::from_fn(|| reader.read(&mut buffer).ok().filter(|&count| count > 0)).count() as u64
}

pub(crate) fn child(role: &str) -> Result<()> {
    let input = std::io::stdin().lock();
    let (took, hash) = seconds(|| if role == LEXING { hash(input) } else { drain(input) });
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:")).unwrap_or("unknown");
    println!("{hash},{took},{}", peak.trim());
    Ok(())
}

/// Runs a child on `file`, or else on a pipe fed with `input`. Gives its hash, time and peak memory.
fn spawn(role: &str, file: Option<&Path>, input: &str) -> Result<(u64, f64, String)> {
    let source = file.map(File::open).transpose()?.map_or(Stdio::piped(), Stdio::from);
    let mut child =
        Command::new(std::env::current_exe()?).arg(role).stdin(source).stdout(Stdio::piped()).spawn()?;
    child.stdin.take().map_or(Ok(()), |mut pipe| pipe.write_all(input.as_bytes()))?;
    let printed = String::from_utf8(child.wait_with_output()?.stdout)?;
    let [hash, took, peak] = printed.trim().split(',').collect::<Vec<_>>()[..] else {
        bail!("the child printed {printed:?}")
    };
    Ok((hash.parse()?, took.parse()?, peak.to_owned()))
}

pub(crate) fn run() -> Result<()> {
    let (text, in_memory) = (corpus::text("sqlite3.c")?, ours::consumers("C")[0]);
    let (streamed, whole) = race(&|| hash(text.as_bytes()), &|| in_memory(&text))?;
    println!("| Source | Of the in-memory speed | Peak memory |\n|---|--:|--:|");
    println!("| A reader over memory | {:.2}x | |", whole / streamed);
    let (input, path) =
        (text.repeat(1_000_000_000usize.div_ceil(text.len())), scratch::folder("")?.join("gigabyte.c"));
    std::fs::write(&path, &input)?;
    let cases = [
        ("1 GB from a file", LEXING, Some(&*path)),
        ("1 GB from a pipe", LEXING, None),
        ("The same pipe, only read", READING, None),
    ];
    for (name, role, file) in cases {
        let (mut best, mut whole, mut peak) = (f64::MAX, f64::MAX, String::new());
        for _ in 0..5 {
            let ((hash, took, memory), (took_whole, expected)) =
                (spawn(role, file, &input)?, seconds(|| in_memory(&input)));
            ensure!(role == READING || hash == expected, "the stream gives different tokens");
            (best, whole, peak) = (best.min(took), whole.min(took_whole), memory);
        }
        println!("| {name} | {:.2}x | {peak} |", whole / best);
    }
    Ok(std::fs::remove_file(path)?)
}

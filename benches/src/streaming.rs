//! A gigabyte of C piped to a child process, which reports its time and its peak memory.

use std::{
    io::{Read, Write},
    process::{Command, Stdio},
};

use anyhow::{Context, Result, ensure};
use lexgen::stream::Stream;

use crate::{
    contenders::ours,
    corpus,
    race::{fold, race, seconds},
};

/// The argument that makes this program the child.
pub(crate) const CHILD: &str = "stream-child";

fn hash(reader: impl Read) -> u64 {
    let mut stream = Stream::<ours::C, _>::new(reader);
    fold(std::iter::from_fn(|| {
        Some((stream.next()?.map_or(255, |token| token as u64), stream.span().start, stream.span().end))
    }))
}

pub(crate) fn child() -> Result<()> {
    let (took, hash) = seconds(|| hash(std::io::stdin().lock()));
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:")).unwrap_or("unknown");
    println!("{hash},{took},{}", peak.trim());
    Ok(())
}

pub(crate) fn run() -> Result<()> {
    let (text, in_memory) = (corpus::text("sqlite3.c")?, ours::consumers("C")[0]);
    let (streamed, whole) = race(&|| hash(text.as_bytes()), &|| in_memory(&text))?;
    println!("From a reader over memory: {:.2}x the in-memory speed.", whole / streamed);
    let input = text.repeat(1_000_000_000usize.div_ceil(text.len()));
    let (mut piped, mut whole, mut peak) = (f64::MAX, f64::MAX, String::new());
    for _ in 0..3 {
        let mut child = Command::new(std::env::current_exe()?)
            .arg(CHILD)
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()?;
        child.stdin.take().context("no pipe")?.write_all(input.as_bytes())?;
        let printed = String::from_utf8(child.wait_with_output()?.stdout)?;
        let fields: Vec<&str> = printed.trim().split(',').collect();
        let (took, expected) = seconds(|| in_memory(&input));
        ensure!(fields.len() == 3 && fields[0].parse() == Ok(expected), "the stream gives different tokens");
        (piped, whole, peak) = (piped.min(fields[1].parse()?), whole.min(took), fields[2].to_owned());
    }
    println!(
        "{} MB through a pipe: {:.2}x the in-memory speed, peak memory {peak}.",
        input.len() / 1_000_000,
        whole / piped
    );
    Ok(())
}

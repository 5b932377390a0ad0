//! Sets two configurations.
//!
//! - `avx512`: that code is wanted and can be compiled. Its intrinsics are stable from Rust 1.89.
//! - `queues`: there is an instruction set for the block engine, and so a use for its queue.

use std::{env, process::Command};

const LEAST_MINOR_VERSION: u32 = 89;

/// The 89 of `rustc 1.89.0`. A nightly or a beta counts as the release before it.
fn minor_version() -> Option<u32> {
    let output = Command::new(env::var_os("RUSTC")?).arg("--version").output().ok()?;
    let version = String::from_utf8(output.stdout).ok()?;
    let minor: u32 = version.split('.').nth(1)?.parse().ok()?;
    minor.checked_sub(u32::from(version.contains("-nightly") || version.contains("-beta")))
}

fn has(variable: &str, value: &str) -> bool {
    env::var(variable).is_ok_and(|values| values.split(',').any(|known| known == value))
}

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-check-cfg=cfg(avx512, queues)");
    let is_testing = has("CARGO_CFG_FEATURE", "__testing");
    let has_avx512 = (is_testing || !has("OPT_LEVEL", "0"))
        && has("CARGO_CFG_TARGET_ARCH", "x86_64")
        && has("CARGO_CFG_TARGET_FEATURE", "sse2")
        && has("CARGO_CFG_FEATURE", "alloc")
        && (has("CARGO_CFG_FEATURE", "std") || has("CARGO_CFG_TARGET_FEATURE", "avx512vbmi2"))
        && !has("CARGO_CFG_FEATURE", "forbid_unsafe")
        && !has("CARGO_CFG_FEATURE", "__without_avx512")
        && minor_version().is_some_and(|minor| minor >= LEAST_MINOR_VERSION);
    if has_avx512 {
        println!("cargo::rustc-cfg=avx512");
    }
    if has_avx512 || is_testing {
        println!("cargo::rustc-cfg=queues");
    }
}

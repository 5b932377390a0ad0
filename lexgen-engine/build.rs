//! Sets these configurations.
//!
//! - `sse2`, `neon`: every processor of the target has that, and `unsafe` is allowed.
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
    println!("cargo::rustc-check-cfg=cfg(sse2, neon, avx512, queues)");
    let is_testing = has("CARGO_CFG_FEATURE", "__testing");
    let may_use = |arch: &str, feature: &str| {
        has("CARGO_CFG_TARGET_ARCH", arch)
            && has("CARGO_CFG_TARGET_FEATURE", feature)
            && !has("CARGO_CFG_FEATURE", "forbid_unsafe")
    };
    let sse2 = may_use("x86_64", "sse2");
    let neon = may_use("aarch64", "neon") && has("CARGO_CFG_TARGET_ENDIAN", "little");
    let avx512 = sse2
        && (is_testing || !has("OPT_LEVEL", "0"))
        && has("CARGO_CFG_FEATURE", "alloc")
        && (has("CARGO_CFG_FEATURE", "std") || has("CARGO_CFG_TARGET_FEATURE", "avx512vbmi2"))
        && !has("CARGO_CFG_FEATURE", "__without_avx512")
        && minor_version().is_some_and(|minor| minor >= LEAST_MINOR_VERSION);
    for (name, is_set) in
        [("sse2", sse2), ("neon", neon), ("avx512", avx512), ("queues", avx512 || is_testing)]
    {
        if is_set {
            println!("cargo::rustc-cfg={name}");
        }
    }
}

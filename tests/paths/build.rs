//! Writes random token enums, most of them like a language, which is what the shortcuts are for.

#[path = "../common/enums.rs"]
mod enums;
#[path = "../common/random.rs"]
#[expect(dead_code, reason = "only the tests use the fragments")]
mod random;

use std::{fmt::Write, fs, path::PathBuf};

use random::Flavour;

fn main() {
    println!("cargo::rerun-if-env-changed=LEXGEN_RANDOM_SCALE");
    let scale: usize = std::env::var("LEXGEN_RANDOM_SCALE").map_or(1, |scale| scale.parse().unwrap());
    let mut code = String::new();
    let mut list = String::new();
    for (flavour, count) in
        [(Flavour::Language, 24), (Flavour::Everything, 12), (Flavour::Context, 6), (Flavour::Blocks, 20)]
    {
        for (seed, set) in enums::valid_sets(flavour).take(count * scale) {
            let name = format!("{flavour:?}{seed}");
            code += &enums::native(&name, &set);
            writeln!(list, "Subject::new::<{name}>(Flavour::{flavour:?}, {seed}),").unwrap();
        }
    }
    let out = PathBuf::from(std::env::var_os("OUT_DIR").unwrap());
    fs::write(out.join("modes.rs"), many_modes(24)).unwrap();
    fs::write(out.join("subjects.rs"), format!("{code}\nfn subjects() -> Vec<Subject> {{ vec![{list}] }}\n"))
        .unwrap();
}

/// An enum `Modes`, in which `@` goes on to the next mode. The odd ones have no names, and so no pieces.
fn many_modes(count: usize) -> String {
    let modes: Vec<String> = (0..count).map(|mode| format!("M{mode}")).collect();
    let all = modes.join(", ");
    let mut variants = String::new();
    for (index, mode) in modes.iter().enumerate() {
        writeln!(variants, "#[token(\"@\", mode = {mode}, switch = {})]", modes[(index + 1) % count])
            .unwrap();
    }
    let even = modes.iter().step_by(2).cloned().collect::<Vec<_>>().join(", ");
    writeln!(variants, "Next, #[regex(\"[a-zA-Z_][a-zA-Z0-9_]*\", mode({even}))] Name,").unwrap();
    let regexes =
        ["if|else|while", r"[0-9]+(\.[0-9]+)?(e[0-9]+)?", r#""([^"\\]|\\.)*""#, "'[^']*'", "//.*", "[-+=]=?"];
    for (index, regex) in regexes.iter().enumerate() {
        writeln!(variants, "#[regex({regex:?}, mode({all}), priority = 9)] V{index},").unwrap();
    }
    format!(
        "#[derive(lexgen::Lexgen)] #[lexgen(modes({all}), skip(\" +\", mode({all})))] enum Modes {{ {variants} }}"
    )
}

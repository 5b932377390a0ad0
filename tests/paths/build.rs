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
    for (flavour, count) in [(Flavour::Language, 24), (Flavour::Everything, 12), (Flavour::Context, 6)] {
        for (seed, set) in enums::valid_sets(flavour).take(count * scale) {
            let name = format!("{flavour:?}{seed}");
            code += &enums::native(&name, &set);
            writeln!(list, "Subject::new::<{name}>(Flavour::{flavour:?}, {seed}),").unwrap();
        }
    }
    let out = PathBuf::from(std::env::var_os("OUT_DIR").unwrap());
    fs::write(out.join("subjects.rs"), format!("{code}\nfn subjects() -> Vec<Subject> {{ vec![{list}] }}\n"))
        .unwrap();
}

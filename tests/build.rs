//! Writes token enums for the tests to derive: those of the case files, and seeded random ones.

#[path = "common/enums.rs"]
mod enums;
#[path = "common/random.rs"]
#[expect(dead_code, reason = "only the tests use the fragments")]
mod random;

use std::{fmt::Write, fs, path::PathBuf};

use enums::{native, token_enum};
use lexgen_core::lexer::{Case, Matcher, Rule, RuleSet};
use random::Flavour;
use serde_json::Value;

fn main() {
    println!("cargo::rerun-if-changed=data");
    let out = PathBuf::from(std::env::var_os("OUT_DIR").unwrap());
    fs::write(out.join("cases.rs"), cases("cases") + &cases("context-cases")).unwrap();
    println!("cargo::rerun-if-changed=stored/rules.rs");
    fs::write(out.join("generated.rs"), lexgen_codegen::generate("stored/rules.rs", None).unwrap()).unwrap();
    fs::write(out.join("keywords.rs"), keywords()).unwrap();
    fs::write(out.join("worst.rs"), worst()).unwrap();
    fs::write(out.join("random.rs"), random_lexers()).unwrap();
}

/// Each case's identifier as a module name, its enum, and the rest of it.
fn load(file: &str) -> Vec<(String, String, Value)> {
    let rule = |rule: &Value| {
        let matcher = match rule["token"].as_str() {
            Some(token) => Matcher::Token(token.into()),
            None => Matcher::Regex(rule["regex"].as_str().unwrap().into()),
        };
        let mut made = Rule::new(rule["name"].as_str().unwrap(), matcher);
        (made.skip, made.priority) =
            (rule["skip"] == true, rule["priority"].as_u64().map(|priority| priority as usize));
        made.case = if rule["ignore_case"] == true { Case::Ignore } else { Case::Exact };
        made
    };
    let case = |case: Value| {
        let mut set = RuleSet::new(case["rules"].as_array().unwrap().iter().map(rule).collect());
        set.bytes = case["bytes"] == true;
        (case["id"].as_str().unwrap().replace('-', "_"), native("Token", &set), case)
    };
    let cases: Vec<Value> =
        serde_json::from_str(&fs::read_to_string(format!("data/{file}.json")).unwrap()).unwrap();
    cases.into_iter().map(case).collect()
}

fn cases(file: &str) -> String {
    let mut code = String::new();
    for (id, definition, case) in load(file) {
        writeln!(code, "#[test] fn {id}() {{ {definition}").unwrap();
        for input in case["inputs"].as_array().unwrap() {
            let tokens =
                input["tokens"].as_array().unwrap().iter().map(|t| format!("({}, {}..{})", t[0], t[1], t[2]));
            let (text, tokens) = (input["text"].as_str().unwrap(), tokens.collect::<Vec<_>>().join(", "));
            writeln!(code, "check::<Token>({text:?}, &[{tokens}]);").unwrap();
        }
        code += "}\n";
    }
    code
}

fn worst() -> String {
    let test = |(id, definition, case): (String, String, Value)| {
        let [head, unit, tail] =
            ["head", "unit", "tail"].map(|part| case[part].as_str().unwrap_or("").to_owned());
        let count = format!("({}, {})", case["tokens_per_unit"], case["other_tokens"]);
        format!(
            "#[test] fn {id}() {{ {definition} check::<Token>([{head:?}, {unit:?}, {tail:?}], {count}); }}\n"
        )
    };
    load("worst").into_iter().map(test).collect()
}

/// A thousand caseless keywords, each named `K` and its text, beside a Unicode name; and the first 200 alone.
fn keywords() -> String {
    let mut rng = fastrand::Rng::with_seed(1);
    let words: Vec<String> = (0..1000)
        .map(|n| (0..rng.usize(2..9)).map(|_| rng.lowercase()).collect::<String>() + &n.to_string())
        .collect();
    let mut rules: Vec<Rule> = words
        .iter()
        .map(|word| Rule::new(format!("K{word}"), Matcher::Token(word.as_str().into())))
        .collect();
    rules.iter_mut().for_each(|rule| rule.case = Case::Ignore);
    rules.push(Rule::new("Name", Matcher::Regex(r"\p{XID_Start}\p{XID_Continue}*".into())));
    token_enum("lexgen::Lexgen", "skip \" \", ", "Fewer", &RuleSet::new(rules[..200].to_vec()))
        + &token_enum("lexgen::Lexgen", "skip \" \", ", "Keywords", &RuleSet::new(rules))
        + &format!("static WORDS: &[&str] = &{words:?};")
}

fn random_lexers() -> String {
    let (mut code, mut derived, mut paired) = (String::new(), String::new(), String::new());
    let mut adapted = String::new();
    let wanted = [
        (Flavour::Soup, 30, 20),
        (Flavour::Language, 40, 10),
        (Flavour::Context, 40, 0),
        (Flavour::Everything, 24, 0),
        (Flavour::Spelling, 12, 0),
        (Flavour::Blocks, 4, 0),
    ];
    let scale: usize = std::env::var("LEXGEN_RANDOM_SCALE").map_or(1, |scale| scale.parse().unwrap());
    println!("cargo::rerun-if-env-changed=LEXGEN_RANDOM_SCALE");
    for (flavour, count, with_logos) in wanted {
        for (index, (seed, mut set)) in enums::valid_sets(flavour).take(count * scale).enumerate() {
            let name = format!("{flavour:?}{seed}");
            code += &native(&name, &set);
            writeln!(derived, "derived::<{name}>(Flavour::{flavour:?}, {seed}),").unwrap();
            if flavour == Flavour::Everything {
                writeln!(adapted, "(Flavour::{flavour:?}, {seed}, crate::together::check::<{name}>),")
                    .unwrap();
            }
            if index < with_logos * scale && !format!("{set:?}").contains("Alphabetic") {
                // logos 0.16 has no `ignore(ascii_case)`.
                for rule in set.rules.iter_mut().filter(|rule| rule.case == Case::IgnoreAscii) {
                    rule.case = Case::Ignore;
                }
                // logos drops `ignore(case)` on a skip.
                set.rules.iter_mut().filter(|rule| rule.skip).for_each(|rule| rule.case = Case::Exact);
                code += &token_enum("lexgen::Logos", "crate = lexgen, ", &format!("Our{name}"), &set);
                code += &token_enum("logos::Logos", "", &format!("Their{name}"), &set);
                writeln!(paired, "(Flavour::{flavour:?}, {seed}, ours::<Our{name}>, theirs::<Their{name}>),")
                    .unwrap();
            }
        }
    }
    format!(
        "{code}\nfn derived_lexers() -> Vec<Derived> {{ vec![{derived}] }}\nconst PAIRS: &[(Flavour, u64, Run, Run)] = &[{paired}];\nconst ADAPTED: &[(Flavour, u64, Check)] = &[{adapted}];\n"
    )
}

//! The rule sets in `rules/`, and their source as a token enum.

use std::fmt::Write;

#[derive(Clone, Default, serde::Deserialize)]
#[serde(default)]
pub(crate) struct Rule {
    pub(crate) name: String,
    pub(crate) token: Option<String>,
    pub(crate) regex: Option<String>,
    pub(crate) skip: bool,
    pub(crate) priority: Option<usize>,
    pub(crate) ignore_case: bool,
}

pub(crate) fn load(language: &str) -> Vec<Rule> {
    let path = format!("{}/rules/{}.json", env!("CARGO_MANIFEST_DIR"), language.to_lowercase());
    serde_json::from_str(&std::fs::read_to_string(&path).expect(&path)).expect(&path)
}

/// `derive` is `Lexgen` or `Logos`.
pub(crate) fn token_enum(derive: &str, name: &str, rules: &[Rule]) -> String {
    let tool = derive.to_lowercase();
    let (mut head, mut variants) =
        (format!("#[derive({tool}::{derive}, Clone, Copy, Debug, PartialEq)]\n"), String::new());
    for rule in rules {
        let (kind, mut args) = match (&rule.token, &rule.regex) {
            (Some(text), _) => ("token", format!("{text:?}")),
            (_, regex) => {
                ("regex", format!("{:?}, allow_greedy = true", regex.as_deref().unwrap_or_default()))
            }
        };
        args.extend(rule.priority.map(|priority| format!(", priority = {priority}")));
        args.extend(rule.ignore_case.then_some(", ignore(case)"));
        let _ = match rule.skip {
            true => writeln!(head, "#[{tool}(skip({args}))]"),
            false => writeln!(variants, "    #[{kind}({args})] {},", rule.name),
        };
    }
    format!("{head}pub(crate) enum {name} {{\n{variants}}}\n")
}

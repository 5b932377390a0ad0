//! Writes a set of rules as a token enum.

use std::fmt::Write;

use lexgen_core::lexer::{Automaton, Case, Literal, Matcher, Rule, RuleSet, Shift};

use crate::random::{Flavour, sample};

fn text(literal: &Literal) -> String {
    format!("{:?}", std::str::from_utf8(literal.as_bytes()).unwrap())
}

fn arguments(rule: &Rule, set: &RuleSet) -> (&'static str, String) {
    let (kind, mut args) = match &rule.matcher {
        Matcher::Token(token) => ("token", text(token)),
        Matcher::Regex(regex) => ("regex", text(regex) + ", allow_greedy = true"),
        Matcher::Nested(open, close) => ("nested", text(open) + ", " + &text(close)),
        Matcher::End => ("eof", String::new()),
        other => unimplemented!("{other:?}"),
    };
    args.extend(rule.priority.filter(|_| kind != "eof").map(|priority| format!(", priority = {priority}")));
    args += match rule.case {
        Case::Ignore => ", ignore(case)",
        Case::IgnoreAscii => ", ignore(ascii_case)",
        _ => "",
    };
    for (name, regex) in [
        ("except", &rule.except),
        ("until", &rule.until),
        ("followed_by", &rule.followed_by),
        ("not_followed_by", &rule.not_followed_by),
    ] {
        args.extend(regex.as_ref().map(|regex| format!(", {name} = {}", text(regex))));
    }
    if !set.modes.is_empty() && !rule.modes.is_empty() {
        args += &format!(
            ", mode({})",
            rule.modes.iter().map(|&mode| set.modes[mode].as_str()).collect::<Vec<_>>().join(", ")
        );
    }
    args.extend(rule.shift.map(|shift| match shift {
        Shift::Push(mode) => format!(", push = {}", set.modes[mode]),
        Shift::Switch(mode) => format!(", switch = {}", set.modes[mode]),
        Shift::SwitchAndPush(below, mode) => {
            format!(", switch = {}, push = {}", set.modes[below], set.modes[mode])
        }
        _ => ", pop".to_owned(),
    }));
    (kind, args)
}

/// `options` begins the enum's attribute.
pub(crate) fn token_enum(derive: &str, options: &str, name: &str, set: &RuleSet) -> String {
    let keyword = if derive.ends_with("Logos") { "logos" } else { "lexgen" };
    let (mut options, mut variants) = (format!("{options}utf8 = {}", !set.bytes), String::new());
    options.extend((!set.modes.is_empty()).then(|| format!(", modes({})", set.modes.join(", "))));
    for otherwise in &set.otherwise {
        let way = otherwise.switch.map_or("pop".to_owned(), |mode| format!("switch = {}", set.modes[mode]));
        write!(options, ", otherwise(mode = {}, {way})", set.modes[otherwise.mode]).unwrap();
    }
    options.extend(set.bom.map(|bom| format!(", bom = {bom:?}").to_lowercase()));
    for rule in &set.rules {
        let has_group = matches!(&rule.matcher, Matcher::Regex(regex) if text(regex).contains("?<g>"));
        let fields = if has_group { "{ g: Option<crate::walk::Captured> }" } else { "" };
        match (arguments(rule, set), rule.skip) {
            (("nested", args), true) => write!(options, ", skip_nested({args})"),
            ((_, args), true) => write!(options, ")] #[{keyword}(skip({args})"),
            ((kind, args), false) => {
                writeln!(variants, "#[{kind}({})] {} {fields},", args.trim_start_matches(", "), rule.name)
            }
        }
        .unwrap();
    }
    variants.extend(set.unknown.as_ref().map(|name| format!("#[unknown] {name},")));
    format!(
        "#[derive({derive}, Clone, Debug)]\n#[allow(dead_code)]\n#[{keyword}({options})]\nenum {name} {{\n{variants}}}\n"
    )
}

pub(crate) fn native(name: &str, set: &RuleSet) -> String {
    token_enum(
        "lexgen::Lexgen",
        "allow(shadowed, unentered_mode, outrun_opener, hidden_alternative), ",
        name,
        set,
    )
}

/// The random rule sets that make an enum, each with its seed.
pub(crate) fn valid_sets(flavour: Flavour) -> impl Iterator<Item = (u64, RuleSet)> {
    let sets = (0..).map(move |seed| (seed, sample(flavour, seed).set));
    sets.filter(|(_, set)| set.rules.iter().any(|rule| !rule.skip) && Automaton::compile(set.clone()).is_ok())
}

//! The arguments of one rule: of `#[token]`, `#[regex]`, `#[nested]`, `skip` or `skip_nested`.

use lexgen_core::lexer::{Case, Dialect, Literal, Matcher, Part, Rule, SHADOWED, Shift};
use proc_macro2::Ident;

use super::{
    args::{self, Arg, Known, Shape, once},
    callback::Callback,
};
use crate::site::{Report, Site};

const ARGUMENTS: Known = &[
    ("callback", "callback = path"),
    ("priority", "priority = 3"),
    ("ignore", "ignore(case)"),
    ("except", "except = \"regex\""),
    ("followed_by", "followed_by = \"regex\""),
    ("not_followed_by", "not_followed_by = \"regex\""),
    ("mode", "mode = Name"),
    ("push", "push = Name"),
    ("pop", "pop"),
    ("switch", "switch = Name"),
    ("allow", "allow(shadowed)"),
    ("allow_greedy", "allow_greedy = true"),
];

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Form {
    Token,
    Regex,
    Nested,
}

/// A rule, with what the automata need not know of it.
pub(crate) struct Entry {
    pub(crate) rule: Rule,
    /// The index of its variant. A skip has none.
    pub(crate) variant: Option<usize>,
    pub(crate) callback: Option<Callback>,
    pub(super) allows_shadowing: bool,
    /// Whether an argument was at fault. The rule is then checked alone, as it may lack the very
    /// argument that settles a tie.
    pub(super) is_damaged: bool,
    pub(super) sites: Vec<(Part, Site)>,
}

pub(super) struct RuleReader<'r> {
    pub(super) dialect: Dialect,
    pub(super) modes: &'r [Ident],
    pub(super) reports: &'r mut Vec<Report>,
}

#[derive(Default)]
struct Found {
    patterns: Vec<(Literal, Site)>,
    callback: Option<Callback>,
    priority: Option<usize>,
    case: Option<Case>,
    /// `except`, `followed_by` and `not_followed_by`.
    regexes: [Option<(Literal, Site)>; 3],
    modes: Option<Vec<usize>>,
    shift: Option<Shift>,
    allows_shadowing: bool,
}

impl RuleReader<'_> {
    /// `variant` is the index and the name of the variant, unless the rule is a skip.
    pub(super) fn read(
        &mut self,
        form: Form,
        list: &[Arg],
        site: Site,
        variant: Option<(usize, &Ident)>,
    ) -> Option<Entry> {
        let reported = self.reports.len();
        let mut found = Found::default();
        for arg in list {
            let outcome = self.argument(form, arg, &mut found);
            self.reports.extend(outcome.err());
        }
        let mut patterns = found.patterns.into_iter();
        let (matcher, pattern_site) = match (form, patterns.next(), patterns.next()) {
            (Form::Token, Some((text, site)), _) => (Matcher::Token(text), site),
            (Form::Regex, Some((text, site)), _) => (Matcher::Regex(text), site),
            (Form::Nested, Some((open, site)), Some((close, _))) => (Matcher::Nested(open, close), site),
            _ => {
                let needs = if form == Form::Nested {
                    "two strings: its opener and its closer"
                } else {
                    "a string to match"
                };
                if self.reports.len() == reported {
                    self.reports.push(site.error(format!("this rule needs {needs}")));
                }
                return None;
            }
        };
        let mut rule =
            Rule::new(variant.map_or("skip".to_owned(), |variant| args::plain_name(variant.1)), matcher);
        let parts = [Part::Except, Part::FollowedBy, Part::NotFollowedBy].into_iter().zip(&found.regexes);
        let sites = parts
            .filter_map(|(part, given)| Some((part, given.as_ref()?.1)))
            .chain([(Part::Matcher, pattern_site)])
            .collect();
        [rule.except, rule.followed_by, rule.not_followed_by] =
            found.regexes.map(|given| given.map(|given| given.0));
        rule.skip = variant.is_none() || found.callback.as_ref().is_some_and(Callback::only_skips);
        rule.priority = found.priority;
        rule.case = found.case.unwrap_or_default();
        rule.shift = found.shift;
        rule.modes = found.modes.unwrap_or(rule.modes);
        Some(Entry {
            rule,
            variant: variant.map(|variant| variant.0),
            callback: found.callback,
            allows_shadowing: found.allows_shadowing,
            is_damaged: self.reports.len() > reported,
            sites,
        })
    }

    fn argument(&self, form: Form, arg: &Arg, found: &mut Found) -> Result<(), Report> {
        let at = arg.site().first;
        if arg.is_literal() {
            if found.patterns.len() == 1 + usize::from(form == Form::Nested) {
                return Err(arg
                    .site()
                    .error("the rule has its pattern already")
                    .help("give each pattern an attribute of its own"));
            }
            found.patterns.push((arg.literal()?, arg.site()));
            return Ok(());
        }
        let Some((name, shape)) = arg.named() else {
            return once(&mut found.callback, Callback::new(arg)?, "a callback", at);
        };
        let word = name.to_string();
        let what = format!("`{word}`");
        let shift = "a change of mode";
        match (word.as_str(), shape) {
            ("ignore" | "except" | "followed_by" | "not_followed_by", Shape::List(_) | Shape::Assign(_))
                if form == Form::Nested =>
            {
                Err(arg.site().error(format!("{what} does not apply to a rule that nests")))
            }
            ("callback", Shape::Assign(value)) => {
                once(&mut found.callback, Callback::new(&value)?, "a callback", at)
            }
            ("priority", Shape::Assign(value)) => once(&mut found.priority, value.number()?, &what, at),
            ("ignore", Shape::List(list)) => once(&mut found.case, case(arg, &list)?, &what, at),
            ("allow_greedy", Shape::Assign(value)) => value.boolean().map(drop),
            ("except", Shape::Assign(value)) => {
                once(&mut found.regexes[0], (value.literal()?, value.site()), &what, at)
            }
            ("followed_by", Shape::Assign(value)) => {
                once(&mut found.regexes[1], (value.literal()?, value.site()), &what, at)
            }
            ("not_followed_by", Shape::Assign(value)) => {
                once(&mut found.regexes[2], (value.literal()?, value.site()), &what, at)
            }
            ("mode", Shape::Assign(value)) => once(&mut found.modes, vec![self.mode(&value)?], &what, at),
            ("mode", Shape::List(list)) if !list.is_empty() => once(
                &mut found.modes,
                list.iter().map(|value| self.mode(value)).collect::<Result<_, _>>()?,
                &what,
                at,
            ),
            ("push", Shape::Assign(value)) => {
                once(&mut found.shift, Shift::Push(self.mode(&value)?), shift, at)
            }
            ("switch", Shape::Assign(value)) => {
                once(&mut found.shift, Shift::Switch(self.mode(&value)?), shift, at)
            }
            ("pop", Shape::Flag) if !self.modes.is_empty() => once(&mut found.shift, Shift::Pop, shift, at),
            ("pop", Shape::Flag) if self.dialect == Dialect::Lexgen => {
                Err(no_modes(arg).note("for a callback of this name, write `callback = pop`"))
            }
            ("allow", Shape::List(list)) => {
                args::allowed(&list, &[SHADOWED]).map(|names| found.allows_shadowing |= !names.is_empty())
            }
            (_, Shape::Flag) => once(&mut found.callback, Callback::new(arg)?, "a callback", at),
            _ => Err(args::misused(arg, &name, ARGUMENTS)),
        }
    }

    fn mode(&self, value: &Arg) -> Result<usize, Report> {
        let name = value.ident()?;
        if self.modes.is_empty() {
            return Err(no_modes(value));
        }
        self.modes.iter().position(|mode| *mode == name).ok_or_else(|| {
            let names: Vec<String> = self.modes.iter().map(Ident::to_string).collect();
            let report = value.site().error(format!("there is no mode `{name}`"));
            report
                .help(format!("the modes are `{}`", names.join("`, `")))
                .suggest(&name.to_string(), names.iter().map(String::as_str))
        })
    }
}

fn no_modes(arg: &Arg) -> Report {
    arg.site().error("this lexer has no modes").help("declare them on the enum with `modes(First, Second)`")
}

fn case(arg: &Arg, list: &[Arg]) -> Result<Case, Report> {
    let [only] = list else { return Err(arg.expected("`ignore(case)` or `ignore(ascii_case)`")) };
    match only.ident()?.to_string().as_str() {
        "case" => Ok(Case::Ignore),
        "ascii_case" => Ok(Case::IgnoreAscii),
        other => Err(only.expected("`case` or `ascii_case`").suggest(other, ["case", "ascii_case"])),
    }
}

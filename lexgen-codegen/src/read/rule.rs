//! The arguments of one rule: of `#[token]`, `#[regex]`, `#[nested]`, `skip` or `skip_nested`.

use lexgen_core::{
    internal::Suggest,
    lexer::{
        Case, Dialect, HIDDEN_ALTERNATIVE, Literal, Matcher, OUTRUN_OPENER, Part, REGEX_IN_NEST, Rule,
        SHADOWED, Shift, UNCOUNTED_BRACKET,
    },
};
use proc_macro2::Ident;
use syn::{Expr, Fields, Token, Variant};

use super::{
    args::Shape::{Assign, Flag, List, Word},
    args::{self, Arg, Known, once},
    callback::Callback,
};
use crate::site::{Placed, Report, Site};

const ARGUMENTS: Known = &[
    ("callback", "callback = path"),
    ("priority", "priority = 3"),
    ("ignore", "ignore(case)"),
    ("except", "except = \"regex\""),
    ("followed_by", "followed_by = \"regex\""),
    ("not_followed_by", "not_followed_by = \"regex\""),
    ("until", "until = \"closer\""),
    ("capture", "capture = name"),
    ("display", "display = \"text\""),
    ("mode", "mode = Name"),
    ("push", "push = Name"),
    ("pop", "pop"),
    ("switch", "switch = Name"),
    ("allow", "allow(shadowed)"),
    ("allow_greedy", "allow_greedy = true"),
];

/// The warnings that are about one rule.
pub(super) const RULE_WARNINGS: &[&str] =
    &[SHADOWED, REGEX_IN_NEST, OUTRUN_OPENER, UNCOUNTED_BRACKET, HIDDEN_ALTERNATIVE];

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Form {
    Token,
    Regex,
    Nested,
    End,
}

/// A rule as it is written.
pub(super) struct Written {
    pub(super) form: Form,
    pub(super) list: Vec<Arg>,
    pub(super) site: Site,
}

/// The variant that a rule is on.
#[derive(Clone, Copy)]
pub(super) struct Owner<'v> {
    pub(super) index: usize,
    pub(super) variant: &'v Variant,
}

/// A rule, with what the automata need not know of it.
pub(crate) struct Entry<'i> {
    pub(crate) rule: Rule,
    /// The index of its variant. A skip has none.
    pub(crate) variant: Option<usize>,
    /// Those of its variant, if it has one.
    pub(crate) fields: &'i Fields,
    pub(crate) callback: Option<Callback>,
    /// The group that fills the variant's unnamed field.
    pub(crate) capture: Option<Ident>,
    /// How its variant is shown.
    pub(crate) display: Option<Placed<String>>,
    /// The warnings to leave out.
    pub(super) allowed: Vec<&'static str>,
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
    patterns: Vec<Placed<Literal>>,
    callback: Option<Callback>,
    priority: Option<usize>,
    case: Option<Case>,
    except: Option<Placed<Literal>>,
    followed_by: Option<Placed<Literal>>,
    not_followed_by: Option<Placed<Literal>>,
    until: Option<Placed<Literal>>,
    capture: Option<Ident>,
    display: Option<Placed<String>>,
    modes: Option<Vec<usize>>,
    /// `push` or `pop`.
    shift: Option<Shift>,
    switch: Option<usize>,
    allowed: Vec<&'static str>,
}

impl RuleReader<'_> {
    /// A skip has no `owner`.
    pub(super) fn read<'i>(&mut self, written: &Written, owner: Option<Owner<'i>>) -> Option<Entry<'i>> {
        let reported = self.reports.len();
        let found = self.arguments(written);
        let mut patterns = found.patterns.into_iter();
        let (matcher, site) = match (written.form, patterns.next(), patterns.next()) {
            (Form::End, _, _) => (Matcher::End, written.site),
            (Form::Token, Some(text), _) => (Matcher::Token(text.value), text.site),
            (Form::Regex, Some(text), _) => (Matcher::Regex(text.value), text.site),
            (Form::Nested, Some(open), Some(close)) => (Matcher::Nested(open.value, close.value), open.site),
            _ => {
                if self.reports.len() == reported {
                    self.reports.push(written.site.error(match written.form {
                        Form::Nested => "this rule needs two strings: its opener and its closer",
                        _ => "this rule needs a string to match",
                    }));
                }
                return None;
            }
        };
        let mut sites = vec![(Part::Matcher, site)];
        let mut placed = |part: Part, text: Option<Placed<Literal>>| {
            let Placed { value, site } = text?;
            sites.push((part, site));
            Some(value)
        };
        let name = owner.map_or("skip".to_owned(), |owner| args::plain_name(&owner.variant.ident));
        let mut rule = Rule::new(name, matcher);
        rule.except = placed(Part::Except, found.except);
        rule.followed_by = placed(Part::FollowedBy, found.followed_by);
        rule.not_followed_by = placed(Part::NotFollowedBy, found.not_followed_by);
        rule.until = placed(Part::Until, found.until);
        rule.skip = owner.is_none() || found.callback.as_ref().is_some_and(Callback::only_skips);
        rule.priority = found.priority;
        rule.case = found.case.unwrap_or_default();
        rule.shift = match (found.switch, found.shift) {
            (Some(below), Some(Shift::Push(mode))) => Some(Shift::SwitchAndPush(below, mode)),
            (switch, shift) => shift.or(switch.map(Shift::Switch)),
        };
        let default_modes = if written.form == Form::End { Vec::new() } else { rule.modes };
        rule.modes = found.modes.unwrap_or(default_modes);
        Some(Entry {
            rule,
            variant: owner.map(|owner| owner.index),
            fields: owner.map_or(&Fields::Unit, |owner| &owner.variant.fields),
            callback: found.callback,
            capture: found.capture,
            display: found.display,
            allowed: found.allowed,
            is_damaged: self.reports.len() > reported,
            sites,
        })
    }

    fn arguments(&mut self, written: &Written) -> Found {
        let mut found = Found::default();
        let wanted = match written.form {
            Form::End => 0,
            Form::Token | Form::Regex => 1,
            Form::Nested => 2,
        };
        let lacks_pattern = written.list.iter().filter(|arg| arg.is_literal()).count() < wanted;
        for (at, arg) in written.list.iter().enumerate() {
            // A name or a macro where the pattern belongs is meant as one, and not as a callback.
            let is_pattern = arg.is_literal()
                || lacks_pattern
                    && at < wanted
                    && matches!(arg.parse(""), Ok(Expr::Path(_) | Expr::Macro(_)));
            let outcome = if !is_pattern {
                self.option(written.form, arg, &mut found)
            } else if found.patterns.len() < wanted {
                arg.literal().map(|text| found.patterns.push(text))
            } else if wanted == 0 {
                Err(arg.site().error("`#[eof]` takes no pattern"))
            } else {
                let report = arg.site().error("the rule has its pattern already");
                Err(report.help("give each pattern an attribute of its own"))
            };
            self.reports.extend(outcome.err());
        }
        found
    }

    fn option(&self, form: Form, arg: &Arg, found: &mut Found) -> Result<(), Report> {
        const CALLBACK: &str = "a callback";
        const SHIFT: &str = "a change of mode";
        let at = arg.site().first;
        let Some((name, shape)) = arg.named() else {
            return once(&mut found.callback, Callback::new(arg)?, CALLBACK, at);
        };
        let word = name.to_string();
        let what = format!("`{word}`");
        let is_known = ARGUMENTS.iter().any(|(known, _)| *known == word);
        match (word.as_str(), shape) {
            ("ignore" | "except" | "until", List(_) | Assign(_)) if form == Form::Nested => {
                Err(arg.site().error(format!("{what} does not apply to a rule that nests")))
            }
            (
                "priority" | "ignore" | "except" | "followed_by" | "not_followed_by" | "until" | "capture"
                | "push" | "pop" | "switch",
                _,
            ) if form == Form::End => {
                Err(arg.site().error(format!("{what} does not apply to the end of the input")))
            }
            ("until", Assign(value)) => once(&mut found.until, value.literal()?, &what, at),
            ("capture", Assign(value)) => once(&mut found.capture, value.ident()?, &what, at),
            ("display", Assign(value)) => {
                once(&mut found.display, Placed { value: value.string()?, site: arg.site() }, &what, at)
            }
            ("callback", Assign(value)) => once(&mut found.callback, Callback::new(&value)?, CALLBACK, at),
            ("priority", Assign(value)) => once(&mut found.priority, value.number()?, &what, at),
            ("ignore", List(list)) => once(&mut found.case, case(arg, &list)?, &what, at),
            ("allow_greedy", Assign(value)) => value.boolean().map(drop),
            ("except", Assign(value)) => once(&mut found.except, value.literal()?, &what, at),
            ("followed_by", Assign(value)) => once(&mut found.followed_by, value.literal()?, &what, at),
            ("not_followed_by", Assign(value)) => {
                once(&mut found.not_followed_by, value.literal()?, &what, at)
            }
            ("mode", Assign(value)) => once(&mut found.modes, vec![self.mode(&value)?], &what, at),
            ("mode", List(list)) if !list.is_empty() => {
                once(&mut found.modes, self.mode_list(&list)?, &what, at)
            }
            ("push", Assign(value)) => once(&mut found.shift, Shift::Push(self.mode(&value)?), SHIFT, at),
            ("switch", Assign(_)) if found.shift == Some(Shift::Pop) => Err(switch_and_pop(arg)),
            ("switch", Assign(value)) => once(&mut found.switch, self.mode(&value)?, &what, at),
            ("pop", Flag) if found.switch.is_some() => Err(switch_and_pop(arg)),
            ("pop", Flag) if !self.modes.is_empty() => once(&mut found.shift, Shift::Pop, SHIFT, at),
            ("pop", Flag) if self.dialect == Dialect::Lexgen && !arg.is_fragment => {
                Err(no_modes(arg).note("for a callback of this name, write `callback = pop`"))
            }
            ("allow", List(list)) => {
                found.allowed.extend(args::allowed(&list, RULE_WARNINGS)?);
                Ok(())
            }
            (_, Flag) => once(&mut found.callback, Callback::new(arg)?, CALLBACK, at),
            // A macro's `$expr` may be a call that makes the callback.
            (_, List(_) | Word(_)) if arg.is_fragment && !is_known => {
                once(&mut found.callback, Callback::new(arg)?, CALLBACK, at)
            }
            (_, List(_)) if !is_known => Err(args::misused(arg, &name, ARGUMENTS)
                .note(format!("if this call makes a callback, write `callback = {word}(..)`"))),
            _ => Err(args::misused(arg, &name, ARGUMENTS)),
        }
    }

    /// The arguments of `mode(..)`, where `..` itself stands for every mode.
    pub(super) fn mode_list(&self, list: &[Arg]) -> Result<Vec<usize>, Report> {
        if let [only] = list
            && only.parse::<Token![..]>("").is_ok()
        {
            return Ok((0..self.modes.len().max(1)).collect());
        }
        list.iter().map(|value| self.mode(value)).collect()
    }

    pub(super) fn mode(&self, value: &Arg) -> Result<usize, Report> {
        let name = value.ident()?;
        if self.modes.is_empty() {
            return Err(no_modes(value));
        }
        self.modes.iter().position(|mode| *mode == name).ok_or_else(|| {
            let names: Vec<String> = self.modes.iter().map(Ident::to_string).collect();
            let report = value.site().error(format!("there is no mode `{name}`"));
            args::with_choices(report, &name, "modes", &names.iter().map(String::as_str).collect::<Vec<_>>())
        })
    }
}

fn switch_and_pop(arg: &Arg) -> Report {
    arg.site().error("a rule cannot both `switch` and `pop`").note("only `switch` and `push` go together")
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

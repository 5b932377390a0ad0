//! The arguments of the enum's own attribute, `#[lexgen(..)]` or `#[logos(..)]`.

use lexgen_core::lexer::{Bom, Literal, UNENTERED_MODE};
use proc_macro2::{Ident, TokenStream};
use syn::{Lifetime, Path, Type};

use super::{
    args::Shape::{Assign, Flag, List, Word},
    args::{self, Arg, Known, once},
    callback::Callback,
    fragments,
    rule::{Form, RULE_WARNINGS, Written},
};
use crate::site::{Placed, Report, Site};

const ARGUMENTS: Known = &[
    ("skip", "skip \"regex\""),
    ("skip_nested", "skip_nested(\"open\", \"close\")"),
    ("extras", "extras = Type"),
    ("error", "error = Type"),
    ("subpattern", "subpattern name = \"regex\""),
    ("modes", "modes(First, Second)"),
    ("otherwise", "otherwise(mode = Name, pop)"),
    ("bom", "bom = skip"),
    ("display", "display"),
    ("utf8", "utf8 = false"),
    ("source", "source = [u8]"),
    ("type", "type T = Type"),
    ("lifetime", "lifetime = 'a"),
    ("crate", "crate = path"),
    ("export_dir", "export_dir = \"folder\""),
    ("allow", "allow(shadowed)"),
    ("max_states", "max_states = 100_000"),
    ("max_positions", "max_positions = 500_000"),
    ("max_nesting", "max_nesting = 500"),
];

/// Which of the enum's lifetimes is that of the input.
pub(crate) enum SourceLifetime {
    Named(Lifetime),
    Unrelated,
}

pub(super) struct Subpattern {
    pub(super) name: String,
    pub(super) text: Placed<Literal>,
}

#[derive(Default)]
pub(crate) struct Options {
    pub(crate) extras: Option<TokenStream>,
    pub(crate) error: Option<TokenStream>,
    pub(crate) error_callback: Option<Callback>,
    pub(crate) modes: Option<Vec<Ident>>,
    pub(crate) types: Vec<(Ident, TokenStream)>,
    pub(crate) lifetime: Option<SourceLifetime>,
    pub(crate) runtime: Option<Path>,
    pub(crate) export_dir: Option<Placed<String>>,
    /// Whether to implement `Display`.
    pub(crate) displays: bool,
    pub(super) bom: Option<Bom>,
    /// Each `otherwise` with its arguments, which are read when the modes are known.
    pub(super) otherwise: Vec<(Arg, Vec<Arg>)>,
    pub(super) utf8: Option<bool>,
    /// Whether that was given as `utf8`, which logos has had only since 0.16, and not as `source`.
    pub(super) says_utf8: bool,
    pub(super) subpatterns: Vec<Subpattern>,
    /// Read later, when the modes are known.
    pub(super) skips: Vec<Written>,
    /// The warnings to leave out.
    pub(super) allowed: Vec<&'static str>,
    pub(super) max_states: Option<usize>,
    pub(super) max_positions: Option<usize>,
    pub(super) max_nesting: Option<usize>,
}

impl Options {
    pub(super) fn read(&mut self, arg: &Arg) -> Result<(), Report> {
        let Some((name, shape)) = arg.named() else {
            return Err(arg.expected("an argument such as `skip \"regex\"` or `extras = Type`"));
        };
        let word = name.to_string();
        let at = name.span();
        let what = format!("`{word}`");
        let skip = |form: Form, list: Vec<Arg>| Written { form, list, site: arg.site() };
        let assignment = |rest: &Arg| match rest.named() {
            Some((name, Assign(value))) => Ok((name, value)),
            _ => Err(args::misused(arg, &name, ARGUMENTS)),
        };
        match (word.as_str(), shape) {
            ("skip", Word(value)) => self.skips.push(skip(Form::Regex, vec![value])),
            ("skip", List(list)) => self.skips.push(skip(Form::Regex, list)),
            ("skip_nested", List(list)) => self.skips.push(skip(Form::Nested, list)),
            ("extras", Assign(value)) => once(&mut self.extras, type_of(&value)?, &what, at)?,
            ("error", Assign(value)) => once(&mut self.error, type_of(&value)?, &what, at)?,
            ("error", List(list)) if matches!(list.len(), 1 | 2) => {
                once(&mut self.error, type_of(&list[0])?, &what, at)?;
                self.error_callback = list.get(1).map(error_callback).transpose()?;
            }
            ("subpattern", Word(rest)) => {
                let (name, value) = assignment(&rest)?;
                self.subpatterns.push(Subpattern { name: args::plain_name(&name), text: value.literal()? });
            }
            ("type", Word(rest)) => {
                let (name, value) = assignment(&rest)?;
                if self.types.iter().any(|(known, _)| *known == name) {
                    return Err(rest.site().error(format!("the type of `{name}` is given twice")));
                }
                self.types.push((name, type_of(&value)?));
            }
            ("modes", List(list)) if !list.is_empty() => return self.read_modes(&list, &name),
            ("otherwise", List(list)) => self.otherwise.push((arg.clone(), list)),
            ("display", Flag) => self.displays = true,
            ("bom", Assign(value)) => {
                let bom = match value.stream().to_string().as_str() {
                    "skip" => Bom::Skip,
                    "keep" => Bom::Keep,
                    _ => return Err(value.expected("`skip` or `keep`")),
                };
                once(&mut self.bom, bom, &what, at)?;
            }
            ("utf8", Assign(value)) => {
                self.says_utf8 = true;
                self.set_utf8(value.boolean()?, arg)?
            }
            ("source", Assign(value)) => match value.stream().to_string().as_str() {
                source @ ("str" | "[u8]") => self.set_utf8(source == "str", arg)?,
                _ => return Err(value.expected("`str` or `[u8]`")),
            },
            ("lifetime", Assign(value)) => {
                let lifetime = match value.ident() {
                    Ok(name) if name == "none" => SourceLifetime::Unrelated,
                    _ => SourceLifetime::Named(value.parse("a lifetime or `none`")?),
                };
                once(&mut self.lifetime, lifetime, &what, at)?;
            }
            ("crate", Assign(value)) => once(&mut self.runtime, value.parse("a path")?, &what, at)?,
            ("export_dir", Assign(value)) => {
                once(&mut self.export_dir, Placed { value: value.string()?, site: value.site() }, &what, at)?
            }
            ("allow", List(list)) => {
                self.allowed.extend(args::allowed(&list, &[RULE_WARNINGS, &[UNENTERED_MODE]].concat())?)
            }
            ("max_states", Assign(value)) => once(&mut self.max_states, value.number()?, &what, at)?,
            ("max_positions", Assign(value)) => once(&mut self.max_positions, value.number()?, &what, at)?,
            ("max_nesting", Assign(value)) => once(&mut self.max_nesting, value.number()?, &what, at)?,
            _ => return Err(args::misused(arg, &name, ARGUMENTS)),
        }
        Ok(())
    }

    fn set_utf8(&mut self, utf8: bool, arg: &Arg) -> Result<(), Report> {
        match self.utf8.replace(utf8) {
            Some(before) if before != utf8 => {
                Err(arg.site().error("the input is declared as both `str` and `[u8]`"))
            }
            _ => Ok(()),
        }
    }

    /// Keeps the good names, even of a second list, so that the rules that use them get no errors.
    fn read_modes(&mut self, list: &[Arg], keyword: &Ident) -> Result<(), Report> {
        let mut modes = Vec::new();
        let mut outcome = Ok(());
        for arg in list {
            match arg.ident() {
                Ok(name) if modes.contains(&name) => {
                    outcome = Err(arg.site().error(format!("the mode `{name}` is declared twice")))
                }
                Ok(name) => modes.push(name),
                Err(report) => outcome = Err(report),
            }
        }
        let Some(declared) = &mut self.modes else {
            self.modes = Some(modes);
            return outcome;
        };
        for mode in modes {
            if !declared.contains(&mode) {
                declared.push(mode);
            }
        }
        let names: Vec<String> = declared.iter().map(Ident::to_string).collect();
        let report = Site::of(keyword).error("`modes` is given twice");
        Err(report.help(format!("declare them all in one list: `modes({})`", names.join(", "))))
    }
}

fn type_of(value: &Arg) -> Result<TokenStream, Report> {
    value.parse::<Type>("a type")?;
    Ok(fragments::with_grouping(value.stream()))
}

fn error_callback(arg: &Arg) -> Result<Callback, Report> {
    match arg.named() {
        Some((name, Assign(value))) if name == "callback" => Callback::new(&value),
        Some((name, Assign(_) | Word(_))) => {
            Err(args::misused(arg, &name, &[("callback", "callback = path")]))
        }
        _ => Callback::new(arg),
    }
}

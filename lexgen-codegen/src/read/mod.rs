//! From an enum with attributes to a [`Definition`]. Every fault is reported, and reading goes on.

pub(crate) mod args;
mod callback;
mod options;
mod rule;
mod signature;

use lexgen_core::lexer::{Automaton, Dialect, Literal, Matcher, Part, Place, RuleSet};
use proc_macro2::Ident;
use quote::ToTokens;
use syn::{Attribute, Data, DeriveInput, Fields, Meta, Variant};

use crate::site::{Report, Site};
pub(crate) use args::plain_name;
pub(crate) use callback::Callback;
use options::Options;
pub(crate) use rule::Entry;
use rule::{Form, RuleReader};
pub(crate) use signature::Signature;

/// All that an enum says about its lexer.
pub(crate) struct Definition<'i> {
    pub(crate) input: &'i DeriveInput,
    pub(crate) dialect: Dialect,
    pub(crate) variants: Vec<&'i Variant>,
    pub(crate) options: Options,
    pub(crate) signature: Signature,
    pub(crate) entries: Vec<Entry>,
    /// The variant marked `#[unknown]`.
    pub(crate) unknown: Option<usize>,
    /// Whether an argument of the enum was at fault.
    is_damaged: bool,
}

/// The name of the enum's own attribute.
pub(crate) fn keyword(dialect: Dialect) -> &'static str {
    if dialect == Dialect::Logos { "logos" } else { "lexgen" }
}

/// Whether it has no field, or only `()`.
pub(crate) fn is_unit(variant: &Variant) -> bool {
    variant.fields.iter().all(|field| matches!(&field.ty, syn::Type::Tuple(tuple) if tuple.elems.is_empty()))
}

impl<'i> Definition<'i> {
    pub(crate) fn new(input: &'i DeriveInput, dialect: Dialect, reports: &mut Vec<Report>) -> Self {
        let keyword = keyword(dialect);
        let reported = reports.len();
        let mut options = Options::default();
        for attribute in input.attrs.iter().filter(|attribute| attribute.path().is_ident(keyword)) {
            match args::of_attribute(attribute, &format!("#[{keyword}(skip \"regex\")]")) {
                Ok(list) => reports.extend(list.iter().filter_map(|arg| options.read(arg).err())),
                Err(report) => reports.push(report),
            }
        }
        let variants = if let Data::Enum(data) = &input.data {
            data.variants.iter().collect()
        } else {
            reports.push(Site::from(input.ident.span()).error("a lexer can only be derived for an enum"));
            Vec::new()
        };
        let is_damaged = reports.len() > reported;
        let signature = Signature::new(input, &options, reports);
        let mut definition = Self {
            input,
            dialect,
            variants,
            options,
            signature,
            entries: Vec::new(),
            unknown: None,
            is_damaged,
        };
        definition.read_rules(reports);
        definition
    }

    pub(crate) fn modes(&self) -> &[Ident] {
        self.options.modes.as_deref().unwrap_or_default()
    }

    fn form_of(&self, attribute: &Attribute) -> Option<(Form, &'static str)> {
        match attribute.path().get_ident()?.to_string().as_str() {
            "token" => Some((Form::Token, "#[token(\"text\")]")),
            "regex" => Some((Form::Regex, "#[regex(\"pattern\")]")),
            "nested" if self.dialect == Dialect::Lexgen => {
                Some((Form::Nested, "#[nested(\"open\", \"close\")]"))
            }
            _ => None,
        }
    }

    fn read_rules(&mut self, reports: &mut Vec<Report>) {
        let modes = self.modes().to_vec();
        let reported = reports.len();
        let mut reader = RuleReader { dialect: self.dialect, modes: &modes, reports };
        self.entries.extend(
            self.options.skips.iter().filter_map(|(form, list, site)| reader.read(*form, list, *site, None)),
        );
        for (index, variant) in self.variants.clone().into_iter().enumerate() {
            let entries_before = self.entries.len();
            for attribute in &variant.attrs {
                let site = Site::of(&attribute.meta);
                match self
                    .form_of(attribute)
                    .map(|(form, example)| (form, args::of_attribute(attribute, example)))
                {
                    Some((form, Ok(list))) => {
                        self.entries.extend(reader.read(form, &list, site, Some((index, &variant.ident))))
                    }
                    Some((_, Err(report))) => reader.reports.push(report),
                    None => reader.reports.extend(self.read_mark(attribute, index).err()),
                }
            }
            let is_made = self.entries.len() > entries_before || self.unknown == Some(index);
            if is_made
                && (variant.fields.len() > 1
                    || matches!(&variant.fields, Fields::Named(f) if !f.named.is_empty()))
            {
                let report = Site::of(&variant.fields)
                    .error("a variant with a rule can have one unnamed field at most");
                reader.reports.push(report.help("hold a tuple or a struct in one field"));
                self.entries.truncate(entries_before);
                self.unknown.take_if(|unknown| *unknown == index);
            }
        }
        if self.dialect == Dialect::Lexgen {
            let fields =
                self.variants.iter().flat_map(|variant| &variant.fields).flat_map(|field| &field.attrs);
            let is_rule = |attribute: &&Attribute| {
                self.form_of(attribute).is_some() || attribute.path().is_ident("unknown")
            };
            let stray = self.input.attrs.iter().chain(fields).filter(is_rule);
            reports.extend(
                stray.map(|attribute| Site::of(&attribute.meta).error("this attribute belongs on a variant")),
            );
        }
        if reports.len() == reported && !self.is_damaged {
            let empty = modes
                .iter()
                .enumerate()
                .filter(|(at, _)| self.entries.iter().all(|e| !e.rule.modes.contains(at)));
            reports.extend(empty.map(|(_, mode)| {
                Site::from(mode.span())
                    .error(format!("the mode `{mode}` has no rules"))
                    .help(format!("give a rule `mode = {mode}`"))
            }));
        }
    }

    /// Reads an attribute of a variant that is not a rule.
    fn read_mark(&mut self, attribute: &Attribute, variant: usize) -> Result<(), Report> {
        let site = Site::of(&attribute.meta);
        match attribute.path().get_ident().filter(|_| self.dialect == Dialect::Lexgen) {
            Some(name) if name == "lexgen" => Err(site.error("this attribute belongs on the enum")),
            Some(name) if name == "unknown" && matches!(attribute.meta, Meta::Path(_)) => {
                args::once(&mut self.unknown, variant, "`#[unknown]`", site.first)
            }
            Some(name) if name == "unknown" => Err(site.error("`#[unknown]` takes no arguments")),
            _ => Ok(()),
        }
    }

    /// The variant of a token that the core's interpreter gave, unless it is an error.
    #[cfg(feature = "grammar")]
    pub(crate) fn variant_of(&self, outcome: lexgen_core::lexer::Outcome) -> Option<usize> {
        match outcome {
            lexgen_core::lexer::Outcome::Rule(rule) => self.entries[rule].variant,
            lexgen_core::lexer::Outcome::Unknown => self.unknown,
            _ => None,
        }
    }

    /// Whether the input is `[u8]`. A byte literal implies it, unless a field takes its text as `&str`.
    pub(crate) fn reads_bytes(&self) -> bool {
        let is_bytes = |entry: &Entry| {
            let (Matcher::Token(text) | Matcher::Regex(text) | Matcher::Nested(text, _)) =
                &entry.rule.matcher
            else {
                return false;
            };
            matches!(text, Literal::Bytes(_))
        };
        let takes_str = |entry: &Entry| {
            let field = entry.variant.and_then(|variant| self.variants[variant].fields.iter().next());
            let Some(syn::Type::Reference(reference)) = field.map(|field| &field.ty) else { return false };
            entry.callback.is_none() && reference.elem.to_token_stream().to_string() == "str"
        };
        self.options.utf8.map_or_else(
            || self.entries.iter().any(is_bytes) && !self.entries.iter().any(takes_str),
            |utf8| !utf8,
        )
    }

    fn rule_set(&self) -> RuleSet {
        let mut set = RuleSet::new(self.entries.iter().map(|entry| entry.rule.clone()).collect());
        // A priority of its own keeps a damaged rule out of every tie.
        for (at, rule) in set.rules.iter_mut().enumerate().filter(|(at, _)| self.entries[*at].is_damaged) {
            rule.priority = Some(usize::MAX - at);
        }
        set.subpatterns =
            self.options.subpatterns.iter().map(|(name, text, _)| (name.clone(), text.clone())).collect();
        set.modes = self.modes().iter().map(plain_name).collect();
        set.unknown = self.unknown.map(|variant| plain_name(&self.variants[variant].ident));
        set.bytes = self.reads_bytes();
        set.dialect = self.dialect;
        set.limits.max_states = self.options.max_states.unwrap_or(set.limits.max_states);
        set.limits.max_positions = self.options.max_positions.unwrap_or(set.limits.max_positions);
        set.limits.max_nesting = self.options.max_nesting.unwrap_or(set.limits.max_nesting);
        set
    }

    /// Runs the pipeline, and gives the automaton if there is no error at all.
    pub(crate) fn compile(&self, reports: &mut Vec<Report>) -> Option<Automaton> {
        let (found, automaton) = match Automaton::compile(self.rule_set()) {
            Ok(_) if reports.iter().any(Report::is_error) => return None,
            Ok(automaton) => (
                automaton.warnings().iter().filter(|w| self.warns_of(w.place)).cloned().collect(),
                Some(automaton),
            ),
            Err(errors) => (errors, None),
        };
        reports.extend(found.into_iter().map(|complaint| complaint.map_place(|place| self.site(place))));
        automaton
    }

    fn warns_of(&self, place: Place) -> bool {
        let allowed_here = matches!(place, Place::Rule(rule, _) if self.entries[rule].allows_shadowing);
        self.dialect == Dialect::Lexgen && !self.options.allows_shadowing && !allowed_here
    }

    pub(crate) fn site(&self, place: Place) -> Site {
        let of_rule = |rule: usize, part: Part| {
            self.entries[rule].sites.iter().find(|site| site.0 == part).map(|site| site.1)
        };
        let site = match place {
            Place::Rule(rule, part) => of_rule(rule, part),
            Place::Subpattern(index) => Some(self.options.subpatterns[index].2),
            _ => None,
        };
        site.unwrap_or_else(|| self.input.ident.span().into())
    }
}

//! All that an enum says about its lexer.

use lexgen_core::lexer::Dialect;
use proc_macro2::Ident;
use syn::{Data, DeriveInput, Variant};

use super::{
    args,
    callback::Callback,
    display,
    options::Options,
    otherwise::{self, Fallback},
    rule::{Entry, RuleReader},
    signature::Signature,
    variants::{self, Rules},
};
use crate::site::{Report, Site};

pub(crate) struct Definition<'i> {
    pub(crate) input: &'i DeriveInput,
    pub(crate) dialect: Dialect,
    pub(crate) variants: Vec<&'i Variant>,
    pub(crate) options: Options,
    pub(crate) signature: Signature,
    pub(crate) entries: Vec<Entry<'i>>,
    /// The variant marked `#[unknown]`.
    pub(crate) unknown: Option<usize>,
    pub(super) fallbacks: Vec<Fallback>,
}

/// The name of the enum's own attribute.
pub(crate) fn keyword(dialect: Dialect) -> &'static str {
    if dialect == Dialect::Logos { "logos" } else { "lexgen" }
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
        let mut variants = Vec::new();
        match &input.data {
            Data::Enum(data) => variants.extend(&data.variants),
            _ => reports.push(Site::of(&input.ident).error("a lexer can only be derived for an enum")),
        }
        let signature = Signature::new(input, &options, reports);
        let modes = options.modes.as_deref().unwrap_or_default();
        let mut reader = RuleReader { dialect, modes, reports };
        let Rules { entries, unknown } = variants::read(&options.skips, &variants, &mut reader);
        let mut fallbacks = Vec::new();
        for (whole, list) in &options.otherwise {
            match otherwise::read(whole, list, &reader) {
                Ok(read) => fallbacks.extend(read),
                Err(report) => reader.reports.push(report),
            }
        }
        reports.extend(display::faults(&entries, options.displays));
        if dialect == Dialect::Lexgen {
            reports.extend(variants::misplaced(input, &variants));
        }
        // After a fault, a mode may only seem to have no rules.
        if reports.len() == reported {
            for (index, mode) in modes.iter().enumerate() {
                let has_rules = entries.iter().any(|entry| entry.rule.modes.contains(&index));
                if !has_rules && fallbacks.iter().all(|fallback| fallback.value.mode != index) {
                    let report = Site::of(mode).error(format!("the mode `{mode}` has no rules"));
                    reports.push(report.help(format!("give a rule `mode = {mode}`")));
                }
            }
        }
        Self { input, dialect, variants, options, signature, entries, unknown, fallbacks }
    }

    pub(crate) fn modes(&self) -> &[Ident] {
        self.options.modes.as_deref().unwrap_or_default()
    }

    /// Those of the rules.
    pub(crate) fn callbacks(&self) -> impl Iterator<Item = &Callback> {
        self.entries.iter().filter_map(|entry| entry.callback.as_ref())
    }
}

//! Which group of a rule fills which field, and whether it can.

use lexgen_core::internal::{Group, Suggest, UsedGroups};
use proc_macro2::Ident;
use syn::{Field, Type};

use super::{args::plain_name, fragments::bare_type, rule::Entry, variants::is_unit};
use crate::site::{Report, Site};

/// A field that is filled from a group.
pub(crate) struct Capture<'d> {
    pub(crate) field: &'d Field,
    /// The group's name, as it is written in the field or in `capture = ..`.
    name: &'d Ident,
}

impl Capture<'_> {
    pub(crate) fn group<'g>(&self, groups: &'g [Group]) -> Option<&'g Group> {
        let name = plain_name(self.name);
        groups.iter().find(|group| group.name == name)
    }

    pub(crate) fn is_option(&self) -> bool {
        matches!(bare_type(&self.field.ty), Type::Path(ty) if ty.path.segments.last().is_some_and(|last| last.ident == "Option"))
    }
}

pub(crate) fn captures<'d>(entry: &'d Entry) -> Vec<Capture<'d>> {
    let capture =
        |field: &'d Field| Some(Capture { field, name: field.ident.as_ref().or(entry.capture.as_ref())? });
    entry.fields.iter().filter_map(capture).collect()
}

/// The groups that fill fields, or all if there is a callback, which may ask for any.
pub(super) fn used_groups(entry: &Entry) -> UsedGroups {
    if entry.callback.is_some() {
        return UsedGroups::All;
    }
    UsedGroups::Named(captures(entry).iter().map(|capture| plain_name(capture.name)).collect())
}

/// Complaints about the use that a rule, its callback and its variant make of its `groups`.
pub(super) fn faults(entry: &Entry, groups: &[Group]) -> Vec<Report> {
    if let Some(report) = misplaced_capture(entry) {
        return vec![report];
    }
    let mut reports = Vec::new();
    for capture in captures(entry) {
        let name = plain_name(capture.name);
        match usable(entry, &name, capture.name.span().into(), groups) {
            Err(report) => reports.push(report),
            Ok(group) if group.is_optional && !capture.is_option() => reports.push(
                Site::of(&capture.field.ty)
                    .error(format!("the group `{name}` takes no part in some matches of {}", entry.rule))
                    .help("make the field an `Option`, or move the `?`, `*` or `|` inside the group"),
            ),
            Ok(_) => {}
        }
    }
    for name in entry.callback.iter().flat_map(|callback| callback.groups_asked_for()) {
        reports.extend(usable(entry, &name.value(), name.span().into(), groups).err());
    }
    reports
}

fn misplaced_capture(entry: &Entry) -> Option<Report> {
    let name = entry.capture.as_ref()?;
    let site = Site::of(name);
    if is_unit(entry.fields) || entry.fields.iter().any(|field| field.ident.is_some()) {
        let report = site.error("`capture` fills an unnamed field, and there is none here");
        return Some(report.help("remove it; a named field is filled from the group of its own name"));
    }
    entry.callback.as_ref().map(|_| {
        site.error("the callback fills this field, so `capture` cannot")
            .help(format!("in the callback, use `lex.group(\"{name}\")`"))
    })
}

fn usable<'g>(entry: &Entry, name: &str, site: Site, groups: &'g [Group]) -> Result<&'g Group, Report> {
    let Some(group) = groups.iter().find(|group| group.name == name) else {
        let help = if entry.rule.until.is_some() {
            "only the opener can have groups; for what comes after it, slice `lex.slice()` in a callback"
                .to_owned()
        } else {
            format!("put `(?<{name}>…)` around a part of the regex")
        };
        let report = site.error(format!("{} has no group `{name}`", entry.rule)).help(help);
        return Err(report.suggest(name, groups.iter().map(|group| group.name.as_str())));
    };
    match group.stored() {
        Ok(_) => Ok(group),
        Err(error) => Err(site
            .error(format!("the group `{name}` cannot be found in one pass: {error}"))
            .help("make it clearer where the group starts and ends, or split the text in a callback")),
    }
}

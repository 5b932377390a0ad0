//! ANTLR 4. Parser rules are read without their labels, arguments, actions and options. A lexer rule
//! only declares a token, with its text if it is one literal.

mod reader;

use std::collections::{HashSet, VecDeque};

use super::{
    ReadOptions,
    draft::{Declared, Draft, Name, Part, Piece, Rule},
};
use crate::grammar::Complaint;
use reader::Reader;

/// Whether the text starts with a header such as `grammar Json;`.
pub(super) fn is_marked(text: &str) -> bool {
    Reader::new(text).header().is_ok_and(|has_header| has_header)
}

/// The names of the grammars that an ANTLR grammar imports or takes its tokens from.
pub fn companion_names(text: &str) -> Vec<String> {
    let mut reader = Reader::new(text);
    if reader.file().is_err() {
        return Vec::new();
    }
    reader.imports.into_iter().map(|name| name.text).chain(reader.lexer_name).collect()
}

pub(super) fn read(text: &str, options: &ReadOptions) -> Result<Draft, Complaint> {
    let mut reader = Reader::new(text);
    reader.file()?;
    let Reader { mut draft, lexer_name, mut imports, .. } = reader;
    imports.extend(lexer_name.map(|text| Name { text, place: 0..0 }));
    take_companions(&mut draft, imports, options);
    if draft.rules.is_empty() {
        let fault = Complaint::error(0..0, "this ANTLR grammar has no parser rules");
        return Err(fault.help("give the parser grammar that uses its tokens"));
    }
    declare_used_tokens(&mut draft);
    if options.start.is_none() {
        choose_start(&mut draft);
    }
    if draft.is_left_recursive() {
        draft.note_once(
            "the order of alternatives gives no precedence, so what it settles counts as ambiguous here",
        );
    }
    Ok(draft)
}

/// Adds the tokens of other grammars, and those of their rules that are not yet defined. Their text is not
/// at hand when a complaint is shown, so such a rule's place is that of the import.
fn take_companions(draft: &mut Draft, wanted: Vec<Name>, options: &ReadOptions) {
    let mut wanted = VecDeque::from(wanted);
    let mut taken = HashSet::new();
    while let Some(Name { text: name, place }) = wanted.pop_front() {
        let mut other = Reader::new(options.companions.get(&name).map_or("", String::as_str));
        if !taken.insert(name.clone()) {
            continue;
        } else if !options.companions.contains_key(&name) || other.file().is_err() {
            let missing = format!("{name}.g4 was not read");
            if options.assume_tokens && !place.is_empty() {
                let message = format!("{missing}, and its rules would pass for tokens");
                draft.faults.push(Complaint::error(place, message));
            } else if options.vocabulary.is_none() {
                draft.note_once(&format!(
                    "{missing}, so the tokens are only those that the rules use, and a name and a literal are \
                     different tokens"
                ));
            }
            continue;
        }
        wanted
            .extend(other.imports.into_iter().map(|import| Name { text: import.text, place: place.clone() }));
        let defined = draft.heads();
        other.draft.rules.retain(|rule| !defined.contains(rule.name.text.as_str()));
        for mut rule in other.draft.rules {
            rule.name.place = place.clone();
            for piece in &mut rule.body {
                piece.place = place.clone();
            }
            draft.rules.push(rule);
        }
        draft.tokens.append(&mut other.draft.tokens);
        draft.ignores_case |= other.draft.ignores_case;
    }
}

/// A name with a capital is a token, whether or not a lexer rule defines it.
fn declare_used_tokens(draft: &mut Draft) {
    let mut used = Vec::new();
    for piece in draft.pieces() {
        let parts =
            if let Part::AnyBut(parts) = &piece.part { parts } else { std::slice::from_ref(&piece.part) };
        for part in parts {
            if let Part::Name(name) = part
                && name.starts_with(char::is_uppercase)
            {
                used.push(Declared { name: name.clone(), alias: None });
            }
        }
    }
    draft.tokens.extend(used);
}

/// ANTLR has no start rule. By custom it is the one that reads to `EOF` and that no other uses.
fn choose_start(draft: &mut Draft) {
    let used: HashSet<&str> = draft.pieces().filter_map(Piece::name).collect();
    let reads_to_end = |rule: &Rule| rule.body.iter().any(|piece| piece.part == Part::EndOfInput);
    let is_unused = |rule: &Rule| !used.contains(rule.name.text.as_str());
    if reads_to_end(&draft.rules[0]) {
        return;
    }
    if let Some(rule) = draft.rules.iter().find(|rule| reads_to_end(rule) && is_unused(rule)) {
        let name = rule.name.clone();
        draft.note_once(&format!("the start is `{}`, the first rule that reads to `EOF`", name.text));
        draft.start = Some(name);
    }
}

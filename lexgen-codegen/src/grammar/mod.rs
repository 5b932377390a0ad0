//! The `Grammar` derive: checks a grammar against the enum's tokens and its examples, and stores it.

mod attribute;

use std::sync::Arc;

use lexgen_core::{
    diagnostic::Severity,
    grammar::{
        Complaint, Failure, Grammar, Notation, Reading, Recognizer, Terminal, Unreadable, Vocabulary,
        WARNINGS,
    },
    internal::{Speller, Word, announce_notation, excerpt},
    lexer::{Automaton, Case, Dialect, Matcher, Outcome},
};
use proc_macro2::{Literal, TokenStream};
use quote::quote;
use syn::DeriveInput;

use crate::{
    emit,
    read::{Definition, display, plain_name},
    site::{Placed, Report},
    text,
};
use attribute::{Example, Request, Source};

/// Enough for a fraction of a second without optimisation, which is how macros are built.
const DEFAULT_EFFORT: usize = 400_000;

/// The whole of the derive. After an error it still gives an implementation.
pub fn derive(input: TokenStream) -> TokenStream {
    let input: DeriveInput = match syn::parse2(input) {
        Ok(input) => input,
        Err(error) => return error.into_compile_error(),
    };
    let is_logos = input.attrs.iter().any(|attribute| attribute.path().is_ident("logos"));
    let dialect = if is_logos { Dialect::Logos } else { Dialect::Lexgen };
    // The lexer's own derive reports the faults of the rules.
    let mut of_lexer = Vec::new();
    let mut reports = Vec::new();
    let definition = Definition::new(&input, dialect, &mut of_lexer);
    let request = Request::new(&input, &mut reports);
    let mut tokens = Vocabulary::default();
    let mut notation = Notation::Native;
    if let (Some(automaton), Some(source)) = (definition.compile(&mut of_lexer), &request.source) {
        tokens = vocabulary(&definition, &automaton);
        match Grammar::read(&source.text, &request.options(&tokens)) {
            Ok(reading) => {
                notation = reading.notation;
                reports.extend(check(&request, &reading).into_iter().map(|fault| report(fault, source)));
                let recognizer = Recognizer::new(&reading.grammar);
                for example in request.examples.iter().filter(|_| !reading.grammar.is_empty()) {
                    let word = word_of(&definition, &automaton, example.text.value.as_bytes());
                    reports.extend(try_example(example, word, &recognizer).err());
                }
            }
            Err(unreadable) => reports.extend(refusal(unreadable, source)),
        }
    }
    let mut output = emit::reports(&reports);
    output.extend(implementation(&definition, &request, notation, &tokens));
    output
}

/// A terminal for each variant.
pub(crate) fn vocabulary(definition: &Definition, automaton: &Automaton) -> Vocabulary {
    let mut displays = display::texts(definition).unwrap_or_default().into_iter();
    let mut terminals = Vec::new();
    for variant in &definition.variants {
        let mut terminal = Terminal::new(&plain_name(&variant.ident), &[]);
        terminal.is_optional = true;
        terminal.display = displays.next();
        terminals.push(terminal);
    }
    for (entry, example) in definition.entries.iter().zip(automaton.examples()) {
        let Some(variant) = entry.variant.filter(|_| !entry.rule.skip) else { continue };
        let terminal = &mut terminals[variant];
        let text = |bytes: &[u8]| String::from_utf8(bytes.to_vec()).ok();
        let example = match &entry.rule.matcher {
            Matcher::Token(token) => {
                text(token.as_bytes()).inspect(|token| terminal.texts.push(token.clone()))
            }
            Matcher::End => Some(String::new()),
            Matcher::Nested(open, close) => text(&[open.as_bytes(), close.as_bytes()].concat()),
            _ => example.and_then(|example| text(&example)),
        };
        terminal.example = terminal.example.take().or(example);
        terminal.ignores_case |= entry.rule.case != Case::Exact;
        terminal.is_optional &= entry.rule.matcher == Matcher::End;
    }
    let mut vocabulary = Vocabulary::new(terminals);
    let is_skipped = |blank: &&str| automaton.tokens(blank.as_bytes()).next().is_none();
    vocabulary.separator = [" ", "\t", "\n"].into_iter().find(is_skipped).unwrap_or_default().to_owned();
    let terminals = definition.entries.iter().map(|entry| entry.variant).collect();
    vocabulary.speller = Some(Arc::new(Speller::new(automaton, terminals, definition.unknown)));
    vocabulary
}

/// A complaint about the grammar's text, as a report on the attribute that gives it.
fn report(complaint: Complaint, source: &Source) -> Report {
    let has_place = complaint.severity != Severity::Note && complaint.place != (0..0);
    let pointer = has_place.then(|| text::pointer(&source.name, &source.text, &complaint.place));
    let mut report = complaint.map_place(|_| source.site);
    report.notes.splice(..0, pointer);
    if let Severity::Warning(name) = report.severity
        && WARNINGS.contains(&name)
    {
        report.notes.push(format!("`#[grammar(allow({name}))]` silences this"));
    }
    report
}

fn refusal(unreadable: Unreadable, source: &Source) -> Vec<Report> {
    let mut errors = unreadable.errors;
    if let (Some(notation), Some(first)) = (unreadable.notation, errors.first_mut())
        && notation != Notation::Native
    {
        first.notes.push(announce_notation(notation).message);
    }
    errors.into_iter().map(|error| report(error, source)).collect()
}

fn check(request: &Request, reading: &Reading) -> Vec<Complaint> {
    let grammar = &reading.grammar;
    let mut complaints = grammar.check(&request.allowed, request.effort.unwrap_or(DEFAULT_EFFORT));
    complaints.retain(|complaint| complaint.severity != Severity::Note || request.effort.is_some());
    // A note of its own would be a warning at every build, so these go where they explain something.
    for note in &reading.notes {
        // A note with a place is about a sign that may be a terminal.
        let explained = Severity::Warning(if note.place == (0..0) { "ambiguous" } else { "unused_tokens" });
        if note.severity != Severity::Note {
            complaints.push(note.clone());
        } else if let Some(first) = complaints.iter_mut().find(|complaint| complaint.severity == explained) {
            first.notes.push(note.to_string());
        }
    }
    complaints.extend(if request.wants_ll1 { grammar.ll1_conflicts() } else { Vec::new() });
    complaints
}

/// The tokens of `text`, each as the terminal of its variant.
pub(crate) fn word_of(definition: &Definition, automaton: &Automaton, text: &[u8]) -> Word {
    let variant_of = |outcome: Outcome| match outcome {
        Outcome::Rule(rule) => definition.entries[rule].variant,
        Outcome::Unknown => definition.unknown,
        _ => None,
    };
    automaton.tokens(text).map(|token| (variant_of(token.outcome), token.span)).collect()
}

/// `word` is the example's tokens.
fn try_example(example: &Example, mut word: Word, recognizer: &Recognizer) -> Result<(), Report> {
    let Placed { value: text, site } = &example.text;
    word.fit_end(recognizer.grammar());
    match (recognizer.parse(&word.terminals), example.is_valid) {
        (Ok(_), true) | (Err(Failure::Rejected(_)), false) => Ok(()),
        (Ok(tree), false) => Err(site.error("the grammar accepts this example").note(tree.to_string())),
        (Err(Failure::Rejected(rejection)), true) => {
            let shown = excerpt(&String::from_utf8_lossy(text.as_bytes()), word.place_of(&rejection));
            let cause = if word.is_unknown_at(&rejection) {
                "no token matches here".to_owned()
            } else {
                rejection.to_string()
            };
            Err(site.error(format!("the grammar rejects this example: {cause}")).note(shown))
        }
        (Err(failure), _) => Err(site.error(format!("this example cannot be checked: {failure}"))),
    }
}

fn implementation(
    definition: &Definition,
    request: &Request,
    notation: Notation,
    vocabulary: &Vocabulary,
) -> TokenStream {
    let runtime = emit::runtime(definition);
    let name = &definition.input.ident;
    let (parameters, arguments, where_clause) = definition.input.generics.split_for_impl();
    let source = request.source.as_ref();
    let keyword = notation.keyword();
    let start = optional(request.start.as_deref());
    let text = source.map_or("", |source| &source.text);
    let separator = &vocabulary.separator;
    let speller = Literal::byte_string(
        &vocabulary.speller.as_ref().map(|speller| speller.to_bytes()).unwrap_or_default(),
    );
    // Including the file is what makes the compiler rebuild when it changes.
    let watched = source.and_then(|source| source.path.as_ref()?.to_str()).into_iter();
    let terminals =
        vocabulary.terminals.iter().map(|Terminal { name, texts, ignores_case, example, display, .. }| {
            let display = optional(display.as_deref());
            let example = optional(example.as_deref());
            quote!(__lexgen::StoredTerminal { name: #name, texts: &[#(#texts),*], ignores_case: #ignores_case, example: #example, display: #display })
        });
    let variants = definition.variants.iter().map(|variant| &variant.ident);
    let numbers = 0..definition.variants.len();
    quote! {
        const _: () = {
            use #runtime::__v2 as __lexgen;
            #(const _: &[__lexgen::u8] = __lexgen::include_bytes!(#watched);)*
            static LEXGEN_GRAMMAR: __lexgen::StoredGrammar = __lexgen::StoredGrammar {
                text: #text, notation: #keyword, start: #start, terminals: &[#(#terminals),*],
                separator: #separator, speller: #speller, recognizer: __lexgen::OnceLock::new(),
            };
            #[automatically_derived]
            impl #parameters #runtime::Grammar for #name #arguments #where_clause {
                fn recognizer() -> &'static #runtime::grammar::Recognizer {
                    LEXGEN_GRAMMAR.recognizer()
                }
                fn terminal(&self) -> __lexgen::usize {
                    match *self { #(Self::#variants { .. } => #numbers,)* }
                }
            }
        };
    }
}

fn optional(text: Option<&str>) -> TokenStream {
    text.map_or(quote!(__lexgen::None), |text| quote!(__lexgen::Some(#text)))
}

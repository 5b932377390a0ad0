//! Facts about a lexer that are given on request: its sizes, its gaps, and where it backs up.

use std::collections::{BTreeSet, VecDeque};

use crate::{
    dfa::{Paths, StateId, spread},
    diagnostic::{Diagnostic, Severity},
    lexer::{
        Automaton, Place,
        complaint::example,
        prepare::Prepared,
        rules::RuleId,
        verdict::{possible_before, sure_before},
    },
    pattern::{Kind, Kinds},
};

/// How large each stage of a lexer is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Sizes {
    /// Classes of symbols that the patterns tell apart.
    pub classes: usize,
    /// States of all the rules' NFAs.
    pub nfa_states: usize,
    /// States of the subset automaton.
    pub dfa_states: usize,
    /// States of the minimal automaton, without the dead one.
    pub minimal_states: usize,
}

impl Automaton {
    /// The size of each stage.
    pub fn sizes(&self) -> Sizes {
        let positions = |rule: &Prepared| rule.nfas().map(|nfa| nfa.state_count() - 1).sum::<usize>();
        Sizes {
            classes: self.dfa.alphabet.len(),
            nfa_states: self.prepared.iter().map(|rule| 1 + positions(rule)).sum(),
            dfa_states: self.combined.dfa.state_count(),
            minimal_states: self.dfa.state_count(),
        }
    }

    /// For each mode, a note with a shortest input that no rule covers, or that there is none.
    pub fn gaps(&self) -> Vec<Diagnostic<Place>> {
        let note = |mode: usize| {
            let place = self.set.modes.get(mode).map_or(String::new(), |name| format!(" in mode `{name}`"));
            let message = match self.gap(mode) {
                Some(text) if self.set.otherwise_in(mode).is_some() => {
                    format!("no rule covers {}{place}, which is then left by its `otherwise`", example(&text))
                }
                Some(text) => format!("no rule covers {}{place}", example(&text)),
                None if !self.conditions().is_empty() => {
                    format!("the rules cover every input{place} that their lookahead allows")
                }
                None => format!("the rules cover every input{place}"),
            };
            Diagnostic::new(Severity::Note, Place::Whole, message)
        };
        (0..self.set.mode_count()).map(note).collect()
    }

    /// A note on the rule that would take a leading byte-order mark into its token, if the rules do not
    /// say what becomes of one.
    pub fn swallowed_bom(&self) -> Option<Diagnostic<Place>> {
        if self.set.bom.is_some() {
            return None;
        }
        let symbols = if self.set.bytes { vec![0xEF, 0xBB, 0xBF] } else { vec![0xFEFF] };
        let mut state = self.starts(0)[Kind::Edge as usize]?;
        for symbol in symbols {
            state = self.dfa.step(state, self.dfa.alphabet.class_of(symbol))?;
        }
        // A rule for the mark alone is meant to take it.
        let paths = Paths::new(&self.dfa, self.dfa.moves(state).iter().map(|step| step.to));
        let longer = paths.order.iter().flat_map(|&state| self.verdict(state));
        let rule = longer.map(|choice| choice.rule).find(|&rule| !self.set[rule].skip)?;
        let message = format!("{} would take a leading byte-order mark as part of its text", self.set[rule]);
        Some(
            Diagnostic::new(Severity::Note, rule.place(), message)
                .help("add `bom = skip` to the enum, or `bom = keep` if that is meant"),
        )
    }

    /// A search over the states that a run can reach without having matched.
    fn gap(&self, mode: usize) -> Option<Vec<u8>> {
        let alphabet = &self.dfa.alphabet;
        let covers = |state: Option<StateId>, before: Kind, next: Kind| {
            let Some(state) = state else { return false };
            self.verdict(state).iter().filter(|choice| choice.next.has(next)).any(|choice| {
                match choice.condition {
                    Some(id) if next == Kind::Edge => {
                        self.condition(id).output_of(self.condition(id).starts[before as usize]) != 0
                    }
                    _ => true,
                }
            })
        };
        let mut queue = VecDeque::from([(self.starts(mode)[Kind::Edge as usize], Vec::new())]);
        let mut seen = BTreeSet::new();
        while let Some((state, classes)) = queue.pop_front() {
            let before = classes.last().map_or(Kind::Edge, |&class: &usize| alphabet.kinds[class]);
            for (class, &kind) in alphabet.kinds.iter().enumerate() {
                if covers(state, before, kind) {
                    continue;
                }
                let next = state.and_then(|state| self.dfa.step(state, class));
                let longer = [&classes[..], &[class]].concat();
                if !covers(next, kind, Kind::Edge) {
                    return Some(alphabet.spell(&longer));
                }
                if seen.insert(next) {
                    queue.push_back((next, longer));
                }
            }
        }
        None
    }

    /// A note for each rule that can make the lexer read on past a match and then back up.
    pub fn backing_up(&self) -> Vec<Diagnostic<Place>> {
        let dfa = &self.dfa;
        let paths = Paths::from_starts(dfa);
        let departures = self.departures(&paths);
        let mut unsure_sources = dfa.predecessors();
        for sources in &mut unsure_sources {
            sources.retain(|&source| !self.is_sure(source));
        }
        let mut ends: Vec<Vec<StateId>> = vec![Vec::new(); self.set.rules.len()];
        for state in dfa.states() {
            for choice in self.verdict(state) {
                ends[choice.rule.0].push(state);
            }
        }
        let mut notes = Vec::new();
        for (rule, ends) in self.set.ids().zip(ends) {
            let leads_here = spread(&unsure_sources, ends);
            let Some(departure) = departures.iter().find(|departure| leads_here[departure.to.index()]) else {
                continue;
            };
            let kept = paths.text_to(departure.from);
            let read = [kept.clone(), dfa.alphabet.spell(&[departure.class])].concat();
            let fallback = format!(
                "on {} the lexer tries it, then goes back to {} as `{}`",
                example(&read),
                example(&kept),
                self.set[departure.matched].name
            );
            let message = format!("{} forces backing up", self.set[rule]);
            notes.push(Diagnostic::new(Severity::Note, rule.place(), message).note(fallback));
        }
        notes
    }

    fn is_sure(&self, state: StateId) -> bool {
        sure_before(self.verdict(state)) == Kinds::ALL
    }

    /// Nearest first.
    fn departures(&self, paths: &Paths<'_>) -> Vec<Departure> {
        let alphabet = &self.dfa.alphabet;
        let mut departures = Vec::new();
        for &from in &paths.order {
            let verdict = self.verdict(from);
            for step in self.dfa.moves(from) {
                if !self.is_sure(step.to)
                    && let Some(class) = alphabet.first_of_kinds(step.classes(), possible_before(verdict))
                    && let Some(choice) = verdict.iter().find(|choice| choice.next.has(alphabet.kinds[class]))
                {
                    departures.push(Departure { from, matched: choice.rule, class, to: step.to });
                }
            }
        }
        departures
    }
}

/// A move from a match to a state that may not match.
struct Departure {
    from: StateId,
    matched: RuleId,
    class: usize,
    to: StateId,
}

//! Facts about a lexer that are given on request: its sizes, its gaps, and where it backs up.

use std::collections::BTreeSet;

use crate::{
    dfa::{NONE, State, search::Paths},
    diagnostic::{Diagnostic, Severity},
    lexer::{
        Automaton, Place,
        complaint::{at_rule, example},
    },
    pattern::context::{Kind, Kinds},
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
        let (rules, combined) = &self.stages;
        Sizes {
            classes: self.dfa.alphabet.len(),
            nfa_states: rules.iter().map(|rule| rule.positions() + 1).sum(),
            dfa_states: combined.dfa.state_count(),
            minimal_states: self.dfa.state_count(),
        }
    }

    /// For each mode, a note with a shortest input that no rule covers, or that there is none.
    pub fn gaps(&self) -> Vec<Diagnostic<Place>> {
        let note = |mode: usize| {
            let place = self.set.modes.get(mode).map_or(String::new(), |name| format!(" in mode `{name}`"));
            let message = match self.gap(mode) {
                Some(text) => format!("no rule covers {}{place}", example(&text)),
                None if self.conditions.iter().any(Option::is_some) => {
                    format!("the rules cover every input{place} that their lookahead allows")
                }
                None => format!("the rules cover every input{place}"),
            };
            Diagnostic::new(Severity::Note, Place::Whole, message)
        };
        (0..self.set.mode_count()).map(note).collect()
    }

    /// A search over the states that a run can reach without having matched.
    fn gap(&self, mode: usize) -> Option<Vec<u8>> {
        let alphabet = &self.dfa.alphabet;
        let covers = |state: State, next: Kind, before: Kind| {
            self.verdict(state).iter().filter(|choice| choice.next.has(next)).any(|choice| {
                let condition = self.conditions[choice.rule].as_ref().filter(|_| next == Kind::Edge);
                condition.is_none_or(|condition| condition.output(condition.starts[before as usize]) != 0)
            })
        };
        let mut queue = std::collections::VecDeque::from([(self.start(mode, Kind::Edge), Vec::new())]);
        let mut seen = BTreeSet::new();
        while let Some((state, classes)) = queue.pop_front() {
            let before = classes.last().map_or(Kind::Edge, |&class: &usize| alphabet.kinds[class]);
            for class in (0..alphabet.len()).filter(|&class| !covers(state, alphabet.kinds[class], before)) {
                let (next, longer) = (self.dfa.step(state, class), [&classes[..], &[class]].concat());
                if !covers(next, Kind::Edge, alphabet.kinds[class]) {
                    return Some(alphabet.spell(&longer));
                }
                queue.extend(seen.insert(next).then_some((next, longer)));
            }
        }
        None
    }

    /// A note for each rule that can make the lexer read on past a match and then back up.
    pub fn backing_up(&self) -> Vec<Diagnostic<Place>> {
        let dfa = &self.dfa;
        let (paths, sources) = (Paths::new(dfa, &dfa.starts), dfa.predecessors());
        let is_sure = |state: State| {
            self.verdict(state)
                .iter()
                .filter(|choice| !choice.conditional)
                .fold(0, |all, choice| all | choice.next.0)
                == Kinds::ALL.0
        };
        // The moves, nearest first, from a match to a state that may not match.
        let mut steps_off = Vec::new();
        for &state in &paths.order {
            for (class, &next) in
                dfa.row(state).iter().enumerate().filter(|&(_, &next)| next != NONE && !is_sure(next))
            {
                let matched =
                    self.verdict(state).iter().find(|choice| choice.next.has(dfa.alphabet.kinds[class]));
                steps_off.extend(matched.map(|choice| (state, class, next, choice.rule)));
            }
        }
        let unsure_sources: Vec<Vec<State>> =
            sources.iter().map(|list| list.iter().copied().filter(|&s| !is_sure(s)).collect()).collect();
        let mut ends: Vec<Vec<State>> = vec![Vec::new(); self.set.rules.len()];
        dfa.states()
            .for_each(|state| self.verdict(state).iter().for_each(|choice| ends[choice.rule].push(state)));
        let note = |(rule, ends): (usize, Vec<State>)| {
            let leads_here = crate::dfa::search::spread(&unsure_sources, ends);
            let &(state, class, _, shorter) = steps_off.iter().find(|step| leads_here[step.2 as usize])?;
            let classes = paths.classes_to(state);
            let (kept, read) =
                (dfa.alphabet.spell(&classes), dfa.alphabet.spell(&[classes, vec![class]].concat()));
            let fallback = format!(
                "on {} the lexer tries it, then goes back to {} as `{}`",
                example(&read),
                example(&kept),
                self.set.rules[shorter].name
            );
            Some(
                Diagnostic::new(
                    Severity::Note,
                    at_rule(rule),
                    format!("{} forces backing up", self.set.rules[rule]),
                )
                .note(fallback),
            )
        };
        ends.into_iter().enumerate().filter_map(note).collect()
    }
}

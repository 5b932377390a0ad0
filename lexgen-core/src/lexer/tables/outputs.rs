//! The arrays that say where runs start and what they match.

use lexgen_engine::{
    Action, Mode,
    tables::{Choice, Fallback, ModeEnds},
};

use super::layout::Layout;
use crate::lexer::{Automaton, RuleSet, tables::packed::packed, verdict::plain};

/// The engine's `Tables` documents each.
pub(super) struct Outputs {
    pub(super) starts: Vec<u32>,
    pub(super) of_states: Vec<u32>,
    pub(super) choices: Vec<u32>,
}

impl Outputs {
    pub(super) fn new(automaton: &Automaton, layout: &Layout<'_>, actions: &[Action]) -> Self {
        let mut starts = Vec::new();
        let mut first_starts = Vec::new();
        for placed in layout.automata() {
            first_starts.push(starts.len());
            starts.extend(placed.dfa.starts.iter().map(|&start| placed.number(start).0 as u32));
        }
        let of_conditions = &first_starts[1..];

        let mut choices = Choice::END_OF_LIST.to_words().to_vec();
        let mut of_verdicts = Vec::new();
        for (verdict, first) in automaton.verdicts.iter().zip(first_choices(automaton)) {
            of_verdicts.push(plain(verdict).map_or((first * Choice::WORDS) as u32, |rule| actions[rule.0].0));
            if first != 0 {
                for choice in verdict {
                    let condition = choice.condition.map_or(0, |id| of_conditions[id.0]);
                    let stored =
                        Choice { next_kinds: choice.next.0, action: actions[choice.rule.0], condition };
                    choices.extend(stored.to_words());
                }
                choices.extend(Choice::END_OF_LIST.to_words());
            }
        }

        let of_main: Vec<u32> =
            automaton.dfa.outputs.iter().map(|&output| of_verdicts[output as usize]).collect();
        let mut of_states = layout.arrange(&of_main);
        for condition in &layout.conditions {
            for (number, &output) in condition.numbers.iter().zip(&condition.dfa.outputs) {
                of_states[number.0] = output;
            }
        }
        Self { starts, of_states, choices }
    }
}

/// For each verdict, the index of its first choice in the tables, or 0 if it needs no list.
pub(crate) fn first_choices(automaton: &Automaton) -> Vec<usize> {
    let mut firsts = Vec::new();
    let mut next = 1;
    for verdict in &automaton.verdicts {
        if verdict.is_empty() || plain(verdict).is_some() {
            firsts.push(0);
        } else {
            firsts.push(next);
            next += verdict.len() + 1;
        }
    }
    firsts
}

pub(super) fn mode_ends(set: &RuleSet, actions: &[Action]) -> Vec<u8> {
    let in_every_mode = set.end_rule(None);
    let mut all = Vec::new();
    for mode in 0..set.mode_count() {
        let own = set.end_rule(Some(mode));
        let fallback = set.otherwise_in(mode).map(|otherwise| match otherwise.switch {
            Some(target) => Fallback::Switch(Mode(target as u8)),
            None => Fallback::Pop,
        });
        let end = own.or(in_every_mode).map(|rule| actions[rule.0]);
        all.push(ModeEnds { fallback, falls_back_at_end: fallback.is_some() && own.is_none(), end });
    }
    if all.iter().all(|ends| *ends == ModeEnds::default()) {
        Vec::new()
    } else {
        packed(&all, ModeEnds::to_bytes)
    }
}

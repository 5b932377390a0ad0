//! Numbers the states so that each question the runtime asks of one is a single comparison.
//!
//! ```text
//! 0: dead | 1: a condition holds | conditions | tracked | the rest | plainly accepting
//! ```
//!
//! A *tracked* state is one in which the lexer can run on without bound past the end of a match and
//! then have to back up. Only those need a bit in the runtime's linear-time guard.

use std::collections::HashMap;

use super::Action;
use crate::{
    dfa::{Dfa, NONE, State, search::spread},
    lexer::{Automaton, Choice, condition::is_settled},
    pattern::context::Kinds,
};

/// A choice is its kinds, its action, and the place of its condition's starts (0 for none).
pub(super) const CHOICE_WORDS: usize = 3;

const HOLDS: State = 1;

pub(super) struct Layout<'a> {
    automaton: &'a Automaton,
    /// The distinct conditions, each with the numbers of its states.
    conditions: Vec<(&'a Dfa, Vec<State>)>,
    /// For each rule with a condition, its place in `conditions`.
    condition_of: HashMap<usize, usize>,
    /// The numbers of the main automaton's states.
    numbers: Vec<State>,
    pub(super) conditions_end: usize,
    pub(super) tracked_end: usize,
    pub(super) accepting: usize,
}

/// The rule that wins at a state whatever follows.
pub(super) fn plain(verdict: &[Choice]) -> Option<usize> {
    match verdict {
        [only] if only.next == Kinds::ALL && !only.conditional => Some(only.rule),
        _ => None,
    }
}

impl<'a> Layout<'a> {
    pub(super) fn new(automaton: &'a Automaton) -> Self {
        let mut count = HOLDS + 1;
        let mut fresh = || {
            count += 1;
            count - 1
        };
        let mut conditions: Vec<(&Dfa, Vec<State>)> = Vec::new();
        let mut condition_of = HashMap::new();
        for (rule, dfa) in
            automaton.conditions.iter().enumerate().filter_map(|(at, dfa)| Some((at, dfa.as_ref()?)))
        {
            let same = |(known, _): &(&Dfa, _)| {
                (&known.moves, &known.outputs, &known.starts) == (&dfa.moves, &dfa.outputs, &dfa.starts)
            };
            let place = conditions.iter().position(same).unwrap_or(conditions.len());
            if place == conditions.len() {
                conditions.push((
                    dfa,
                    dfa.states().map(|s| if is_settled(dfa, s) { HOLDS } else { fresh() }).collect(),
                ));
            }
            condition_of.insert(rule, place);
        }
        let conditions_end = count as usize;
        let tracked = tracked_states(automaton);
        let group = |state: State| match plain(automaton.verdict(state)) {
            Some(_) => 2,
            None => usize::from(!tracked[state as usize]),
        };
        let groups: Vec<usize> = automaton.dfa.states().map(group).collect();
        let mut numbers = vec![0; groups.len()];
        let [tracked_end, accepting, _] = [0, 1, 2].map(|wanted| {
            for (number, _) in numbers.iter_mut().zip(&groups).filter(|(_, group)| **group == wanted) {
                *number = count;
                count += 1;
            }
            count as usize
        });
        Self { automaton, conditions, condition_of, numbers, conditions_end, tracked_end, accepting }
    }

    pub(super) fn len(&self) -> usize {
        self.conditions_end + self.numbers.len()
    }

    fn automata(&self) -> impl Iterator<Item = (&Dfa, &[State])> {
        let conditions = self.conditions.iter().map(|(dfa, numbers)| (*dfa, &numbers[..]));
        [(&self.automaton.dfa, &self.numbers[..])].into_iter().chain(conditions)
    }

    /// Each state's move on `class`.
    pub(super) fn column(&self, class: usize) -> Vec<State> {
        let mut column = vec![0; self.len()];
        for (dfa, numbers) in self.automata() {
            let mut cell = class;
            for &number in numbers {
                column[number as usize] = renumber(numbers, dfa.moves[cell]);
                cell += dfa.alphabet.len();
            }
        }
        column
    }

    /// Puts a value for each state of the main automaton in the runtime's order.
    pub(super) fn arrange<T: Copy + Default>(&self, values: &[T]) -> Vec<T> {
        let mut arranged = vec![T::default(); self.len()];
        self.numbers.iter().zip(values).for_each(|(&number, &value)| arranged[number as usize] = value);
        arranged
    }

    pub(super) fn outputs_choices_and_starts(&self, actions: &[Action]) -> (Vec<u32>, Vec<u32>, Vec<u32>) {
        let (mut starts, mut first_starts) = (Vec::new(), Vec::new());
        for (dfa, numbers) in self.automata() {
            first_starts.push(starts.len() as u32);
            starts.extend(dfa.starts.iter().map(|&start| renumber(numbers, start)));
        }
        let mut choices = vec![0; CHOICE_WORDS];
        let mut encode = |verdict: &Vec<Choice>| match plain(verdict) {
            Some(rule) => actions[rule].into(),
            None if verdict.is_empty() => 0,
            None => {
                let place = choices.len() as u32;
                for choice in verdict {
                    let condition = self.condition_of.get(&choice.rule).map_or(0, |&at| first_starts[at + 1]);
                    choices.extend([choice.next.0.into(), actions[choice.rule].into(), condition]);
                }
                choices.extend([0; CHOICE_WORDS]);
                place
            }
        };
        let encoded: Vec<u32> = self.automaton.verdicts.iter().map(&mut encode).collect();
        let of_states: Vec<u32> =
            self.automaton.dfa.outputs.iter().map(|&output| encoded[output as usize]).collect();
        let mut outputs = self.arrange(&of_states);
        for (dfa, numbers) in &self.conditions {
            numbers.iter().zip(&dfa.outputs).for_each(|(&number, &output)| outputs[number as usize] = output);
        }
        (outputs, choices, starts)
    }
}

fn renumber(numbers: &[State], state: State) -> State {
    if state == NONE { 0 } else { numbers[state as usize] }
}

/// The states that a run can enter after its last match and leave towards a loop, or towards a
/// condition, without being sure to match again.
fn tracked_states(automaton: &Automaton) -> Vec<bool> {
    let dfa = &automaton.dfa;
    let kinds = |state: State, wanted: fn(&&Choice) -> bool| {
        Kinds(automaton.verdict(state).iter().filter(wanted).fold(0, |all, choice| all | choice.next.0))
    };
    let sure: Vec<Kinds> = dfa.states().map(|state| kinds(state, |choice| !choice.conditional)).collect();
    let mut onward: Vec<Vec<State>> = vec![Vec::new(); dfa.state_count()];
    let mut after_match = Vec::new();
    for state in dfa.states() {
        let possible = kinds(state, |_| true);
        for (&target, &kind) in dfa.row(state).iter().zip(&dfa.alphabet.kinds) {
            if target != NONE && sure[target as usize].0 != Kinds::ALL.0 {
                after_match.extend(possible.has(kind).then_some(target));
                if !sure[state as usize].has(kind) && onward[state as usize].last() != Some(&target) {
                    onward[state as usize].push(target);
                }
            }
        }
    }
    // Peels off the states from which every run is bounded.
    let mut sources: Vec<Vec<State>> = vec![Vec::new(); dfa.state_count()];
    let mut open: Vec<usize> = Vec::new();
    for (state, targets) in dfa.states().zip(&onward) {
        targets.iter().for_each(|&target| sources[target as usize].push(state));
        open.push(
            targets.len() + usize::from(automaton.verdict(state).iter().any(|choice| choice.conditional)),
        );
    }
    let mut bounded: Vec<State> = dfa.states().filter(|&state| open[state as usize] == 0).collect();
    while let Some(state) = bounded.pop() {
        for &source in &sources[state as usize] {
            open[source as usize] -= 1;
            bounded.extend((open[source as usize] == 0).then_some(source));
        }
    }
    spread(&onward, after_match).into_iter().zip(open).map(|(reached, open)| reached && open > 0).collect()
}

//! Stage 5: a whole set of rules as one minimal automaton that knows which rule wins.
//!
//! ```
//! use lexgen_core::lexer::{Automaton, Matcher, Rule, RuleSet};
//!
//! let rules = RuleSet::new(vec![
//!     Rule::new("If", Matcher::Token("if".into())),
//!     Rule::new("Name", Matcher::Regex("[a-z]+".into())),
//!     Rule::new("Dot", Matcher::Token(".".into())),
//! ]);
//! let automaton = Automaton::compile(rules).unwrap();
//! let names: Vec<_> = automaton.tokens(b"iffy.if").map(|token| automaton.name_of(&token)).collect();
//! assert_eq!(names, [Some("Name"), Some("Dot"), Some("If")]);
//! ```

pub(crate) mod complaint;
pub(crate) mod condition;
mod prepare;
mod rules;
pub(crate) mod scan;
mod shadow;
mod subpattern;
mod ties;

use std::{collections::HashMap, sync::Arc};

pub use crate::pattern::Case;
use crate::{
    alphabet::Alphabet,
    dfa::{
        Dfa,
        search::Paths,
        subset::{self, Blame, Match},
    },
    diagnostic::Diagnostic,
    nfa::Nfa,
    pattern::context::{Kind, Kinds},
};
use prepare::Prepared;
pub use rules::{Dialect, Literal, Matcher, Part, Place, Rule, RuleSet, Shift};
pub use scan::{Outcome, Token};

/// The name of the warning about a rule that can never win.
pub const SHADOWED: &str = "shadowed";

/// The tables number the classes in 16 bits.
const MOST_CLASSES: usize = 65_535;

/// Reaching a limit takes time, so only this many rules are refused for each.
const MOST_REFUSALS: usize = 3;

type Complaint = Diagnostic<Place>;

/// A rule that wins at a state if the next symbol is of one of these kinds, and its condition holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Choice {
    pub(crate) rule: usize,
    pub(crate) next: Kinds,
    pub(crate) conditional: bool,
}

/// The choices of a state. The first that applies wins.
pub(crate) type Verdict = Vec<Choice>;

/// The subset automaton of all the rules. Each match's `nfa` is a place among the prepared rules.
#[derive(Clone, Debug)]
pub(crate) struct Combined {
    pub(crate) dfa: Dfa,
    pub(crate) matches: Vec<Vec<Match>>,
}

/// A set of rules, checked and turned into a minimal DFA.
#[derive(Clone, Debug)]
pub struct Automaton {
    pub(crate) set: RuleSet,
    /// Minimal. Its outputs index `verdicts`, and it starts at `mode * Kind::COUNT + kind before`.
    pub(crate) dfa: Dfa,
    /// The first is empty.
    pub(crate) verdicts: Vec<Verdict>,
    /// One entry for each rule.
    pub(crate) conditions: Vec<Option<Dfa>>,
    #[cfg_attr(not(feature = "toolkit"), expect(dead_code, reason = "only reports look at earlier stages"))]
    pub(crate) stages: (Vec<Prepared>, Combined),
    warnings: Vec<Complaint>,
}

impl Automaton {
    /// Runs the pipeline: patterns, NFAs, subsets, ties, minimisation.
    ///
    /// # Errors
    /// Every fault found in the rules.
    pub fn compile(set: RuleSet) -> Result<Self, Vec<Diagnostic<Place>>> {
        let mut errors = Vec::new();
        let mut rules = prepare::prepare(&set, &mut errors);
        let Some((combined, conditions)) = determinize_within_limits(&set, &mut rules, &mut errors) else {
            return Err(errors);
        };
        let (verdicts, ties) = ties::Referee::new(&set, &rules, &combined, &conditions).decide();
        errors.extend(ties.iter().map(|tie| complaint::tie(&set, &rules, tie)));
        if !errors.is_empty() {
            return Err(errors);
        }
        let warnings = shadow::warnings(&set, &rules, &combined, &verdicts);
        let (dfa, verdicts) = minimize(&combined.dfa, verdicts);
        Ok(Self { set, dfa, verdicts, conditions, stages: (rules, combined), warnings })
    }

    /// The rules it was made from.
    pub fn rules(&self) -> &RuleSet {
        &self.set
    }

    /// A warning for each rule that can never win.
    pub fn warnings(&self) -> &[Diagnostic<Place>] {
        &self.warnings
    }

    /// For each rule, a shortest text on which it wins, printable if possible. Lookahead is ignored.
    pub fn examples(&self) -> Vec<Option<Vec<u8>>> {
        let paths = Paths::new(&self.dfa, &self.dfa.starts);
        let mut examples = vec![None; self.set.rules.len()];
        for &state in &paths.order {
            for choice in self.verdict(state) {
                examples[choice.rule]
                    .get_or_insert_with(|| self.dfa.alphabet.spell(&paths.classes_to(state)));
            }
        }
        examples
    }

    /// The number of states of the minimal DFA.
    pub fn state_count(&self) -> usize {
        self.dfa.state_count()
    }

    pub(crate) fn start(&self, mode: usize, before: Kind) -> crate::dfa::State {
        self.dfa.starts[mode * Kind::COUNT + before as usize]
    }

    pub(crate) fn verdict(&self, state: crate::dfa::State) -> &[Choice] {
        &self.verdicts[self.dfa.output(state) as usize]
    }
}

/// Drops the rule to blame and tries again, a few times, to find the faults of the other rules.
fn determinize_within_limits(
    set: &RuleSet,
    rules: &mut Vec<Prepared>,
    errors: &mut Vec<Complaint>,
) -> Option<(Combined, Vec<Option<Dfa>>)> {
    for _ in 0..MOST_REFUSALS {
        let nfas: Vec<&Nfa> = rules.iter().flat_map(Prepared::nfas).collect();
        let alphabet = subset::alphabet_of(prepare::unit_of(set), &nfas);
        if alphabet.len() > MOST_CLASSES {
            errors.push(complaint::too_many_classes(MOST_CLASSES));
            return None;
        }
        let condition = |(at, rule): (usize, &Prepared)| {
            condition::build(rule, &alphabet, &set.limits).map_err(|blame| {
                let required = blame.nfa == 0 && rule.followed_by.is_some();
                (at, if required { Part::FollowedBy } else { Part::NotFollowedBy }, blame)
            })
        };
        let conditions: Result<Vec<Option<Dfa>>, _> = rules.iter().enumerate().map(condition).collect();
        match conditions.and_then(|conditions| Ok((combine(set, rules, &alphabet)?, conditions))) {
            Ok(built) => return Some(built),
            Err(_) if rules.is_empty() => return None,
            Err((at, part, blame)) => {
                errors.push(complaint::too_many_states(set, rules.remove(at).rule, part, blame));
                // Without a single culprit, the next complaint would be the same fault again.
                if !blame.overlaps_itself {
                    return None;
                }
            }
        }
    }
    None
}

/// Runs the `except` patterns beside the rules, and takes their matches out of the rules'.
fn combine(
    set: &RuleSet,
    rules: &[Prepared],
    alphabet: &Arc<Alphabet>,
) -> Result<Combined, (usize, Part, Blame)> {
    let mains = rules.iter().enumerate().map(|(at, rule)| (at, &rule.nfa));
    let excepts = rules.iter().enumerate().filter_map(|(at, rule)| Some((at, rule.except.as_ref()?)));
    let (owners, nfas): (Vec<usize>, Vec<&Nfa>) = mains.chain(excepts).unzip();
    let mut entries = Vec::new();
    for mode in 0..set.mode_count() {
        let applies = |nfa: &usize| set.rules[rules[owners[*nfa]].rule].modes.contains(&mode);
        let running: Vec<usize> = (0..nfas.len()).filter(applies).collect();
        entries.extend(Kind::ALL.map(|before| (running.clone(), before)));
    }
    let blamed = |blame: Blame| {
        (owners[blame.nfa], if blame.nfa < rules.len() { Part::Matcher } else { Part::Except }, blame)
    };
    let mut subsets = subset::determinize(alphabet, &nfas, &entries, &set.limits).map_err(blamed)?;
    for list in &mut subsets.matches {
        for except in list.split_off(list.partition_point(|found| found.nfa < rules.len())) {
            list.iter_mut()
                .filter(|found| found.nfa == owners[except.nfa])
                .for_each(|f| f.next.0 &= !except.next.0);
        }
        list.retain(|found| found.next.0 != 0);
    }
    Ok(Combined { dfa: subsets.dfa, matches: subsets.matches })
}

/// States merge only if their verdicts are equal.
fn minimize(subsets: &Dfa, verdicts: Vec<Verdict>) -> (Dfa, Vec<Verdict>) {
    let mut distinct: Vec<Verdict> = Vec::new();
    let mut numbers: HashMap<Verdict, u32> = HashMap::new();
    let mut number = |verdict: Verdict| {
        *numbers.entry(verdict).or_insert_with_key(|verdict| {
            distinct.push(verdict.clone());
            distinct.len() as u32 - 1
        })
    };
    let renumbered: Vec<u32> = verdicts.into_iter().map(&mut number).collect();
    let outputs = subsets.outputs.iter().map(|&output| renumbered[output as usize]).collect();
    (Dfa { outputs, ..subsets.clone() }.minimize(), distinct)
}

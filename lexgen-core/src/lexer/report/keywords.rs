//! Finds the keywords of a lexer, so that a drawing can leave out their states.
//!
//! A keyword is a rule of a few fixed words, each of which a more general rule matches too. Without its
//! keywords a lexer reads the same pieces, and only gives some of them the general rule's name. A caseless
//! `select` is a keyword beside `[a-zA-Z]+` too, though that rule does not match the spelling `ſelect`.

use std::collections::{BTreeMap, BTreeSet};

use crate::{
    dfa::{Dfa, StateId, spread},
    lexer::{Automaton, Literal, Matcher, Rule, prepare::Prepared, rules::RuleId},
    pattern::Unit,
};

/// A letter has at most this many cases, as `k` has `K` and the Kelvin sign.
const MOST_CASES: u32 = 4;

/// The long s and the Kelvin sign: the only cases of ASCII letters that are not ASCII.
pub(super) const ODD_CASES: [char; 2] = ['\u{17F}', '\u{212A}'];

/// Each keyword, with a rule that it falls back to.
pub(super) type Keywords = BTreeMap<RuleId, RuleId>;

impl Automaton {
    pub(super) fn keywords(&self) -> Keywords {
        let words: BTreeSet<RuleId> =
            self.prepared.iter().filter(|rule| self.is_words(rule)).map(|rule| rule.id).collect();
        let mut keywords = Keywords::new();
        let mut uncovered = BTreeSet::new();
        for (choices, is_usual) in self.combined.matches.iter().zip(self.usual_matches()) {
            let rules = || choices.iter().map(|choice| choice.rule);
            let general = rules().filter(|rule| !words.contains(rule) && !self.set[*rule].skip);
            let fallback = general.max_by_key(|&rule| self.prepared[rule].priority);
            for rule in rules().filter(|rule| words.contains(rule)) {
                if let Some(fallback) = fallback {
                    if is_usual || !keywords.contains_key(&rule) {
                        keywords.insert(rule, fallback);
                    }
                } else if is_usual {
                    uncovered.insert(rule);
                }
            }
        }
        keywords.retain(|keyword, _| !uncovered.contains(keyword));
        keywords
    }

    /// For each list of matches, whether a text without [`ODD_CASES`] has it. In bytes, their first
    /// bytes stand for them.
    fn usual_matches(&self) -> Vec<bool> {
        let dfa = &self.combined.dfa;
        let odd = ODD_CASES.map(|c| match dfa.alphabet.unit {
            Unit::Char => u32::from(c),
            Unit::Byte => c.encode_utf8(&mut [0; 4]).as_bytes()[0].into(),
        });
        let is_odd = |class: usize| {
            dfa.alphabet.classes[class].ranges.iter().all(|(low, high)| low == high && odd.contains(low))
        };
        let mut links = Vec::new();
        for state in dfa.states() {
            let usual = dfa.moves(state).iter().filter(|step| !step.classes().all(is_odd));
            links.push(usual.map(|step| step.to).collect());
        }
        let is_reached = spread(&links, dfa.starts.iter().flatten().copied());
        let mut is_usual = vec![false; self.combined.matches.len()];
        for state in dfa.states().filter(|state| is_reached[state.index()]) {
            is_usual[dfa.output(state) as usize] = true;
        }
        is_usual
    }

    /// Whether the rule has no repeat and no class, and has a letter. Positions are numbered from the left,
    /// so only a repeat leads back.
    fn is_words(&self, rule: &Prepared) -> bool {
        let nfa = &rule.nfa;
        let is_fixed = nfa
            .sets
            .iter()
            .all(|set| set.ranges.iter().map(|(low, high)| high - low + 1).sum::<u32>() <= MOST_CASES);
        let has_letter =
            nfa.sets.iter().any(|set| char::from_u32(set.sample().symbol).is_some_and(char::is_alphabetic));
        let has_repeat = (0..nfa.state_count()).any(|state| nfa.follow(state).any(|next| next <= state));
        is_fixed && has_letter && !has_repeat && !self.set[rule.id].is_opener()
    }

    /// The lexer of the other rules. There is none if the keywords were hiding a tie between those.
    pub(super) fn without(&self, keywords: &Keywords) -> Option<Self> {
        let mut set = self.set.clone();
        let kept = self.set.ids().filter(|rule| !keywords.contains_key(rule));
        set.rules = kept.map(|rule| self.set[rule].clone()).collect();
        Self::compile(set).ok()
    }

    /// For each state of `folded`, an automaton of the other rules, the keywords that end in it.
    pub(super) fn keywords_by_state(&self, keywords: &Keywords, folded: &Dfa) -> Vec<BTreeSet<RuleId>> {
        let whole = &self.combined.dfa;
        let mut ending = vec![BTreeSet::new(); folded.state_count()];
        let mut is_seen = vec![false; whole.state_count()];
        let starts = whole.starts.iter().zip(&folded.starts);
        let mut pending: Vec<(StateId, StateId)> =
            starts.filter_map(|(state, image)| state.zip(*image)).collect();
        while let Some((state, image)) = pending.pop() {
            if is_seen[state.index()] {
                continue;
            }
            is_seen[state.index()] = true;
            let matching =
                self.combined.matches[whole.output(state) as usize].iter().map(|choice| choice.rule);
            ending[image.index()].extend(matching.filter(|rule| keywords.contains_key(rule)));
            for step in whole.moves(state) {
                let class = folded.alphabet.class_of(whole.alphabet.samples[step.first as usize]);
                pending.extend(folded.step(image, class).map(|next| (step.to, next)));
            }
        }
        ending
    }

    /// Lines that name these keywords, to go after a state's label.
    pub(super) fn keyword_lines<'k>(&self, keywords: impl IntoIterator<Item = &'k RuleId>) -> String {
        const MOST_NAMED: usize = 60;
        const WIDTH: usize = 44;
        let keywords: Vec<&Rule> = keywords.into_iter().map(|&rule| &self.set[rule]).collect();
        let mut names: Vec<&str> = Vec::new();
        for (at, rule) in keywords.iter().enumerate() {
            // Rules of one variant are told apart by their texts.
            let neighbours = keywords[at.saturating_sub(1)..].iter().take(if at == 0 { 2 } else { 3 });
            let shares_name = neighbours.filter(|other| other.name == rule.name).count() > 1;
            names.push(match &rule.matcher {
                Matcher::Token(Literal::Text(text)) if shares_name => text,
                _ => &rule.name,
            });
        }
        if names.is_empty() {
            return String::new();
        }
        let mut lines = vec![format!("+ {}:", crate::diagnostic::counted(names.len(), "keyword"))];
        let rest = (names.len() > MOST_NAMED).then_some("…");
        for name in names.into_iter().take(MOST_NAMED).chain(rest) {
            match lines.last_mut() {
                Some(line) if line.chars().count() + name.chars().count() < WIDTH => {
                    *line = format!("{line} {name}")
                }
                _ => lines.push(name.to_owned()),
            }
        }
        format!("\n{}", lines.join("\n"))
    }
}

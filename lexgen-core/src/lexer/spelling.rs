//! Finds the texts with which a [`Speller`] writes a lexer's tokens.

use std::collections::{HashSet, VecDeque};

use crate::{
    dfa::{Dfa, Paths, StateId, product::pairs},
    grammar::spelling::Speller,
    lexer::{Automaton, Matcher, Rule, condition::is_settled, rules::RuleId},
    pattern::SymbolSet,
};

/// Each more makes a failing search for a spelling longer.
const MOST_PER_RULE: usize = 3;
const MOST_SEPARATORS: usize = 24;

/// Some of these is unmatched in nearly every lexer.
const STRAYS: [&str; 6] = ["?", "@", "`", "a", "\u{1}", "§"];

impl Speller {
    /// `terminals` has the terminal of each rule, and `unknown` that of unmatched input.
    pub fn new(automaton: &Automaton, terminals: Vec<Option<usize>>, unknown: Option<usize>) -> Self {
        let count = terminals.iter().chain([&unknown]).flatten().max().map_or(0, |last| last + 1);
        let mut examples: Vec<Vec<Vec<u8>>> = vec![Vec::new(); count];
        let mut skipped = Vec::new();
        let mut shifting = Vec::new();
        for ((rule, texts), terminal) in
            automaton.set.rules.iter().zip(automaton.texts_of_rules()).zip(&terminals)
        {
            match terminal {
                Some(terminal) if !rule.skip => examples[*terminal].extend(texts),
                _ if rule.shift.is_some() => shifting.extend(texts.into_iter().take(1)),
                _ => {
                    let mut seen = HashSet::new();
                    skipped.extend(texts.into_iter().filter(|text| seen.insert(text.first().copied())));
                }
            }
        }
        if let Some(unknown) = unknown {
            examples[unknown].extend(STRAYS.map(Vec::from));
        }
        for texts in &mut examples {
            texts.sort_by_key(|text| std::str::from_utf8(text).is_err());
            remove_repeats(texts);
        }
        let separators = automaton.separators(skipped, &shifting);
        let end = automaton
            .set
            .end_rule(Some(0))
            .or(automaton.set.end_rule(None))
            .and_then(|rule| terminals[rule.0]);
        Self { end, machine: automaton.machine().clone(), terminals, unknown, examples, separators }
    }
}

impl Automaton {
    /// `shifting` are the texts of skips that change the mode, and `skipped` those of the others.
    fn separators(&self, skipped: Vec<Vec<u8>>, shifting: &[Vec<u8>]) -> Vec<Vec<u8>> {
        let blanks = [" ", "\t", "\n"].map(Vec::from);
        let mut separators: Vec<Vec<u8>> =
            blanks.iter().filter(|blank| self.may_skip(blank)).take(1).cloned().collect();
        separators.push(Vec::new());
        separators.extend(blanks.into_iter().filter(|blank| self.may_skip(blank)));
        separators.extend_from_slice(shifting);
        separators.extend(skipped);
        for first in shifting {
            separators.push([first, &b" "[..]].concat());
            separators.push([&b" "[..], first].concat());
            separators.extend(shifting.iter().map(|second| [&first[..], second].concat()));
        }
        remove_repeats(&mut separators);
        separators.truncate(MOST_SEPARATORS);
        separators
    }

    /// Whether a skip that leaves the mode alone matches this one character somewhere.
    fn may_skip(&self, blank: &[u8]) -> bool {
        let class = self.dfa.alphabet.class_of(blank[0].into());
        let states = self.dfa.starts.iter().flatten().filter_map(|&start| self.dfa.step(start, class));
        let is_plain_skip = |rule: &Rule| rule.skip && rule.shift.is_none();
        states.flat_map(|state| self.verdict(state)).any(|choice| is_plain_skip(&self.set[choice.rule]))
    }

    /// For each rule, a few whole matches from each of its modes.
    fn texts_of_rules(&self) -> Vec<Vec<Vec<u8>>> {
        let mut texts: Vec<Vec<Vec<u8>>> = vec![Vec::new(); self.set.rules.len()];
        for (texts, rule) in texts.iter_mut().zip(&self.set.rules) {
            match &rule.matcher {
                Matcher::Token(text) => texts.push(text.as_bytes().to_vec()),
                Matcher::End => texts.push(Vec::new()),
                _ => {}
            }
        }
        for mode in 0..self.set.mode_count() {
            let paths = Paths::new(&self.dfa, self.starts(mode).iter().flatten().copied());
            let mut counts = vec![0; texts.len()];
            for &state in &paths.order {
                for choice in self.verdict(state) {
                    if counts[choice.rule.0] < MOST_PER_RULE {
                        counts[choice.rule.0] += 1;
                        texts[choice.rule.0].push(paths.text_to(state));
                    }
                }
            }
            for condition in self.conditions() {
                self.add_texts_that_satisfy(condition, mode, &mut texts);
            }
            if self.set.bytes {
                self.add_utf8_texts(mode, &mut texts);
            }
        }
        for (texts, rule) in texts.iter_mut().zip(self.set.ids()) {
            *texts = texts.iter().flat_map(|opener| self.completions(rule, opener)).collect();
        }
        texts
    }

    /// A token with a lookahead needs a next one that suits it. So this adds each rule's shortest match
    /// that does not make `condition` fail, and its shortest that makes it hold.
    fn add_texts_that_satisfy(&self, condition: &Dfa, mode: usize, texts: &mut [Vec<Vec<u8>>]) {
        let mut of_mode = self.dfa.clone();
        of_mode.starts = self.starts(mode).to_vec();
        let mut marked = condition.clone();
        for state in condition.states() {
            marked.outputs[state.index()] = 1 + u32::from(is_settled(condition, state));
        }
        let output = |verdict: u32, mark: u32| if mark == 0 { 0 } else { 2 * verdict + mark - 1 };
        let Ok(both) = pairs(&of_mode, &marked, output, &self.set.limits) else { return };
        let paths = Paths::from_starts(&both);
        let mut seen = HashSet::new();
        for &state in &paths.order {
            let output = both.output(state);
            for choice in &self.verdicts[output as usize / 2] {
                if seen.insert((choice.rule, output % 2)) {
                    texts[choice.rule.0].push(paths.text_to(state));
                }
            }
        }
    }

    /// Whole matches of `rule` that begin with what its automaton matches.
    fn completions(&self, rule: RuleId, opener: &[u8]) -> Vec<Vec<u8>> {
        let closer = match (&self.set[rule].matcher, self.closer(rule)) {
            (Matcher::Nested(_, close), _) => close.as_bytes().to_vec(),
            (_, Some(closer)) => closer.text(opener, &(0..opener.len())),
            _ => return vec![opener.to_vec()],
        };
        let mut bodies = ["", "a", " ", "\n"].map(Vec::from).to_vec();
        // An opener's lookahead is about the body.
        for condition in self.conditions().iter().filter(|_| self.set[rule].followed_by.is_some()) {
            let paths = Paths::from_starts(condition);
            let accepting = paths.nearest(|state| condition.output(state) != 0);
            bodies.extend(accepting.map(|state| paths.text_to(state)));
        }
        bodies.iter().map(|body| [opener, body, &closer].concat()).collect()
    }

    /// A rule of bytes may have UTF-8 matches though its shortest are not. This searches the pairs of
    /// a state and the number of bytes that the last character still lacks.
    fn add_utf8_texts(&self, mode: usize, texts: &mut [Vec<Vec<u8>>]) {
        struct Reached {
            state: StateId,
            lacking: usize,
            text: Vec<u8>,
        }
        let alphabet = &self.dfa.alphabet;
        let mut seen = HashSet::new();
        let starts = self.starts(mode).iter().flatten();
        let mut queue: VecDeque<Reached> =
            starts.map(|&state| Reached { state, lacking: 0, text: Vec::new() }).collect();
        while let Some(Reached { state, lacking, text }) = queue.pop_front() {
            for choice in self.verdict(state).iter().filter(|_| lacking == 0) {
                if texts[choice.rule.0].iter().all(|known| std::str::from_utf8(known).is_err()) {
                    texts[choice.rule.0].push(text.clone());
                }
            }
            for step in self.dfa.moves(state) {
                for class in step.classes() {
                    for (byte, lacking) in next_bytes(&alphabet.classes[class], lacking) {
                        if seen.insert((step.to, lacking)) {
                            queue.push_back(Reached {
                                state: step.to,
                                lacking,
                                text: [&text[..], &[byte]].concat(),
                            });
                        }
                    }
                }
            }
        }
    }
}

/// Bytes of `class` that keep a text UTF-8 whose last character lacks so many, each with what is
/// lacking then. First bytes that restrict the second are left out.
fn next_bytes(class: &SymbolSet, lacking: usize) -> Vec<(u8, usize)> {
    let choices = match lacking {
        0 => vec![(0x00..=0x7F, 0), (0xC2..=0xDF, 1), (0xE1..=0xEC, 2), (0xF1..=0xF3, 3)],
        _ => vec![(0x80..=0xBF, lacking - 1)],
    };
    let sample = class.sample().symbol;
    let mut found = Vec::new();
    for (bytes, lacking) in choices {
        let byte =
            if bytes.contains(&sample) { Some(sample) } else { bytes.rev().find(|&byte| class.has(byte)) };
        found.extend(byte.map(|byte| (byte as u8, lacking)));
    }
    found
}

fn remove_repeats(texts: &mut Vec<Vec<u8>>) {
    let mut seen = HashSet::new();
    texts.retain(|text| seen.insert(text.clone()));
}

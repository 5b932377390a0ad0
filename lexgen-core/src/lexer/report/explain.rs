//! Why the lexer reads a text as it does: every rule's attempt at each token.

use std::{cmp::Reverse, collections::HashMap};

use crate::{
    lexer::{Automaton, complaint::example, interpret::Interpreter, prepare::Prepared},
    machine::{Outcome, Token},
    pattern::Kind,
};

/// One piece of the input, and how it was decided.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Explanation {
    /// The piece. It may be a skipped one.
    pub token: Token,
    /// The mode in which it was read.
    pub mode: usize,
    /// The rules that took at least one symbol, best first.
    pub attempts: Vec<Attempt>,
    /// Why it came out so, in words.
    pub reason: String,
}

/// How far one rule got.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Attempt {
    /// Its index.
    pub rule: usize,
    /// Its priority, given or default.
    pub priority: usize,
    /// The end of its longest match, if it has one.
    pub matched: Option<usize>,
    /// The end of what its pattern could take.
    pub reached: usize,
    /// The longest match of its pattern that the rule then refused, if that is longer than `matched`.
    refused: Option<Refusal>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Refusal {
    end: usize,
    /// Whether `except` took it out. Otherwise its lookahead failed.
    is_excepted: bool,
}

/// What the program and the playground say about the pieces of a text.
#[derive(Clone, Copy)]
pub struct Narrator<'a>(pub &'a Automaton);

impl<'a> Narrator<'a> {
    /// Every piece of `text`, with the skipped ones, in linear time.
    pub fn pieces(self, text: &'a [u8]) -> impl Iterator<Item = Token> + 'a {
        let mut interpreter = Interpreter::new(self.0, text);
        std::iter::from_fn(move || interpreter.token())
    }

    /// Explains only the piece that holds this offset, or else the last.
    pub fn explain_at(self, text: &[u8], offset: usize) -> Option<Explanation> {
        let mut interpreter = Interpreter::new(self.0, text);
        let mut token = interpreter.token()?;
        let mut mode = interpreter.token_mode;
        while token.span.end <= offset
            && let Some(next) = interpreter.token()
        {
            token = next;
            mode = interpreter.token_mode;
        }
        interpreter.token_mode = mode;
        Some(self.0.explanation(&mut interpreter, token))
    }

    /// What became of a piece: its token's name, `skipped` or `an error`.
    pub fn fate(self, token: &Token) -> &'a str {
        match token.outcome {
            Outcome::Rule(rule) if self.0.set.rules[rule].skip => "skipped",
            _ => self.0.name_of(token).unwrap_or("an error"),
        }
    }

    /// A line on one attempt at the piece that starts at this offset of `text`.
    pub fn describe(self, attempt: &Attempt, text: &[u8], start: usize) -> String {
        let Attempt { rule, priority, matched, reached, refused } = *attempt;
        let part = |end: usize| example(&text[start..end]);
        let result = match matched {
            Some(end) if end == reached => format!("matches {}", part(end)),
            Some(end) => format!("matches {}, after reading {}", part(end), part(reached)),
            None => format!("reads {} and does not match", part(reached)),
        };
        let result = match refused {
            None => result,
            Some(Refusal { end, is_excepted }) => {
                let cause = if is_excepted { "`except` takes that out" } else { "its lookahead fails there" };
                let shorter = matched.map_or(String::new(), |end| format!("; it matches {}", part(end)));
                format!("would match {}, but {cause}{shorter}", part(end))
            }
        };
        format!("{} (priority {priority}) {result}", self.0.set.rules[rule])
    }

    /// For each name of a token, a number from 0 on, by which to give it a colour.
    pub fn colours(self) -> HashMap<&'a str, usize> {
        let mut colours = HashMap::new();
        let names = self.0.set.rules.iter().filter(|rule| !rule.skip).map(|rule| rule.name.as_str());
        for name in names.chain(self.0.set.unknown.as_deref()) {
            let next = colours.len();
            colours.entry(name).or_insert(next);
        }
        colours
    }
}

impl Automaton {
    /// Lexes `text`, with the reasons. Each rule's run is followed to its end, so on a long text this
    /// can take quadratic time.
    pub fn explain<'a>(&'a self, text: &'a [u8]) -> impl Iterator<Item = Explanation> + 'a {
        let mut interpreter = Interpreter::new(self, text);
        std::iter::from_fn(move || {
            let token = interpreter.token()?;
            Some(self.explanation(&mut interpreter, token))
        })
    }

    fn explanation(&self, interpreter: &mut Interpreter<'_>, token: Token) -> Explanation {
        let mode = interpreter.token_mode;
        let attempts = self.attempts(interpreter, mode, &token);
        Explanation { reason: self.reason(&token, &attempts), token, mode, attempts }
    }

    fn attempts(&self, input: &mut Interpreter<'_>, mode: usize, token: &Token) -> Vec<Attempt> {
        /// A rule's NFA, with the states that it can be in.
        struct Runner<'r> {
            rule: &'r Prepared,
            states: Vec<usize>,
        }
        let combined = &self.combined;
        let start = token.span.start;
        let mut attempts = Vec::new();
        let mut runners = Vec::new();
        for rule in 0..self.set.rules.len() {
            attempts.push(Attempt { rule, priority: 0, matched: None, reached: start, refused: None });
        }
        for rule in self.prepared.iter() {
            attempts[rule.id.0].priority = rule.priority;
            if self.set[rule.id].modes.contains(&mode) {
                runners.push(Runner { rule, states: vec![0] });
            }
        }
        let mut state = combined.dfa.starts[mode * Kind::COUNT + input.kind_before(start) as usize];
        let mut at = start;
        while let Some(current) = state
            && let Some(symbol) = input.symbol(at)
        {
            let sample = self.dfa.alphabet.samples[symbol.class];
            for Runner { rule, states } in &mut runners {
                *states = rule.nfa.advance(states, sample, input.kind_before(at), input.kind_at(at));
                if !states.is_empty() {
                    attempts[rule.id.0].reached = symbol.end;
                }
            }
            runners.retain(|runner| !runner.states.is_empty());
            state = combined.dfa.step(current, symbol.class);
            at = symbol.end;
            let found = &combined.matches[combined.dfa.output_of(state) as usize];
            // A rule with no other NFA than its pattern's has nothing to refuse a match with.
            for Runner { rule, states } in runners.iter().filter(|runner| runner.rule.nfas().count() > 1) {
                let ends_here =
                    |&state: &usize| rule.nfa.ends_when(state).has(input.kind_before(at), input.kind_at(at));
                if states.iter().any(ends_here) {
                    let is_excepted =
                        rule.except.is_some() && found.iter().all(|choice| choice.rule != rule.id);
                    attempts[rule.id.0].refused = Some(Refusal { end: at, is_excepted });
                }
            }
            for choice in found {
                if input.applies(choice, at) {
                    attempts[choice.rule.0].matched = Some(at);
                    attempts[choice.rule.0].refused = None;
                }
            }
        }
        attempts.retain(|attempt| attempt.reached > start);
        attempts.sort_by_key(|a| {
            Reverse((
                a.matched,
                a.matched.map(|_| a.priority),
                token.outcome == Outcome::Rule(a.rule),
                a.reached,
            ))
        });
        attempts
    }

    fn reason(&self, token: &Token, attempts: &[Attempt]) -> String {
        let name = |attempt: &Attempt| &self.set.rules[attempt.rule].name;
        let matched: Vec<&Attempt> = attempts.iter().filter(|attempt| attempt.matched.is_some()).collect();
        match matched[..] {
            [] if token.span.is_empty() => "the input ends here".to_owned(),
            [] if attempts.is_empty() => "no rule can start here".to_owned(),
            [] => "every rule fails before it has matched".to_owned(),
            [best, ..] if token.outcome == Outcome::Error => {
                let rule = &self.set.rules[best.rule];
                if rule.is_opener() && rule.shift.is_none() {
                    format!("`{}` opens here, and is not closed", name(best))
                } else if rule.is_opener() {
                    format!("`{}` opens here, and is not closed or cannot change the mode", name(best))
                } else {
                    format!("`{}` matches, but its change of mode is not possible", name(best))
                }
            }
            [only] => format!("`{}` is the only rule that matches", name(only)),
            [best, next, ..] if best.matched > next.matched => {
                format!("`{}` has the longest match", name(best))
            }
            [best, next, ..] if best.priority > next.priority => {
                format!(
                    "`{}` matches as much as `{}`, and its priority is higher ({} over {})",
                    name(best),
                    name(next),
                    best.priority,
                    next.priority
                )
            }
            [best, next, ..] => format!(
                "`{}` and `{}` tie in length and priority, and `{0}` is the narrower rule",
                name(best),
                name(next)
            ),
        }
    }
}

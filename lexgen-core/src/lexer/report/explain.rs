//! Why the lexer reads a text as it does: every rule's attempt at each token.

use std::cmp::Reverse;

use crate::{
    lexer::{automaton::Automaton, interpret::Interpreter, prepare::Prepared, rules::Matcher},
    machine::{Outcome, Token},
    pattern::context::Kind,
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
}

impl Automaton {
    /// Lexes `text`, with the reasons. Each rule's run is followed to its end, so on a long text this
    /// can take quadratic time.
    pub fn explain<'a>(&'a self, text: &'a [u8]) -> impl Iterator<Item = Explanation> + 'a {
        let mut interpreter = Interpreter::new(self, text);
        std::iter::from_fn(move || {
            let token = interpreter.token()?;
            let mode = interpreter.token_mode;
            let attempts = self.attempts(&mut interpreter, mode, &token);
            Some(Explanation { reason: self.reason(&token, &attempts), token, mode, attempts })
        })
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
            attempts.push(Attempt { rule, priority: 0, matched: None, reached: start });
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
            let output = state.map_or(0, |state| combined.dfa.output(state));
            for found in &combined.matches[output as usize] {
                if input.applies(found, at) {
                    attempts[found.rule.0].matched = Some(at);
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
                if matches!(rule.matcher, Matcher::Nested(..)) || rule.until.is_some() {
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

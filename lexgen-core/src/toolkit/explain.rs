//! Why the lexer reads a text as it does: every rule's attempt at each token.

use std::cmp::Reverse;

use crate::{
    dfa::NONE,
    lexer::{Automaton, Matcher, Outcome, Token, scan::Scanner},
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
        let mut scanner = Scanner::new(self, text);
        std::iter::from_fn(move || {
            let (mode, token) = (scanner.mode(), scanner.token()?);
            let attempts = self.attempts(&mut scanner, mode, &token);
            Some(Explanation { reason: self.reason(&token, &attempts), token, mode, attempts })
        })
    }

    fn attempts(&self, scanner: &mut Scanner, mode: usize, token: &Token) -> Vec<Attempt> {
        let ((rules, combined), start) = (&self.stages, token.span.start);
        let (mut state, mut at) =
            (combined.dfa.starts[mode * Kind::COUNT + scanner.kind_before(start) as usize], start);
        let mut attempts: Vec<Attempt> = rules
            .iter()
            .map(|r| Attempt { rule: r.rule, priority: r.priority, matched: None, reached: start })
            .collect();
        let mut running: Vec<(usize, Vec<usize>)> = (0..rules.len())
            .filter(|&r| self.set.rules[r].modes.contains(&mode))
            .map(|r| (r, vec![0]))
            .collect();
        while let Some((class, length)) = scanner.symbol(at).filter(|_| state != NONE) {
            let (symbol, before, after) =
                (self.dfa.alphabet.samples[class], scanner.kind_before(at), scanner.kind_at(at));
            (state, at) = (combined.dfa.step(state, class), at + length);
            running.retain_mut(|(rule, states)| {
                *states = rules[*rule].nfa.advance(states, symbol, before, after);
                attempts[*rule].reached = if states.is_empty() { attempts[*rule].reached } else { at };
                !states.is_empty()
            });
            for found in &combined.matches[combined.dfa.output(state) as usize] {
                if found.next.has(scanner.kind_at(at)) && scanner.holds(rules[found.nfa].rule, at) {
                    attempts[found.nfa].matched = Some(at);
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
            [] if attempts.is_empty() => "no rule can start here".to_owned(),
            [] => "every rule fails before it has matched".to_owned(),
            [best, ..] if token.outcome == Outcome::Error => match self.set.rules[best.rule].matcher {
                Matcher::Nested(..) => {
                    format!("`{}` opens here, and is not closed or cannot change the mode", name(best))
                }
                _ => format!("`{}` matches, but its change of mode is not possible", name(best)),
            },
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

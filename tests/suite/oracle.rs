//! The tokens of a text, by trying every rule at every place.

use lexgen_core::lexer::{Literal, Matcher, Rule, RuleSet, Shift};

use crate::{
    Lexeme,
    rule_oracle::{Compiled, closer_end},
    walk::with_group,
};

/// How far a consumer bumps the token that ends at a place.
pub(crate) type Bump = fn(&str, usize) -> usize;

pub(crate) const NO_BUMP: Bump = |_, _| 0;
pub(crate) const SOME_BUMPS: Bump = |text, end| {
    let wanted = [0, 1, 0, 0, 3, 0, 70][end % 7];
    (end + wanted..=text.len()).find(|&at| text.is_char_boundary(at)).map_or(0, |at| at - end)
};

/// A token, an error, a skip or a fallback.
pub(crate) struct Match {
    /// A skip and a fallback have none.
    pub(crate) name: Option<String>,
    pub(crate) span: lexgen::Span,
    /// The mode after it, and how many are on the stack.
    pub(crate) modes: (usize, usize),
}

pub(crate) struct Oracle<'r> {
    set: &'r RuleSet,
    rules: Vec<Compiled>,
}

impl<'r> Oracle<'r> {
    pub(crate) fn new(set: &'r RuleSet) -> Self {
        Self { set, rules: set.rules.iter().map(Compiled::new).collect() }
    }

    /// The tokens of `text`, which must not begin with a byte-order mark. Where the engines cannot
    /// tell how far an error reaches, the end is taken from the error in `found` that starts there.
    pub(crate) fn lexemes(&self, text: &str, bump: Bump, found: &[Lexeme]) -> Vec<Lexeme> {
        let matches = self.matches(text, bump, found).into_iter();
        matches.filter_map(|Match { name, span, .. }| Some((name?, span))).collect()
    }

    /// As [`lexemes`](Self::lexemes), with all that comes between them.
    pub(crate) fn matches(&self, text: &str, bump: Bump, found: &[Lexeme]) -> Vec<Match> {
        let mut matches = Vec::new();
        let mut add = |name: Option<String>, span: lexgen::Span, modes: &[usize]| {
            matches.push(Match { name, span, modes: (modes[modes.len() - 1], modes.len()) });
        };
        let mut modes = vec![0];
        let mut start = 0;
        while start < text.len() {
            let mode = modes[modes.len() - 1];
            let (name, end) = if let Some((rule, end)) = self.winner(text, start, mode) {
                self.complete(rule, text, start..end, &mut modes)
            } else if self.fall_back(&mut modes) {
                (None, start)
            } else {
                let given = found
                    .iter()
                    .find(|lexeme| lexeme.1.start == start)
                    .map_or(start + 1, |lexeme| lexeme.1.end);
                let name = self.set.unknown.as_deref().unwrap_or("!error");
                (Some(name.to_owned()), self.unmatched_end(text, start, mode).unwrap_or(given))
            };
            let bumped = if name.is_some() { bump(text, end) } else { 0 };
            add(name, start..end, &modes);
            start = end + bumped;
        }
        let ends = || self.set.rules.iter().filter(|rule| rule.matcher == Matcher::End);
        let own = |modes: &[usize]| ends().find(|rule| rule.modes.contains(&modes[modes.len() - 1]));
        while own(&modes).is_none() && self.fall_back(&mut modes) {}
        let last = own(&modes).or(ends().find(|rule| rule.modes.is_empty()));
        add(last.map(|rule| rule.name.clone()), start..start, &modes);
        matches
    }

    /// What a match of the rule with this index gives, unless it is skipped, and where that ends.
    fn complete(
        &self,
        index: usize,
        text: &str,
        span: lexgen::Span,
        modes: &mut Vec<usize>,
    ) -> (Option<String>, usize) {
        let rule = &self.set.rules[index];
        let group = self.rules[index].group(text, span.clone());
        let (is_closed, end) = match &rule.until {
            Some(closer) => {
                closer_end(rule, closer, group.flatten().unwrap_or_default(), text.as_bytes(), span.end)
                    .map_or((false, text.len()), |end| (true, end))
            }
            None => close_nest(self.set, rule, text.as_bytes(), span.end),
        };
        if !is_closed || !shift(rule, modes, self.set.modes.len()) {
            return (Some("!error".to_owned()), end);
        }
        let name = group.map_or(rule.name.clone(), |group| with_group(&rule.name, group));
        ((!rule.skip).then_some(name), end)
    }

    fn fall_back(&self, modes: &mut Vec<usize>) -> bool {
        let top = modes.len() - 1;
        match self
            .set
            .otherwise
            .iter()
            .find(|otherwise| otherwise.mode == modes[top])
            .map(|found| found.switch)
        {
            Some(Some(target)) => modes[top] = target,
            Some(None) if top > 0 => modes.truncate(top),
            _ => return false,
        }
        true
    }

    fn of_mode(&self, mode: usize) -> impl Iterator<Item = usize> {
        let applies = move |rule: &Rule| rule.modes.contains(&mode) && rule.matcher != Matcher::End;
        (0..self.rules.len()).filter(move |&rule| applies(&self.set.rules[rule]))
    }

    fn winner(&self, text: &str, start: usize, mode: usize) -> Option<(usize, usize)> {
        let matches = self
            .of_mode(mode)
            .filter_map(|rule| Some((rule, self.rules[rule].longest(text.as_bytes(), start)?)));
        matches.max_by_key(|&(rule, end)| (end, self.set.rules[rule].priority))
    }

    fn unmatched_end(&self, text: &str, start: usize, mode: usize) -> Option<usize> {
        let failures = self.of_mode(mode).map(|rule| self.rules[rule].failure(text.as_bytes(), start));
        let last = failures.collect::<Option<Vec<usize>>>()?.into_iter().fold(start + 1, usize::max);
        let end = (last..).find(|&at| self.set.bytes || text.is_char_boundary(at))?;
        let goes_on =
            self.set.unknown.is_some() && end < text.len() && self.winner(text, end, mode).is_none();
        if goes_on { self.unmatched_end(text, end, mode) } else { Some(end) }
    }
}

fn close_nest(set: &RuleSet, rule: &Rule, text: &[u8], mut at: usize) -> (bool, usize) {
    let Matcher::Nested(_, close) = &rule.matcher else { return (true, at) };
    let mut depth = 1;
    while depth > 0 && at < text.len() {
        let length = |delimiter: &Literal| {
            text[at..].starts_with(delimiter.as_bytes()).then(|| delimiter.as_bytes().len())
        };
        let siblings = set.rules.iter().filter_map(|rule| match &rule.matcher {
            Matcher::Nested(open, same) if same == close => length(open),
            _ => None,
        });
        let opens = siblings.min().unwrap_or(0);
        let closes = length(close).unwrap_or(0);
        depth += opens.cmp(&closes) as isize;
        at += opens.max(closes).max(1);
    }
    (depth == 0, at)
}

fn shift(rule: &Rule, modes: &mut Vec<usize>, count: usize) -> bool {
    match rule.shift {
        Some(Shift::Push(_) | Shift::SwitchAndPush(..))
            if modes.len() > if count > 2 { 128 } else { 256 } =>
        {
            return false;
        }
        Some(Shift::Pop) if modes.len() == 1 => return false,
        Some(Shift::Push(mode)) => modes.push(mode),
        Some(Shift::Switch(mode)) => *modes.last_mut().unwrap() = mode,
        Some(Shift::SwitchAndPush(below, mode)) => {
            modes.pop();
            modes.extend([below, mode]);
        }
        Some(_) => drop(modes.pop()),
        None => {}
    }
    true
}

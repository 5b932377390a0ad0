//! The longest match, by a scan that stops where the text in hand ends and later goes on.
//!
//! It reads each symbol once and never backs up: the automaton and every undecided condition move
//! together. So it has its answer at the first symbol that decides it.
//!
//! It needs no guard. Two runs in one state at one place are decided by the same symbol, and a scan
//! comes here only if the symbols that decided all earlier ones do not decide it. So the scans that
//! pass over any one place are in different states there, and the total work is linear.

use alloc::{vec, vec::Vec};

use super::{
    foresight::Prospect,
    format::{Kind, State, Tables},
    input::Input,
    step::Stop,
};
use crate::{
    action::{Action, Match},
    beyond::Beyond,
};

/// How much a scan must find out.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Goal {
    Longest,
    /// Only whether anything matches.
    Any,
}

/// A match that stands if its condition comes to hold.
#[derive(Clone, Copy)]
struct Pending {
    found: Match,
    condition: State,
}

/// Every place in it counts from the start of the match, so the text before that may come and go.
/// [`is_consistent`](Self::is_consistent) states what holds between calls.
#[derive(Clone)]
pub(crate) struct Scan {
    /// The automaton's latest state, and how far it has come.
    run: Stop,
    is_running: bool,
    /// Whether the matches that end where the run stands have been noted.
    is_judged: bool,
    /// How far the conditions have come, which is as far as the run or further.
    read: usize,
    best: Option<Match>,
    /// Each is better than `best` and than those before it. No two are in the same state.
    pending: Vec<Pending>,
    /// Scratch space, with a place for each state of a condition.
    is_taken: Vec<bool>,
}

impl Scan {
    pub(crate) fn new(input: Input<'_>, start: usize) -> Self {
        Self {
            run: Stop { state: input.start_state(start), at: 0 },
            is_running: true,
            is_judged: false,
            read: 0,
            best: input.falls_back.then_some(Match { action: Action::OTHERWISE, end: 0 }),
            pending: Vec::new(),
            is_taken: Vec::new(),
        }
    }

    /// The match or the error will be at least this long.
    pub(crate) fn least_length(&self) -> usize {
        let shortest = self.best.or(self.pending.first().map(|pending| pending.found));
        shortest.map_or(self.run.at, |found| found.end)
    }

    /// Goes on with the match at `start`. Gives `None` if more input is needed. With [`Goal::Any`], a match
    /// is told by an action other than `ERROR`, and may not be the one that wins.
    pub(crate) fn resume(&mut self, input: Input<'_>, start: usize, goal: Goal) -> Option<Match> {
        debug_assert!(self.is_consistent(input, start), "a scan goes on in a text that is not its own");
        if self.read_on(input, start, goal).is_none() {
            let is_sure = goal == Goal::Any && (self.best.is_some() || self.is_sure_to_match(input));
            return is_sure.then_some(Match { action: Action::SKIP, end: start });
        }
        Some(match self.best {
            Some(best) => Match { end: start + best.end, ..best },
            None => input.unmatched(start, Stop { at: start + self.run.at, ..self.run }),
        })
    }

    /// The matches lie in order in what the run has read, the conditions are level with a run that is alive, and
    /// all of that is in the text. Each condition is undecided, and they are no more than there are states.
    fn is_consistent(&self, input: Input<'_>, start: usize) -> bool {
        let matches = self.best.into_iter().chain(self.pending.iter().map(|pending| pending.found));
        let conditions = State::FIRST.0..input.tables.conditions_end.0;
        matches.map(|found| found.end).chain([self.run.at, self.read, input.text.len() - start]).is_sorted()
            && (!self.is_running || self.run.at == self.read)
            && self.pending.len() <= conditions.len()
            && self.pending.iter().all(|pending| conditions.contains(&pending.condition.0))
    }

    /// Reads until `goal` is reached. Gives `None` if the text in hand is not enough.
    fn read_on(&mut self, input: Input<'_>, start: usize, goal: Goal) -> Option<()> {
        loop {
            let at = start + self.read;
            if !self.is_judged {
                self.judge(input, at)?;
                self.is_judged = true;
            }
            if goal == Goal::Any && self.best.is_some() {
                return Some(());
            }
            if at == input.text.len() {
                return self.meet_the_end(input);
            }
            if !self.is_running && self.pending.is_empty() {
                return Some(());
            }
            self.advance(input, start);
        }
    }

    /// Decides the match at the end of the text in hand, if what lies beyond allows.
    fn meet_the_end(&mut self, input: Input<'_>) -> Option<()> {
        let tables = input.tables;
        match input.beyond {
            Beyond::More if self.is_running && (self.best.is_none() || tables.has_moves(self.run.state)) => {
                return None;
            }
            Beyond::More => {}
            Beyond::End => self.settle(input, |condition| tables.outcome_at_end(condition)),
            Beyond::Break => {
                let column = tables.break_column();
                self.settle(input, |condition| tables.step(condition, column));
            }
        }
        self.pending.is_empty().then_some(())
    }

    /// Whether something matches, whatever comes after the text in hand.
    fn is_sure_to_match(&self, input: Input<'_>) -> bool {
        let Input { text, tables, .. } = input;
        if !tables.looks_ahead || input.beyond != Beyond::More {
            return false;
        }
        let prospect = Prospect {
            state: if self.is_running { self.run.state } else { State::DEAD },
            before: tables.kind_before(text, text.len()),
            conditions: self.pending.iter().map(|pending| pending.condition).collect(),
        };
        prospect.is_sure_to_match(tables)
    }

    /// Reads one symbol, or a run on which the state stays and only the last match counts.
    #[inline]
    fn advance(&mut self, input: Input<'_>, start: usize) {
        let tables = input.tables;
        let symbol = tables.symbol(input.text, start + self.read);
        self.read = symbol.end - start;
        if !self.pending.is_empty() {
            self.settle(input, |condition| tables.step(condition, symbol.column));
        }
        let next = if self.is_running { tables.step(self.run.state, symbol.column) } else { State::DEAD };
        if next.is(State::DEAD) {
            self.is_running = false;
        } else {
            if next.is(self.run.state)
                && self.pending.is_empty()
                && (tables.accepts(next) || !tables.looks_ahead)
            {
                self.read = tables.loop_end(input.text, next, symbol) - start;
            }
            self.run = Stop { state: next, at: self.read };
            self.is_judged = false;
        }
    }

    /// Notes the matches that end at `at`, unless they depend on a symbol that is yet to come.
    #[inline]
    fn judge(&mut self, input: Input<'_>, at: usize) -> Option<()> {
        let Input { text, tables, .. } = input;
        let state = self.run.state;
        if tables.accepts(state) {
            self.best = Some(Match { action: tables.action(state), end: self.read });
            self.pending.clear();
        } else if tables.looks_ahead {
            let next = input.kind_at(at).or_else(|| any_kind(tables, state))?;
            let older = self.pending.len();
            for choice in tables.choices(state).filter(|choice| choice.suits(next)) {
                let candidate = tables.candidate(choice, text, at);
                let found = Match { action: candidate.action, end: self.read };
                self.pending.insert(older, Pending { found, condition: candidate.condition });
            }
            if self.pending.len() > older {
                self.settle(input, |condition| condition);
            }
        }
        Some(())
    }

    /// Moves each condition, and drops the matches that can no longer win: those whose condition has
    /// failed, and those whose condition will fare as a better one's does.
    fn settle(&mut self, input: Input<'_>, step: impl Fn(State) -> State) {
        if self.is_taken.is_empty() {
            self.is_taken = vec![false; input.tables.conditions_end.0];
        }
        let mut first_kept = self.pending.len();
        for index in (0..self.pending.len()).rev() {
            let Pending { found, condition } = self.pending[index];
            let condition = step(condition);
            if condition.is(State::HOLDS) {
                self.best = Some(found);
                break;
            }
            if !condition.is(State::DEAD) && !self.is_taken[condition.0] {
                self.is_taken[condition.0] = true;
                first_kept -= 1;
                self.pending[first_kept] = Pending { found, condition };
            }
        }
        self.pending.drain(..first_kept);
        for pending in &self.pending {
            self.is_taken[pending.condition.0] = false;
        }
    }
}

/// A kind that stands for all, if the choices of `state` come to the same before each.
fn any_kind(tables: &Tables<'_>, state: State) -> Option<Kind> {
    let first = contenders(tables, state, Kind::EDGE);
    (1..Kind::COUNT as u8).all(|kind| contenders(tables, state, Kind(kind)) == first).then_some(Kind::EDGE)
}

/// The action and the condition of each choice of `state` that can win before a symbol of this kind.
fn contenders(tables: &Tables<'_>, state: State, next: Kind) -> Vec<(Action, usize)> {
    let mut contenders = Vec::new();
    for choice in tables.choices(state).filter(|choice| choice.suits(next)) {
        contenders.push((choice.action, choice.condition));
        if choice.condition == 0 {
            break;
        }
    }
    contenders
}

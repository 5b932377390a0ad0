//! FIRST and FOLLOW, and the choices that one token of lookahead cannot make.

use std::collections::BTreeSet;

use crate::{
    diagnostic::Severity,
    grammar::{Complaint, Grammar, Symbol, analysis::Shortest},
};

/// Terminals, and `END` for the end of the input.
type Set = BTreeSet<usize>;

const END: usize = usize::MAX;

struct Sets<'g> {
    grammar: &'g Grammar,
    shortest: Shortest,
    first: Vec<Set>,
    follow: Vec<Set>,
}

impl Grammar {
    /// A warning named `ll1` for each rule, group or repeat at which recursive descent with one token
    /// of lookahead could not choose, with the FIRST and FOLLOW sets that clash.
    pub fn ll1_conflicts(&self) -> Vec<Complaint> {
        let grammar = self.reduced();
        let sets = Sets::new(&grammar);
        grammar.by_head().iter().enumerate().filter_map(|(head, list)| sets.conflict(head, list)).collect()
    }
}

/// Makes each set take in those that flow into it. `flows` lists, for each set, where it flows.
fn propagate(sets: &mut [Set], flows: &[Vec<usize>]) {
    let mut news: Vec<(usize, usize)> =
        sets.iter().enumerate().flat_map(|(at, set)| set.iter().map(move |&member| (at, member))).collect();
    while let Some((from, member)) = news.pop() {
        news.extend(flows[from].iter().filter(|&&to| sets[to].insert(member)).map(|&to| (to, member)));
    }
}

impl<'g> Sets<'g> {
    fn new(grammar: &'g Grammar) -> Self {
        let empty = vec![Set::new(); grammar.count()];
        let mut sets =
            Self { grammar, shortest: Shortest::new(grammar), first: empty.clone(), follow: empty };
        let mut flows = vec![Vec::new(); grammar.count()];
        for production in &grammar.productions {
            for &symbol in sets.openers(&production.body) {
                match symbol {
                    Symbol::Terminal(terminal) => sets.first[production.head].extend([terminal]),
                    Symbol::Nonterminal(number) => flows[number].push(production.head),
                }
            }
        }
        propagate(&mut sets.first, &flows);
        for flow in &mut flows {
            flow.clear();
        }
        sets.follow[grammar.start].insert(END);
        for production in &grammar.productions {
            let mut after = Set::new();
            let mut can_end = true;
            for &symbol in production.body.iter().rev() {
                if let Symbol::Nonterminal(number) = symbol {
                    sets.follow[number].extend(&after);
                    if can_end {
                        flows[production.head].push(number);
                    }
                }
                if !sets.shortest.is_nullable(symbol) {
                    after = Set::new();
                    can_end = false;
                }
                after.extend(sets.first_of(&[symbol]));
            }
        }
        propagate(&mut sets.follow, &flows);
        sets
    }

    /// The symbols of `body` that can give its first token.
    fn openers<'b>(&self, body: &'b [Symbol]) -> &'b [Symbol] {
        &body[..body
            .iter()
            .position(|&symbol| !self.shortest.is_nullable(symbol))
            .map_or(body.len(), |at| at + 1)]
    }

    fn first_of(&self, body: &[Symbol]) -> Set {
        let of = |symbol: &Symbol| match *symbol {
            Symbol::Terminal(terminal) => Set::from([terminal]),
            Symbol::Nonterminal(number) => self.first[number].clone(),
        };
        self.openers(body).iter().flat_map(of).collect()
    }

    fn shown(&self, set: &Set) -> String {
        let name = |&member: &usize| {
            self.grammar.terminals().get(member).map_or("end of input".to_owned(), ToString::to_string)
        };
        format!("{{{}}}", set.iter().map(name).collect::<Vec<_>>().join(", "))
    }

    fn conflict(&self, head: usize, list: &[usize]) -> Option<Complaint> {
        let body = |at: usize| &self.grammar.productions[list[at]].body;
        let follow = |at: usize| {
            self.follow[head].iter().copied().filter(move |_| self.shortest.of_body(body(at)) == Some(0))
        };
        let choosers: Vec<Set> = (0..list.len())
            .map(|at| self.first_of(body(at)).into_iter().chain(follow(at)).collect())
            .collect();
        let mut claimed = std::collections::HashMap::new();
        let (a, b) = choosers
            .iter()
            .enumerate()
            .find_map(|(b, set)| set.iter().find_map(|&member| Some((claimed.insert(member, b)?, b))))?;
        let rules = &self.grammar.names.nonterminals;
        let shared = &choosers[a] & &choosers[b];
        let subject = rules[head].owner.map_or(format!("`{}`", rules[head].name), |owner| {
            format!("this part of `{}`", rules[owner].name)
        });
        let message = format!("{subject} is not LL(1): two choices fit on {}", self.shown(&shared));
        let mut complaint = Complaint::new(Severity::Warning("ll1"), rules[head].place.clone(), message);
        for body in [a, b].map(body) {
            complaint = complaint.note(format!(
                "FIRST({}) = {}",
                self.grammar.names.shown_body(body),
                self.shown(&self.first_of(body))
            ));
        }
        let name = self.grammar.names.shown(Symbol::Nonterminal(head));
        complaint = complaint.note(format!("FOLLOW({name}) = {}", self.shown(&self.follow[head])));
        let recurses = [a, b].iter().any(|&at| body(at).first() == Some(&Symbol::Nonterminal(head)));
        let may_be_empty = [a, b].iter().any(|&at| self.shortest.of_body(body(at)) == Some(0));
        Some(complaint.help(if recurses {
            "write the left recursion as a repeat, as in `a (\"+\" a)*`, or as right recursion"
        } else if may_be_empty {
            "it can be left out, and what follows it can begin as it does"
        } else {
            "factor out what the choices begin with"
        }))
    }
}

//! FIRST and FOLLOW, and the choices that one token of lookahead cannot make.

use std::collections::{BTreeSet, HashMap};

use crate::grammar::{Complaint, Grammar, Symbol, analysis::Shortest};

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
        grammar.bodies().iter().enumerate().filter_map(|(head, list)| sets.conflict(head, list)).collect()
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
        let mut flows = vec![Vec::new(); grammar.count()];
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
        let needed = body.iter().position(|&symbol| !self.shortest.is_nullable(symbol));
        needed.map_or(body, |at| &body[..=at])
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

    /// The tokens on which this body of `head` can be chosen.
    fn choosers(&self, head: usize, body: &[Symbol]) -> Set {
        let first = self.first_of(body);
        if self.shortest.of_body(body) == Some(0) { &first | &self.follow[head] } else { first }
    }

    fn conflict(&self, head: usize, bodies: &[&[Symbol]]) -> Option<Complaint> {
        let mut claimed = HashMap::new();
        let rivals = bodies.iter().find_map(|&body| {
            let rival = self.choosers(head, body).into_iter().find_map(|member| claimed.insert(member, body));
            Some([rival?, body])
        })?;
        let names = &self.grammar.names;
        let shared = &self.choosers(head, rivals[0]) & &self.choosers(head, rivals[1]);
        let part = if names.is_helper(Symbol::Nonterminal(head)) { "this part of " } else { "" };
        let rule = self.grammar.name(names.rule_of(head));
        let message = format!("{part}`{rule}` is not LL(1): two choices fit on {}", self.shown(&shared));
        let mut complaint = self.grammar.warning("ll1", head, message);
        for body in rivals {
            let first = self.shown(&self.first_of(body));
            complaint = complaint.note(format!("FIRST({}) = {first}", names.shown_body(body)));
        }
        let name = names.shown(Symbol::Nonterminal(head));
        complaint = complaint.note(format!("FOLLOW({name}) = {}", self.shown(&self.follow[head])));
        let recurses = rivals.iter().any(|body| body.first() == Some(&Symbol::Nonterminal(head)));
        let may_be_empty = rivals.iter().any(|body| self.shortest.of_body(body) == Some(0));
        Some(complaint.help(if recurses {
            "write the left recursion as a repeat, as in `a (\"+\" a)*`, or as right recursion"
        } else if may_be_empty {
            "it can be left out, and what follows it can begin as it does"
        } else {
            "factor out what the choices begin with"
        }))
    }
}

//! JFLAP's finite and pushdown automata. Each character of a label is a symbol, and the stack starts as `Z`.

use std::collections::{HashMap, HashSet};

use lexgen_core::{grammar::Complaint, internal::written_name};
use roxmltree::Node;

use super::{
    translation::{Subject, Translation, quoted},
    xml::{child, children, content, error},
};

/// The most characters of a range such as `[a-z]`, each of which becomes a move.
const WIDEST_RANGE: usize = 256;

#[derive(Default)]
struct States {
    by_id: HashMap<String, String>,
    taken: HashSet<String>,
}

impl States {
    /// A name like `wanted` that no other state has, as our format writes it.
    fn fresh(&mut self, wanted: &str) -> String {
        let words: Vec<&str> = wanted.split_whitespace().collect();
        let wanted = words.join(" ").replace('<', "‹").replace('>', "›");
        let mut name = wanted.clone();
        let mut count = self.taken.len();
        while !self.taken.insert(name.clone()) {
            name = format!("{wanted}_{count}");
            count += 1;
        }
        written_name(&name)
    }

    fn end(&self, transition: Node, tag: &str) -> Result<String, Complaint> {
        let node = child(transition, tag)
            .ok_or_else(|| error(transition, format!("this transition has no `<{tag}>`")))?;
        self.by_id.get(content(node).trim()).cloned().ok_or_else(|| error(node, "no state has this id"))
    }
}

pub(super) fn translate(root: Node, subject: Subject, out: &mut Translation) -> Result<(), Complaint> {
    // Before JFLAP 6, the states stand directly in the structure.
    let automaton = child(root, "automaton").unwrap_or(root);
    let mut states = States::default();
    let mut start = None;
    let mut finals: Vec<(Node, String)> = Vec::new();
    for node in children(automaton, "state").chain(children(automaton, "block")) {
        let id = node.attribute("id").ok_or_else(|| error(node, "this state has no id"))?.trim();
        let given = node.attribute("name").filter(|name| !name.trim().is_empty());
        let name = states.fresh(&given.map_or(format!("q{id}"), str::to_owned));
        if states.by_id.insert(id.to_owned(), name.clone()).is_some() {
            return Err(error(node, "another state has this id"));
        }
        if child(node, "initial").is_some() && start.replace((node, name.clone())).is_some() {
            return Err(error(node, "another state is the initial one too"));
        }
        if child(node, "final").is_some() {
            finals.push((node, name));
        }
    }
    let (start_node, start) = start.ok_or_else(|| error(automaton, "the automaton has no initial state"))?;
    let names: Vec<&str> = finals.iter().map(|(_, name)| name.as_str()).collect();
    let final_node = finals.first().map_or(automaton, |(node, _)| *node);
    let final_line = format!("final {}", names.join(" "));
    if subject == Subject::Finite {
        out.line(start_node, &format!("start {start}"));
        out.line(final_node, &final_line);
        for transition in children(automaton, "transition") {
            finite_move(transition, &states, out)?;
        }
        return Ok(());
    }

    // JFLAP asks at each run how to accept. An automaton without final states can only mean an empty stack.
    let mut pops = children(automaton, "transition").filter_map(|node| child(node, "pop"));
    let needs_bottom = finals.is_empty() || pops.any(|pop| content(pop).contains('Z'));
    out.line(start_node, &format!("start {start} {}", if needs_bottom { "Z" } else { "" }));
    out.line(final_node, if finals.is_empty() { "empty-stack" } else { &final_line });
    for transition in children(automaton, "transition") {
        pushdown_move(transition, &mut states, out)?;
    }
    Ok(())
}

fn finite_move(transition: Node, states: &States, out: &mut Translation) -> Result<(), Complaint> {
    let from = states.end(transition, "from")?;
    let to = states.end(transition, "to")?;
    let read = label(transition, out);
    let labels: Vec<String> = match read.chars().collect::<Vec<_>>()[..] {
        [] => vec!["ε".to_owned()],
        ['[', low, '-', high, ']'] if (low..=high).nth(WIDEST_RANGE).is_none() => {
            (low..=high).map(quoted).collect()
        }
        [_, _, ..] if read.contains('[') => {
            let message = "JFLAP takes a label with `[` as a range, which must look like `[a-z]`";
            return Err(error(transition, message));
        }
        _ => vec![lexgen_core::internal::quoted(read.as_bytes())],
    };
    for label in labels {
        out.line(transition, &format!("{from}, {label} -> {to}"));
    }
    Ok(())
}

/// What a transition reads.
fn label(transition: Node, out: &mut Translation) -> String {
    let read = out.word(transition, "read");
    if read.chars().count() > 1 && read.contains([',', '|', ' ']) {
        let message =
            format!("to JFLAP the label {read:?} is one string and no list of choices, and it is read so");
        let place = child(transition, "read").unwrap_or(transition);
        out.warn(place, &message, "give each symbol a transition of its own");
    }
    read
}

/// A move that reads or pops several symbols passes through new states, one for each.
fn pushdown_move(transition: Node, states: &mut States, out: &mut Translation) -> Result<(), Complaint> {
    let stack_symbol = |c: char| if c.is_ascii_alphanumeric() { c.to_string() } else { quoted(c) };
    let mut from = states.end(transition, "from")?;
    let to = states.end(transition, "to")?;
    let reads: Vec<String> = label(transition, out).chars().map(quoted).collect();
    let pops: Vec<String> = out.word(transition, "pop").chars().map(stack_symbol).collect();
    let pushes: Vec<String> = out.word(transition, "push").chars().map(stack_symbol).collect();
    let count = reads.len().max(pops.len()).max(1);
    for step in 0..count {
        let is_last = step + 1 == count;
        let next = if is_last { to.clone() } else { states.fresh("between") };
        // The stack must not be empty while there is more to read, so the pops come last.
        let pop = (step + pops.len()).checked_sub(count).map_or("ε", |at| &pops[at]);
        let read = reads.get(step).map_or("ε", String::as_str);
        let push = if is_last { pushes.join(" ") } else { String::new() };
        out.line(transition, &format!("{from}, {read}, {pop} -> {next}, {push}"));
        from = next;
    }
    Ok(())
}

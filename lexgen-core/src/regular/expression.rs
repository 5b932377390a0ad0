//! Regexes built through constructors that simplify. Equal expressions are one node, and each node
//! keeps its text, so comparing and printing need no recursion.

use std::collections::HashMap;

use super::label;
use crate::pattern::SymbolSet;

pub(crate) type Id = usize;

/// The empty string.
pub(crate) const EMPTY: Id = 0;

#[derive(Clone, PartialEq, Eq, Hash)]
enum Form {
    Set(SymbolSet),
    Concat(Vec<Id>),
    Alternate(Vec<Id>),
    Optional(Id),
    Star(Id),
    Plus(Id),
}

struct Node {
    form: Form,
    text: String,
    nullable: bool,
}

pub(crate) struct Expressions {
    nodes: Vec<Node>,
    numbers: HashMap<Form, Id>,
    /// The bytes of text made so far.
    pub(super) spent: usize,
}

impl Expressions {
    pub(super) fn new() -> Self {
        let mut all = Self { nodes: Vec::new(), numbers: HashMap::new(), spent: 0 };
        all.intern(Form::Concat(Vec::new()));
        all
    }

    pub(crate) fn text(&self, id: Id) -> &str {
        &self.nodes[id].text
    }

    pub(super) fn set(&mut self, set: SymbolSet) -> Id {
        self.intern(Form::Set(set))
    }

    /// Turns `x x*` and `x* x` into `x+`, and drops an `x*` or `x?` beside an `x*`.
    pub(crate) fn concat(&mut self, operands: &[Id]) -> Id {
        let mut parts: Vec<Id> = Vec::new();
        for part in operands.iter().flat_map(|&operand| self.factors(operand)).collect::<Vec<_>>() {
            let last = parts.last().map(|&last| self.nodes[last].form.clone());
            match (last, self.nodes[part].form.clone()) {
                (Some(Form::Star(a) | Form::Plus(a)), Form::Star(b) | Form::Optional(b)) if a == b => {}
                (_, Form::Star(body)) if parts.ends_with(&self.factors(body)) => {
                    parts.truncate(parts.len() - self.factors(body).len());
                    parts.push(self.intern(Form::Plus(body)));
                }
                _ => {
                    parts.push(part);
                    self.close_loop(&mut parts);
                }
            }
        }
        if let [only] = parts[..] { only } else { self.intern(Form::Concat(parts)) }
    }

    /// Turns a final `x (y x)* y` into `(x y)+`, where `x` may be empty.
    fn close_loop(&mut self, parts: &mut Vec<Id>) {
        const LONGEST_TAIL: usize = 8;
        for at in (parts.len().saturating_sub(LONGEST_TAIL + 1)..parts.len() - 1).rev() {
            let Form::Star(body) = self.nodes[parts[at]].form else { continue };
            if let Some(front) =
                self.factors(body).strip_prefix(&parts[at + 1..]).filter(|front| parts[..at].ends_with(front))
            {
                let rotated = self.concat(&[front, &parts[at + 1..]].concat());
                parts.truncate(at - front.len());
                return parts.push(self.intern(Form::Plus(rotated)));
            }
        }
    }

    /// Merges classes, and factors out what two choices begin or end with.
    pub(super) fn alternate(&mut self, a: Id, b: Id) -> Id {
        self.alternate_within(a, b, 20)
    }

    fn alternate_within(&mut self, a: Id, b: Id, depth: usize) -> Id {
        let mut choices = self.choices(a);
        for choice in self.choices(b) {
            let merged =
                (0..choices.len()).find_map(|at| Some((at, self.merge(choices[at], choice, depth)?)));
            match merged {
                Some((at, merged)) => choices[at] = merged,
                None => choices.push(choice),
            }
        }
        let has_empty = choices.contains(&EMPTY);
        choices.retain(|&choice| choice != EMPTY);
        let whole = match choices[..] {
            [] => EMPTY,
            [only] => only,
            _ => self.intern(Form::Alternate(choices)),
        };
        match self.nodes[whole].form {
            _ if !has_empty || self.nodes[whole].nullable => whole,
            Form::Plus(body) => self.intern(Form::Star(body)),
            _ => self.intern(Form::Optional(whole)),
        }
    }

    fn merge(&mut self, a: Id, b: Id, depth: usize) -> Option<Id> {
        if a == b {
            return Some(a);
        }
        if let (Form::Set(left), Form::Set(right)) = (&self.nodes[a].form, &self.nodes[b].form) {
            return Some(self.set(left.union(right)));
        }
        let left = self.factors(a);
        let right = self.factors(b);
        let front = left.iter().zip(&right).take_while(|(a, b)| a == b).count();
        let back =
            left[front..].iter().rev().zip(right[front..].iter().rev()).take_while(|(a, b)| a == b).count();
        if front + back == 0 || depth == 0 {
            return None;
        }
        let [a, b] = [&left, &right].map(|parts| self.concat(&parts[front..parts.len() - back]));
        let middle = self.alternate_within(a, b, depth - 1);
        Some(self.concat(&[&left[..front], &[middle], &left[left.len() - back..]].concat()))
    }

    /// Inside a star, `x*`, `x+` and `x?` are just `x`.
    pub(crate) fn star(&mut self, body: Id) -> Id {
        let bare = |choice: Id| {
            if let Form::Star(inner) | Form::Plus(inner) = self.nodes[choice].form { inner } else { choice }
        };
        let choices: Vec<Id> =
            self.choices(body).into_iter().filter(|&choice| choice != EMPTY).map(bare).collect();
        choices
            .into_iter()
            .reduce(|a, b| self.alternate(a, b))
            .map_or(EMPTY, |body| self.intern(Form::Star(body)))
    }

    fn factors(&self, id: Id) -> Vec<Id> {
        if let Form::Concat(parts) = &self.nodes[id].form { parts.clone() } else { vec![id] }
    }

    fn choices(&self, id: Id) -> Vec<Id> {
        match &self.nodes[id].form {
            Form::Alternate(choices) => choices.clone(),
            Form::Optional(body) => [self.choices(*body), vec![EMPTY]].concat(),
            _ => vec![id],
        }
    }

    /// The text of `id` as the operand of a repeat.
    fn atom(&self, id: Id) -> String {
        if let Form::Set(_) = self.nodes[id].form {
            self.text(id).to_owned()
        } else {
            format!("({})", self.text(id))
        }
    }

    /// The text of `id` as a part of a sequence.
    pub(crate) fn factor(&self, id: Id) -> String {
        if let Form::Alternate(_) = self.nodes[id].form { self.atom(id) } else { self.text(id).to_owned() }
    }

    /// A part of a sequence that stands `count` times in a row.
    fn repeated(&self, id: Id, count: usize) -> String {
        let once = self.factor(id);
        let counted = format!("{}{{{count}}}", self.atom(id));
        if counted.len() < once.len() * count { counted } else { once.repeat(count) }
    }

    fn intern(&mut self, form: Form) -> Id {
        if let Some(&id) = self.numbers.get(&form) {
            return id;
        }
        let nullable = |id: &Id| self.nodes[*id].nullable;
        let (text, nullable) = match &form {
            Form::Set(set) => (label::spell(set), false),
            Form::Concat(parts) => {
                self.spent += 16 * parts.len();
                (
                    parts.chunk_by(PartialEq::eq).map(|run| self.repeated(run[0], run.len())).collect(),
                    parts.iter().all(nullable),
                )
            }
            Form::Alternate(choices) => (
                choices.iter().map(|&id| self.text(id)).collect::<Vec<_>>().join("|"),
                choices.iter().any(nullable),
            ),
            Form::Optional(body) => (self.atom(*body) + "?", true),
            Form::Star(body) => (self.atom(*body) + "*", true),
            Form::Plus(body) => (self.atom(*body) + "+", nullable(body)),
        };
        self.spent += text.len();
        self.numbers.insert(form.clone(), self.nodes.len());
        self.nodes.push(Node { form, text, nullable });
        self.nodes.len() - 1
    }
}

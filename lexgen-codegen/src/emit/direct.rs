//! The likeliest states, as code. It is built as text, which at the optimisation level of
//! a procedural macro is much quicker than building tokens, and holds nothing that the user wrote.

use std::fmt::Write;

use lexgen_core::internal::{
    StoredTables,
    shortcuts::{Action, Arm, ByteSet, Flow, Run, Step},
};
use proc_macro2::TokenStream;

use super::{
    byte_tests::{ByteTests, each_of},
    literals::bytes,
};

/// A loop over more ranges than this tests a byte at a time.
const MOST_VECTOR_RANGES: usize = 6;

/// Past its likeliest arms, a state with more than this many left has a `match`.
const MOST_BRANCHES: usize = 3;
const LIKELIEST_ARMS: usize = 2;

/// A loop over no more bytes than this, the space among them, takes white space.
const MOST_SPACES: u32 = 8;

const BYTE: &str = "lexgen_text[lexgen_at]";
const CHAR_END: &str = "__lexgen::char_end(lexgen_text, lexgen_at)";

/// The body of `decide(lexgen_text, lexgen_start, lexgen_is_partial)`.
pub(super) fn body(flow: &Flow, tables: &StoredTables) -> TokenStream {
    let mutable = if flow.nodes.len() > 1 { "mut" } else { "" };
    let code = format!("let {mutable} lexgen_at = lexgen_start;");
    let mut writer = Writer { flow, tables, code, tests: ByteTests::default() };
    writer.node(0);
    (writer.tests.declarations() + &writer.code).parse().expect("the code is well formed")
}

struct Writer<'f> {
    flow: &'f Flow,
    tables: &'f StoredTables,
    code: String,
    tests: ByteTests,
}

impl Writer<'_> {
    fn put(&mut self, text: std::fmt::Arguments<'_>) {
        let _ = self.code.write_fmt(text);
    }

    /// Every path through what this writes ends in a jump or a `return`.
    fn node(&mut self, node: usize) {
        let joins: Vec<usize> = self.flow.joins_under(node).collect();
        if self.flow.is_loop(node) {
            self.put(format_args!("'again{node}: loop {{"));
        }
        for join in joins.iter().rev() {
            self.put(format_args!("'to{join}: {{"));
        }
        self.state(node);
        for join in joins {
            self.code.push('}');
            self.node(join);
        }
        if self.flow.is_loop(node) {
            self.code.push('}');
        }
    }

    fn state(&mut self, index: usize) {
        let node = &self.flow.nodes[index];
        match node.run {
            // Most spaces stand alone, which a table tells sooner than the engine's own test of the first byte.
            Some(run) if run.bytes.has(b' ') && run.bytes.count() <= MOST_SPACES => self.probed_run(run, ""),
            Some(run) if node.letters.is_empty() => self.run(run),
            // After a non-ASCII letter the run is mostly empty, and then one test spares it a vector.
            Some(run) => self.probed_run(run, "lexgen_text[lexgen_at - 1] < 128 ||"),
            None => {}
        }
        // The engine never starts at the end.
        if index > 0 {
            self.put(format_args!(
                "if lexgen_at >= lexgen_text.len() {{ return __lexgen::at_end({}, lexgen_at, lexgen_is_partial); }}",
                node.at_end.0
            ));
        }
        let mut arms = node.arms.clone();
        arms.sort_by_key(|&arm| weight(arm));
        let mut possible = node.run.map_or(ByteSet::ALL, |run| run.bytes.complement());
        let mut likeliest = if index == 0 { 0 } else { LIKELIEST_ARMS };
        // A text with any non-ASCII names has many, and a branch finds them sooner than a jump table does.
        if index == 0
            && let Some(at) = arms.iter().position(|arm| matches!(arm.step, Step::Letters(_)))
        {
            arms[at..].rotate_left(1);
            likeliest = 1;
        }
        while arms.len() > 1
            && (likeliest > 0 || arms.len() <= MOST_BRANCHES)
            && let Some(Arm { bytes, step }) = arms.pop()
        {
            let test = self.tests.test(BYTE, bytes, possible);
            self.put(format_args!("if {test} {{"));
            self.step(index, step);
            self.code.push('}');
            possible = possible.intersection(bytes.complement());
            likeliest = likeliest.saturating_sub(1);
        }
        match arms[..] {
            // A loop over every byte leaves no arm, and always reaches the end of the input.
            [] => self.step(index, Step::DECLINE),
            [only] => self.step(index, only.step),
            _ => self.jump_table(index, arms),
        }
    }

    fn jump_table(&mut self, source: usize, mut arms: Vec<Arm>) {
        arms.sort_by_key(|arm| arm.bytes.count());
        self.put(format_args!("match {BYTE} {{"));
        for (at, &Arm { bytes, step }) in arms.iter().enumerate() {
            let pattern = if at + 1 == arms.len() { "_".to_owned() } else { each_of(bytes) };
            self.put(format_args!("{pattern} => {{"));
            self.step(source, step);
            self.code.push('}');
        }
        self.code.push('}');
    }

    fn step(&mut self, source: usize, step: Step) {
        match step {
            Step::Stop(Action(action)) => self.put(format_args!("return ({action}, lexgen_at);")),
            Step::Last(Action(action)) => self.put(format_args!("return ({action}, lexgen_at + 1);")),
            Step::LastChar(Action(action)) => self.put(format_args!("return ({action}, {CHAR_END});")),
            Step::Back(Action(action), back) => {
                self.put(format_args!("return ({action}, lexgen_at - {back});"))
            }
            Step::Word => self.code += "return __lexgen::word::<Self>(lexgen_text, lexgen_at);",
            Step::Byte(to) => self.jump("lexgen_at += 1;", source, to),
            Step::Char(to) => self.jump(&format!("lexgen_at = {CHAR_END};"), source, to),
            Step::WordOrLetters(to) => {
                self.code += "let lexgen_word = __lexgen::word::<Self>(lexgen_text, lexgen_at);";
                self.put(format_args!("if lexgen_word.0 != {} {{ return lexgen_word; }}", Action::DECLINE.0));
                self.code += "lexgen_at = lexgen_word.1;";
                self.step(source, Step::Letters(to));
            }
            Step::Letters(to) => {
                self.letters(source);
                self.jump("lexgen_at = lexgen_end;", source, to);
            }
        }
    }

    /// Sets `lexgen_end` to the end of the node's letters, or declines.
    fn letters(&mut self, node: usize) {
        let mut taken = Vec::new();
        for &letter in &self.flow.nodes[node].letters {
            let column = self.tables.opened().column_of(letter).0;
            taken.resize(taken.len().max(column + 1), 0);
            taken[column] = 1;
        }
        let taken = bytes(&taken);
        self.put(format_args!(
            "let lexgen_end = __lexgen::letters::<Self>(lexgen_text, lexgen_at, {taken});"
        ));
        self.code += "if lexgen_end == lexgen_at {";
        self.step(node, Step::DECLINE);
        self.code.push('}');
    }

    fn jump(&mut self, advance: &str, source: usize, to: usize) {
        self.code += advance;
        if self.flow.is_backward(source, to) {
            self.put(format_args!("continue 'again{to};"));
        } else if self.flow.is_join(to) {
            self.put(format_args!("break 'to{to};"));
        } else {
            self.node(to);
        }
    }

    /// A run that is entered only if its first byte is there. `bypass` is a condition with its `||`, or nothing.
    fn probed_run(&mut self, run: Run, bypass: &str) {
        let test = self.tests.test(BYTE, run.bytes, ByteSet::ALL);
        self.put(format_args!("if {bypass} lexgen_at < lexgen_text.len() && {test} {{"));
        self.run(run);
        self.code.push('}');
    }

    fn run(&mut self, Run { bytes, only_before }: Run) {
        let inside = bytes.ranges();
        let outside = bytes.complement().ranges();
        let test = self.tests.test(BYTE, bytes, ByteSet::ALL);
        let bytewise = format!("while lexgen_at < lexgen_text.len() && {test} {{ lexgen_at += 1; }}");
        if inside.len().min(outside.len()) > MOST_VECTOR_RANGES {
            return self.code.push_str(&bytewise);
        }
        let set = if inside.len() < outside.len() {
            format!("In(&{inside:?})")
        } else {
            format!("Outside(&{outside:?})")
        };
        let arguments = format!("lexgen_text, lexgen_at, __lexgen::Bytes::{set}");
        let call = match only_before.map(ByteSet::ranges) {
            Some(second) => format!("run_to_pair({arguments}, &{second:?})"),
            None => format!("run({arguments})"),
        };
        self.put(format_args!(
            "if __lexgen::is_bytewise() {{ {bytewise} }} else {{ lexgen_at = __lexgen::{call}; }}"
        ));
    }
}

/// A guess at how often an arm is taken. The end of a match comes after a class of bytes, and before a few bytes.
fn weight(Arm { bytes, step }: Arm) -> usize {
    match step {
        Step::Back(..) | Step::Stop(Action::DECLINE | Action::ERROR) => 0,
        Step::Stop(_) => 6,
        Step::Char(_) | Step::Letters(_) | Step::LastChar(_) => 1,
        Step::Byte(_) | Step::Last(_) | Step::Word | Step::WordOrLetters(_) => 1 + bytes.count() as usize,
    }
}

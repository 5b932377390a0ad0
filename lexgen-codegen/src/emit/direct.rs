//! The states nearest the start, as code. It is built as text, which at the optimisation level of
//! a procedural macro is much quicker than building tokens, and holds nothing that the user wrote.

use std::fmt::Write;

use lexgen_core::shortcuts::{Action, Arm, ByteSet, Flow, Run, Step};
use proc_macro2::TokenStream;

/// A loop over more ranges than this tests a byte at a time.
const MOST_VECTOR_RANGES: usize = 6;

const CHAR_END: &str = "__lexgen::char_end(lexgen_text, lexgen_at)";

/// The body of `direct(lexgen_text, lexgen_start)`.
pub(super) fn body(flow: &Flow) -> TokenStream {
    let mutable = if flow.nodes.len() > 1 { "mut" } else { "" };
    let mut writer = Writer { flow, code: format!("let {mutable} lexgen_at = lexgen_start;") };
    writer.node(0);
    writer.code.parse().expect("the code is well formed")
}

struct Writer<'f> {
    flow: &'f Flow,
    code: String,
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
        if let Some(run) = node.run {
            self.run(run);
        }
        self.put(format_args!(
            "if lexgen_at >= lexgen_text.len() {{ return ({}, lexgen_at); }}",
            node.at_end.0
        ));
        self.code += "match lexgen_text[lexgen_at] {";
        let mut arms = node.arms.clone();
        arms.sort_by_key(|arm| arm.bytes.count());
        for (at, &Arm { bytes, step }) in arms.iter().enumerate() {
            self.put(format_args!(
                "{} => {{",
                if at + 1 == arms.len() { "_".to_owned() } else { pattern(bytes) }
            ));
            match step {
                Step::Stop(Action(action)) => self.put(format_args!("return ({action}, lexgen_at);")),
                Step::Last(Action(action)) => self.put(format_args!("return ({action}, lexgen_at + 1);")),
                Step::LastChar(Action(action)) => self.put(format_args!("return ({action}, {CHAR_END});")),
                Step::Byte(to) => self.jump("lexgen_at += 1;", index, to),
                Step::Char(to) => self.jump(&format!("lexgen_at = {CHAR_END};"), index, to),
            }
            self.code.push('}');
        }
        // A loop over every byte leaves no arm, and always reaches the end of the input.
        if arms.is_empty() {
            self.put(format_args!("_ => return ({}, lexgen_at),", Action::DECLINE.0));
        }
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

    fn run(&mut self, Run { bytes, only_before }: Run) {
        let inside = bytes.ranges();
        let outside = bytes.complement().ranges();
        let test = format!("__lexgen::matches!(lexgen_text[lexgen_at], {})", pattern(bytes));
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

fn pattern(bytes: ByteSet) -> String {
    let range = |(low, high): (u8, u8)| if low == high { low.to_string() } else { format!("{low}..={high}") };
    bytes.ranges().into_iter().map(range).collect::<Vec<_>>().join("|")
}

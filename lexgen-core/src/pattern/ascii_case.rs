//! ASCII case folding, by rewriting a regex.
//!
//! Folding must come before negation, and must stop at `(?-i)`, and the HIR shows neither. So this
//! walks the syntax tree and writes the other case beside each letter, range and named class. Sets
//! that hold both cases of their letters still do after any union, difference or negation.

use std::convert::Infallible;

use regex_syntax::{
    ast::{self, Ast, ClassSetItem, Flag, Flags, Span},
    hir::{Class, HirKind},
};

/// `regex`, whose syntax tree is `tree`, with every ASCII letter matching in both cases.
pub(super) fn fold(regex: &str, tree: &Ast) -> String {
    let Ok(folded) =
        ast::visit(tree, Folder { regex, folded: String::new(), copied: 0, is_on: true, outer: Vec::new() });
    folded
}

struct Folder<'r> {
    regex: &'r str,
    folded: String,
    /// How much of `regex` has gone into `folded`.
    copied: usize,
    /// Whether no `i` flag is in force. Turned on, that flag folds by itself.
    is_on: bool,
    /// `is_on` outside each open group.
    outer: Vec<bool>,
}

impl Folder<'_> {
    /// Under `(?x)` the span of an escape takes in a comment after it, which needs its line break.
    fn text(&self, span: &Span) -> String {
        let text = &self.regex[span.start.offset..span.end.offset];
        let has_comment = span.end.offset == self.regex.len() && text.contains('#');
        format!("{text}{}", if has_comment { "\n" } else { "" })
    }

    fn replace(&mut self, span: &Span, text: &str) {
        self.folded += &self.regex[self.copied..span.start.offset];
        self.folded += text;
        self.copied = span.end.offset;
    }

    fn set_flags(&mut self, flags: &Flags) {
        self.is_on &= flags.flag_state(Flag::CaseInsensitive).is_none();
    }

    /// A literal or a range. Outside a class it becomes one, and inside it gains a neighbour.
    fn letters(&mut self, span: &Span, first: char, last: char, is_in_class: bool) {
        let twins = twins(|c| (first..=last).contains(&c));
        if self.is_on && !twins.is_empty() {
            let text = self.text(span);
            self.replace(
                span,
                &if is_in_class { format!("{text}[{twins}]") } else { format!("[{text}{twins}]") },
            );
        }
    }

    /// A class such as `\p{Lu}` or `[:^upper:]`.
    fn named_class(&mut self, span: &Span, is_negated: bool) {
        if !self.is_on {
            return;
        }
        let text = self.text(span);
        let positive = if is_negated { format!("[^{text}]") } else { format!("[{text}]") };
        let parsed = regex_syntax::ParserBuilder::new().ignore_whitespace(true).build().parse(&positive);
        let Ok(HirKind::Class(Class::Unicode(class))) = parsed.as_ref().map(|hir| hir.kind()) else { return };
        let twins = twins(|c| class.iter().any(|range| (range.start()..=range.end()).contains(&c)));
        self.replace(span, &format!("[{}{positive}{twins}]", if is_negated { "^" } else { "" }));
    }
}

/// The other case of each ASCII letter that is a member.
fn twins(is_member: impl Fn(char) -> bool) -> String {
    let mut twins = String::new();
    for letter in (b'A'..=b'Z').chain(b'a'..=b'z').filter(|&letter| is_member(letter.into())) {
        twins.push(char::from(letter ^ 0x20));
    }
    twins
}

impl ast::Visitor for Folder<'_> {
    type Output = String;
    type Err = Infallible;

    fn visit_pre(&mut self, tree: &Ast) -> Result<(), Infallible> {
        match tree {
            Ast::Flags(set) => self.set_flags(&set.flags),
            Ast::Group(group) => {
                self.outer.push(self.is_on);
                if let Some(flags) = group.flags() {
                    self.set_flags(flags);
                }
            }
            Ast::Literal(literal) => self.letters(&literal.span, literal.c, literal.c, false),
            Ast::ClassUnicode(class) => self.named_class(&class.span, class.is_negated()),
            _ => {}
        }
        Ok(())
    }

    fn visit_post(&mut self, tree: &Ast) -> Result<(), Infallible> {
        if let Ast::Group(_) = tree {
            self.is_on = self.outer.pop().unwrap_or(true);
        }
        Ok(())
    }

    /// `\w`, `\d`, `\s` and their negations hold both cases already.
    fn visit_class_set_item_pre(&mut self, item: &ClassSetItem) -> Result<(), Infallible> {
        match item {
            ClassSetItem::Literal(literal) => self.letters(&literal.span, literal.c, literal.c, true),
            ClassSetItem::Range(range) => self.letters(&range.span, range.start.c, range.end.c, true),
            ClassSetItem::Ascii(class) => self.named_class(&class.span, class.negated),
            ClassSetItem::Unicode(class) => self.named_class(&class.span, class.is_negated()),
            _ => {}
        }
        Ok(())
    }

    fn finish(self) -> Result<String, Infallible> {
        Ok(self.folded + &self.regex[self.copied..])
    }
}

//! Every clue to a text's notation, in order. In each table the first row that holds wins.
//!
//! [`NOTATIONS`] decides, and consults the other tables. Then, if the text is a well-formed native grammar,
//! [`well_formed`](super::well_formed) turns a refusal into a warning, and may overrule another notation.
//!
//! A unit test holds that each example is decided by its own row. An example that ends in `// tokens: …` is
//! read over a lexer with those tokens.

use super::{
    bare_doubts::{self as bare, Search, operators, remarks},
    case::Case,
    clues,
    doubt::{Doubt, Objection},
    foreign::{self, ABNF, Foreign, Giveaway, LARK, PEG, W3C},
    native_doubts::{self as native, Weight, Weight::*},
    sketch::Style::{self, *},
};
use crate::grammar::notation::{
    Notation::{self, *},
    draft::{Place, Rule},
};
use Verdict::*;

pub(super) struct Clue<Test, Conclusion = ()> {
    pub(super) what: &'static str,
    #[cfg_attr(not(test), expect(dead_code))]
    pub(super) example: &'static str,
    pub(super) test: Test,
    pub(super) verdict: Conclusion,
    /// It counts only in rules of these styles. If none is given, it counts in all.
    pub(super) styles: Option<&'static [Style]>,
}

type Holds = fn(&Case<'_>) -> bool;
pub(super) type Finds<T> = fn(&Case<'_>) -> Option<T>;

#[derive(Clone, Copy)]
pub(super) enum Verdict {
    /// The text leaves no room for doubt.
    Declared(Notation),
    /// It is refused if a row of [`VETOES`] holds.
    Likely(Notation),
    /// BNF if the names are in angle brackets, and else textbook notation. It is refused if a row of
    /// [`RULE_DOUBTS`], [`TEXT_DOUBTS`] or [`VETOES`] holds.
    Bare,
    /// With this objection, which the row's test has made sure of.
    Refused(Finds<Objection>),
}

/// If no row holds, the text is likely native. A "doubt" here is a row of [`NATIVE_DOUBTS`].
pub(super) const NOTATIONS: &[Clue<Holds, Verdict>] = &[
    clue("ANTLR's header", "grammar G; s : 'a' ;", clues::antlr_header, Declared(Antlr)),
    clue("a line of yacc's", "%%\ns : 'a' ;", clues::yacc_directive, Declared(Yacc)),
    clue_in(&[Colon], "ANTLR's labels", "s : 'a' # A | 'b' # B ;", clues::antlr_label, Likely(Antlr)),
    clue_in(&[Colon], "yacc's rules alone", "s : 'a' { $$ = 1; } ;", clues::yacc_rules, Likely(Yacc)),
    clue_in(&[Colon], "ANTLR's rules alone", "s : 'a' EOF ;", clues::antlr_rules, Likely(Antlr)),
    clue("XML", "<?xml version='1.0'?>", clues::xml, Refused(foreign::xml)),
    clue("a row of FOREIGN or LOOKALIKES", "a = 1*DIGIT", clues::foreign, Refused(foreign::objection)),
    clue_in(&[Equals], "ISO's names or signs", "two bits = 2 * '0' ;", clues::iso, Likely(Iso)),
    clue("lines without bars", "s:\n 'a'\n 'b'", clues::unbarred_lines, Refused(native::lines_as_choices)),
    clue_in(&[Colon], "ANTLR that passes for native", "s : l='a' ;", clues::misread_antlr, Likely(Antlr)),
    clue("native looks, and a doubt", "s = s + 'a' | 'b'", clues::doubted_native, Refused(native::objection)),
    clue("native looks", "s = 'a' s | 'b' ;", clues::cannot_be_bare, Likely(Native)),
    // From here on the text may have bare terminals, as textbooks and BNF do.
    clue("no quotes and no lexer", "S -> aSb | ε", clues::nothing_quoted, Bare),
    clue("a backslash that is itself", r"<s> ::= '\' | 'a'", clues::needs_plain_backslash, Bare),
    clue("a sign that is not native", "S -> 'a' @ S | 'b'", clues::no_native_syntax, Bare),
    clue("tokens that only a bare reading finds", "S -> aSb | c // tokens: a b c", clues::bare_tokens, Bare),
    clue("bare words in BNF", "<s> ::= if <s> | 'x'", clues::bare_words, Bare),
    clue("a fault in either reading", "S -> S + x | x // tokens: x", clues::has_faults, Likely(Native)),
    clue("a senseless native reading", "E -> E + 'x' | 'x'", clues::senseless, Bare),
    clue("unquoted idle parentheses", "S -> (S) | x // tokens: ( ) x", clues::idle_group, Bare),
    clue("any other doubt", "S -> 'a' , S | 'b'", clues::any_doubt, Refused(native::objection)),
];

/// Notations that are not read, in a text that is not a native grammar.
pub(super) const FOREIGN: &[Clue<Finds<Giveaway>, Foreign>] = &[
    clue_in(&[LeftArrow], "a left arrow", "A <- 'a' A / 'b'", foreign::left_arrow, PEG),
    clue_in(&[Equals], "`%x` or `=/`", "sp = %x20", foreign::abnf_sign, ABNF),
    clue_in(&[Equals], "a repeat before its operand", "a = 1*DIGIT", foreign::prefix_repeat, ABNF),
    clue_in(&[Equals], "a count or a `;` comment", "zip = \"-\" 4DIGIT", foreign::count_or_comment, ABNF),
    clue_in(&[Equals], "rules in braces", "a = { 'x' ~ a }", foreign::braced_rules, PEG),
    clue_in(&[Colon, Unknown], "`?` or `!` before a rule", "?start: WORD", foreign::marked_rule, LARK),
    clue_in(&[Colon, Unknown], "a directive", "%import common.WORD", foreign::directive, LARK),
    clue_in(&[Equals], "a slash beside repeats", "a = \"x\"+ / \"y\"", foreign::ordered_choice, PEG),
    clue_in(&[Equals, Colon], "a lookahead", "s = !'a' 'b'", foreign::lookahead, PEG),
    clue_in(&[Equals], "a slash and single quotes", "s = 'a' / 'b'", foreign::peg_slash, PEG),
    clue_in(&[Equals], "any other slash", "s = \"a\" / \"b\"", foreign::slash, ABNF),
    clue_in(&[Colon], "an alias", "start: WORD -> word", foreign::alias, LARK),
    clue_in(&[Colon], "a pattern, or another of its signs", "start: /a+/", foreign::lark_sign, LARK),
    clue_in(&[Colon], "a label beside an action", "s: a=NAME { a }", foreign::label, PEG),
    clue_in(&[Backus], "a number, difference, class or code", "[1] a ::= 'x'", foreign::w3c_sign, W3C),
    clue("a character class", "<a> ::= [a-z]", foreign::class, W3C),
    clue("a character code", "<a> ::= x #x20", foreign::code_point, W3C),
];

/// The same in a native grammar, where only the clues count that the native notation would misread.
pub(super) const LOOKALIKES: &[Clue<Finds<Giveaway>, Foreign>] = &[
    clue_in(&[Equals], "a repeat before its operand", "s = 'a' *('b')", foreign::prefix_repeat, ABNF),
    clue_in(&[Equals], "rules in braces", "a = { b }\nb = { 'x' }", foreign::braced_rules, PEG),
    clue_in(&[Colon], "`?` before a rule", "start: v\n?v: 'x'", foreign::marked_rule, LARK),
    clue_in(&[Colon], "an alias", "start: v -> w\nv: 'x'\nw: 'y'", foreign::alias, LARK),
    clue("a character code", "ws ::= #x20", foreign::code_point, W3C),
];

/// Each row ends the message "this sign may be a terminal, or …". The heavier doubts come first.
pub(super) const NATIVE_DOUBTS: &[Clue<Finds<Place>, Weight>] = &[
    clue("start another rule", "s = 'a' t : 'b'", native::stray_definer, Senseless),
    clue("a repeat", "e = e + 'x' | 'x'", native::repeated_head, Senseless),
    clue("open a group", "S -> 'f' (S) | 'x'", native::idle_group, IdleGroup),
    clue("a repeat", "S -> 'a' * 'b'", native::infix_repeat, Slight),
    clue("only separate the parts of a sequence", "S -> 'a' , 'b'", native::comma, Slight),
    clue("end the rule", "S -> T ;\nT -> 'a'", native::odd_terminator, Slight),
    clue("start a comment", "S -> 'a' | #", native::lone_hash, Slight),
];

pub(super) type RuleTest = fn(&Search<'_>, &Rule) -> Option<Doubt>;
pub(super) type TextTest = fn(&Search<'_>) -> Option<Doubt>;

/// What a bare terminal may be instead. Each rule goes through all the rows before the next rule does.
pub(super) const RULE_DOUBTS: &[Clue<RuleTest>] = &[
    doubt("a repeat, written as dots", "<s> ::= <t> ...\n<t> ::= x", operators::dots),
    doubt("a range", "D -> 0 | 1 | ... | 9", bare::range),
    doubt("a bracket of EBNF, or of an action", "S -> (a|b)c", operators::bracket),
    doubt("the empty word", "S -> aS | #", bare::stand_in),
    doubt("a repeat, or a digit after a name", "<s> ::= <t>* end\n<t> ::= x", operators::glued),
    doubt("the start of another alternative", "<s> ::=\n  go\n  stop", bare::wrapped),
    doubt("a remark or a subscript", "S -> aSb | ε (base case)", remarks::remark),
];

/// The same for the text as a whole, if no rule is doubted.
pub(super) const TEXT_DOUBTS: &[Clue<TextTest>] = &[
    doubt("an escape, or a rule between quote marks", r"<s> ::= x '\n'", bare::string),
    doubt("bars that are terminals", "E -> id | |E|", bare::bars),
    doubt("a choice, written as a slash", "S -> aSb / ab", bare::slash),
    doubt("an arrow, a rule's name or an operator", "S -> aA A -> b", bare::odd_terminal),
    doubt("the end of the rule", "S -> aS | b;", remarks::lone_terminator),
];

/// Doubts that refuse a text in whichever notation is likely.
pub(super) const VETOES: &[Clue<Finds<Objection>>] =
    &[doubt("a range, written with quoted dots", "l = 'a' | '...' | 'z' ;", native::quoted_ellipsis)];

const fn clue<T, V>(what: &'static str, example: &'static str, test: T, verdict: V) -> Clue<T, V> {
    Clue { styles: None, what, example, test, verdict }
}

const fn clue_in<T, V>(
    styles: &'static [Style],
    what: &'static str,
    example: &'static str,
    test: T,
    verdict: V,
) -> Clue<T, V> {
    Clue { styles: Some(styles), what, example, test, verdict }
}

/// A row whose test words its own conclusion, since that depends on the sign that it finds.
const fn doubt<T>(what: &'static str, example: &'static str, test: T) -> Clue<T> {
    clue(what, example, test, ())
}

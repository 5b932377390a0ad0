//! A well-formed native grammar is never refused, whatever else it looks like.

use fastrand::Rng;
use lexgen_core::grammar::{Grammar, Notation, Terminal, Vocabulary};

use crate::{doubted, options, read};

/// Writes random native grammars, each in a style of its own.
struct Writer {
    rng: Rng,
    names: [&'static str; 3],
    terminals: [&'static str; 3],
    joint: &'static str,
}

impl Writer {
    fn new(seed: u64) -> Self {
        let mut rng = Rng::with_seed(seed);
        let names =
            [["S", "A", "B"], ["E", "E'", "Λ"], ["list", "an-item", "x_1"], ["<s>", "<an item>", "<t>"]];
        let terminals = [
            ["\"a\"", "\"b\"", "\"if\""],
            ["'a'", "'+'", "'('"],
            ["“a”", "‘...’", "“z”"],
            ["'|'", "'\\n'", "\"#x20\""],
        ];
        Self {
            names: rng.choice(names).unwrap(),
            terminals: rng.choice(terminals).unwrap(),
            joint: rng.choice([" ", " ", ", ", " , ", "\n  ", " (* and *) "]).unwrap(),
            rng,
        }
    }

    fn pick(&mut self, choices: &[&'static str]) -> &'static str {
        self.rng.choice(choices).unwrap()
    }

    fn operand(&mut self, depth: usize) -> String {
        let operand = match self.rng.usize(..10) {
            0 | 1 if depth > 0 => format!("({})", self.operand(depth - 1)),
            2 if depth > 0 => {
                let brackets = self.pick(&["()", "[]", "{}"]);
                format!("{} {} {}", &brackets[..1], self.choice(depth - 1), &brackets[1..])
            }
            0..6 => self.rng.choice(self.names).unwrap().to_owned(),
            _ => self.rng.choice(self.terminals).unwrap().to_owned(),
        };
        // After `E'`, a sign would turn the prime into a quote.
        if operand.ends_with("E'") || self.rng.usize(..8) > 0 {
            return operand;
        }
        operand + self.pick(&["?", "*", "+"])
    }

    fn choice(&mut self, depth: usize) -> String {
        let mut alternatives = Vec::new();
        for _ in 0..self.rng.usize(1..=3) {
            let operands: Vec<String> = (0..self.rng.usize(..=3)).map(|_| self.operand(depth)).collect();
            if operands.is_empty() {
                alternatives.push(self.pick(&["ε", "%empty", "epsilon", "\"\"", ""]).to_owned());
            } else {
                alternatives.push(operands.join(self.joint));
            }
        }
        alternatives.join(self.pick(&[" | ", "\n  | "]))
    }

    fn grammar(&mut self) -> String {
        let definer = self.pick(&["=", "::=", ":=", ":", "->", "→", "⟶"]);
        let terminator = self.pick(&["", "", " ;", " ."]);
        let mut text = self.pick(&["", "\u{FEFF}", "# a title\n"]).to_owned();
        // A grammar without terminals would be taken for a textbook's.
        text += &format!("{} {definer} {}{terminator}\n", self.names[0], self.terminals[0]);
        for name in self.names {
            let body = self.choice(2);
            let end = self.pick(&["\n", "\n\n", "\r\n", " // a remark\n", " #x20 is a space\n"]);
            text += &format!("{name} {definer} {body}{terminator}{end}");
        }
        text
    }
}

#[test]
fn random_native_grammars_are_read_as_native() {
    let mut doubts = 0;
    for seed in 0..1500 {
        let text = Writer::new(seed).grammar();
        let native =
            Grammar::from_notation(&text, None).unwrap_or_else(|errors| panic!("{text}\n{errors:?}"));
        let reading = read(&text).unwrap_or_else(|error| panic!("{text}\n{error}"));
        assert_eq!(reading.grammar.to_string(), native.to_string(), "{text}");
        doubts += reading.notes.len();
    }
    assert!(doubts > 100, "only {doubts} of the texts raise a doubt");
}

#[test]
fn a_likeness_to_another_notation_is_a_warning() {
    doubted(Notation::Native, "ABNF", &[("list = item *(\",\" item)\nitem = \"x\"", "*")]);
    doubted(
        Notation::Native,
        "W3C",
        &[("a ::= 'x' ws\nws ::= #x20 | #x9", "#x20"), ("a ::= 'x' ws\nws ::=\n  #x20 | #x9", "#x20")],
    );
    doubted(
        Notation::Native,
        "lark",
        &[("start: v\n?v: \"x\"", "?"), ("start: v -> w\nv: \"x\"\nw: \"y\"", "->")],
    );
    doubted(Notation::Native, "PEG", &[("a = { \"x\" | b }\nb = { \"y\" }", "{")]);
    doubted(Notation::Native, "there are no ranges", &[("l = 'a' | '...' | 'z' ;", "'...'")]);
    doubted(Notation::Native, "put `|` before it", &[("list:\n  'x'\n  list 'x'", "list")]);
}

#[test]
fn a_second_reading_is_a_warning() {
    let cases = [
        ("<list> ::= <item> , <list> | <item>\n<item> ::= \"x\"", ","),
        ("<f> ::= ( <e> ) | \"x\"\n<e> ::= \"y\"", "("),
        ("<s> ::= <a> + <a>\n<a> ::= \"x\"", "+"),
        ("<s> ::= <a> ;\n<a> ::= \"x\"\n<b> ::= \"y\"", ";"),
    ];
    doubted(Notation::Native, "--notation bnf", &cases);
    for (text, _) in cases {
        let bnf = Grammar::read(text, &options(|options| options.notation = Some(Notation::Bnf))).unwrap();
        assert_ne!(bnf.grammar.to_string(), read(text).unwrap().grammar.to_string());
    }
}

#[test]
fn another_notation_wins_only_without_a_proof_against_it() {
    doubted(Notation::Textbook, "--notation native", &[("E -> E + T | T\nT -> 'x'", "+")]);
    doubted(Notation::Bnf, "--notation native", &[("<a> ::= <b> = <b>\n<b> ::= 'x'", "=")]);
    doubted(Notation::Antlr, "--notation native", &[("s : 'a' # One | 'b' # Two ;", "#")]);
    doubted(
        Notation::Native,
        "--notation textbook",
        &[("E -> E + 'x' | '+'", "+"), ("E -> E + 'x' | 'y' 'z' *", "+"), ("S -> 'a' T  T = 'b'", "=")],
    );
}

#[test]
fn parentheses_are_tokens_unless_the_text_names_its_signs() {
    let tokens = [("Int", "1"), ("Plus", "+"), ("Open", "("), ("Close", ")")];
    let tokens = tokens.map(|(name, text)| Terminal::new(name, &[text]));
    let over_tokens = options(|options| options.vocabulary = Some(Vocabulary::new(tokens.to_vec())));
    for (text, notation) in [
        ("S -> Int (T)\nT -> Int", Notation::Textbook),
        ("E -> E Plus T | T\nT -> (E) | Int", Notation::Textbook),
        ("S -> Int Plus (T)\nT -> Int", Notation::Native),
        ("S -> (S) | Open Int Close", Notation::Native),
    ] {
        let reading = Grammar::read(text, &over_tokens).unwrap();
        assert_eq!((reading.notation, reading.notes.len()), (notation, 1), "{text}");
    }
}

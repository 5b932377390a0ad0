//! Seeded random rule sets, each with fragments of text that exercise it.

use fastrand::Rng;
use lexgen_core::lexer::{Bom, Case, Matcher, Otherwise, Rule, RuleSet, Shift};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Flavour {
    /// Random regexes over a few characters.
    Soup,
    /// Names, keywords, operators, strings and comments: what the shortcuts are for.
    Language,
    /// Soup with assertions, lookahead, lazy repeats, differences, closers and a group named `g`.
    Context,
    /// A language with all of that, and with modes and their fallbacks, nests, unknown runs and end tokens.
    Everything,
    /// Short words in every letter case, and longer tokens that begin as they do. Some have the structure
    /// of `Everything` too.
    Spelling,
    /// All that the block engine treats apart: numbers, quotes, prefixes, tails, and many or long keywords.
    Blocks,
}

pub(crate) struct Sample {
    pub(crate) set: RuleSet,
    pub(crate) fragments: Vec<String>,
}

const CHARS: [&str; 14] = ["a", "a", "b", "b", "c", "0", " ", "\n", "\r", "-", "é", "→", "←", "🦀"];
const CLASSES: [(&str, &str); 9] = [
    ("[ab]", "b"),
    ("[a-c]", "c"),
    ("[^a]", "é"),
    ("[^ \\n]", "0"),
    (".", "→"),
    ("[0-9]", "0"),
    ("[a-zé]", "é"),
    ("[←-↓]", "←"),
    ("\\s", " "),
];
const LOOKS: [&str; 11] = [
    "^",
    "$",
    "(?m:^)",
    "(?m:$)",
    "(?mR:^)",
    "(?mR:$)",
    "(?-u:\\b)",
    "(?-u:\\B)",
    "(?-u:\\b{end})",
    "\\b",
    "\\B",
];

/// Pieces of a language, each with texts that match it or nearly do.
const BLANKS: [&str; 4] = ["[ \\t\\r\\n]+", " ", "\\s+", "[ \\t]+"];
const NAMES: [&str; 7] = [
    r#"[^\s"$&(*./:=@^|{}]+"#,
    "[a-zA-Z_][a-zA-Z0-9_]*",
    "[\\p{Alphabetic}_][\\p{Alphabetic}0-9_]*",
    "[a-z]+",
    "[a-zA-Z][a-zA-Z0-9-]*[?!]?",
    "[a-zA-Z_$][a-zA-Z0-9_$]*",
    "[a-z][a-z0-9]*(\\.[a-z]+)*",
];
const OTHERS: [(&str, &[&str]); 11] = [
    ("[0-9]+(\\.[0-9]+)?(e-?[0-9]+)?", &["0", "12.50", "1.", "3e-", "12345678901234567890e10"]),
    ("0|[1-9][0-9]*", &["00", "10", "907", "12345678", "123456789", "1_", "0A"]),
    ("[0-9][0-9a-zA-Z_]*", &["0x1F", "7"]),
    (
        "[rb]?\"([^\"\\\\]|\\\\.)*\"",
        &["\"\"", "r\"a\\\"b\"", "\"é a long string that passes a vector\"", "\"", "\\"],
    ),
    ("'([^'\\\\\\n]|\\\\.)*'|'''('?'?[^'])*'''", &["'a\\n'", "'''a''b'''", "''", "'"]),
    ("/\\*([^*]|\\*+[^*/])*\\*+/", &["/* a * b ** c, and more than sixteen */", "/***/", "/*", "*/", "*"]),
    ("//[^\\n]*", &["// é note\n", "//"]),
    ("[A-Z][a-zA-Z0-9_]*", &["Abc", "Z"]),
    ("u[0-9]+", &["u8", "u", "u64x"]),
    ("\\r?\\n[ \\t]*", &["\n    ", "\r\n"]),
    ("[^\\x00-\\x7F]", &["é", "🦀"]),
];

/// Rules for the words that are no keywords.
const WORDS: [&[&str]; 11] = [
    &["[a-zA-Z]+"],
    &["[a-zA-Z][a-zA-Z0-9]*"],
    &["[a-zA-Z_][a-zA-Z0-9_]*"],
    &["[a-zA-Z0-9_]+"],
    &["[a-zA-Z]", "[a-zA-Z]{2,}"],
    &["[A-Z][a-zA-Z0-9]*", "[a-z][a-zA-Z0-9]*"],
    &["[A-Z]+", "[a-zA-Z]+"],
    &["[a-zA-Zé][a-zA-Z0-9é-]*"],
    &["[a-zA-Z@\\[`{][a-zA-Z0-9@\\[`{]*"],
    &["[a-z][a-z0-9:?]*"],
    &["[!-~]+"],
];
/// What makes a longer token of a word, as a regex and as a text.
const ENDINGS: [(&str, &str); 12] = [
    ("-", "-"),
    ("-X", "-X"),
    ("-[a-z]+", "-ab"),
    ("'[0-9A-F]*'", "'1F'"),
    (" [aA]", " A"),
    ("[.]0", ".0"),
    ("!", "!"),
    ("é", "é"),
    ("_1", "_1"),
    ("[0-9]+", "10"),
    ("\\n", "\n"),
    ("[a-z]*:", "ab:"),
];

/// For [`Flavour::Blocks`]: each list has the ways to write one kind of token, of which a set gets one or none.
const KINDS: [&[&[&str]]; 7] = [
    &[
        &["-?(0|[1-9][0-9]*)(\\.[0-9]+)?([eE][+-]?[0-9]+)?"],
        &["[0-9]+", "[0-9]+\\.[0-9]+"],
        &["-?[0-9]+", "-?[0-9]+\\.[0-9]*(e[0-9]+)?"],
        &["0[0-7]*", "[1-9][0-9]*", "0x[0-9a-f]+", "[0-9]*\\.[0-9]+"],
        &["\\.?[0-9]([0-9A-Za-z_.]|e[+-])*"],
    ],
    &[&[r#""([^"\\\n]|\\.)*""#], &[r#""[^"]*""#, r#""[^"]*"#], &[r#"r?"([ !#-~]|"")*""#]],
    &[&["'[^']*'"], &[r"'([^'\\\n]|\\.)+'"], &["'[a-z]+", "'[^']'"], &["'[^'\\n]*'", "'''[^']*'''"]],
    &[&["\\$[a-z]+"], &["\\$[0-9]+", "@[a-zA-Z_][a-zA-Z0-9_]*"], &["@[^\\s]+"]],
    &[&["#[^\\n]*"], &["--[^\\r\\n]*", "/\\*([^*]|\\*+[^*/])*\\*+/"], &["(?m:^)#[a-z]+"]],
    &[&["[-+=<>]+"], &["[-+=<>]", "[-+<>]=", "<<=?"], &["\\.\\.\\.", "\\.", "->", "=", "-"]],
    &[&["[(){}\\[\\],;:]"], &["[({\\[]", "[)}\\]]", "[,;]"]],
];
/// Texts that match those or nearly do.
const KIND_TEXTS: &str = "0|7|-0|-12|007|09|1.5|-0.25|10.05|1.|.5|1.2.3|1..2|2e5|1.5e+3|0x1f|3px|\"\"|\"a b\"|\"it's\"|\"a\\\"b\"|\
    \"é→\"|r\"a\"|\"|''|'a'|'a b'|'a|'say \"a\"'|'''a'''|$a|$12|$1.5|@a9|@|# it's\n|#if|-- \"\r\n|/* ' */|=|+=|<<=|->|...|..|=-|<>|\
    (|)|{|}|[|]|,|;|:|\n|\r\n|\n    |\n\t\n |\x0C|name|x9|f(|\"a string that is long enough to pass from one window into the next one\"";
/// The rules for white space. Those that begin with `!` are skipped.
const SPACES: [&[&str]; 6] = [
    &["![ \\t\\r\\n]+"],
    &["!\\s+"],
    &["![ \\t\\f]+", "\\r?\\n[ \\t]*"],
    &["![ \\t]", "\\n[ \\t\\n]*"],
    &["[ \\t\\f]+", "(\\r?\\n)+"],
    &["!([ \\n]|\\r\\n)+"],
];

struct Maker {
    rng: Rng,
    context: bool,
    bytes: bool,
    fragments: Vec<String>,
    rules: Vec<Rule>,
}

pub(crate) fn sample(flavour: Flavour, seed: u64) -> Sample {
    let context = matches!(flavour, Flavour::Context | Flavour::Everything);
    let mut rng = Rng::with_seed(seed.wrapping_mul(0x9E37_79B9_7F4A_7C15) ^ flavour as u64);
    let bytes = rng.u8(..5) == 0;
    let mut maker =
        Maker { rng, context, bytes, fragments: CHARS.map(String::from).to_vec(), rules: Vec::new() };
    let is_language = matches!(flavour, Flavour::Language | Flavour::Everything);
    if is_language {
        maker.language();
    }
    let soups = match flavour {
        Flavour::Spelling => {
            maker.spelling();
            maker.pick(&[0, 0, 0, 1])
        }
        Flavour::Blocks => {
            maker.blocks();
            maker.pick(&[0, 0, 0, 0, 1])
        }
        _ if is_language => maker.below(3 + 2 * usize::from(context)),
        _ => 1 + maker.below(5),
    };
    for _ in 0..soups {
        maker.soup();
    }
    let mut set = RuleSet::default();
    if flavour == Flavour::Everything || flavour == Flavour::Spelling && maker.below(6) == 0 {
        maker.structure(&mut set);
    }
    // Distinct priorities, falling in the order of making, leave no ties.
    let count = maker.rules.len();
    for (index, rule) in maker.rules.iter_mut().enumerate() {
        (rule.name, rule.priority) = (format!("R{index}"), Some(count - index));
    }
    (set.rules, set.bytes) = (maker.rules, bytes);
    Sample { set, fragments: maker.fragments }
}

impl Maker {
    /// Unlike `Rng::usize`, this is the same in a build script and on a 32-bit target.
    fn below(&mut self, bound: usize) -> usize {
        self.rng.u64(..bound as u64) as usize
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    fn add(&mut self, matcher: Matcher) -> &mut Rule {
        self.rules.push(Rule::new("", matcher));
        self.rules.last_mut().unwrap()
    }

    /// A regex, and a text that it matches if its assertions allow.
    fn regex(&mut self, depth: u8, lazy: bool) -> (String, String) {
        match self.rng.u8(if depth == 0 { 0..4 } else { 0..12 }) {
            0 if self.context && self.rng.bool() => {
                (self.pick(&LOOKS[..LOOKS.len() - if self.bytes { 2 } else { 0 }]).to_owned(), String::new())
            }
            0..=2 => {
                let text = self.pick(&CHARS);
                (text.escape_default().to_string(), text.to_owned())
            }
            3 => {
                let (class, text) = self.pick(&CLASSES);
                (class.to_owned(), text.to_owned())
            }
            4..=7 => {
                let (left, right) = (self.regex(depth - 1, lazy), self.regex(depth - 1, lazy));
                (left.0 + &right.0, left.1 + &right.1)
            }
            8 => {
                let (left, right) = (self.regex(depth - 1, lazy), self.regex(depth - 1, lazy));
                (format!("({}|{})", left.0, right.0), if self.rng.bool() { left.1 } else { right.1 })
            }
            _ => {
                let (sign, copies) = self.pick(&[
                    ("*", 3),
                    ("+", 2),
                    ("+", 20),
                    ("?", 1),
                    ("{2}", 2),
                    ("{1,3}", 2),
                    ("{2,}", 3),
                ]);
                let (body, text) = self.regex(depth - 1, lazy);
                (
                    format!("({body}){sign}{}", if lazy && self.rng.bool() { "?" } else { "" }),
                    text.repeat(copies),
                )
            }
        }
    }

    fn kept_regex(&mut self, depth: u8, lazy: bool) -> String {
        let (regex, text) = self.regex(depth, lazy);
        self.fragments.push(text.chars().take(text.chars().count().saturating_sub(1).min(90)).collect());
        self.fragments.push(text.chars().take(90).collect());
        regex
    }

    /// Often names one of the regex's groups.
    fn with_group(&mut self, mut regex: String) -> String {
        let opens =
            regex.match_indices('(').map(|(at, _)| at + 1).filter(|&at| !regex[at..].starts_with('?'));
        let opens: Vec<usize> = opens.collect();
        if !opens.is_empty() {
            regex.insert_str(self.pick(&opens), "?<g>");
        } else if self.rng.bool() {
            regex = format!("(?<g>{regex})");
        }
        regex
    }

    /// A closer for `opener`, which matches `text`.
    fn closer(&mut self, opener: &str, text: &str) -> String {
        let looks = &LOOKS[..LOOKS.len() - if self.bytes { 2 } else { 0 }];
        let [before, after] = [0; 2].map(|_| if self.rng.u8(..3) == 0 { self.pick(looks) } else { "" });
        let before = if before == "$" { "" } else { before };
        let after = if after == "^" { "" } else { after };
        let literal = self.pick(&["a", "aab", "-", "é", "abab", "\n"]);
        let group =
            if opener.contains("?<g>") { self.pick(&[r"\k<g>", r"\k<g>", r"\k<g>\k<g>", ""]) } else { "" };
        self.fragments.extend([format!("{literal}{text}"), format!("{text}{literal}"), literal.to_owned()]);
        if self.rng.bool() {
            format!("{before}{literal}{group}{after}")
        } else {
            format!("{before}{group}{literal}{after}")
        }
    }

    fn soup(&mut self) {
        let option = if self.context { self.rng.u8(..13) } else { u8::MAX };
        // One more character keeps the rule from matching nothing, and from ending lazily.
        let (body, last) = (self.kept_regex(3, option == 0 || option == 1), self.pick(&CHARS));
        let (text, sign) = (self.fragments.pop().unwrap(), last.escape_default());
        let (regex, text) = if self.rng.bool() {
            (format!("{body}{sign}"), text + last)
        } else {
            (format!("{sign}{body}"), last.to_owned() + &text)
        };
        let mut regex = if self.context { self.with_group(regex) } else { regex };
        let mut until = None;
        if option == 9 || option == 10 {
            regex += self.pick(&["(b?)(ab)*", ""]);
            until = Some(self.closer(&regex, &text).as_str().into());
        } else if option > 10 && self.context {
            regex += self.pick(&["(?s:.)*?", "[ab]+?", "(a|ab|é)*?", "a*.??", "(c|.+?)"]);
        }
        self.fragments.extend(vec![text; 6]);
        let mut other =
            |wanted: &[u8]| wanted.contains(&option).then(|| self.kept_regex(2, false).as_str().into());
        let (except, followed_by, not_followed_by) = (other(&[2]), other(&[3, 4, 6, 11, 12]), other(&[5, 6]));
        let (skip, ignore_case) = (self.rng.u8(..6) == 0, self.rng.u8(..8) == 0);
        let rule = self.add(Matcher::Regex(regex.as_str().into()));
        (rule.except, rule.followed_by, rule.not_followed_by, rule.skip) =
            (except, followed_by, not_followed_by, skip);
        rule.until = until;
        rule.case = if ignore_case && rule.until.is_none() { Case::Ignore } else { Case::Exact };
    }

    fn language(&mut self) {
        let case_share = self.pick(&[0, 0, 4, 2]);
        for _ in 0..self.pick(&[0, 3, 12, 12, 30]) {
            let length = self.pick(&[1, 2, 2, 3, 4, 7, 8, 9, 17]);
            let word: String =
                (0..length).map(|_| self.pick(&['a', 'a', 'b', 'k', 'r', 's', 'u', 'B', '_', '0'])).collect();
            let word = word + self.pick(&["", "", "", "", "", "", "!", " a"]);
            self.fragments.extend([word.clone(), word.to_uppercase(), word[..word.len() - 1].to_owned()]);
            let case = if self.rng.u8(..4) < case_share {
                self.pick(&[Case::Ignore, Case::Ignore, Case::IgnoreAscii])
            } else {
                Case::Exact
            };
            let is_bounded = self.context && case != Case::IgnoreAscii && self.rng.u8(..4) == 0;
            let bounded = word.clone() + if self.bytes { r"(?-u:\b)" } else { r"\b" };
            self.add(if is_bounded {
                Matcher::Regex(bounded.as_str().into())
            } else {
                Matcher::Token(word.as_str().into())
            })
            .case = case;
        }
        for _ in 0..self.below(14) {
            let length = self.pick(&[1, 1, 1, 2, 2, 3]);
            let operator: String = (0..length)
                .map(|_| self.pick(&['+', '-', '=', '.', '/', '*', '(', '{', '!', '\0', '|', '\\']))
                .collect();
            self.add(Matcher::Token(operator.as_str().into()));
            self.fragments.push(operator);
        }
        for (regex, texts) in OTHERS {
            if self.rng.bool() {
                self.add(Matcher::Regex(regex.into())).skip = regex.starts_with('/') && self.rng.bool();
                self.fragments.extend(texts.iter().map(|&text| text.to_owned()));
            }
        }
        // Spelt in bytes, a large Unicode class would slow the tests.
        let name = self.pick(&NAMES);
        let name = if self.bytes && name.contains("Alphabetic") { NAMES[1] } else { name };
        let blank = self.pick(&BLANKS);
        if self.context && self.rng.bool() {
            let next = self.pick(&[r" *\(", "=", r"\s*[.{]|$"]);
            self.add(Matcher::Regex(name.into())).followed_by = Some(next.into());
            self.fragments.extend(["f(", "f (", "f=", "(", "="].map(String::from));
        }
        self.add(Matcher::Regex(name.into()));
        self.add(Matcher::Regex(blank.into())).skip = self.rng.u8(..5) > 0;
        let spaces =
            [" ", " ", " ", " ", "  ", "\t", "\u{A0}", "\u{FEFF}", "\u{17F}", "name", "x9", "\x1C", "\x10"];
        self.fragments.extend(spaces.map(String::from));
    }

    fn blocks(&mut self) {
        let case = self.pick(&[Case::Exact, Case::Exact, Case::Ignore]);
        let boundary = if self.bytes { r"(?-u:\b)" } else { r"\b" };
        let (before, after) =
            self.pick(&[("", ""), ("", ""), ("", ""), ("", boundary), (boundary, boundary)]);
        let longest = self.pick(&[3, 8, 8, 20]);
        for _ in 0..self.pick(&[0, 3, 3, 20, 20, 70, 150]) {
            let length = 1 + self.below(longest);
            let word: String = (0..length).map(|_| char::from(self.pick(b"abcdefghilmnoprstuvy"))).collect();
            if self.fragments.len() < 80 {
                let last = self.pick(&['a', 't', '0']);
                self.fragments.extend([
                    format!("{word} "),
                    format!("{}{last} ", &word[..length - 1]),
                    word.to_uppercase(),
                ]);
            }
            self.add(Matcher::Regex(format!("{before}{word}{after}").as_str().into())).case = case;
        }
        for ways in KINDS {
            let way = self.below(ways.len() + 1);
            for &regex in ways.get(way).copied().unwrap_or_default() {
                self.add(Matcher::Regex(regex.into())).skip =
                    regex.starts_with(['#', '/']) && self.rng.bool();
            }
        }
        if let Some(&name) = NAMES[1..].get(self.below(NAMES.len())) {
            let name = if self.bytes && name.contains("Alphabetic") { NAMES[1] } else { name };
            if self.below(5) == 0 {
                self.add(Matcher::Regex(name.into())).followed_by = Some(r" *\(".into());
            }
            self.add(Matcher::Regex(name.into()));
        }
        for &regex in self.pick(&SPACES) {
            self.add(Matcher::Regex(regex.trim_start_matches('!').into())).skip = regex.starts_with('!');
        }
        self.fragments.extend(KIND_TEXTS.split('|').chain([" "; 40]).map(String::from));
    }

    fn spelling(&mut self) {
        let case_share = self.pick(&[0, 2, 4, 4]);
        let mut words = vec![String::new()];
        for _ in 0..1 + self.below(8) {
            let stem = self.below(words.len());
            let mut word = words[stem].clone();
            for _ in 0..self.pick(&[1, 1, 1, 2, 2, 3, 7]) {
                word.push(self.pick(&['a', 'a', 'A', 'b', 'B', 'e', 'k', 'S', 'x', 'a', 'b', '0', '1', '_']));
            }
            words.push(word.clone());
            self.fragments.extend([word.clone(), word.to_lowercase(), word.to_uppercase()]);
            self.spelt(&word, "", case_share);
            if self.below(3) == 0 {
                let (ending, text) = self.pick(&ENDINGS);
                let word = [word.to_lowercase(), word.to_uppercase(), word][self.below(3)].clone();
                self.fragments.extend([word.clone() + text, word.to_uppercase() + text, text.to_owned()]);
                self.spelt(&word, ending, case_share / 4);
            }
        }
        for _ in 0..self.below(5) {
            let operator = self.pick(&["-", "--", "->", "'", ".", "..", "!", "!=", "=", ":", "\0", "\x10"]);
            self.add(Matcher::Token(operator.into()));
            self.fragments.push(operator.to_owned());
        }
        for (regex, texts) in OTHERS {
            if self.below(6) == 0 {
                self.add(Matcher::Regex(regex.into()));
                self.fragments.extend(texts.iter().map(|&text| text.to_owned()));
            }
        }
        for &regex in self.pick(&WORDS) {
            self.add(Matcher::Regex(regex.into()));
        }
        let blank = self.pick(&BLANKS);
        self.add(Matcher::Regex(blank.into())).skip = self.below(5) > 0;
        self.fragments.extend([" ", " ", " ", " ", "\t", "\u{FEFF}", "\u{212A}", "Name"].map(String::from));
    }

    /// A rule for `word` and then the regex `ending`. Of four such rules, `case_share` ignore case.
    fn spelt(&mut self, word: &str, ending: &str, case_share: usize) {
        let mut regex = String::new();
        for letter in word.chars() {
            if self.below(12) == 0 {
                regex += &format!("(?i:{letter})");
            } else {
                regex.push(letter);
            }
        }
        regex += ending;
        let mut rule = Rule::new("", Matcher::Regex(regex.as_str().into()));
        if self.below(4) < case_share {
            rule.case = self.pick(&[Case::Ignore, Case::IgnoreAscii]);
        }
        match self.below(20) {
            0 => rule.matcher = Matcher::Regex((regex + r"(?-u:\b)").as_str().into()),
            1 => rule.matcher = Matcher::Regex(format!("(?m:^){regex}").as_str().into()),
            2 => rule.followed_by = Some(self.pick(&["-", " *=", "[A-Z]"]).into()),
            3 => rule.not_followed_by = Some(self.pick(&["-", " *=", "'"]).into()),
            4 => rule.skip = true,
            _ => {}
        }
        self.rules.push(rule);
    }

    fn structure(&mut self, set: &mut RuleSet) {
        let (open, close) = self.pick(&[("(*", "*)"), ("<", ">"), ("<", "<<"), ("«é", "«")]);
        self.add(Matcher::Nested(open.into(), close.into())).skip = self.rng.bool();
        self.fragments
            .extend([open, close, close, &format!("{open}a{open}{close}{close}")].map(String::from));
        if self.rng.bool() {
            let sibling = self.pick(&["^", &format!("{open}*"), &format!("{open}{open}")]).to_owned();
            let not_followed_by = self.rng.bool().then(|| self.pick(&[r"\)", "a*b"]).into());
            self.add(Matcher::Nested(sibling.as_str().into(), close.into())).not_followed_by =
                not_followed_by;
            self.fragments.extend([format!("{sibling}{open}a{close}{close}"), sibling]);
        }
        set.unknown = self.rng.bool().then(|| "Unknown".to_owned());
        let count = 1 + self.below(3);
        set.modes = (0..count).map(|mode| format!("M{mode}")).collect();
        for at in 0..self.rules.len() {
            self.rules[at].modes = (0..count).filter(|_| self.rng.u8(..4) > 0).collect();
            self.rules[at].modes.push(at % count);
        }
        let shifts = [
            ("[", Shift::Push(self.below(count))),
            ("]", Shift::Pop),
            ("~", Shift::Switch(self.below(count))),
            ("%", Shift::SwitchAndPush(self.below(count), self.below(count))),
        ];
        for (text, shift) in shifts {
            let rule = self.add(Matcher::Token(text.into()));
            (rule.shift, rule.modes) = (Some(shift), (0..count).collect());
            self.fragments.push(text.to_owned());
        }
        for mode in 0..count {
            match self.rng.u8(..4) {
                0 => set.otherwise.push(Otherwise::pop(mode)),
                1 if mode > 0 => set.otherwise.push(Otherwise::switch(mode, self.below(mode))),
                _ => {}
            }
        }
        for modes in [vec![], vec![count - 1]] {
            if self.rng.bool() {
                self.add(Matcher::End).modes = modes;
            }
        }
        set.bom = self.pick(&[None, None, Some(Bom::Skip), Some(Bom::Keep)]);
    }
}

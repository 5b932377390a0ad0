//! Reads a grammar as people type it. Groups and repeats become helper rules; a repeat recurses on
//! the right, so that it suits LL(1).

use std::{collections::HashMap, ops::Range, sync::Arc};

use super::{
    Complaint,
    model::{Grammar, Names, Production, Symbol, Terminal, Vocabulary},
    tokens::{self, Placed, Token},
};

/// The alternatives read so far inside one pair of brackets, or in a whole rule.
struct Group {
    opener: Option<(char, Range<usize>)>,
    alternatives: Vec<Vec<Symbol>>,
    sequence: Vec<Symbol>,
    /// Where the last operand starts, in `sequence` and in the text.
    operand: Option<(usize, usize)>,
}

/// Finds the terminals that a text names, and reports those that do not exist.
pub(super) struct Resolver {
    pub(super) vocabulary: Vocabulary,
    /// Whether the vocabulary is a lexer's, and so cannot grow.
    is_fixed: bool,
    quoted: HashMap<String, usize>,
}

struct Reader {
    names: Names,
    resolver: Resolver,
    rules: HashMap<String, usize>,
    productions: Vec<Production>,
    complaints: Vec<Complaint>,
}

impl Grammar {
    /// Reads a grammar. With a vocabulary, a terminal is a token's name or its text in quotes.
    /// Without one, the terminals are whatever is quoted.
    ///
    /// # Errors
    /// Every undefined name and unknown token, and the first fault of syntax in each rule.
    pub fn from_notation(text: &str, vocabulary: Option<&Vocabulary>) -> Result<Self, Vec<Complaint>> {
        let tokens = tokens::read(text).map_err(|complaint| vec![complaint])?;
        let is_head = |at: &usize| matches!(tokens[*at..], [(Token::Name(_), _), (Token::Defines, _), ..]);
        let heads: Vec<usize> = (0..tokens.len()).filter(is_head).collect();
        if heads.first() != Some(&0) {
            let complaint =
                Complaint::error(tokens.first().map_or(0..0, |token| token.1.clone()), "expected a rule");
            return Err(vec![complaint.help("a rule looks like `name = \"text\" other | \"else\" ;`")]);
        }
        let resolver = Resolver::new(vocabulary);
        let mut reader = Reader {
            names: Names::new(resolver.vocabulary.clone()),
            resolver,
            rules: HashMap::new(),
            productions: Vec::new(),
            complaints: Vec::new(),
        };
        let numbers: Vec<usize> = heads.iter().map(|&at| reader.declare(&tokens[at])).collect();
        for (index, (&at, head)) in heads.iter().zip(numbers).enumerate() {
            let outcome =
                reader.rule(head, &tokens[at + 2..heads.get(index + 1).copied().unwrap_or(tokens.len())]);
            reader.complaints.extend(outcome.err());
        }
        if !reader.complaints.is_empty() {
            return Err(reader.complaints);
        }
        reader.names.vocabulary = reader.resolver.vocabulary;
        Ok(Self { names: Arc::new(reader.names), productions: reader.productions, start: 0 })
    }
}

impl Resolver {
    pub(super) fn new(vocabulary: Option<&Vocabulary>) -> Self {
        let is_fixed = vocabulary.is_some();
        Self {
            vocabulary: vocabulary.cloned().unwrap_or_else(|| Vocabulary::new(Vec::new())),
            is_fixed,
            quoted: HashMap::new(),
        }
    }

    pub(super) fn quoted(&mut self, text: &str, place: &Range<usize>) -> Result<usize, Complaint> {
        let terminals = &mut self.vocabulary.terminals;
        if !self.is_fixed {
            return Ok(*self.quoted.entry(text.to_owned()).or_insert_with(|| {
                terminals.push(Terminal::quoting(text));
                terminals.len() - 1
            }));
        }
        self.vocabulary.by_text(text).ok_or_else(|| {
            let texts =
                self.vocabulary.terminals.iter().flat_map(|terminal| &terminal.texts).map(String::as_str);
            Complaint::error(
                place.clone(),
                format!("no token has the text {}", crate::diagnostic::quoted(text.as_bytes())),
            )
            .help("only the text of a `#[token]` can be quoted; name any other token by its variant")
            .suggest(text, texts.filter(|_| text.chars().count() > 1))
        })
    }
}

impl Group {
    fn new(opener: Option<(char, Range<usize>)>) -> Self {
        Self { opener, alternatives: Vec::new(), sequence: Vec::new(), operand: None }
    }

    fn push(&mut self, symbols: Vec<Symbol>, from: usize) {
        self.operand = Some((self.sequence.len(), from));
        self.sequence.extend(symbols);
    }

    fn end_alternative(&mut self) {
        self.alternatives.push(std::mem::take(&mut self.sequence));
        self.operand = None;
    }
}

impl Reader {
    fn declare(&mut self, (token, place): &Placed) -> usize {
        let Token::Name(name) = token else { return 0 };
        *self.rules.entry(name.clone()).or_insert_with(|| self.names.add(name.clone(), None, place.clone()))
    }

    fn rule(&mut self, head: usize, mut tokens: &[Placed]) -> Result<(), Complaint> {
        while let [body @ .., (Token::Sign(';' | '.'), _)] = tokens {
            tokens = body;
        }
        let mut group = Group::new(None);
        let mut outer = Vec::new();
        for (token, place) in tokens {
            let fault = |message: &str| Complaint::error(place.clone(), message);
            match *token {
                Token::Name(_) | Token::Quoted(_) | Token::Empty => {
                    group.push(self.operand(token, place), place.start)
                }
                Token::Sign('|') => group.end_alternative(),
                Token::Sign(opener @ ('(' | '[' | '{')) => {
                    outer.push(std::mem::replace(&mut group, Group::new(Some((opener, place.clone())))))
                }
                Token::Sign(closer @ (')' | ']' | '}')) => {
                    let matching = group
                        .opener
                        .take()
                        .filter(|opener| ["()", "[]", "{}"].contains(&&*format!("{}{closer}", opener.0)));
                    let (Some((opener, from)), Some(parent)) = (matching, outer.pop()) else {
                        return Err(fault("this bracket closes nothing"));
                    };
                    group.end_alternative();
                    let sign =
                        [('[', '?'), ('{', '*')].iter().find(|pair| pair.0 == opener).map(|pair| pair.1);
                    let symbols = self.bracket(
                        head,
                        std::mem::replace(&mut group, parent).alternatives,
                        sign,
                        from.start..place.end,
                    );
                    group.push(symbols, from.start);
                }
                Token::Sign(sign @ ('?' | '*' | '+')) => {
                    let (at, from) = group.operand.ok_or_else(|| {
                        fault("there is nothing here to repeat").help("the text of a token goes in quotes")
                    })?;
                    let symbols =
                        self.bracket(head, vec![group.sequence.split_off(at)], Some(sign), from..place.end);
                    group.push(symbols, from);
                }
                Token::Defines => {
                    return Err(fault("a rule's name must come before this")
                        .help("the text of a token goes in quotes"));
                }
                Token::Sign(_) => {
                    return Err(fault("this ends the rule, but no new rule follows")
                        .help("the text of a token goes in quotes"));
                }
            }
        }
        if let Some((_, place)) = group.opener {
            return Err(Complaint::error(place, "this bracket is not closed"));
        }
        group.end_alternative();
        self.productions.extend(group.alternatives.into_iter().map(|body| Production { head, body }));
        Ok(())
    }

    /// The symbols that stand for a choice, repeated as `sign` says.
    fn bracket(
        &mut self,
        serves: usize,
        mut choices: Vec<Vec<Symbol>>,
        sign: Option<char>,
        place: Range<usize>,
    ) -> Vec<Symbol> {
        // `x+` is `x x*`. A longer `x` gets a name first, so that nested repeats do not double.
        if sign == Some('+') && (choices.len() > 1 || choices[0].len() > 1) {
            let named = self.names.helper(serves, Some(place.clone()));
            self.productions.extend(choices.drain(..).map(|body| Production { head: named, body }));
            choices.push(vec![Symbol::Nonterminal(named)]);
        }
        if sign.is_none() && choices.len() == 1 {
            return choices.remove(0);
        }
        let head = self.names.helper(serves, Some(place));
        let mut symbols = if sign == Some('+') { choices[0].clone() } else { Vec::new() };
        symbols.push(Symbol::Nonterminal(head));
        if matches!(sign, Some('*' | '+')) {
            for body in &mut choices {
                body.push(Symbol::Nonterminal(head));
            }
        }
        choices.extend(sign.map(|_| Vec::new()));
        self.productions.extend(choices.into_iter().map(|body| Production { head, body }));
        symbols
    }

    /// A rule's name hides a token of the same name.
    fn operand(&mut self, token: &Token, place: &Range<usize>) -> Vec<Symbol> {
        let symbol = match token {
            Token::Quoted(text) => self.resolver.quoted(text, place).map(Symbol::Terminal),
            Token::Name(name) => match (self.rules.get(name), self.resolver.vocabulary.by_name(name)) {
                (Some(&rule), _) => Ok(Symbol::Nonterminal(rule)),
                (_, Some(terminal)) => Ok(Symbol::Terminal(terminal)),
                _ if name == "epsilon" => return Vec::new(),
                _ => Err(self.undefined(name, place)),
            },
            _ => return Vec::new(),
        };
        symbol.map_err(|complaint| self.complaints.push(complaint)).into_iter().collect()
    }

    fn undefined(&self, name: &str, place: &Range<usize>) -> Complaint {
        /// Past this many complaints, looking for suggestions would only cost time.
        const MOST_SUGGESTIONS: usize = 50;
        let rules =
            self.names.nonterminals.iter().filter(|rule| rule.owner.is_none()).map(|rule| rule.name.as_str());
        let tokens =
            self.resolver.vocabulary.terminals.iter().filter_map(|terminal| terminal.name.as_deref());
        let complaint = match self.resolver.is_fixed {
            true => Complaint::error(place.clone(), format!("`{name}` is neither a rule nor a token")),
            false => Complaint::error(place.clone(), format!("there is no rule `{name}`"))
                .help(format!("define it, or write \"{name}\" for a terminal")),
        };
        if self.complaints.len() < MOST_SUGGESTIONS {
            complaint.suggest(name, rules.chain(tokens))
        } else {
            complaint
        }
    }
}

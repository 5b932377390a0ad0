//! What each reader makes of its notation.

use fastrand::Rng;
use lexgen_core::{
    grammar::{Grammar, Notation, Symbol},
    internal::{Spacing, Word, vocabulary_of_grammar},
};

use crate::{
    accepts, assuming,
    common::{all_words, enumerate, letters, random_grammars},
    options, read, reads_as, refused,
};

/// `grammar`, whose terminals are `a` and `b`, as someone might write it in `notation`.
fn written(grammar: &Grammar, notation: Notation, rng: &mut Rng) -> String {
    let mut pick = |choices: &[&'static str]| *rng.choice(choices).unwrap();
    let (top, [before, after], definer, joint, quote, empty, end) = match notation {
        Notation::Textbook => {
            ("", ["", ""], pick(&["->", " → "]), pick(&["", " "]), "", pick(&["ε", "λ", "eps"]), "")
        }
        Notation::Bnf => ("", ["<rule ", ">"], " ::= ", " ", pick(&["", "\""]), pick(&["ε", "<empty>"]), ""),
        Notation::Iso => ("", ["the rule ", ""], " = ", ", ", pick(&["'", "\""]), "", pick(&[";", " ."])),
        Notation::Yacc => (
            "%%\n",
            ["r_", ""],
            ": ",
            pick(&[" ", " { f('}'); } "]),
            "'",
            pick(&["", "%empty"]),
            pick(&[";", ""]),
        ),
        Notation::Antlr => ("grammar G;\n", ["r", ""], " : ", pick(&[" ", " x=", " {f();} "]), "'", "", " ;"),
        _ => ("", ["", ""], pick(&[" = ", " -> "]), " ", "'", "ε", pick(&[";", ""])),
    };
    let symbol = |symbol: &Symbol| match *symbol {
        Symbol::Terminal(terminal) => format!("{quote}{}{quote}", ["a", "b"][terminal]),
        Symbol::Nonterminal(rule) => format!("{before}{}{after}", grammar.name(rule)),
    };
    let mut text = top.to_owned();
    for head in 0..3 {
        let productions = grammar.productions().iter().filter(|production| production.head == head);
        let bodies: Vec<String> = productions
            .map(|production| production.body.iter().map(symbol).collect::<Vec<_>>().join(joint))
            .map(|body| if body.is_empty() { empty.to_owned() } else { body })
            .collect();
        let bodies = bodies.join(pick(&[" | ", "\n  | "]));
        text +=
            &format!("{}{definer}{bodies}{end}{}", symbol(&Symbol::Nonterminal(head)), pick(&["\n", "\r\n"]));
    }
    text
}

#[test]
fn random_grammars_keep_their_language_in_every_notation() {
    let mut rng = Rng::with_seed(1);
    for grammar in random_grammars(120) {
        let language = enumerate(&grammar);
        for &notation in Notation::ALL {
            let text = written(&grammar, notation, &mut rng);
            for given in [None, Some(notation)] {
                let over_tokens =
                    options(|options| (options.notation, options.vocabulary) = (given, Some(letters())));
                let reading =
                    Grammar::read(&text, &over_tokens).unwrap_or_else(|error| panic!("{text}\n{error}"));
                assert_eq!(enumerate(&reading.grammar), language, "{text}");
            }
            let reading = read(&text).unwrap_or_else(|error| panic!("{text}\n{error}"));
            for word in all_words(3) {
                assert_eq!(
                    accepts(&reading, &grammar.spell(&word)),
                    language.contains(&word),
                    "{text} on {word:?}"
                );
            }
        }
    }
}

#[test]
fn textbook() {
    reads_as(
        Notation::Textbook,
        &[
            ("S -> aSb | λ", "S = 'a' S 'b' | ε"),
            ("S -> (S)S | ε", "S = '(' S ')' S | ε"),
            ("S → [S] | {S} | SS | ()", "S = '[' S ']' | '{' S '}' | S S | '(' ')'"),
            ("E → TE'\nE' → +TE' | ε\nT → (E) | id", "E = T E' ; E' = '+' T E' | ε ; T = '(' E ')' | 'id'"),
            ("E->E+T|T\nT->(E)|\"id\"", "E = E '+' T | T ; T = '(' E ')' | 'id'"),
            ("𝑆 ⟶ 𝑎𝑆′\u{A0}∣ 𝜀\n𝑆′ → 𝑆₁ − 𝑏\nS1 → ﬁ", "S = 'a' S' | ε ; S' = S1 '-' 'b' ; S1 = 'fi'"),
            ("S -> abc | 0S1 | num", "S = 'a' 'b' 'c' | '0' S '1' | 'num'"),
            ("S -> a S b | ab", "S = 'a' S 'b' | 'a' 'b'"),
            ("S -> SS+ | SS* | a", "S = S S '+' | S S '*' | 'a'"),
            ("1. S -> aA, A -> b\n2. A -> c\n     -> d // the last one", "S = 'a' A ; A = 'b' | 'c' | 'd'"),
            ("# a title\nS -> A # A;\nA -> a;", "S = A '#' A ; A = 'a'"),
            (
                "if-stmt -> if ( e ) if-stmt | x := NUM ;\ne -> e <= e | e || e | y",
                "if-stmt = 'if' '(' e ')' if-stmt | 'x' ':=' 'NUM' ';' ; e = e '<=' e | e '||' e | 'y'",
            ),
            ("E -> λx.E | EE | x", "E = 'λ' 'x' '.' E | E E | 'x'"),
            ("S → aA,\nA → bA,\nA → λ.", "S = 'a' A ; A = 'b' A | ε"),
            ("S → aS, S → b.", "S = 'a' S | 'b'"),
            ("S → aSb (1)\nS → ε (2)", "S = 'a' S 'b' | ε"),
            ("r1: E → E + T\nr2: E → T\nr3: T → id", "E = E '+' T | T ; T = 'id'"),
            ("0 Sum → x Sum′\n1 Sum′ → + x Sum′\n2 | <empty>", "Sum = 'x' Sum' ; Sum' = '+' 'x' Sum' | ε"),
            ("S -> 0 S | 01 | a S | bb | add", "S = '0' S | '0' '1' | 'a' S | 'b' 'b' | 'add'"),
            ("S -> aS | bad | add", "S = 'a' S | 'b' 'a' 'd' | 'a' 'd' 'd'"),
            ("E -> E`S_{2}\nE` -> a\nS_{2} -> b", "E = E' S_2 ; E' = 'a' ; S_2 = 'b'"),
            ("Sum ::= Sum + x | ( Sum )", "Sum = Sum '+' 'x' | '(' Sum ')'"),
            ("e → x | λx.e | e e", "e = 'x' | 'λ' 'x' '.' e | e e"),
            ("S -> A; | b;\nA -> a;", "S = A ';' | 'b' ';' ; A = 'a' ';'"),
            ("D -> # define id | D D | # nothing", "D = '#' 'define' 'id' | D D | ε"),
            ("S -> <S> | <>", "S = '<' S '>' | '<' '>'"),
            ("S ::= aSa | b", "S = 'a' S 'a' | 'b'"),
        ],
    );
    let reading = read("E->E+T|T\nT->(E)|id").unwrap();
    assert!(["id+(id)", "id + ( id )", "id+ (id)\n"].iter().all(|input| accepts(&reading, input)));
    assert!(!["i d", "id+", "idid"].iter().any(|input| accepts(&reading, input)));
    assert!(["", "ε", "𝑎𝑏"].iter().all(|input| accepts(&read("S -> aSb | ε").unwrap(), input)));
    refused("expected a rule", &[("Grammar:\nS -> aSb | ab", "Grammar:"), ("S -> aS\n  b", "b")]);
}

#[test]
fn bnf() {
    reads_as(
        Notation::Bnf,
        &[
            (
                "<list> ::= <an item> , <list> | <an  item>\n<an item> ::= x",
                "list = <an item> ',' list | <an item> ; <an item> = 'x'",
            ),
            (r#"<c> ::= "\" | "|" | '"' | """#, r#"c = '\\' | '|' | '"' | ε"#),
            ("<r> ::= < | <= | <> | > | <r> < <r>", "r = '<' | '<=' | '<>' | '>' | r '<' r"),
            (
                "<s>\n  ::= if(<e>)\n      then <s>\n  | <e>;\n;a comment\n<e> ::= <empty>",
                "s = 'if' '(' e ')' 'then' s | e ';' ; e = ε",
            ),
            (
                "<s> ::= \" <t> \" | /* <t> */\n<t> ::= x /* a letter */",
                "s = '\"' t '\"' | '/*' t '*/' ; t = 'x'",
            ),
            ("<r> ::= z | x\n    \"::=\" y", "r = 'z' | 'x' '::=' 'y'"),
            (r"<e> ::= '\' 'n' | '\' 't'", r"e = '\\' 'n' | '\\' 't'"),
            (r#"<p> ::= "<p>" x "</p>""#, "p = '<p>' 'x' '</p>'"),
            ("<s> ::= go <s> | stop ';'", "s = 'go' s | 'stop' ';'"),
            ("<a> ::= <b> = <b>\n<b> ::= \"x\"", "a = b '=' b ; b = 'x'"),
        ],
    );
}

#[test]
fn iso() {
    reads_as(
        Notation::Iso,
        &[
            (
                "two digits = 2 * a digit ; a digit = '0' / '1' .",
                "<two digits> = <a digit> <a digit> ; <a digit> = '0' | '1'",
            ),
            ("(* a (* nested *) comment *) s = (/ '\\' /), (: 'b' :);", r"s = ['\\'] {'b'}"),
            ("white space = ' ' ; s = whitespace, 0 * 'a';", "<white space> = ' ' ; s = <white space>"),
        ],
    );
    let reading = read("s = 2 * ('a', 3 * 'b') ;").unwrap();
    assert!(accepts(&reading, "abbbabbb") && !accepts(&reading, "abbb"));
    refused(
        "exception",
        &[
            ("s = t - 'a'; t = 'a' | 'b';", "-"),
            ("s = {'a'}-, 'b';", "-"),
            ("s = all-u, u; all = 'a'; u = 'b';", "all-u"),
        ],
    );
    assert!(accepts(&assuming(r"s = '\', ('\' | 'b'), hex ;").unwrap(), r"\ b hex"));
    refused("special sequence", &[("s = 'a', ? any letter ?;", "? any letter ?")]);
    refused("at most 1000", &[("s = 99999999999999999999 * 'a';", "99999999999999999999")]);
}

#[test]
fn yacc() {
    let text = r#"%{ char c = '"'; /* %% */ %}
        %union { struct { int a; } b; }
        %token <std::pair<int, int>> NUM 300 _("number") PLUS "+" END 0
        %left PLUS '*'
        %start input
        %%
        exp[result]: exp[l] "+" exp { $$ = "}"; /* } */ } | exp '*' { mid('{'); } exp %prec PLUS
           | NUM ; | '\x28' exp ')'
        input: lines END
        lines: %empty | lines exp '\n' | lines error '\n';
        %%
        int main() { "#;
    let reading = read(text).unwrap();
    assert_eq!((reading.notation, reading.notes.len()), (Notation::Yacc, 1));
    assert!(reading.notes[0].message.contains("precedence"));
    assert!(
        ["", "NUM + number\n( NUM PLUS NUM ) * NUM\n", r"NUM \n"]
            .iter()
            .all(|input| accepts(&reading, input))
    );
    assert!(!accepts(&reading, "NUM + NUM") && !accepts(&reading, "NUM +\n"));
    reads_as(Notation::Yacc, &[("e : e '+' 'n' { $$ = $1; } | 'n' ;", "e = e '+' 'n' | 'n'")]);
    refused("cannot stand in a rule", &[("%%\ns: x = t ;\nt: 'a';", "="), ("%%\ns: 'a'* ;", "*")]);
}

#[test]
fn antlr() {
    let text = r"grammar G; options { caseInsensitive = true; } @members { int f() { return '}'; } }
        item[int n] returns [int v] locals [int w] @init { w = 0; }
          : <assoc=right> l=item op+=('+' | MINUS) item[1] # Sum
          | {f()}? 'not' ~('not' | ID) # Not
          | '[' .*? ']' # Any
          | ID # Name
          ; catch [E e] { } finally { }
        all : (item (';' | EOF))+ EOF ;
        MINUS : '-' ; ID : [a-z;']+ { x(); } ; NUMBER : DIGIT+ ; fragment DIGIT : '0'..'9' ; WS : ' ' -> skip ;";
    let reading = read(text).unwrap();
    assert_eq!((reading.notation, reading.grammar.name(reading.grammar.start())), (Notation::Antlr, "all"));
    for input in ["ID - ID ; ID MINUS ID", "NOT NUMBER ;", "[ ID ] + ]"] {
        assert!(accepts(&reading, input), "{input}");
    }
    for input in ["ID ID", "not ID", "not WS", "[ DIGIT ]", ""] {
        assert!(!accepts(&reading, input), "{input}");
    }
    reads_as(Notation::Antlr, &[("e : l=t op='+' r=t ;\nt : 'x' ;", "e = t '+' t ; t = 'x'")]);
    reads_as(Notation::Antlr, &[("s : 'a' # One | 'b' # Two ;", "s = 'a' | 'b'")]);
    refused("ANTLR 3", &[("grammar G; e : A B -> ^(A B) ;", "-")]);
    refused("no parser rules", &[("lexer grammar G; A : 'a' ;", "")]);
}

#[test]
fn antlr_takes_tokens_and_rules_from_its_companions() {
    let text = "parser grammar P; options { tokenVocab = L; } import Base; s : t '+' t PLUS ; u : B ;";
    let with_both = options(|options| {
        options.companions.insert("L".into(), "lexer grammar L; PLUS : '+' ;".into());
        options.companions.insert("Base".into(), "parser grammar Base; import Base; t : u ; u : A ;".into());
    });
    let reading = Grammar::read(text, &with_both).unwrap();
    assert!(accepts(&reading, "B PLUS B +") && !accepts(&reading, "A + A +"));
    assert!(assuming(text).unwrap_err().to_string().contains("Base.g4 was not read"));
}

#[test]
fn undefined_names_are_reported_once_or_assumed() {
    let text = "s = num '+' num | t ; t = name num";
    assert_eq!(
        read(text).unwrap_err().errors.iter().map(|error| &text[error.place.clone()]).collect::<Vec<_>>(),
        ["num", "name"]
    );
    assert!(accepts(&assuming(text).unwrap(), "num + num"));
    let from = |start: &str| {
        Grammar::read(
            text,
            &options(|options| (options.start, options.assume_tokens) = (Some(start.into()), true)),
        )
    };
    assert!(accepts(&from("t").unwrap(), "name num") && !accepts(&from("t").unwrap(), "num + num"));
    assert!(from("u").unwrap_err().to_string().starts_with("there is no rule `u` to start from"));
    let printed = assuming(text).unwrap().grammar.to_string();
    assert!(accepts(&read(&printed).unwrap(), "name num"), "{printed}");
}

#[test]
fn an_input_is_cut_as_its_grammar_is_written() {
    let grammar = Grammar::from_notation("s = ('a' | 'ab' | 'bc' | ' ' | 'end if')*", None).unwrap();
    let cut = |input: &str, spacing: Spacing| -> Vec<String> {
        let word = Word::cut(vocabulary_of_grammar(&grammar), input, spacing);
        assert_eq!(word.is_known(), spacing != Spacing::Words);
        word.spans.iter().map(|span| input[span.clone()].to_owned()).collect()
    };
    assert_eq!(cut("abc end if", Spacing::Words), ["abc", "end if"]);
    assert_eq!(cut("abc aba", Spacing::Optional), ["a", "bc", "ab", "a"]);
    assert_eq!(cut("a bc\n", Spacing::Verbatim), ["a", " ", "bc"]);
}

#[test]
fn curly_quotes_may_face_either_way() {
    assert_eq!(read("e = ‘(‘ e ‘)’ | “x“").unwrap().grammar.to_string(), "e = \"(\" e \")\" | \"x\" ;\n");
    assert!(Grammar::from_notation("e = ‘(‘ - ‘)’", None).is_err());
}

#[test]
fn a_token_and_a_keyword_of_one_spelling_stay_apart() {
    let reading = assuming("declaration = 'string' name '=' string").unwrap();
    assert!(reading.notes[0].message.ends_with("the token is written `<string>`"));
    for reading in [read(&reading.grammar.to_string()).unwrap(), reading] {
        assert!(accepts(&reading, "string name = <string>") && !accepts(&reading, "string name = string"));
    }
}

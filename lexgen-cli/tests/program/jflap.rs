//! JFLAP's files.

use crate::folder::Folder;

/// Each move is its source, its target and its fields. State 0 is initial, and state 1 final.
fn automaton(kind: &str, moves: &[(usize, usize, &str)]) -> String {
    let mut xml = format!(
        "<?xml version=\"1.0\"?><!--Created with JFLAP 7.1.--><structure>&#13;\n<type>{kind}</type><automaton>\n"
    );
    xml += "<state id=\"0\" name=\"start &lt;0&gt;\"><initial/></state>\n<state id=\"1\"><final/></state>\n";
    for (from, to, fields) in moves {
        xml += &format!("<transition><from>{from}</from><to>{to}</to>{fields}</transition>\n");
    }
    xml + "</automaton></structure>"
}

fn grammar(productions: &[(&str, &str)]) -> String {
    let row = |(left, right): &(&str, &str)| {
        format!("<production><left>{left}</left><right>{right}</right></production>\n")
    };
    format!(
        "<structure><type>grammar</type>\n{}</structure>",
        productions.iter().map(row).collect::<String>()
    )
}

fn verdicts<const N: usize>(xml: &str, command: &str, inputs: [&str; N]) -> [i32; N] {
    let folder = Folder::with(&[("f.jff", xml.as_bytes())]);
    inputs.map(|input| folder.run(&format!("{command} f.jff - -q"), input).code)
}

#[test]
fn each_kind_opens() {
    let finite =
        automaton("fa", &[(0, 0, "<read>[0-2]</read>"), (0, 0, "<read>&quot;a</read>"), (0, 1, "<read/>")]);
    assert_eq!(verdicts(&finite, "automaton run", ["", "02\"a1", "3", "a"]), [0, 0, 1, 1]);
    let pushdown = automaton(
        "pda",
        &[
            (0, 0, "<read>a</read><pop/><push>x(</push>"),
            (0, 0, "<read>bbb</read><pop>x(</pop><push/>"),
            (0, 1, "<read/><pop>Z</pop><push>Z</push>"),
        ],
    );
    assert_eq!(verdicts(&pushdown, "pda run", ["", "aabbbbbb", "abb", "bbb"]), [0, 0, 1, 1]);
    let anbn = grammar(&[("S", "aS#"), ("S", "")]);
    assert_eq!(verdicts(&anbn, "grammar parse", ["", "aa##", "a"]), [0, 0, 1]);
}

#[test]
fn complaints_point_into_the_xml() {
    let check = |command: &str, xml: &str| {
        Folder::with(&[("f.jff", xml.as_bytes())]).run(&format!("{command} check f.jff"), "")
    };
    check("grammar", &grammar(&[("S", "a"), ("S", "aB")])).has(2, &["there is no rule `B`", "f.jff:3:27"]);
    check("grammar", &grammar(&[("S", "aB"), ("aB", "b")])).has(2, &["not context-free", "f.jff:3:1"]);
    check("grammar", &automaton("pda", &[])).has(2, &["lexgen pda"]);
    check("automaton", &automaton("turing", &[])).has(2, &["\"turing\" are not read"]);
    check("automaton", &automaton("fa", &[(0, 7, "")])).has(2, &["no state has this id", "f.jff:5:27"]);
    check("automaton", &automaton("fa", &[(0, 1, "<read>a,b</read>")])).has(0, &["no list of choices"]);
    check("automaton", &automaton("fa", &[(0, 1, "<read>")])).has(2, &["not well-formed XML", "f.jff:5:"]);
}

//! re2c and flex on the C file, with specifications translated from the same rules.
//!
//! The tools are the installed ones, which for the manual's figures are Debian's. All three lexers fold their tokens
//! into a hash, and ours is timed anew beside each tool.

use std::{fmt::Write, fs};

use anyhow::{Context, Result, ensure};
use regex_syntax::hir::{Class, Hir, HirKind};

use crate::{
    contenders::ours,
    corpus,
    race::{ROUNDS, seconds},
    rules, scratch,
};

/// Both tools take one byte as an error. These give an unclosed literal the span that we give it.
const UNCLOSED: [&str; 3] = [r#""([^"\\\n]|\\(.|\n))*"#, r"'([^'\\\n]|\\.)*", r"[\xC0-\xFF][\x80-\xBF]+"];

const MAIN: &str = r#"
int main(int count, char **args) {
    FILE *file = fopen(args[1], "rb");
    fseek(file, 0, SEEK_END); size = ftell(file); rewind(file);
    text = calloc(size + 2, 1);
    if (fread(text, 1, size, file) != size) return 1;
    struct timespec a, b;
    double best = 1e9;
    for (int round = 0; round < 3; round++) {
        hash = 0;
        clock_gettime(CLOCK_MONOTONIC, &a); lex(); clock_gettime(CLOCK_MONOTONIC, &b);
        double took = b.tv_sec - a.tv_sec + (b.tv_nsec - a.tv_nsec) / 1e9;
        if (took < best) best = took;
    }
    printf("%llu %f\n", hash, best);
}
"#;

const PRELUDE: &str = "#include <stdio.h>\n#include <stdlib.h>\n#include <time.h>\n\
    static unsigned char *text; static size_t size; static unsigned long long hash;\n\
    #define TOKEN(kind, from, to) (h = (h << 5 | h >> 59) ^ ((kind) + ((unsigned long long)((from) - text) << 8) + ((unsigned long long)((to) - text) << 36)))\n";

/// A pattern in the syntax that the two tools share. NUL is left out of classes: it ends the input.
fn spell(hir: &Hir) -> String {
    let all = |parts: &[Hir], between: &str| {
        format!("({})", parts.iter().map(spell).collect::<Vec<_>>().join(between))
    };
    match hir.kind() {
        HirKind::Literal(text) => text.0.iter().map(|byte| format!("[\\x{byte:02X}]")).collect(),
        HirKind::Class(Class::Bytes(class)) => {
            format!(
                "[{}]",
                class
                    .iter()
                    .map(|r| format!("\\x{:02X}-\\x{:02X}", r.start().max(1), r.end()))
                    .collect::<String>()
            )
        }
        HirKind::Class(Class::Unicode(class)) => {
            spell(&Hir::class(Class::Bytes(class.to_byte_class().expect("ASCII rules"))))
        }
        HirKind::Repetition(repeat) => {
            let sign = match (repeat.min, repeat.max) {
                (0, None) => "*",
                (1, None) => "+",
                (0, Some(1)) => "?",
                _ => unreachable!("the C rules have no counted repeats"),
            };
            format!("({}){sign}", spell(&repeat.sub))
        }
        HirKind::Capture(group) => spell(&group.sub),
        HirKind::Concat(parts) => all(parts, ""),
        HirKind::Alternation(parts) => all(parts, "|"),
        HirKind::Empty | HirKind::Look(_) => "\"\"".to_owned(),
    }
}

/// Each pattern with its kind, or none for a skip. Earlier ones win ties, as keywords must.
fn patterns() -> Result<Vec<(String, Option<usize>)>> {
    let parse = |regex: &str| {
        regex_syntax::ParserBuilder::new()
            .unicode(false)
            .utf8(false)
            .build()
            .parse(regex)
            .map(|hir| spell(&hir))
    };
    let (mut patterns, mut kinds) = (Vec::new(), 0..);
    for rule in rules::load("C") {
        let regex = rule.regex.or(rule.token.map(|text| regex_syntax::escape(&text))).unwrap_or_default();
        patterns.push((parse(&regex)?, if rule.skip { None } else { kinds.next() }));
    }
    for regex in UNCLOSED.into_iter().chain(["(?s)."]) {
        patterns.push((parse(regex)?, Some(255)));
    }
    Ok(patterns)
}

fn specifications() -> Result<[String; 2]> {
    let mut re2c = format!(
        "{PRELUDE}static void lex(void) {{ const unsigned char *YYCURSOR = text, *YYMARKER, *from; unsigned long long h = 0;\n\
         for (;;) {{ from = YYCURSOR;\n/*!re2c\nre2c:yyfill:enable = 0; re2c:define:YYCTYPE = \"unsigned char\";\n[\\x00] {{ hash = h; return; }}\n"
    );
    let mut flex = format!(
        "%option noyywrap 8bit nounput noinput\n%{{\n{PRELUDE}%}}\n%%\n unsigned long long h = 0;\n<<EOF>> {{ hash = h; return 0; }}\n"
    );
    for (pattern, kind) in patterns()? {
        let token = |span: &str| kind.map_or(String::new(), |kind| format!("TOKEN({kind}, {span});"));
        writeln!(re2c, "{pattern} {{ {} continue; }}", token("from, YYCURSOR"))?;
        writeln!(
            flex,
            "{pattern} {{ {} }}",
            token("(unsigned char *)yytext, (unsigned char *)yytext + yyleng")
        )?;
    }
    let scan = "static void lex(void) { YY_BUFFER_STATE b = yy_scan_buffer((char *)text, size + 2); yylex(); yy_delete_buffer(b); }";
    Ok([format!("{re2c}*/\n}} }}\n{MAIN}"), format!("{flex}%%\n{scan}\n{MAIN}")])
}

pub(crate) fn run() -> Result<()> {
    let (folder, path, text) =
        (scratch::folder("c-tools")?, corpus::path("sqlite3.c")?, corpus::text("sqlite3.c")?);
    let work = ours::consumers("C")[0];
    println!("| Tool | Its MB/s | Our speed over it |\n|---|--:|--:|");
    for ((tool, flag), specification) in [("re2c", "-b"), ("flex", "-Cf")].into_iter().zip(specifications()?)
    {
        if scratch::run(&folder, tool, &["--version"]).is_err() {
            println!("| `{tool} {flag}` | not installed | |");
            continue;
        }
        fs::write(folder.join("lexer.in"), specification)?;
        scratch::run(&folder, tool, &[flag, "-o", "lexer.c", "lexer.in"])?;
        scratch::run(&folder, "gcc", &["-O3", "-o", "lexer", "lexer.c"])?;
        let (mut our_best, mut their_best) = (f64::MAX, f64::MAX);
        for _ in 0..ROUNDS / 3 {
            let printed =
                scratch::run(&folder, &folder.join("lexer").to_string_lossy(), &[&path.to_string_lossy()])?;
            let (hash, took) = printed.trim().split_once(' ').context("no result")?;
            ensure!(hash.parse::<u64>()? == work(&text), "{tool} gives different tokens");
            their_best = their_best.min(took.parse()?);
            our_best = (0..3).map(|_| seconds(|| work(&text)).0).fold(our_best, f64::min);
        }
        println!(
            "| `{tool} {flag}` | {:.0} | {:.2}x |",
            text.len() as f64 / 1e6 / their_best,
            their_best / our_best
        );
    }
    Ok(())
}

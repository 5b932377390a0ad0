//! Writes each rule set as an enum for lexgen and as one for logos.

#[path = "src/rules.rs"]
mod rules;

fn main() -> std::io::Result<()> {
    println!("cargo::rerun-if-changed=rules");
    let out = std::path::PathBuf::from(std::env::var_os("OUT_DIR").expect("cargo sets it"));
    for tool in ["Lexgen", "Logos"] {
        let enums = ["C", "Rust", "Python", "Sql", "Json"]
            .map(|name| rules::token_enum(tool, name, &rules::load(name)));
        // The C rules again, with callbacks that give values, and with one that moves the cursor.
        let with = |name: &str, changes: &[(&str, &str)]| {
            let source = rules::token_enum(tool, name, &rules::load("C"));
            changes.iter().fold(source, |source, (old, new)| source.replace(old, new))
        };
        let values = with(
            "Values<'s>",
            &[
                (")] Ident,", ", callback = |lex| lex.slice())] Ident(&'s str),"),
                (")] Number,", ", callback = |lex| lex.slice().parse::<u64>().unwrap_or(0))] Number(u64),"),
                (")] Str,", ", callback = |lex| &lex.slice()[1..])] Str(&'s str),"),
            ],
        );
        let bump = ", callback = |lex| lex.bump(lex.remainder().bytes().take_while(|b| *b == b' ').count() + usize::from(lex.remainder().starts_with('p'))))]";
        let bumped =
            ["Comma", "LParen", "Eq", "Semi"].map(|name| (format!(")] {name},"), format!("{bump} {name},")));
        let bumps = with("Bumps", &bumped.each_ref().map(|(old, new)| (old.as_str(), new.as_str())));
        std::fs::write(out.join(format!("{tool}.rs")), enums.concat() + &values + &bumps)?;
    }
    std::fs::write(out.join("features.rs"), features())
}

/// The C rules without one of them, and with these arguments for the enum and these variants.
fn changed_c(name: &str, without: &str, arguments: &str, variants: &str) -> String {
    let mut kept = rules::load("C");
    kept.retain(|rule| rule.name != without);
    let source = rules::token_enum("Lexgen", name, &kept)
        .replace("pub(crate) enum", &format!("#[lexgen({arguments})] pub(crate) enum"));
    format!("{}{variants}}}\n", source.trim_end_matches("}\n"))
}

/// The C rules, each time with one feature that logos lacks.
fn features() -> String {
    let mut bounded = rules::load("C");
    for rule in &mut bounded {
        if let Some(keyword) = rule.token.take_if(|text| text.starts_with(char::is_alphabetic)) {
            rule.regex = Some(keyword + r"\b");
        }
    }
    let string_mode = r#"#[token("\"", push = Text)] #[token("\"", mode = Text, pop)] Quote,
        #[regex(r"(?s)([^\x22\\]|\\.)+", mode = Text)] Chars,"#;
    let captures = r#"#[regex(r"\x22(?<body>([^\x22\\\n]|\\(.|\n))*)\x22")] Str { body: &'s str },
        #[regex(r"(?<whole>[0-9]+)(\.(?<part>[0-9]+))?", priority = 9)] Decimal { whole: &'s str, part: Option<&'s str> },"#;
    [
        changed_c("LineStart", "", "", r#"#[regex(r"(?m)^#[a-z]+")] Directive,"#),
        changed_c("Dots", "", "", r#"#[regex(r"[0-9]+\.", not_followed_by = r"\.", priority = 9)] Whole,"#),
        changed_c(
            "Calls",
            "",
            "",
            r#"#[regex(r"[A-Za-z_][A-Za-z0-9_]*", followed_by = r" *\(", priority = 3)] Call,"#,
        ),
        rules::token_enum("Lexgen", "Bounded", &bounded),
        changed_c("Modes", "Str", "modes(Code, Text)", string_mode),
        changed_c("Nested", "BlockComment", r#"skip_nested("/*", "*/")"#, ""),
        changed_c("Lazy", "BlockComment", r#"skip r"(?s)/\*.*?\*/""#, ""),
        changed_c("Until", "BlockComment", r#"skip(r"/\*", until = "*/")"#, ""),
        changed_c("Captures<'s>", "Str", "", captures),
        changed_c("Blanks", "Space", "", r#"#[regex(r"[ \t\r\n\f]+")] Space,"#),
        changed_c("Described", "", "error = lexgen::LexError", ""),
    ]
    .concat()
}

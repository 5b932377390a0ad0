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
    Ok(())
}

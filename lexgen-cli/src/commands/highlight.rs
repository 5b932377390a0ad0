//! An input, coloured by token with a terminal's escapes.

use std::{
    collections::BTreeMap,
    io::{self, IsTerminal, Write},
};

use anstyle::{Ansi256Color, AnsiColor, Color, Style};
use lexgen_core::{
    internal::{Narrator, escaped},
    lexer::Automaton,
};

/// Colours of the 256 that can be read on both black and white. None is red, which is for errors.
const PALETTE: [u8; 12] = [33, 34, 170, 172, 37, 99, 100, 168, 31, 130, 71, 133];

const SKIPPED: Style = Style::new().dimmed();
const ERROR: Style = AnsiColor::BrightWhite.on_default().bg_color(Some(Color::Ansi(AnsiColor::Red)));

/// Writes `text`, and on a terminal a key to the colours that it has.
pub(super) fn write(automaton: &Automaton, text: &[u8], out: &mut dyn Write) -> io::Result<()> {
    let colours = Narrator(automaton).colours();
    let style_of = |colour: usize| Ansi256Color(PALETTE[colour % PALETTE.len()]).on_default();
    let mut used: BTreeMap<usize, &str> = BTreeMap::new();
    let mut at = 0;
    for token in automaton.tokens(text) {
        let style = match automaton.name_of(&token) {
            Some(name) => {
                used.insert(colours[name], name);
                style_of(colours[name])
            }
            None => ERROR,
        };
        paint(&text[at..token.span.start], SKIPPED, out)?;
        paint(&text[token.span.clone()], style, out)?;
        at = token.span.end;
    }
    paint(&text[at..], SKIPPED, out)?;
    if io::stdout().is_terminal() {
        let key: Vec<String> =
            used.into_iter().map(|(colour, name)| format!("{0}{name}{0:#}", style_of(colour))).collect();
        writeln!(out, "{}\n{}", if text.ends_with(b"\n") { "" } else { "\n" }, key.join(" "))?;
    }
    Ok(())
}

/// Each line is styled by itself, so that a pager can start at any.
fn paint(text: &[u8], style: Style, out: &mut dyn Write) -> io::Result<()> {
    for line in text.split_inclusive(|&byte| byte == b'\n') {
        let content = line.strip_suffix(b"\r\n").or(line.strip_suffix(b"\n")).unwrap_or(line);
        if style != ERROR && content.iter().all(|byte| matches!(byte, b' ' | b'\t')) {
            out.write_all(content)?;
        } else {
            // An error that is only a line end would not show.
            let shown = if content.is_empty() { " ".to_owned() } else { escaped(content, &['\t']) };
            write!(out, "{style}{shown}{style:#}")?;
        }
        out.write_all(&line[content.len()..])?;
    }
    Ok(())
}

//! `grammar parse`.

use std::{io::Write, path::PathBuf};

use clap::ValueEnum;
use lexgen_codegen::files::Compiled;
use lexgen_core::{
    grammar::{Engine, Grammar, Recognizer},
    internal::{MOST_IN_TRIANGLE, Spacing, triangle, vocabulary_of_grammar},
};

use super::subject::{Opened, Subject};
use crate::{
    commands::{graph::Format, words::Word},
    files::Files,
    outcome::{Outcome, Stop},
    render,
};

#[derive(clap::Args)]
pub(crate) struct Parse {
    #[command(flatten)]
    pub(super) subject: Subject,
    /// The file to parse, or - for standard input; without --tokens, terminals separated by white space
    input: PathBuf,
    /// Take terminals that have no spaces between them, and white space as terminals where the grammar has those
    #[arg(long, conflicts_with = "tokens")]
    unspaced: bool,
    /// pda is linear on deterministic grammars; cyk is cubic
    #[arg(long, value_enum, default_value = "pda")]
    engine: EngineName,
    /// How to write the tree; svg needs Graphviz
    #[arg(long, value_enum, default_value = "text")]
    format: TreeFormat,
    /// Print CYK's triangle instead of the tree
    ///
    /// Its cells name your own rules. To see the helpers of the normal form too, parse with the output of `cnf`.
    #[arg(long, conflicts_with_all = ["quiet", "format"])]
    table: bool,
    /// Print nothing about the input; only the exit status tells
    #[arg(long, short)]
    pub(super) quiet: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum EngineName {
    Pda,
    Cyk,
}

#[derive(Clone, Copy, ValueEnum)]
enum TreeFormat {
    Text,
    Dot,
    Mermaid,
    Svg,
}

impl Parse {
    pub(super) fn run(
        &self,
        files: &Files,
        opened: &Opened,
        rules: Option<&Compiled>,
        out: &mut dyn Write,
    ) -> Outcome {
        let grammar = &opened.grammar;
        let spacing = if self.unspaced { Spacing::Verbatim } else { opened.spacing };
        let vocabulary = vocabulary_of_grammar(grammar);
        let mut word = Word::read(files, &self.input, rules, vocabulary, spacing, self.quiet)?;
        word.word.fit_end(grammar);
        word.advice = word.advice.or_else(|| word.word.advice_on_input(grammar));
        if self.quiet && self.engine == EngineName::Cyk {
            return if grammar.cyk(word.terminals())?.accepts() { Ok(()) } else { Err(Stop::No) };
        }
        if self.table {
            table(grammar, &word, out)?;
        }
        if self.table || self.quiet {
            Recognizer::new(grammar).check(word.terminals()).map_err(|failure| word.refuse(failure))?;
        } else {
            self.tree(grammar, &word, out)?;
        }
        if !self.quiet
            && let Some(warning) = word.word.second_tree(grammar, &word.input.bytes)
        {
            out.flush()?;
            word.show(warning);
        }
        Ok(())
    }

    fn tree(&self, grammar: &Grammar, word: &Word, out: &mut dyn Write) -> Outcome {
        let engine = if self.engine == EngineName::Cyk { Engine::Cyk } else { Engine::Pda };
        let tree = grammar.parse(word.terminals(), engine).map_err(|failure| word.refuse(failure))?;
        let tree = tree.with_spans(word.word.spans.clone());
        let format = match self.format {
            TreeFormat::Text => return Ok(out.write_all(tree.outline(Some(&word.input.bytes)).as_bytes())?),
            TreeFormat::Dot => Format::Dot,
            TreeFormat::Mermaid => Format::Mermaid,
            TreeFormat::Svg => Format::Svg,
        };
        format.write(&tree.graph(Some(&word.input.bytes)), out)
    }
}

fn table(grammar: &Grammar, word: &Word, out: &mut dyn Write) -> Outcome {
    let table = grammar.cyk(word.terminals())?;
    if word.terminals().len() > MOST_IN_TRIANGLE {
        render::note(&format!("above {MOST_IN_TRIANGLE} tokens, the cells are listed one to a line"));
        write!(out, "{table}")?;
    } else {
        out.write_all(triangle(&table, &word.word.texts(&word.input.bytes)).as_bytes())?;
    }
    Ok(out.flush()?)
}

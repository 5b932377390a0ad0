//! `export_dir`: drawings of the minimal automaton, written during the build.

use std::{fs, path::PathBuf};

use lexgen_core::{
    internal::{Drawing, Folding},
    lexer::Automaton,
    toolkit::Stage,
};

use crate::{
    read::Definition,
    site::{Placed, Report},
};

/// A path that ends in `.dot` or `.mmd` names one file. Any other is a folder for one of each.
pub(crate) fn drawings(definition: &Definition, automaton: &Automaton) -> Result<(), Report> {
    let Some(Placed { value: given, site }) = &definition.options.export_dir else { return Ok(()) };
    let path = PathBuf::from(std::env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default()).join(given);
    let graph = Drawing::new(automaton, Stage::Minimal, Folding::Folded).graph;
    let formats = [("dot", graph.to_dot()), ("mmd", graph.to_mermaid())];
    let is_named = |extension: &str| path.extension().is_some_and(|given| given == extension);
    let is_folder = !formats.iter().any(|(extension, _)| is_named(extension));
    let stem = definition.input.ident.to_string().to_lowercase();
    for (extension, text) in formats.iter().filter(|(extension, _)| is_folder || is_named(extension)) {
        let file = if is_folder { path.join(format!("{stem}.{extension}")) } else { path.clone() };
        let written = file.parent().map_or(Ok(()), fs::create_dir_all).and_then(|()| fs::write(&file, text));
        written.map_err(|error| site.error(format!("cannot write {}: {error}", file.display())))?;
    }
    Ok(())
}

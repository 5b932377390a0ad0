//! A source file goes through the attribute reader and the emitter without a panic.
#![no_main]

use lexgen_codegen::files::RuleFile;

libfuzzer_sys::fuzz_target!(|source: &str| {
    let mut complaints = Vec::new();
    let outcome = RuleFile::read(source).and_then(|file| file.expand(None, &mut complaints));
    for complaint in complaints.iter().chain(outcome.as_ref().err()) {
        lexgen_codegen::text::pointer("source", source, &complaint.place);
    }
    // The derives also emit code for enums that have faults.
    if let Ok(tokens) = source.parse::<proc_macro2::TokenStream>()
        && !source.contains("file")
    {
        lexgen_codegen::derive(tokens.clone(), lexgen_codegen::Dialect::Logos);
        lexgen_codegen::derive_grammar(tokens);
    }
    proc_macro2::extra::invalidate_current_thread_spans();
});

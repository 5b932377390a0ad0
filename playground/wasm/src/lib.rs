//! The playground's one entry point. Requests and answers are JSON, whose types `src/protocol.ts` states for
//! the page. This crate only arranges what the core computes, which the program prints with the same calls.

mod lexer;
mod offsets;
mod problem;
mod rules;
mod study;

use std::cell::RefCell;

use serde::Deserialize;
use wasm_bindgen::prelude::wasm_bindgen;

use lexer::{Lexer, View};
use rules::Rules;

/// Each holds all that its answer depends on, so a worker can be replaced at any time.
#[derive(Deserialize)]
#[serde(tag = "kind", rename_all = "camelCase")]
enum Request {
    Lex { rules: Rules, text: String },
    Draw { rules: Rules, view: View },
    Explain { rules: Rules, view: View, text: String, at: usize },
    Study(study::Request),
}

thread_local! {
    /// The rules that were compiled last. Most requests are about the same.
    static LEXER: RefCell<Option<Lexer>> = const { RefCell::new(None) };
}

fn with_lexer<T>(rules: Rules, work: impl FnOnce(&mut Lexer) -> T) -> T {
    let mut lexer = LEXER.take().filter(|lexer| lexer.rules == rules).unwrap_or_else(|| Lexer::new(rules));
    let answer = work(&mut lexer);
    LEXER.set(Some(lexer));
    answer
}

/// Answers a request.
///
/// # Errors
/// If it is not one.
#[wasm_bindgen]
pub fn answer(request: &str) -> Result<String, String> {
    let answer = match serde_json::from_str(request).map_err(|error| error.to_string())? {
        Request::Lex { rules, text } => serde_json::to_string(&with_lexer(rules, |lexer| lexer.lex(&text))),
        Request::Draw { rules, view } => serde_json::to_string(&with_lexer(rules, |lexer| lexer.draw(view))),
        Request::Explain { rules, view, text, at } => {
            serde_json::to_string(&with_lexer(rules, |lexer| lexer.explain(view, &text, at)))
        }
        Request::Study(request) => serde_json::to_string(&study::study(&request)),
    };
    answer.map_err(|error| error.to_string())
}

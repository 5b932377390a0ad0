//! The derives of lexgen. Depend on `lexgen-dfa`, which re-exports them; the work is done in
//! `lexgen-codegen`.
#![forbid(unsafe_code)]

use lexgen_codegen::Dialect;
use proc_macro::TokenStream;

/// Derives a lexer from the rules on an enum. `Token::lexer(text)` then iterates over the tokens.
///
/// ```
/// use lexgen::Lexgen;
///
/// #[derive(Lexgen, Debug, PartialEq)]
/// #[lexgen(skip r"\s+")]
/// enum Token<'s> {
///     #[token("let", ignore(case))] Let,
///     #[regex("[a-z]+")] Name(&'s str),
///     #[regex("[0-9]+", |lex| lex.slice().parse().ok())] Byte(u8),
/// }
///
/// assert!(Token::lexer("LET x 256").eq([Ok(Token::Let), Ok(Token::Name("x")), Err(())]));
/// ```
///
/// The longest match wins, then the highest priority, and then the narrower rule. Any other tie is a compile
/// error. `docs/guide.md` in the repository explains these with examples.
///
/// # On a variant
///
/// A variant may have any number of rules. Its one unnamed field is filled from the matched text or by a
/// callback, and named fields are filled from the regex's groups of those names.
///
/// | Attribute | Matches |
/// |---|---|
/// | `#[token("text", ..)]` | exactly this text |
/// | `#[regex("pattern", ..)]` | this regex, in the syntax of the regex crate |
/// | `#[nested("open", "close", ..)]` | the opener, and everything up to the closer that balances it |
/// | `#[unknown]` | each run of input that no rule matches |
/// | `#[eof]`, `#[eof(mode = A)]` | the end of the input, once |
///
/// # Arguments of a rule or a skip
///
/// | Argument | Meaning |
/// |---|---|
/// | a path or a closure, or `callback = ..` | runs on each match, and gets `&mut Lexer` |
/// | `priority = N` | settles a tie in length. The default is twice the length of the shortest match |
/// | `ignore(case)`, `ignore(ascii_case)` | matches in any case |
/// | `except = "regex"` | does not match a text that this regex matches whole |
/// | `followed_by = "regex"` | matches only where this comes next |
/// | `not_followed_by = "regex"` | matches only where this does not come next |
/// | `until = "closer"` | goes on to the end of the first closer, in which `\k<name>` repeats a group |
/// | `capture = name` | fills the unnamed field from this group |
/// | `display = "text"` | how the variant is shown under `#[lexgen(display)]` |
/// | `mode = A`, `mode(A, B)`, `mode(..)` | the modes in which it applies: these, or all. The default is the first |
/// | `push = A`, `pop`, `switch = A` | enters a mode, returns to the one before, or replaces the present one |
/// | `allow(name, ..)` | silences warnings about this rule |
/// | `allow_greedy = true` | nothing; logos needs it |
///
/// A callback returns the field's value, or an `Option`, `Result`, `Filter` or `FilterResult` of it. On a
/// variant without a field it may also return `bool`, `Skip`, or the enum itself.
///
/// # On the enum: `#[lexgen(..)]`
///
/// | Argument | Meaning |
/// |---|---|
/// | `skip "regex"`, `skip("regex", ..)` | a rule whose matches are dropped |
/// | `skip_nested("open", "close", ..)` | the same, for delimiters that nest |
/// | `extras = T` | the type of `lexer.extras`, a value of your own |
/// | `error = T`, `error(T, callback)` | the error type, in place of `()`. `LexError` has a span and a cause |
/// | `subpattern name = "regex"` | what `(?&name)` stands for in any regex |
/// | `modes(A, B, ..)` | declares modes, and for `enum Token` defines `enum TokenMode` |
/// | `otherwise(mode = A, pop)`, `otherwise(mode = A, switch = B)` | leaves `A` where none of its rules matches |
/// | `bom = skip`, `bom = keep` | a leading byte-order mark is always skipped, or never |
/// | `display` | implements `Display` |
/// | `utf8 = false`, `source = [u8]` | the input is bytes |
/// | `type T = Type` | the type that a type parameter is when lexing |
/// | `lifetime = 'a`, `lifetime = none` | which of several lifetimes is the input's |
/// | `crate = path` | the path of this library, if it is not `::lexgen` |
/// | `export_dir = "path"` | with the `debug` feature, draws the automaton there |
/// | `allow(name, ..)` | silences `shadowed`, `unentered_mode`, `outrun_opener`, `regex_in_nest`, `uncounted_bracket` or `hidden_alternative` |
/// | `max_states = N`, `max_positions = N`, `max_nesting = N` | raises a limit on the size of the rules |
///
/// # Naming tokens
///
/// ```
/// use lexgen::Lexgen;
///
/// #[derive(Lexgen)]
/// #[lexgen(display)]
/// enum Token {
///     #[token("let")] Let,
///     #[regex("[0-9]+")] WholeNumber,
///     #[regex("[a-z]+", display = "a name")] Name,
/// }
///
/// assert_eq!(format!("{}, {}, {}", Token::Let, Token::WholeNumber, Token::Name), "`let`, whole number, a name");
/// ```
///
/// # Keeping unmatched input
///
/// ```
/// use lexgen::Lexgen;
///
/// #[derive(Lexgen, Debug, PartialEq)]
/// enum Lossless<'s> {
///     #[regex("[a-z]+")] Word,
///     #[unknown] Other(&'s str),
/// }
///
/// assert!(Lossless::lexer("a?!b").flatten().eq([Lossless::Word, Lossless::Other("?!"), Lossless::Word]));
/// ```
///
/// # Rules written by macros
///
/// A pattern may be `concat!` or `stringify!` of literals, which is how enums share one. It cannot be a `const`, because
/// a derive runs before constants have values.
///
/// ```
/// use lexgen::Lexgen;
///
/// macro_rules! numbers {
///     ($name:ident, $digit:literal) => {
///         #[derive(Lexgen)]
///         enum $name {
///             #[regex(concat!($digit, "+"))] Number,
///         }
///     };
/// }
/// numbers!(Binary, "[01]");
/// numbers!(Hex, "[0-9a-f]");
///
/// assert_eq!((Binary::lexer("1f").count(), Hex::lexer("1f").count()), (2, 1));
/// ```
#[proc_macro_derive(Lexgen, attributes(lexgen, token, regex, nested, unknown, eof))]
pub fn lexgen(input: TokenStream) -> TokenStream {
    lexgen_codegen::derive(input.into(), Dialect::Lexgen).into()
}

/// Derives a lexer from rules written for logos. It is the same derive as [`macro@Lexgen`], which documents
/// every argument, but its enum attribute is `#[logos(..)]` and its code names the library `::logos`.
///
/// | Attribute | On | Gives |
/// |---|---|---|
/// | `#[token("text", ..)]` | a variant | a rule that matches exactly this text |
/// | `#[regex("pattern", ..)]` | a variant | a rule that matches this regex |
/// | `#[logos(skip "regex")]` | the enum | a rule whose matches are dropped |
/// | `#[logos(error = T)]`, `#[logos(extras = T)]` | the enum | the error type, and that of `lexer.extras` |
/// | `#[logos(subpattern name = "regex")]` | the enum | what `(?&name)` stands for in any regex |
/// | `#[logos(utf8 = false)]` | the enum | a lexer of bytes |
///
/// After its pattern, a rule takes a callback, `priority = N` and `ignore(case)`, among others.
///
/// `#[end]` and `#[extras]` are accepted and mean nothing, as in logos. `#[error]` on a variant, from
/// logos 0.12, is an error that says what to write instead.
#[proc_macro_derive(Logos, attributes(logos, token, regex, end, error, extras))]
pub fn logos(input: TokenStream) -> TokenStream {
    lexgen_codegen::derive(input.into(), Dialect::Logos).into()
}

/// Checks a context-free grammar over the enum's tokens at compile time, and implements
/// `lexgen::Grammar` to validate input against it.
///
/// | Argument of `#[grammar(..)]` | Meaning |
/// |---|---|
/// | `file = "path"` or `inline = "text"` | the grammar; a path is relative to the crate's manifest |
/// | `notation = yacc` | `native`, `textbook`, `bnf`, `iso`, `yacc` or `antlr`, in place of the one recognised |
/// | `start = "rule"` | the rule to start from |
/// | `accepts = "text"`, `rejects = "text"` | examples that the grammar must accept or reject, or the build fails |
/// | `allow(name, ..)` | silences `unproductive`, `unreachable`, `unused_tokens`, `cycles` or `ambiguous` |
/// | `ll1` | warns of LL(1) conflicts |
/// | `ambiguity_effort = N` | sets how hard to look for ambiguity, and reports how far that reached |
///
/// A terminal is a variant's name, or the text of its `#[token]` in quotes: `sum = sum "+" Int | Int`.
/// `docs/notations.md` in the repository has the notations. A file may be UTF-8, or UTF-16 or UTF-32 with a
/// byte-order mark, and may have any line ends.
///
/// A native grammar that looks like another notation, such as ABNF, gets a `notation` warning, which
/// `notation = native` silences. A sign that may be meant as a terminal, such as the `(` of `(<arg>)`, gets no warning
/// of its own, so it cannot fail a build that denies warnings. If that leaves a token unused, `unused_tokens` names
/// both readings.
#[cfg(feature = "grammar")]
#[proc_macro_derive(Grammar, attributes(grammar))]
pub fn grammar(input: TokenStream) -> TokenStream {
    lexgen_codegen::derive_grammar(input.into()).into()
}

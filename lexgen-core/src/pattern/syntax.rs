//! From the text of a regex to regex-syntax's HIR.

use regex_syntax::{ParserBuilder, ast, hir::Hir};

use super::{
    ascii_case,
    limits::{Error, Limit, Limits},
    set::Unit,
};

/// How letters of the other case are treated.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Case {
    /// As different letters.
    #[default]
    Exact,
    /// As the same letter, by Unicode's simple case folding (ASCII's in a byte literal).
    Ignore,
    /// As the same letter, for ASCII letters only.
    IgnoreAscii,
}

/// In a lexer of bytes, where an *open* class takes a byte that is part of no character, as in logos before
/// 0.16. A class is open if it has U+007F and all that comes after, as `.` and `[^"]` do.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum StrayBytes {
    #[default]
    /// In no pattern.
    Nowhere,
    /// Where it is repeated or optional. There it reads bytes, and not characters.
    InRepeats,
    /// Also where it stands alone. There it reads a whole character, or one byte.
    Anywhere,
}

/// How to read the text of a pattern.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Syntax {
    pub(crate) unit: Unit,
    /// The initial value of the `u` flag.
    pub(crate) unicode: bool,
    pub(crate) case: Case,
    pub(crate) stray_bytes: StrayBytes,
}

impl Syntax {
    /// That of a regex over characters, without options.
    pub(crate) const TEXT: Self =
        Self { unit: Unit::Char, unicode: true, case: Case::Exact, stray_bytes: StrayBytes::Nowhere };
}

pub(crate) fn parse_hir(regex: &str, syntax: Syntax, limits: &Limits) -> Result<Hir, Error> {
    // The regex as written comes first, so that a fault is found at its own place.
    let hir = parse_as_written(regex, syntax, limits)?;
    if syntax.case == Case::IgnoreAscii
        && let Ok(tree) = ast::parse::ParserBuilder::new().nest_limit(u32::MAX).build().parse(regex)
    {
        let unlimited = Limits { max_nesting: usize::MAX, ..*limits };
        return parse_as_written(&ascii_case::fold(regex, &tree), syntax, &unlimited);
    }
    Ok(hir)
}

fn parse_as_written(regex: &str, syntax: Syntax, limits: &Limits) -> Result<Hir, Error> {
    let mut parser = ParserBuilder::new();
    parser
        .utf8(false)
        .unicode(syntax.unicode)
        .case_insensitive(syntax.case == Case::Ignore)
        .nest_limit(u32::try_from(limits.max_nesting).unwrap_or(u32::MAX));
    parser.build().parse(regex).map_err(|error| {
        let at = |cause: String, span: &ast::Span| Error::Syntax {
            cause,
            range: span.start.offset..span.end.offset,
        };
        match &error {
            regex_syntax::Error::Parse(error) => match error.kind() {
                ast::ErrorKind::NestLimitExceeded(_) => limits.passed(Limit::Nesting),
                kind => at(kind.to_string(), error.span()),
            },
            regex_syntax::Error::Translate(error) => at(error.kind().to_string(), error.span()),
            other => Error::Syntax { cause: other.to_string(), range: 0..regex.len() },
        }
    })
}

//! Chooses the notation of a text.
//!
//! A text goes by its marks and by the style of its rules. Where two readings are likely, neither is chosen,
//! unless the text is a well-formed native grammar: [`well_formed`] has the last word on those.

mod bare_doubts;
mod doubt;
mod foreign;
mod native_doubts;
mod sketch;
mod well_formed;

use super::{
    Notation, ReadOptions, antlr,
    draft::{Draft, Part, Piece, Place},
    lower, yacc,
};
use crate::grammar::Complaint;
use doubt::Objection;
use sketch::{Kind, Sketch, Style};

pub(super) struct Choice {
    pub(super) notation: Notation,
    /// What speaks against it.
    pub(super) doubt: Option<Complaint>,
}

impl Choice {
    pub(super) fn sure(notation: Notation) -> Self {
        Self { notation, doubt: None }
    }
}

/// How well a notation reads a text.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Fit {
    Whole,
    /// But for names or tokens that it does not know.
    Syntax,
    None,
}

struct Judge<'j> {
    text: &'j str,
    options: &'j ReadOptions,
    sketch: Sketch<'j>,
    native: Draft,
    native_fit: Fit,
}

pub(super) fn notation(text: &str, options: &ReadOptions) -> Result<Choice, Complaint> {
    let native = Notation::Native.draft(text, options);
    let native_fit = fit(&native, options);
    if native_fit != Fit::Whole {
        if antlr::is_marked(text) {
            return Ok(Choice::sure(Notation::Antlr));
        } else if yacc::is_marked(text) {
            return Ok(Choice::sure(Notation::Yacc));
        }
    }
    let judge = Judge { text, options, sketch: Sketch::new(text), native, native_fit };
    let by_clues = judge.by_clues();
    if native_fit == Fit::Whole
        && let Ok(native) = lower::grammar(&judge.native, options)
    {
        return Ok(judge.settle(&native.grammar, by_clues));
    }
    by_clues.map(Choice::sure).map_err(Objection::into_complaint)
}

fn fit(draft: &Draft, options: &ReadOptions) -> Fit {
    let strict = ReadOptions { vocabulary: options.vocabulary.clone(), ..ReadOptions::default() };
    match lower::grammar(draft, &strict) {
        Ok(_) => Fit::Whole,
        Err(faults) if faults.of_syntax => Fit::None,
        Err(_) => Fit::Syntax,
    }
}

impl Judge<'_> {
    fn by_clues(&self) -> Result<Notation, Objection> {
        let notation = self.choose()?;
        match native_doubts::quoted_ellipsis(&self.sketch) {
            Some(range) => Err(Objection::Foreign(range)),
            None => Ok(notation),
        }
    }

    fn choose(&self) -> Result<Notation, Objection> {
        if self.sketch.style == Style::Colon && self.alternative_label().is_some() {
            return Ok(Notation::Antlr);
        }
        if self.sketch.style == Style::Colon
            && self.native_fit != Fit::Whole
            && let Some(notation) = self.headless_tool()
        {
            return Ok(notation);
        }
        if let Some(refusal) = foreign::refusal(&self.sketch, self.native_fit == Fit::Whole, self.options) {
            return Err(Objection::Foreign(refusal));
        }
        if self.sketch.style == Style::Equals && self.is_iso() {
            return Ok(Notation::Iso);
        }
        let bare = if self.sketch.has_angled_heads() { Notation::Bnf } else { Notation::Textbook };
        let is_bare = (bare == Notation::Bnf || self.sketch.style == Style::Arrow) && !self.has_quotes();
        if !is_bare
            && self.native_fit != Fit::None
            && let Some(doubt) = native_doubts::lines_as_choices(&self.sketch, self.options)
        {
            return Err(Objection::Foreign(doubt));
        }
        let is_lettered = self.sketch.heads().all(|head| super::textbook::is_letter_name(head.text));
        if bare == Notation::Bnf || self.sketch.style == Style::Arrow || is_lettered && !self.has_quotes() {
            return self.bare_or_native(bare);
        }
        let is_unquoted = !self.has_quotes() && self.options.vocabulary.is_none();
        let doubt = self.native_doubt(false);
        let is_senseless = doubt.as_ref().is_some_and(|doubt| doubt.is_senseless);
        let is_broken = self.native_fit == Fit::None;
        if doubt.is_some() && self.is_antlr_but_for_its_header() {
            Ok(Notation::Antlr)
        } else if is_unquoted && (is_senseless || is_broken && self.sketch.style == Style::Backus) {
            self.bare_or_native(bare)
        } else if let Some(doubt) = doubt.filter(|_| !is_broken) {
            Err(doubt.doubt.objection(bare, self.options))
        } else {
            Ok(Notation::Native)
        }
    }

    /// Whether the native notation fails at a backslash that is meant as itself.
    fn needs_plain_backslash(&self) -> bool {
        self.native_fit != Fit::Whole
            && self.sketch.marks.iter().any(|mark| sketch::is_lone_backslash(&self.text[mark.place.start..]))
    }

    /// The sign of ANTLR's `# Label`, where as a comment it would hide the next alternative.
    fn alternative_label(&self) -> Option<Place> {
        let hides_more = |after: &str| {
            let label = after.trim_start_matches(' ');
            let rest = label.trim_start_matches(|c: char| c.is_alphanumeric() || c == '_');
            rest.len() < label.len() && rest.trim_start_matches(' ').starts_with('|')
        };
        let (at, _) = self.text.match_indices('#').find(|(at, _)| hides_more(&self.text[at + 1..]))?;
        let is_label = self.sketch.marks.iter().all(|mark| !mark.text.contains('#'))
            && fit(&Notation::Antlr.draft(self.text, self.options), self.options) != Fit::None;
        is_label.then_some(at..at + 1)
    }

    fn has_quotes(&self) -> bool {
        self.sketch.marks.iter().any(|mark| mark.kind == Kind::Quoted && mark.text.len() > 2)
    }

    fn native_doubt(&self, is_bare_style: bool) -> Option<native_doubts::NativeDoubt> {
        let is_bare_prone = is_bare_style || !self.has_quotes() && self.options.vocabulary.is_none();
        native_doubts::find(&self.sketch, &self.native, is_bare_prone, self.options)
    }

    /// Rules of yacc or ANTLR, pasted without the lines before them.
    fn headless_tool(&self) -> Option<Notation> {
        let marks = &self.sketch.marks;
        let has =
            |words: &[&str]| marks.iter().any(|mark| mark.kind != Kind::Quoted && words.contains(&mark.text));
        let is_yacc = marks.iter().any(|mark| mark.kind == Kind::Word && mark.text.starts_with('$'))
            || has(&["%prec", "%start"])
            || marks.windows(2).any(|pair| pair[0].is(";") && pair[1].is("}"));
        let is_antlr = has(&["fragment", "=", "~", "->", "..", "EOF"])
            || marks.iter().any(|mark| mark.kind == Kind::Class);
        let reads =
            |notation: Notation| fit(&notation.draft(self.text, self.options), self.options) != Fit::None;
        if is_yacc && reads(Notation::Yacc) {
            Some(Notation::Yacc)
        } else {
            (is_antlr && self.sketch.is_terminated && reads(Notation::Antlr)).then_some(Notation::Antlr)
        }
    }

    fn is_antlr_but_for_its_header(&self) -> bool {
        self.sketch.style == Style::Colon && self.headless_tool() == Some(Notation::Antlr)
    }

    fn is_iso(&self) -> bool {
        let marks = &self.sketch.marks;
        if self.native_fit == Fit::Whole && self.native_doubt(false).is_none() || !self.sketch.is_terminated {
            return false;
        }
        let has_commas = marks.iter().any(|mark| mark.is(","));
        let has_own_sign = marks.windows(2).any(|pair| {
            let opens_operand = ["=", ",", "|", "(", "[", "{"].iter().any(|sign| pair[0].is(sign));
            let is_count = pair[0].text.bytes().all(|byte| byte.is_ascii_digit()) && pair[1].is("*");
            opens_operand && pair[1].is("?") || is_count || pair[1].is("-") && pair[0].kind != Kind::Sign
        });
        let iso = Notation::Iso.draft(self.text, self.options);
        let has_long_name = iso.rules.iter().any(|rule| rule.name.text.contains(' '));
        if !self.has_quotes() && !has_commas && !has_long_name {
            return false;
        }
        // Without commas, names in a row are a sequence.
        let is_joined = has_commas && iso.faults.is_empty() && self.sketch.has_comma_beside_every_string();
        has_own_sign
            || self.needs_plain_backslash()
            || has_long_name
            || is_joined
            || self.native_fit == Fit::None && fit(&iso, self.options) == Fit::Whole
    }

    /// For a text in the style of textbooks or of BNF, which the native notation also allows.
    fn bare_or_native(&self, bare: Notation) -> Result<Notation, Objection> {
        let draft = bare.draft(self.text, self.options);
        let is_quoted = |piece: &Piece| matches!(&piece.part, Part::Quoted(text) if text != "|");
        let has_quotes = draft.pieces().any(is_quoted)
            || self.native_fit == Fit::Whole && self.native.pieces().any(is_quoted);
        let has_lexer = self.options.vocabulary.is_some();
        let bare_fit = fit(&draft, self.options);
        let take_bare = || match bare_doubts::find(self.text, &draft) {
            Some(doubt) if bare_fit != Fit::None => Err(doubt.objection(bare, self.options)),
            _ => Ok(bare),
        };
        if !has_quotes && !has_lexer
            || self.needs_plain_backslash()
            || self.native_fit == Fit::None && (bare == Notation::Bnf || !has_quotes)
        {
            return take_bare();
        }
        if self.native_fit == Fit::None {
            let quotes_signs = draft.quotes_signs();
            return if quotes_signs || bare_fit == Fit::None { Ok(Notation::Native) } else { take_bare() };
        }
        let (words, signs): (Vec<&str>, Vec<&str>) =
            draft.pieces().filter_map(Piece::bare).partition(|word| word.starts_with(char::is_alphanumeric));
        if self.native_fit == Fit::Syntax {
            let is_bare = if has_lexer {
                bare_fit == Fit::Whole
            } else {
                // Beside quoted signs, a bare one is an operator.
                bare == Notation::Bnf && !words.is_empty() && (signs.is_empty() || !draft.quotes_signs())
            };
            if is_bare {
                return take_bare();
            }
        }
        match self.native_doubt(true) {
            // There is no second reading, as when the lexer has no token for the sign.
            Some(_) if bare_fit == Fit::None || has_lexer && bare_fit != Fit::Whole => Ok(Notation::Native),
            Some(doubt)
                if bare_fit == Fit::Whole && (doubt.is_senseless || !has_quotes && doubt.is_group) =>
            {
                take_bare()
            }
            Some(doubt) => Err(doubt.doubt.objection(bare, self.options)),
            None => Ok(Notation::Native),
        }
    }
}

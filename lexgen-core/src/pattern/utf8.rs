//! A class of characters as a tree of byte sets, for lexers that read bytes.

use regex_syntax::utf8::Utf8Sequences;

/// A choice of bytes and, unless they end a character, the choices that follow.
#[derive(PartialEq)]
pub(super) struct Branch {
    pub(super) bytes: Vec<(u32, u32)>,
    pub(super) rest: Vec<Branch>,
}

/// The encodings of the characters in `ranges`. The tree is at most four deep.
pub(super) fn encodings(ranges: &[(u32, u32)]) -> Vec<Branch> {
    let sequences: Vec<Vec<(u32, u32)>> = ranges
        .iter()
        .filter_map(|&(low, high)| Some(Utf8Sequences::new(char::from_u32(low)?, char::from_u32(high)?)))
        .flatten()
        .map(|sequence| sequence.as_slice().iter().map(|r| (r.start.into(), r.end.into())).collect())
        .collect();
    branches(&sequences, 0)
}

/// Shares equal prefixes, then joins the siblings whose continuations are equal.
fn branches(sequences: &[Vec<(u32, u32)>], depth: usize) -> Vec<Branch> {
    let mut found: Vec<Branch> = Vec::new();
    for group in sequences.chunk_by(|a, b| a.get(depth) == b.get(depth)) {
        let Some(&range) = group[0].get(depth) else { continue };
        let rest = branches(group, depth + 1);
        match found.iter_mut().find(|sibling| sibling.rest == rest) {
            Some(sibling) => sibling.bytes.push(range),
            None => found.push(Branch { bytes: vec![range], rest }),
        }
    }
    found
}

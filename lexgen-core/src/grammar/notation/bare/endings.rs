//! What books print after their rules, and is no part of them. Each sign could be a terminal, so it is
//! dropped only if it ends all the rules.

use super::atoms::{Atom, Kind, WrittenRule};

/// `S → aSb   (1)`.
pub(super) fn drop_numbers(rules: &mut [WrittenRule]) {
    let is_numbered = |rule: &WrittenRule| match &rule.atoms[..] {
        [.., before, open, Atom { kind: Kind::Word(number), .. }, close] => {
            let is_number = number.bytes().all(|byte| byte.is_ascii_digit());
            before.place.end < open.place.start && open.is_sign("(") && is_number && close.is_sign(")")
        }
        _ => false,
    };
    if rules.len() > 1 && rules.iter().all(is_numbered) {
        for rule in rules {
            rule.atoms.truncate(rule.atoms.len() - 3);
        }
    }
}

/// A `;` or a `.` after each rule; or the punctuation of a sentence, with a comma after each rule but the
/// last. One rule is too few to tell, unless its sign follows an `ε`.
pub(super) fn drop_terminators(rules: &mut [WrittenRule]) {
    let Some((last, others)) = rules.split_last() else { return };
    let ends_in = |rule: &WrittenRule, sign: &str| rule.atoms.last().is_some_and(|atom| atom.is_sign(sign));
    let ends_others = |sign: &&str| others.iter().all(|rule| rule.shares_line || ends_in(rule, sign));
    let is_after_empty =
        matches!(&last.atoms[..], [.., Atom { kind: Kind::Word(word), .. }, _] if word == "ε" || word == "λ");
    let is_last_ended = |sign: &str| ends_in(last, sign) || ends_in(last, ".");
    let found =
        [";", ".", ","].into_iter().filter(ends_others).find(|&sign| is_last_ended(sign) || sign == ",");
    let Some(sign) = found.filter(|_| !others.is_empty() || is_after_empty) else { return };
    let ends_alternative = |pair: &[Atom]| pair[0].is_sign(sign) && pair[1].kind == Kind::Bar;
    if rules.iter().any(|rule| rule.atoms.windows(2).any(ends_alternative)) {
        return;
    }
    let drops_last = is_last_ended(sign);
    let count = rules.len();
    for (index, rule) in rules.iter_mut().enumerate() {
        if !rule.shares_line && (index + 1 < count || drops_last) {
            rule.atoms.pop();
        }
    }
}

//! Warnings that can be read off the rules, without their automaton.

use super::{
    complaint::{self, Complaint},
    rules::{Matcher, RuleSet, Shift},
};

pub(super) fn warnings(set: &RuleSet) -> Vec<Complaint> {
    let mut warnings = Vec::new();
    for id in set.ids() {
        let Matcher::Nested(opener, closer) = &set[id].matcher else { continue };
        let [open, close] = [opener.as_bytes(), closer.as_bytes()];
        if let Some(text) = [open, close].into_iter().find(|text| looks_like_regex(text)) {
            warnings.push(complaint::regex_in_nest(id, text));
        }
        if let Some(bare) = mirror_image(close)
            && open.ends_with(&bare)
            && !set.openers(closer).iter().any(|counted| bare.starts_with(counted))
        {
            warnings.push(complaint::uncounted_bracket(set, id, open, &bare, close));
        }
    }
    let entered = entered_modes(set);
    for mode in (0..set.modes.len()).filter(|&mode| !entered[mode]) {
        warnings.push(complaint::unentered_mode(set, mode));
    }
    warnings
}

/// Whether it has an escaped metacharacter, a class, or a repeat of one. Delimiters such as `(*`,
/// `[[`, `<?` and `\begin{x}` have none.
fn looks_like_regex(text: &[u8]) -> bool {
    let has_sign = |pair: &[u8]| match pair {
        [b'\\', escaped] => br"*+?.|()[]{}^$/#-".contains(escaped),
        [b'.' | b']', b'*' | b'+'] | [b'[', b'^'] => true,
        _ => false,
    };
    let has_longer_sign = |three: &[u8]| {
        matches!(
            three,
            [b'\\', b's' | b'w' | b'd', b'*' | b'+' | b'?']
                | [b'(', b'?', b':' | b'i']
                | [b'[', b'*' | b'+' | b'(' | b')' | b'{' | b'}', b']']
        )
    };
    text.windows(2).any(has_sign) || text.windows(3).any(has_longer_sign)
}

/// The brackets that `close` closes, if it is nothing but closing brackets.
fn mirror_image(close: &[u8]) -> Option<Vec<u8>> {
    const BRACKETS: [[char; 2]; 9] = [
        ['(', ')'],
        ['[', ']'],
        ['{', '}'],
        ['<', '>'],
        ['«', '»'],
        ['‹', '›'],
        ['⟨', '⟩'],
        ['「', '」'],
        ['（', '）'],
    ];
    let mut open = String::new();
    for c in std::str::from_utf8(close).ok()?.chars().rev() {
        open.push(BRACKETS.iter().find(|pair| pair[1] == c)?[0]);
    }
    Some(open.into_bytes())
}

fn entered_modes(set: &RuleSet) -> Vec<bool> {
    let mut entered = vec![false; set.mode_count()];
    entered[0] = true;
    let mut stack = vec![0];
    while let Some(mode) = stack.pop() {
        let shifts = set.rules.iter().filter(|rule| rule.modes.contains(&mode)).filter_map(|rule| rule.shift);
        let fallback = set.otherwise_in(mode).and_then(|otherwise| otherwise.switch);
        for target in shifts.flat_map(Shift::targets).chain(fallback) {
            if !entered[target] {
                entered[target] = true;
                stack.push(target);
            }
        }
    }
    entered
}

//! Checks what a set of rules says about its modes: that they exist, that each has one way to end, and
//! that leaving them without consuming cannot go on for ever.

use super::{
    complaint::{self, Complaint},
    rules::{Matcher, Place, RuleSet, Shift},
};

pub(super) fn check(set: &RuleSet, errors: &mut Vec<Complaint>) {
    let is_missing = |mode: &usize| *mode >= set.mode_count();
    for id in set.ids() {
        let rule = &set[id];
        let mut named = rule.modes.iter().copied().chain(rule.shift.into_iter().flat_map(Shift::targets));
        if let Some(mode) = named.find(is_missing) {
            errors.push(complaint::no_such_mode(id.place(), mode));
        } else if rule.matcher == Matcher::End {
            let mut modes: Vec<Option<usize>> = rule.modes.iter().copied().map(Some).collect();
            if modes.is_empty() {
                modes.push(None);
            }
            if let Some(first) =
                modes.into_iter().filter_map(|mode| set.end_rule(mode)).find(|&first| first != id)
            {
                errors.push(complaint::two_ends(set, first, id));
            }
        }
    }
    let mut is_on_a_loop = vec![false; set.mode_count()];
    for (index, otherwise) in set.otherwise.iter().enumerate() {
        let place = Place::Otherwise(index);
        if let Some(mode) = [otherwise.mode].into_iter().chain(otherwise.switch).find(is_missing) {
            errors.push(complaint::no_such_mode(place, mode));
        } else if set.otherwise[..index].iter().any(|earlier| earlier.mode == otherwise.mode) {
            errors.push(complaint::two_ways_out(set, place, otherwise.mode));
        } else if !is_on_a_loop[otherwise.mode]
            && let Some(modes) = loop_through(set, otherwise.mode)
        {
            for &mode in &modes {
                is_on_a_loop[mode] = true;
            }
            errors.push(complaint::endless_switching(set, place, &modes));
        }
    }
}

/// The modes that switch from `first` back to it. A pop cannot be on a loop, since it shortens the stack.
fn loop_through(set: &RuleSet, first: usize) -> Option<Vec<usize>> {
    let mut modes = vec![first];
    for _ in 0..set.otherwise.len() {
        let next =
            set.otherwise_in(modes[modes.len() - 1])?.switch.filter(|&next| next < set.mode_count())?;
        modes.push(next);
        if next == first {
            return Some(modes);
        }
    }
    None
}

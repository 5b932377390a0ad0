//! Finds the rules that no input makes win.

use super::{
    combine::Combined,
    complaint::{self, Complaint, Defeat},
    rules::{Matcher, RuleSet},
    verdict::Verdict,
};
use crate::dfa::Paths;

/// `verdicts` has an entry for each list of matches.
pub(super) fn warnings(set: &RuleSet, combined: &Combined, verdicts: &[Verdict]) -> Vec<Complaint> {
    let mut wins: Vec<bool> = set.rules.iter().map(|rule| rule.matcher == Matcher::End).collect();
    for choice in verdicts.iter().flatten() {
        wins[choice.rule.0] = true;
    }
    if !wins.contains(&false) {
        return Vec::new();
    }
    let paths = Paths::from_starts(&combined.dfa);
    let mut defeats: Vec<Vec<Defeat>> = vec![Vec::new(); set.rules.len()];
    for &state in &paths.order {
        let output = combined.dfa.output(state) as usize;
        for loser in combined.matches[output].iter().filter(|found| !wins[found.rule.0]) {
            let defeats = &mut defeats[loser.rule.0];
            for winner in verdicts[output].iter().filter(|choice| choice.next.0 & loser.next.0 != 0) {
                if defeats.iter().all(|known| known.winner != winner.rule) {
                    defeats.push(Defeat { winner: winner.rule, text: paths.text_to(state) });
                }
            }
        }
    }
    set.ids()
        .filter(|rule| !wins[rule.0])
        .map(|rule| complaint::shadowed(set, rule, &defeats[rule.0]))
        .collect()
}

//! The build-time check of the shortcuts: it passes what the planners make, and refuses what is wrong.

mod blocks;
mod damage;
#[path = "../common/random.rs"]
mod random;
#[path = "../common/texts.rs"]
mod texts;
mod twin;

use fastrand::Rng;
use lexgen_core::{
    internal::{
        StoredTables,
        misses::misses,
        shortcuts::{
            Action, ByteSet, Node, Shortcuts, Step,
            check::{self, Flaw, Referee},
        },
    },
    lexer::{Automaton, Case, Matcher, Rule, RuleSet},
};
use random::{Flavour, Sample, sample};
use twin::Truth;

/// Most sets are of the kind on which a planner has been wrong.
const FLAVOURS: [Flavour; 10] = {
    use Flavour::{Context, Everything, Language, Soup, Spelling};
    [Spelling, Language, Spelling, Soup, Spelling, Context, Spelling, Everything, Spelling, Spelling]
};

/// A random rule set that compiles.
struct Subject {
    name: String,
    sample: Sample,
    automaton: Automaton,
    actions: Vec<Action>,
}

fn subjects(usual: usize) -> impl Iterator<Item = Subject> {
    subjects_of(&FLAVOURS, usual)
}

/// `usual` of them, or a multiple under `LEXGEN_PLAN_SCALE`.
fn subjects_of(flavours: &[Flavour], usual: usize) -> impl Iterator<Item = Subject> {
    let scale: usize = std::env::var("LEXGEN_PLAN_SCALE").map_or(1, |scale| scale.parse().unwrap());
    let subject = move |seed: u64| {
        let flavour = flavours[seed as usize % flavours.len()];
        let sample = sample(flavour, seed);
        let automaton = Automaton::compile(sample.set.clone()).ok()?;
        // In half of the sets, rules share actions as those of one variant do.
        let actions = actions(&sample.set, if seed % 20 < 10 { u32::MAX } else { 5 });
        Some(Subject { name: format!("{flavour:?} {seed}"), sample, automaton, actions })
    };
    (0..).filter_map(subject).take(usual * scale)
}

/// So many `distinct` ones at most, apart from the skips'.
fn actions(set: &RuleSet, distinct: u32) -> Vec<Action> {
    let action =
        |(index, rule): (u32, &Rule)| if rule.skip { Action::SKIP } else { Action(index % distinct) };
    (0..).zip(&set.rules).map(action).collect()
}

#[test]
fn no_planned_shortcut_is_dropped() {
    let mut modes = 0;
    let mut with_pieces = 0;
    let mut with_blocks = 0;
    let mut failures = Vec::new();
    for Subject { name, sample, automaton, actions } in
        subjects(250).chain(subjects_of(&[Flavour::Blocks], 40))
    {
        for mode in 0..sample.set.modes.len().max(1) {
            let shortcuts = Shortcuts::new(&automaton, &actions, mode);
            failures.extend(shortcuts.dropped.iter().map(|flaw| format!("{name}, mode {mode}: {flaw:?}")));
            modes += 1;
            with_pieces += usize::from(!shortcuts.plan.is_empty());
            with_blocks += usize::from(!shortcuts.blocks.is_empty());
        }
    }
    println!(
        "{modes} modes, {with_pieces} with pieces, {with_blocks} with blocks, {} shortcuts dropped",
        failures.len()
    );
    assert_eq!(failures, [""; 0]);
    assert!(2 * with_pieces > modes && 2 * with_blocks > modes);
}

#[test]
fn direct_code_declines_each_match_that_is_said_to_miss() {
    let mut count = 0;
    for Subject { name, sample, automaton, actions } in subjects(100) {
        if sample.set.modes.len() > 1 {
            continue;
        }
        let shortcuts = Shortcuts::new(&automaton, &actions, 0);
        let tables = StoredTables::of_rules(&automaton);
        for miss in misses(&automaton, &actions, 0) {
            for next in [b' ', b'\n', b'\0'] {
                let text = [&miss.example[..], &[next]].concat();
                let word = twin::word(&shortcuts.plan, &text, 0);
                assert_eq!(
                    twin::direct(&shortcuts.direct.nodes, &tables.opened(), &text, 0, false, word),
                    None,
                    "{name}: {miss:?}"
                );
            }
            count += 1;
        }
    }
    assert!(count > 100, "{count}");
}

/// How damaged shortcuts of one kind have fared.
#[derive(Debug, Default)]
struct Tally {
    passed: usize,
    refused: usize,
    /// Those of the refused that brute force found wrong too.
    seen_wrong: usize,
}

impl Tally {
    fn add(&mut self, name: &str, outcome: Result<(), Flaw>, wrong_text: impl FnOnce() -> Option<String>) {
        match outcome {
            Ok(()) => {
                assert_eq!(wrong_text(), None, "{name}: the check passed a shortcut that is wrong on this");
                self.passed += 1;
            }
            // The twin cannot run such a one.
            Err(Flaw::Malformed(_)) => {}
            Err(_) => {
                self.refused += 1;
                self.seen_wrong += usize::from(wrong_text().is_some());
            }
        }
    }

    /// Both outcomes occur, and brute force would have noticed most of the flaws.
    fn assert_telling(&self) {
        println!("{self:?}");
        assert!(5 * self.passed > self.refused && 5 * self.refused > self.passed, "{self:?}");
        assert!(2 * self.seen_wrong > self.refused, "{self:?}");
    }
}

#[test]
fn a_damaged_shortcut_is_refused_or_still_right() {
    let mut pieces = Tally::default();
    let mut direct = Tally::default();
    let mut backing = Tally::default();
    let mut letters = Tally::default();
    let mut blank = Tally::default();
    let mut rng = Rng::with_seed(21);
    for Subject { name, sample, automaton, actions } in subjects(30) {
        let mode = rng.usize(..sample.set.modes.len().max(1));
        let tables = StoredTables::new(&automaton, &actions);
        let truth = Truth::new(tables.opened(), mode, &sample, &mut rng);
        let mut referee = Referee::new(&automaton, &actions, mode);
        let Shortcuts { blanks, plan, direct: flow, .. } = Shortcuts::new(&automaton, &actions, mode);
        assert_eq!(truth.against_blanks(blanks), None, "{name}");
        assert_eq!(truth.against_pieces(&plan).or(truth.against_direct(&flow.nodes, &plan)), None, "{name}");
        for _ in 0..10 {
            if !plan.is_empty() {
                let plan = damage::pieces(&plan, &truth.bytes(), &mut rng);
                pieces.add(&name, check::pieces(&mut referee, &plan), || truth.against_pieces(&plan));
            }
            let nodes = damage::direct(&flow.nodes, &truth.bytes(), &mut rng);
            direct.add(&name, check::direct(&mut referee, &nodes, &plan), || {
                truth.against_direct(&nodes, &plan)
            });
        }
        for _ in 0..4 {
            if let Some(nodes) = damage::backing(&flow.nodes, &truth.bytes(), &mut rng) {
                backing.add(&name, check::direct(&mut referee, &nodes, &plan), || {
                    truth.against_direct(&nodes, &plan)
                });
            }
            if let Some(nodes) = damage::letters(&flow.nodes, &['é', '→', '🦀'], &mut rng) {
                letters.add(&name, check::direct(&mut referee, &nodes, &plan), || {
                    truth.against_direct(&nodes, &plan)
                });
            }
            let blanks = damage::blanks(blanks, &truth.bytes(), &mut rng);
            blank.add(&name, check::blanks(&mut referee, blanks), || truth.against_blanks(blanks));
        }
    }
    pieces.assert_telling();
    direct.assert_telling();
    backing.assert_telling();
    letters.assert_telling();
    blank.assert_telling();
}

#[test]
fn a_damaged_plan_for_blocks_is_refused_or_still_right() {
    let mut tally = Tally::default();
    let mut rng = Rng::with_seed(23);
    for Subject { name, sample, automaton, actions } in
        subjects(15).chain(subjects_of(&[Flavour::Blocks], 10))
    {
        let plan = Shortcuts::new(&automaton, &actions, 0).blocks;
        if plan.is_empty() {
            continue;
        }
        let tables = StoredTables::new(&automaton, &actions);
        let truth = Truth::new(tables.opened(), 0, &sample, &mut rng);
        let mut referee = Referee::new(&automaton, &actions, 0);
        assert_eq!(truth.against_blocks(&plan), None, "{name}");
        for _ in 0..10 {
            let plan = blocks::damaged(&plan, &truth.bytes(), &mut rng);
            tally.add(&name, check::blocks(&mut referee, &plan), || truth.against_blocks(&plan));
        }
    }
    tally.assert_telling();
}

/// Caseless keywords, and a name rule, beside these tokens.
fn cobol(tokens: [&str; 2]) -> RuleSet {
    let mut rules = vec![Rule::new("Name", Matcher::Regex("[a-zA-Z]+".into()))];
    for text in ["if", "end"] {
        rules.push(Rule::new(text, Matcher::Token(text.into())));
        rules.last_mut().unwrap().case = Case::Ignore;
    }
    rules.extend(tokens.map(|text| Rule::new(text, Matcher::Token(text.into()))));
    RuleSet::new(rules)
}

#[test]
fn a_shortcut_that_fails_is_dropped_and_the_other_stays() {
    let set = cobol(["-", "END-EXEC"]);
    let actions = actions(&set, u32::MAX);
    let automaton = Automaton::compile(set).unwrap();
    let right = Shortcuts::new(&automaton, &actions, 0);
    // These end `END` before any minus.
    let wrong = Shortcuts::new(&Automaton::compile(cobol(["-", "+"])).unwrap(), &actions, 0);
    let checked = |blanks: ByteSet, plan: &[u8], nodes: &[Node]| {
        let mut referee = Referee::new(&automaton, &actions, 0);
        Shortcuts::checked(&mut referee, blanks, plan.to_vec(), |_| nodes.to_vec())
    };
    let tables = StoredTables::of_rules(&automaton);
    let is_declining = |shortcuts: &Shortcuts| {
        twin::direct(&shortcuts.direct.nodes, &tables.opened(), b"+", 0, false, None).is_none()
    };

    let without_blanks = checked(ByteSet::of(|byte| byte == b'-'), &right.plan, &right.direct.nodes);
    assert!(matches!(without_blanks.dropped[..], [Flaw::Wrong(_)]) && without_blanks.blanks.count() == 0);
    assert!(without_blanks.plan == right.plan && !is_declining(&without_blanks));

    // Direct code that leaves its words to the pieces falls with them.
    let without_pieces = checked(right.blanks, &wrong.plan, &right.direct.nodes);
    assert!(matches!(without_pieces.dropped[..], [Flaw::Wrong(_), Flaw::Malformed(_)]));
    assert!(without_pieces.plan.is_empty() && is_declining(&without_pieces));

    let without_direct = checked(right.blanks, &right.plan, &wrong.direct.nodes);
    assert!(matches!(without_direct.dropped[..], [Flaw::Wrong(_)]) && without_direct.plan == right.plan);
    assert!(is_declining(&without_direct));
}

#[test]
fn the_work_of_a_check_is_bounded() {
    // Each node is right wherever it stands, but is reached with each of the automaton's 4,096 states.
    let mut set = RuleSet::new(vec![Rule::new("Bits", Matcher::Regex("[01]*1[01]{11}".into()))]);
    set.limits.max_states = 5000;
    let automaton = Automaton::compile(set).unwrap();
    let mut referee = Referee::new(&automaton, &[Action(0)], 0);
    assert_eq!(check::direct(&mut referee, &damage::ring(5), &[]), Ok(()));
    assert_eq!(check::direct(&mut referee, &damage::ring(400), &[]), Err(Flaw::TooCostly));
}

#[test]
fn a_small_automaton_may_have_many_keywords() {
    let rule = |regex: &str| Rule::new(regex, Matcher::Regex(regex.into()));
    let mut set = RuleSet::new(vec![rule("[a-h]z[0-3]{1,5}"), rule("[a-zA-Z0-9_]+")]);
    set.limits.max_states = 300;
    let shortcuts = Shortcuts::new(&Automaton::compile(set).unwrap(), &[Action(0), Action(1)], 0);
    assert_eq!(shortcuts.dropped, []);
    assert!(shortcuts.plan.len() > 100_000);
}

#[test]
fn letters_may_follow_a_word_only_if_they_do_so_after_every_word() {
    let compiled = |last: &str| {
        let rule = |regex: &str| Rule::new(regex, Matcher::Regex(regex.into()));
        Automaton::compile(RuleSet::new(vec![rule("[a-zé]+"), rule("if"), rule(last)])).unwrap()
    };
    let actions = [0, 1, 2].map(Action);
    let goes_on = |shortcuts: &Shortcuts| {
        shortcuts.direct.nodes[0].arms.iter().any(|arm| matches!(arm.step, Step::WordOrLetters(_)))
    };
    let (plain, odd) = (compiled("do"), compiled("doé"));
    let (of_plain, of_odd) = (Shortcuts::new(&plain, &actions, 0), Shortcuts::new(&odd, &actions, 0));
    assert!(goes_on(&of_plain) && !goes_on(&of_odd));
    let outcome = check::direct(&mut Referee::new(&odd, &actions, 0), &of_plain.direct.nodes, &of_odd.plan);
    assert_eq!(outcome, Err(Flaw::Wrong(Action(0))));
}

//! `regex info`, `compare`, `and`, `or`, `minus` and `not`.

use std::io::Write;

use lexgen_core::{
    Dfa, Error, Limits, Nfa, Pattern,
    internal::{parse_as_written, quoted},
};
use serde_json::json;

use crate::{
    outcome::{Outcome, Stop},
    render::{self, Complaint},
};

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// Print the size of each stage
    Info(Info),
    /// Say whether two regexes match the same whole strings, with a witness if not
    Compare(Pair),
    /// Print a regex for what both match
    And(Pair),
    /// Print a regex for what either matches
    Or(Pair),
    /// Print a regex for what the first matches and the second does not
    Minus(Pair),
    /// Print a regex for what it does not match
    Not(Single),
}

/// The limits, for regexes and for given automata.
#[derive(clap::Args)]
#[command(next_help_heading = "Limits")]
pub(crate) struct Bounds {
    /// The most states of a DFA
    #[arg(long, value_name = "N", default_value_t = Limits::default().max_states)]
    max_states: usize,
    /// The most positions, once repeats are expanded
    #[arg(long, value_name = "N", default_value_t = Limits::default().max_positions)]
    max_positions: usize,
    /// The deepest nesting
    #[arg(long, value_name = "N", default_value_t = Limits::default().max_nesting)]
    max_nesting: usize,
    /// The most bytes of a regex that is printed
    #[arg(long, value_name = "N", default_value_t = 20_000)]
    pub(super) max_length: usize,
}

#[derive(clap::Args)]
pub(crate) struct Single {
    /// A regex, in the syntax of the regex crate
    #[arg(allow_hyphen_values = true)]
    pattern: String,
    #[command(flatten)]
    bounds: Bounds,
}

#[derive(clap::Args)]
pub(crate) struct Pair {
    /// The first regex
    #[arg(allow_hyphen_values = true)]
    a: String,
    /// The second regex
    #[arg(allow_hyphen_values = true)]
    b: String,
    #[command(flatten)]
    bounds: Bounds,
}

#[derive(clap::Args)]
pub(crate) struct Info {
    /// Also print the subset table and the rounds of Moore's refinement
    #[arg(long)]
    steps: bool,
    /// Print one JSON object, whose minimal_states leaves out the dead state
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    regex: Single,
}

impl Bounds {
    pub(super) fn limits(&self) -> Limits {
        let mut limits = Limits::default();
        limits.max_states = self.max_states;
        limits.max_positions = self.max_positions;
        limits.max_nesting = self.max_nesting;
        limits
    }

    /// It has a position for each character and class that is written, as in a textbook.
    pub(super) fn written_nfa(&self, regex: &str) -> Outcome<Nfa> {
        self.nfa_by(regex, parse_as_written)
    }

    pub(super) fn nfa(&self, regex: &str) -> Outcome<Nfa> {
        self.nfa_by(regex, Pattern::parse)
    }

    fn nfa_by(&self, regex: &str, parse: fn(&str, &Limits) -> Result<Pattern, Error>) -> Outcome<Nfa> {
        if let Some(sign) = regex.chars().find(|c| matches!(c, 'ε' | 'ϵ' | 'λ')) {
            let note =
                format!("`{sign}` is taken literally, as a Greek letter; the empty string is written `()`");
            render::note(&note);
        }
        let pattern = parse(regex, &self.limits()).map_err(|error| match &error {
            Error::Syntax { range, .. } => {
                render::complaints("pattern", regex, &[Complaint::error(range.clone(), error.to_string())]);
                Stop::Trouble
            }
            _ => error.into(),
        })?;
        Ok(Nfa::glushkov(&pattern, &self.limits())?)
    }

    pub(super) fn dfa(&self, regex: &str) -> Outcome<Dfa> {
        Ok(Dfa::from_nfa(&self.nfa(regex)?, &self.limits())?.minimize())
    }

    fn print(&self, dfa: &Dfa, out: &mut dyn Write) -> Outcome {
        Ok(writeln!(out, "{}", dfa.to_regex(self.max_length)?)?)
    }
}

impl Command {
    pub(crate) fn run(&self, out: &mut dyn Write) -> Outcome {
        match self {
            Self::Info(info) => info.run(out),
            Self::Compare(Pair { a, b, bounds }) => {
                compare(&bounds.dfa(a)?, &bounds.dfa(b)?, &bounds.limits(), out)
            }
            Self::And(pair) => pair.combine(Dfa::intersection, out),
            Self::Or(pair) => pair.combine(Dfa::union, out),
            Self::Minus(pair) => pair.combine(Dfa::difference, out),
            Self::Not(Single { pattern, bounds }) => bounds.print(&bounds.dfa(pattern)?.complement(), out),
        }
    }
}

impl Pair {
    fn combine(
        &self,
        operation: fn(&Dfa, &Dfa, &Limits) -> Result<Dfa, Error>,
        out: &mut dyn Write,
    ) -> Outcome {
        let Self { a, b, bounds } = self;
        bounds.print(&operation(&bounds.dfa(a)?, &bounds.dfa(b)?, &bounds.limits())?, out)
    }
}

/// Says whether two automata accept the same strings, with a witness if not.
pub(super) fn compare(first: &Dfa, second: &Dfa, limits: &Limits, out: &mut dyn Write) -> Outcome {
    let Some(word) = first.word_between(second, limits)? else {
        return Ok(writeln!(out, "equivalent")?);
    };
    let matcher = if first.accepts(&word) { "first" } else { "second" };
    writeln!(out, "different: only the {matcher} matches {}", quoted(word.as_bytes()))?;
    Err(Stop::No)
}

impl Info {
    fn run(&self, out: &mut dyn Write) -> Outcome {
        let Single { pattern, bounds } = &self.regex;
        let nfa = bounds.nfa(pattern)?;
        let (dfa, subsets) = Dfa::with_subsets(&nfa, &bounds.limits())?;
        let minimal = dfa.minimize();
        let rounds = if self.steps { dfa.minimize_moore(&bounds.limits())?.1 } else { Vec::new() };
        let moves =
            |state: usize| dfa.moves_from(state).into_iter().map(|(set, target)| (set.to_string(), target));
        if self.json {
            let mut object = json!({
                "pattern": pattern, "positions": nfa.state_count() - 1, "nfa_states": nfa.state_count(), "dfa_states": dfa.state_count(),
                "minimal_states": minimal.state_count(), "shortest_match": minimal.shortest_word(),
            });
            if self.steps {
                let row = |(state, set): (usize, &Vec<usize>)| json!({ "nfa_states": set, "accepting": dfa.is_accepting(state), "moves": moves(state).collect::<Vec<_>>() });
                object["subsets"] = subsets.iter().enumerate().map(row).collect();
                object["rounds"] = json!(rounds);
            }
            return Ok(writeln!(out, "{object:#}")?);
        }
        writeln!(out, "positions       {}\nNFA states      {}", nfa.state_count() - 1, nfa.state_count())?;
        writeln!(out, "DFA states      {}\nminimal states  {}", dfa.state_count(), minimal.state_count())?;
        let shortest = minimal.shortest_word().map_or("none".to_owned(), |word| quoted(word.as_bytes()));
        writeln!(out, "shortest match  {shortest}")?;
        if !self.steps {
            return Ok(());
        }
        writeln!(out, "\nSubset construction (* accepts)")?;
        for (state, set) in subsets.iter().enumerate() {
            let mark = if dfa.is_accepting(state) { '*' } else { ' ' };
            let moves: Vec<String> = moves(state).map(|(set, target)| format!("{set} → {target}")).collect();
            let row = format!("{mark} {state} = {}  {}", braced(set), moves.join(", "));
            writeln!(out, "{}", row.trim_end())?;
        }
        write!(out, "\nMoore's refinement")?;
        if dfa.complete().state_count() > dfa.state_count() {
            write!(out, " ({} is the dead state)", dfa.state_count())?;
        }
        writeln!(out)?;
        for (number, round) in rounds.iter().enumerate() {
            let blocks: Vec<String> = round.iter().map(|block| braced(block)).collect();
            writeln!(out, "  round {number}: {}", blocks.join(" "))?;
        }
        Ok(())
    }
}

fn braced(states: &[usize]) -> String {
    format!("{{{}}}", states.iter().map(usize::to_string).collect::<Vec<_>>().join(", "))
}

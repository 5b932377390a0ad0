//! Every command accepts `--enum` and `--encoding`, but only those that use one list it.

use clap::{Arg, Command};

/// The ids of the global options, each with the commands that have no use for it.
const UNUSED: [(&str, &[&str]); 2] =
    [("enum_name", &["regex", "automaton", "completions"]), ("encoding", &["regex", "completions"])];

/// Gives those commands a hidden copy of the option, which takes the place of the program's.
pub(crate) fn for_parsing(mut program: Command) -> Command {
    for (id, commands) in UNUSED {
        let hidden = option(&program, id).hide(true);
        program = add_to(program, &hidden, |name| commands.contains(&name));
    }
    program
}

/// Completion scripts offer hidden options too, so here those commands do not have the option at all.
pub(crate) fn for_completions(mut program: Command) -> Command {
    for (id, commands) in UNUSED {
        let listed = option(&program, id);
        program = program.mut_arg(id, |option| option.global(false));
        program = add_to(program, &listed, |name| !commands.contains(&name));
    }
    program
}

fn option(program: &Command, id: &str) -> Arg {
    program.get_arguments().find(|option| option.get_id() == id).expect("`Files` has this field").clone()
}

fn add_to(program: Command, option: &Arg, is_chosen: impl Fn(&str) -> bool) -> Command {
    program
        .mut_subcommands(|command| if is_chosen(command.get_name()) { command.arg(option) } else { command })
}

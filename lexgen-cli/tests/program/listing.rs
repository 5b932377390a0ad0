//! Which commands list the options that all of them accept.

use crate::folder::run;

/// A command, whether it reads a token enum, and whether it reads any file.
const COMMANDS: [(&str, bool, bool); 12] = [
    ("tokens", true, true),
    ("check", true, true),
    ("explain", true, true),
    ("graph", true, true),
    ("generate", true, true),
    ("grammar parse", true, true),
    ("pda run", true, true),
    ("automaton", false, true),
    ("automaton run", false, true),
    ("regex", false, false),
    ("regex info", false, false),
    ("completions", false, false),
];

#[test]
fn help_lists_an_option_only_where_it_is_used() {
    for (command, reads_enum, reads_file) in COMMANDS {
        for asking in [format!("{command} -h"), format!("{command} --help"), format!("help {command}")] {
            let help = run(&asking, "").has(0, &[]);
            let listed = (help.contains("--enum <"), help.contains("--encoding <"));
            assert_eq!(listed, (reads_enum, reads_file), "{asking}");
        }
    }
}

#[test]
fn an_unlisted_option_is_accepted_in_any_place() {
    for args in ["--enum T regex not a", "regex --enum T not a", "regex not a --enum T --encoding latin1"] {
        assert_eq!(run(args, "").has(0, &[]), run("regex not a", "").has(0, &[]));
    }
    run("automaton check - --enum T", "start p\nfinal p\np a -> p").has(0, &["deterministic"]);
    run("completions bash --enum T --encoding latin1", "").has(0, &["_lexgen"]);
}

#[test]
fn an_option_before_its_command_still_applies() {
    run("--enum Toke check rules.rs", "").has(2, &["did you mean `Token`?"]);
}

#[cfg(unix)]
#[test]
fn completions_offer_an_option_only_where_it_is_used() {
    let script = run("completions bash", "").has(0, &[]);
    for (command, reads_enum, reads_file) in COMMANDS {
        let call = format!(
            r#"{script}
            COMP_WORDS=(lexgen {command} --en); COMP_CWORD=$((${{#COMP_WORDS[@]}} - 1))
            _lexgen_or_files lexgen --en "${{COMP_WORDS[COMP_CWORD - 1]}}"; echo "${{COMPREPLY[@]}}""#
        );
        let folder = crate::folder::Folder::with(&[("try.sh", call.as_bytes())]);
        let output = std::process::Command::new("bash").arg(folder.path("try.sh")).output().unwrap();
        let replies = String::from_utf8(output.stdout).unwrap();
        let offered = (replies.contains("--enum"), replies.contains("--encoding"));
        assert_eq!(offered, (reads_enum, reads_file), "{command}");
    }
}

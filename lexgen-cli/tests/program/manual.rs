//! Runs every command of the manual that calls `lexgen`, in a copy of `examples/files`.
//!
//! A command is a line of a code block, or a span of code in the text. It must exit with 0, unless a comment on it
//! says `exits with N`. After a `$` prompt, the lines below it are what it prints on both streams, and a line `…`
//! stands for any number of lines. A span such as `lexgen check` may only name a command, which must exist.

use std::{
    fs,
    path::{Path, PathBuf},
    process::Command,
};

/// Nothing is on the path but `lexgen`, so that no command can come to need Graphviz.
const PRELUDE: &str = r#"PATH=$1; set -o pipefail; exec 2>&1; cat() { echo "$(<"$1")"; }"#;

#[derive(Debug, PartialEq)]
enum Shown {
    InText,
    InBlock,
    WithOutput(Vec<String>),
}

#[derive(Debug, PartialEq)]
struct Example {
    command: String,
    shown: Shown,
}

fn calls_lexgen(line: &str) -> bool {
    line.split(['|', ';', '&', '(']).any(|part| part.trim_start().starts_with("lexgen "))
}

fn examples_in_block(block: &str) -> Vec<Example> {
    let mut examples = Vec::new();
    for line in block.lines().skip(1) {
        if let Some(command) = line.strip_prefix("$ ") {
            examples.push(Example { command: command.to_owned(), shown: Shown::WithOutput(Vec::new()) });
        } else if let Some(Example { shown: Shown::WithOutput(lines), .. }) = examples.last_mut() {
            lines.push(line.to_owned());
        } else if calls_lexgen(line) {
            examples.push(Example { command: line.to_owned(), shown: Shown::InBlock });
        }
    }
    examples
}

fn examples(page: &str) -> Vec<Example> {
    let mut examples = Vec::new();
    for (index, part) in page.split("\n```").enumerate() {
        if index % 2 == 0 {
            for span in part.split('`').skip(1).step_by(2) {
                let command = span.replace('\n', " ").replace("\\|", "|");
                if calls_lexgen(&command) {
                    examples.push(Example { command, shown: Shown::InText });
                }
            }
        } else if !part.starts_with("rust") {
            examples.extend(examples_in_block(part));
        }
    }
    examples
}

fn is_shown_by(printed: &[&str], shown: &[String]) -> bool {
    match shown {
        [] => printed.is_empty(),
        [gap, rest @ ..] if gap == "…" => {
            (0..=printed.len()).any(|from| is_shown_by(&printed[from..], rest))
        }
        [line, rest @ ..] => printed.first() == Some(&line.as_str()) && is_shown_by(&printed[1..], rest),
    }
}

fn shell(command: &str, folder: &Path) -> (Option<i32>, String) {
    let programs = Path::new(env!("CARGO_BIN_EXE_lexgen")).parent().unwrap();
    let mut bash = Command::new("bash");
    bash.arg("-c").arg(format!("{PRELUDE}\n{command}")).arg("bash").arg(programs);
    let output = bash.current_dir(folder).env_remove("CLICOLOR_FORCE").output().unwrap();
    (output.status.code(), String::from_utf8(output.stdout).unwrap())
}

impl Example {
    fn only_names_a_command(&self, folder: &Path) -> bool {
        let Some(words) = self.command.strip_prefix("lexgen ") else { return false };
        self.shown == Shown::InText
            && words.chars().all(|c| c.is_ascii_lowercase() || c == ' ')
            && shell(&format!("lexgen help {words}"), folder).0 == Some(0)
    }

    fn expected_status(&self) -> i32 {
        match self.command.split_once("# exits with ") {
            Some((_, comment)) => comment[..1].parse().unwrap(),
            None => 0,
        }
    }

    fn fault(&self, folder: &Path) -> Option<String> {
        if self.only_names_a_command(folder) {
            return None;
        }
        let (status, printed) = shell(&self.command, folder);
        if status != Some(self.expected_status()) {
            return Some(format!("`{}` exits with {status:?}:\n{printed}", self.command));
        }
        if let Shown::WithOutput(shown) = &self.shown
            && !is_shown_by(&printed.lines().collect::<Vec<_>>(), shown)
        {
            return Some(format!("`{}` prints something else:\n{printed}", self.command));
        }
        None
    }
}

fn files_in(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    entries.filter(|path| path.is_file()).collect()
}

fn copy_files(from: &Path, to: &Path) {
    fs::create_dir_all(to).unwrap();
    for file in files_in(from) {
        fs::copy(&file, to.join(file.file_name().unwrap())).unwrap();
    }
}

#[test]
fn every_command_runs_and_prints_what_is_shown() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap();
    let copy = tempfile::tempdir().unwrap();
    let folder = copy.path().join("files");
    copy_files(&root.join("examples"), copy.path());
    copy_files(&root.join("examples/files"), &folder);

    let mut pages = files_in(&root.join("docs"));
    pages.retain(|page| page.extension().is_some_and(|extension| extension == "md"));
    pages.push(root.join("README.md"));

    let mut count = 0;
    let mut faults = Vec::new();
    for page in pages {
        for example in examples(&fs::read_to_string(&page).unwrap()) {
            count += 1;
            if let Some(fault) = example.fault(&folder) {
                faults.push(format!("{}: {fault}", page.display()));
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
    assert!(count > 25, "only {count} commands were found");
}

#[test]
fn a_wrong_command_is_found_wherever_it_stands() {
    let folder = tempfile::tempdir().unwrap();
    for page in [
        "Run `lexgen check\nmissing.rs`.",
        "Run `lexgen chekc`.",
        "Run:\n```sh\nlexgen check\n```\n",
        "Run:\n```sh\necho a | lexgen automaton run missing.fa | lexgen regex not a\n```\n",
        "Run:\n```sh\nlexgen regex compare a a  # exits with 1\n```\n",
        "Run:\n```sh\nlexgen graph a --format svg\n```\n",
        "Run:\n```console\n$ lexgen regex compare a a\n…\ndifferent\n```\n",
    ] {
        let [example] = &examples(page)[..] else { panic!("not one command in {page}") };
        assert!(example.fault(folder.path()).is_some(), "{page}");
    }
}

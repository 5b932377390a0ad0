//! Runs the program in a folder of its own.

use std::{
    io::Write,
    process::{Command, Stdio},
};

pub(crate) const RULES: &str = r#"use lexgen::Lexgen;

#[derive(Debug, Lexgen)]
#[lexgen(skip r"\s+")]
enum Token {
    #[token("let")] Let,
    #[token("+")] Plus,
    #[token("\"<é>&\\")] Odd,
    #[regex("[a-zé]+")] Name,
    #[regex("[0-9]+", |lex| lex.slice().parse().ok())] Int(u8),
    #[regex(r"[0-9]+\.[0-9]+")] Float,
}
"#;

const SUMS: &str = "sum = sum '+' 'n' | 'n'";

pub(crate) struct Folder(tempfile::TempDir);

#[derive(Debug)]
pub(crate) struct Run {
    pub(crate) code: i32,
    pub(crate) out: String,
    pub(crate) err: String,
}

impl Folder {
    pub(crate) fn with(files: &[(&str, &[u8])]) -> Self {
        let folder = tempfile::tempdir().unwrap();
        let standard = [("rules.rs", RULES.as_bytes()), ("sums.bnf", SUMS.as_bytes())];
        standard
            .iter()
            .chain(files)
            .for_each(|(name, bytes)| std::fs::write(folder.path().join(name), bytes).unwrap());
        Self(folder)
    }

    pub(crate) fn path(&self, name: &str) -> std::path::PathBuf {
        self.0.path().join(name)
    }

    pub(crate) fn start(&self, args: &[&str]) -> std::process::Child {
        let mut command = Command::new(env!("CARGO_BIN_EXE_lexgen"));
        command.args(args).current_dir(self.0.path()).env_remove("CLICOLOR_FORCE");
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
    }

    /// The arguments are separated by spaces.
    pub(crate) fn run(&self, args: &str, input: &str) -> Run {
        let mut child = self.start(&args.split(' ').collect::<Vec<_>>());
        // A command that fails early does not read its input.
        let _ = child.stdin.take().unwrap().write_all(input.as_bytes());
        let output = child.wait_with_output().unwrap();
        let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        assert!(!err.contains('\x1B') && !out.contains('\x1B'), "colour in a pipe");
        Run { code: output.status.code().unwrap(), out, err }
    }
}

impl Run {
    /// Checks the exit status, and that each part was printed on one stream or the other.
    #[track_caller]
    pub(crate) fn has(self, code: i32, parts: &[&str]) -> String {
        assert!(
            self.code == code && parts.iter().all(|part| self.out.contains(part) || self.err.contains(part)),
            "{self:#?}"
        );
        self.out
    }
}

pub(crate) fn run(args: &str, input: &str) -> Run {
    Folder::with(&[]).run(args, input)
}

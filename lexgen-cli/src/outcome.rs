//! How a command ends.

use std::{io, process::ExitCode};

use crate::render;

/// `Ok` means yes: the input lexes, the rules are sound, the word is accepted.
pub(crate) type Outcome<T = ()> = Result<T, Stop>;

/// Whatever had to be said has been said by the time one of these is made.
pub(crate) enum Stop {
    /// The answer is no.
    No,
    /// There is no answer.
    Trouble,
    /// Nobody is reading the output any more.
    ClosedPipe,
}

impl Stop {
    pub(crate) fn trouble(message: impl std::fmt::Display) -> Self {
        render::error(&message.to_string());
        Self::Trouble
    }
}

/// An error in writing the output.
impl From<io::Error> for Stop {
    fn from(error: io::Error) -> Self {
        if error.kind() == io::ErrorKind::BrokenPipe {
            Self::ClosedPipe
        } else {
            Self::trouble(format!("cannot write: {error}"))
        }
    }
}

impl From<lexgen_core::Error> for Stop {
    fn from(error: lexgen_core::Error) -> Self {
        match error {
            lexgen_core::Error::TooLarge { limit, .. } => {
                Self::trouble(format!("{error}; raise it with --{}", limit.to_string().replace('_', "-")))
            }
            lexgen_core::Error::RegexTooLong(_) => {
                Self::trouble(format!("{error}; raise that with --max-length"))
            }
            _ => Self::trouble(error),
        }
    }
}

impl From<lexgen_core::grammar::Failure> for Stop {
    fn from(failure: lexgen_core::grammar::Failure) -> Self {
        Self::trouble(failure)
    }
}

pub(crate) fn exit_code(outcome: Outcome) -> ExitCode {
    match outcome {
        Ok(()) | Err(Stop::ClosedPipe) => ExitCode::SUCCESS,
        Err(Stop::No) => ExitCode::from(1),
        Err(Stop::Trouble) => ExitCode::from(2),
    }
}

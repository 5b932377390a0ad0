//! An action in one byte, so that a vector holds 64.

use crate::action::Action;

/// What a piece is. Below [`FIRST_SPECIAL`](Self::FIRST_SPECIAL) it is the action of that number. Stored plans hold
/// these values.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Label(pub u8);

impl Label {
    /// This and the next few stand for the plan's choices, which the text after the piece decides.
    pub const FIRST_SPECIAL: Self = Self(243);
    /// How many do.
    pub const CHOICES: usize = 8;
    /// No rule matches.
    pub const ERROR: Self = Self(251);
    /// The match is to be dropped.
    pub const SKIP: Self = Self(252);
    /// An ordinary scan must find the match that starts here.
    pub const UNKNOWN: Self = Self(253);
    /// The piece has not been looked up yet.
    pub const UNNAMED: Self = Self(254);
    /// It stands after the last piece of a block.
    pub const STOP: Self = Self(255);

    /// The label of an action that leaves no choice.
    #[inline(always)]
    pub fn of(action: Action) -> Self {
        match action {
            Action(number) if number < Self::FIRST_SPECIAL.0 as u32 => Self(number as u8),
            Action::SKIP => Self::SKIP,
            Action::ERROR => Self::ERROR,
            _ => Self::UNKNOWN,
        }
    }

    /// The reverse of [`of`](Self::of).
    #[inline(always)]
    pub fn action(self) -> Option<Action> {
        match self {
            Self(number) if number < Self::FIRST_SPECIAL.0 => Some(Action(number as u32)),
            Self::SKIP => Some(Action::SKIP),
            Self::ERROR => Some(Action::ERROR),
            _ => None,
        }
    }

    /// Its index among the plan's choices, if it is one.
    #[inline(always)]
    pub fn choice(self) -> Option<usize> {
        let index = self.0.wrapping_sub(Self::FIRST_SPECIAL.0) as usize;
        if index < Self::CHOICES { Some(index) } else { None }
    }
}

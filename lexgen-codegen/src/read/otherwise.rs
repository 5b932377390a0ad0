//! The arguments of `otherwise(..)`.

use lexgen_core::lexer::Otherwise;

use super::{
    args::Shape::{Assign, Flag, List},
    args::{self, Arg, Known, once},
    rule::RuleReader,
};
use crate::site::{Placed, Report};

const ARGUMENTS: Known = &[("mode", "mode = Name"), ("pop", "pop"), ("switch", "switch = Name")];

/// An `otherwise` of one mode.
pub(super) type Fallback = Placed<Otherwise>;

enum Way {
    Pop,
    Switch(usize),
}

/// One for each mode that `whole`, whose arguments are `list`, names.
pub(super) fn read(whole: &Arg, list: &[Arg], reader: &RuleReader<'_>) -> Result<Vec<Fallback>, Report> {
    let mut modes = None;
    let mut way = None;
    for arg in list {
        let (name, shape) =
            arg.named().ok_or_else(|| arg.expected("`mode = Name`, `pop` or `switch = Name`"))?;
        let at = name.span();
        match (name.to_string().as_str(), shape) {
            ("mode", Assign(value)) => once(&mut modes, vec![reader.mode(&value)?], "`mode`", at)?,
            ("mode", List(list)) => once(&mut modes, reader.mode_list(&list)?, "`mode`", at)?,
            ("pop", Flag) => once(&mut way, Way::Pop, "a change of mode", at)?,
            ("switch", Assign(value)) => {
                once(&mut way, Way::Switch(reader.mode(&value)?), "a change of mode", at)?
            }
            _ => return Err(args::misused(arg, &name, ARGUMENTS)),
        }
    }
    let site = whole.site();
    let (Some(modes), Some(way)) = (modes, way) else {
        let help = "write `otherwise(mode = Name, pop)` or `otherwise(mode = Name, switch = Other)`";
        return Err(site.error("`otherwise` needs a mode, and a way to leave it").help(help));
    };
    let fallback = |mode: usize| match way {
        Way::Pop => Placed { value: Otherwise::pop(mode), site },
        Way::Switch(target) => Placed { value: Otherwise::switch(mode, target), site },
    };
    Ok(modes.into_iter().map(fallback).collect())
}

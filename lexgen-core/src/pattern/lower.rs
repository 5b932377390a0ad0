//! From regex-syntax's HIR to postfix operations. The size of a counted repeat is checked before it
//! is written out, so a refusal costs no more than the limit.

use lexgen_engine::groups::Marks;
use regex_syntax::hir::{self, Class, ClassUnicode, ClassUnicodeRange, Hir, HirKind, Repetition};

use super::{
    context::Contexts,
    limits::{Error, Limit, Limits, Measure},
    postfix::{Greed, Op, Pattern},
    set::{SymbolSet, Unit, char_ranges},
    syntax::{Case, StrayBytes, Syntax},
    utf8,
};

impl Pattern {
    /// The ends of the group named `marked`, if one is, are kept as operations.
    pub(crate) fn from_hir(
        hir: &Hir,
        marked: Option<&str>,
        syntax: Syntax,
        limits: &Limits,
    ) -> Result<Self, Error> {
        if syntax.unit == Unit::Byte && hir.properties().look_set().contains_word_unicode() {
            return Err(Error::UnicodeBoundaryInBytes);
        }
        hir::visit(hir, Lowering { marked, ..Lowering::new(syntax, limits) })
    }

    pub(crate) fn literal(text: &[u8], syntax: Syntax, limits: &Limits) -> Result<Self, Error> {
        let mut lowering = Lowering::new(syntax, limits);
        match std::str::from_utf8(text) {
            Ok(text) if syntax.case == Case::Ignore && syntax.unicode => {
                for c in text.chars() {
                    let mut class = ClassUnicode::new([ClassUnicodeRange::new(c, c)]);
                    class.case_fold_simple();
                    lowering.chars(char_ranges(&class))?;
                }
                lowering.concat(text.chars().count());
            }
            _ => lowering.literal(text, syntax.case)?,
        }
        Ok(Self { priority: 2 * text.len(), ..lowering.pattern })
    }
}

#[derive(Clone, Copy, Default)]
struct Size {
    ops: usize,
    positions: usize,
}

/// What an open class reads; see [`StrayBytes`].
#[derive(Clone, Copy, PartialEq, Eq)]
enum Reading {
    Character,
    Byte,
    Either,
}

struct Lowering<'l> {
    pattern: Pattern,
    marked: Option<&'l str>,
    limits: &'l Limits,
    /// For each repeat being read, what came before it.
    open_repeats: Vec<Size>,
    /// The priority of each finished subexpression.
    priorities: Vec<usize>,
    stray_bytes: StrayBytes,
    /// For each repeat and sequence being read, what an open class reads directly inside it.
    readings: Vec<Reading>,
}

impl<'l> Lowering<'l> {
    fn new(syntax: Syntax, limits: &'l Limits) -> Self {
        let pattern =
            Pattern { unit: syntax.unit, ops: Vec::new(), sets: Vec::new(), positions: 0, priority: 0 };
        let stray_bytes = if syntax.unit == Unit::Byte { syntax.stray_bytes } else { StrayBytes::Nowhere };
        Self {
            pattern,
            marked: None,
            limits,
            open_repeats: Vec::new(),
            priorities: Vec::new(),
            stray_bytes,
            readings: Vec::new(),
        }
    }

    fn set(&mut self, ranges: Vec<(u32, u32)>) -> Result<(), Error> {
        let set = SymbolSet::new(self.pattern.unit, ranges);
        self.pattern.ops.push(Op::Set(self.pattern.sets.len() as u32));
        self.pattern.sets.push(set);
        self.pattern.positions += 1;
        self.check_size(0)
    }

    fn check_size(&self, ops: usize) -> Result<(), Error> {
        if self.pattern.positions > self.limits.max_positions {
            return Err(self.limits.passed(Limit::Positions));
        }
        self.limits.check(Measure::Operations, ops)
    }

    fn concat(&mut self, count: usize) {
        match count {
            0 => self.pattern.ops.push(Op::Empty(Contexts::ALWAYS)),
            1 => {}
            _ => self.pattern.ops.push(Op::Concat(count)),
        }
    }

    /// Unless `case` is `Exact`, ASCII letters match in both cases.
    fn literal(&mut self, text: &[u8], case: Case) -> Result<(), Error> {
        let symbols: Vec<u32> = match self.pattern.unit {
            Unit::Char => {
                std::str::from_utf8(text).map_err(|_| Error::NotUtf8)?.chars().map(u32::from).collect()
            }
            Unit::Byte => text.iter().map(|&byte| byte.into()).collect(),
        };
        for &symbol in &symbols {
            let mut ranges = vec![(symbol, symbol)];
            if case != Case::Exact && u8::try_from(symbol).is_ok_and(|byte| byte.is_ascii_alphabetic()) {
                ranges.push((symbol ^ 0x20, symbol ^ 0x20));
            }
            self.set(ranges)?;
        }
        self.concat(symbols.len());
        Ok(())
    }

    fn chars(&mut self, ranges: Vec<(u32, u32)>) -> Result<(), Error> {
        if self.pattern.unit == Unit::Char || ranges.is_empty() {
            return self.set(ranges);
        }
        let set = SymbolSet::new(Unit::Char, ranges);
        self.branches(utf8::encodings(&set.ranges))
    }

    /// What an open class reads directly inside `repeat`, or if it stands alone.
    fn reading(&self, repeat: Option<&Repetition>) -> Reading {
        match (self.stray_bytes, repeat) {
            (StrayBytes::Nowhere, _) => Reading::Character,
            (_, Some(Repetition { min: 0, .. } | Repetition { max: None, .. })) => Reading::Byte,
            (_, Some(repeat)) if repeat.max != Some(repeat.min) => Reading::Either,
            (StrayBytes::InRepeats, _) => Reading::Character,
            (StrayBytes::Anywhere, _) => Reading::Either,
        }
    }

    fn class(&mut self, ranges: Vec<(u32, u32)>) -> Result<(), Error> {
        let reading = self.readings.last().copied().unwrap_or(self.reading(None));
        let is_open = ranges.last().is_some_and(|&(low, high)| low < 0x80 && high == Unit::Char.max());
        if reading == Reading::Character || !is_open {
            return self.chars(ranges);
        }
        // The whole character is first, so that a lazy rule or a group prefers it.
        if reading == Reading::Either {
            self.chars(vec![(0x80, Unit::Char.max())])?;
        }
        self.set(ranges.into_iter().map(|(low, high)| (low, high.min(0xFF))).collect())?;
        if reading == Reading::Either {
            self.pattern.ops.push(Op::Alternate(2));
        }
        Ok(())
    }

    fn branches(&mut self, branches: Vec<utf8::Branch>) -> Result<(), Error> {
        let count = branches.len();
        for branch in branches {
            self.set(branch.bytes)?;
            if !branch.rest.is_empty() {
                self.branches(branch.rest)?;
                self.concat(2);
            }
        }
        if count > 1 {
            self.pattern.ops.push(Op::Alternate(count));
        }
        Ok(())
    }

    /// `x{2,4}` becomes `xx(x(x)?)?` and `x{2,}` becomes `xx+`, which keep the follow sets small.
    fn repeat(&mut self, repeat: &Repetition) -> Result<(), Error> {
        let before = self.open_repeats.pop().unwrap_or_default();
        let greed = if repeat.greedy { Greed::Greedy } else { Greed::Lazy };
        let least = repeat.min as usize;
        let copies = repeat.max.map_or(least.max(1), |most| most as usize);
        let grown = |before: usize, now: usize| (now - before).saturating_mul(copies).saturating_add(before);
        self.pattern.positions = grown(before.positions, self.pattern.positions);
        self.check_size(grown(before.ops, self.pattern.ops.len()))?;
        let body = before.ops..self.pattern.ops.len();
        for _ in 1..copies {
            self.pattern.ops.extend_from_within(body.clone());
        }
        if copies == 0 {
            self.pattern.ops.truncate(before.ops);
        }
        if repeat.max.is_none() {
            self.pattern.ops.push(if least == 0 { Op::Star(greed) } else { Op::Plus(greed) });
            self.concat(copies);
            return Ok(());
        }
        for optional in 0..copies - least {
            self.concat(if optional == 0 { 1 } else { 2 });
            self.pattern.ops.push(Op::Optional(greed));
        }
        self.concat(least + usize::from(copies > least));
        Ok(())
    }

    fn is_marked(&self, hir: &Hir) -> bool {
        matches!(hir.kind(), HirKind::Capture(group) if self.marked.is_some() && group.name.as_deref() == self.marked)
    }

    fn take_priorities(&mut self, count: usize) -> std::vec::Drain<'_, usize> {
        self.priorities.drain(self.priorities.len() - count..)
    }
}

impl hir::Visitor for Lowering<'_> {
    type Output = Pattern;
    type Err = Error;

    fn visit_pre(&mut self, hir: &Hir) -> Result<(), Error> {
        if self.is_marked(hir) {
            self.pattern.ops.push(Op::Mark(Marks::START));
        }
        match hir.kind() {
            HirKind::Repetition(repeat) => {
                self.open_repeats
                    .push(Size { ops: self.pattern.ops.len(), positions: self.pattern.positions });
                self.readings.push(self.reading(Some(repeat)));
            }
            HirKind::Concat(_) => self.readings.push(self.reading(None)),
            _ => {}
        }
        Ok(())
    }

    fn visit_post(&mut self, hir: &Hir) -> Result<(), Error> {
        let priority = match hir.kind() {
            HirKind::Capture(_) => {
                if self.is_marked(hir) {
                    self.pattern.ops.extend([Op::Mark(Marks::END), Op::Concat(3)]);
                }
                return Ok(());
            }
            HirKind::Empty => {
                self.concat(0);
                0
            }
            HirKind::Look(look) => {
                self.pattern.ops.push(Op::Empty(Contexts::of(*look)));
                0
            }
            HirKind::Literal(text) => {
                self.literal(&text.0, Case::Exact)?;
                2 * std::str::from_utf8(&text.0).map_or(text.0.len(), |text| text.chars().count())
            }
            HirKind::Class(Class::Unicode(class)) => {
                self.class(char_ranges(class))?;
                2
            }
            HirKind::Class(Class::Bytes(class)) => {
                if self.pattern.unit == Unit::Char && !class.is_ascii() {
                    return Err(Error::NotUtf8);
                }
                self.set(class.iter().map(|range| (range.start().into(), range.end().into())).collect())?;
                2
            }
            HirKind::Repetition(repeat) => {
                self.readings.pop();
                self.repeat(repeat)?;
                self.take_priorities(1).sum::<usize>().saturating_mul(repeat.min as usize)
            }
            HirKind::Concat(parts) => {
                self.readings.pop();
                self.concat(parts.len());
                self.take_priorities(parts.len()).fold(0, usize::saturating_add)
            }
            HirKind::Alternation(parts) => {
                self.pattern.ops.push(Op::Alternate(parts.len()));
                self.take_priorities(parts.len()).min().unwrap_or(0)
            }
        };
        self.priorities.push(priority);
        Ok(())
    }

    fn finish(self) -> Result<Pattern, Error> {
        Ok(Pattern { priority: self.priorities.iter().sum(), ..self.pattern })
    }
}

//! What the block engine takes for granted of a plan: that its masks compute `Plan::step`, and that its hash finds
//! each key.

use lexgen_engine::blocks::{Keys, Label, Plan, Role};

use super::{Flaw, require};

/// The class of the bytes outside ASCII.
pub(super) const NOT_ASCII: u8 = 0;

/// A key that the engine can find.
pub(super) struct Key {
    pub(super) classes: Vec<u8>,
    /// Whether it stands for every piece that has more than those.
    pub(super) is_longer: bool,
    pub(super) label: Label,
}

pub(super) fn check_cutting(plan: &Plan<'_>) -> Result<(), Flaw> {
    let size = plan.roles.len();
    require(size == 64 || size == 128, "a table by class is one vector or two")?;
    let is_ascii = |&class: &u8| class != NOT_ASCII && usize::from(class) < size;
    require(
        plan.classes.iter().chain(plan.quotes).all(is_ascii),
        "each class of ASCII bytes is in the tables",
    )?;
    require(
        plan.quotes.len() <= Plan::MOST_QUOTES && !matches!(plan.quotes, [a, b] if a == b),
        "there are two quotes at most",
    )?;
    let used = used_classes(plan);
    for &class in &used {
        let has = |role: Role| plan.has(class, role);
        let is_quote = plan.quotes.contains(&class);
        let is_zero = has(Role::Odd) && has(Role::Digit);
        let is_point = has(Role::Odd) && !is_zero;
        let is_space = has(Role::Blank) || has(Role::Lead) || has(Role::Tail);
        let parts = [is_space, has(Role::Word), is_quote, is_point, class == NOT_ASCII];
        require(
            parts.iter().filter(|&&part| part).count() <= 1,
            "spaces, words, quotes and the point are apart",
        )?;
        require(has(Role::Word) || !has(Role::Digit), "a digit is a word byte")?;
        require(
            (plan.numbers.has_zero || !is_zero) && (plan.numbers.has_point || !is_point),
            "zeros and points are known of",
        )?;
        require(has(Role::Exit) || !is_point, "a second point is hard")?;
        require(!(is_quote && has(Role::Quotable)), "no quote stands between the other")?;
        require(
            !has(Role::Lead) || plan.has_tails && !has(Role::Blank),
            "a lead is known of, and is no blank",
        )?;
        require(plan.hard.has(NOT_ASCII, class), "whatever follows a byte outside ASCII is hard")?;
        for &next in &used {
            let is_joined = plan.joins.has(class, next);
            require(is_joined || !(has(Role::Word) && plan.has(next, Role::Word)), "word bytes are joined")?;
            require(!(is_joined && plan.has(next, Role::Blank)), "no blank is joined")?;
            require(
                !(has(Role::Blank) && (is_joined || plan.hard.has(class, next))),
                "no pair begins with a blank",
            )?;
        }
    }
    Ok(())
}

/// The classes that some byte has, in order.
pub(super) fn used_classes(plan: &Plan<'_>) -> Vec<u8> {
    (0..plan.roles.len() as u8).filter(|class| *class == NOT_ASCII || plan.classes.contains(class)).collect()
}

pub(super) fn keys(plan: &Plan<'_>) -> Result<Vec<Key>, Flaw> {
    let Keys { width, hashed, shifts, lengths, labels, columns } = plan.keys;
    if width == 0 {
        return Ok(Vec::new());
    }
    let slots = lengths.len();
    require([64, 128, 256].contains(&slots), "the slots are one, two or four vectors")?;
    require(hashed <= width && width <= Keys::MOST_WIDTH, "a key has few classes")?;
    let mut keys = Vec::new();
    for (slot, &length) in lengths.iter().enumerate().filter(|&(_, &length)| length != 0) {
        let mut classes: Vec<u8> = (0..width).map(|column| columns[column * slots + slot]).collect();
        let (bucket, home) = Keys::hash(length, &classes[..hashed]);
        require((home + usize::from(shifts[bucket])) % slots == slot, "each key is in the slot of its hash")?;
        let length = usize::from(length);
        require((2..=width + 1).contains(&length), "a key has several bytes")?;
        let repeats = classes.split_off(length.min(width));
        require(
            repeats.iter().all(|class| classes.last() == Some(class)),
            "a short key repeats its last class",
        )?;
        require(!classes.contains(&NOT_ASCII), "a key is ASCII")?;
        keys.push(Key { classes, is_longer: length > width, label: Label(labels[slot]) });
    }
    Ok(keys)
}

//! The tables, each mode's shortcuts, and the function that scans with them.

use lexgen_core::{
    lexer::{Automaton, RuleSet},
    tables::{Action, ByteSet, Keywords, Pieces, Shortcuts, Tables},
};
use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};

use super::trace;

/// The guard that every build of the runtime has room for.
const INLINE_GUARD_BITS: usize = 256;

/// A `trace` of more states than this, over all modes, is too large to copy into every caller.
const MOST_INLINE_NODES: usize = 48;

pub(super) struct Data {
    pub(super) items: TokenStream,
    /// The body of `scan`.
    pub(super) scan: TokenStream,
    /// Whether the part of a scan that is inlined is small.
    pub(super) is_small: bool,
}

/// With `describes_errors`, also what a `LexError` needs to name a token.
pub(super) fn items(automaton: Option<&Automaton>, actions: &[Action], describes_errors: bool) -> Data {
    let Some(automaton) = automaton else {
        let empty = Automaton::compile(RuleSet::default()).expect("no rules, no faults");
        return items(Some(&empty), &[], describes_errors);
    };
    let tables = Tables::with_actions(automaton, actions);
    let field = |name: &str, value: TokenStream| {
        let name = format_ident!("{name}");
        quote!(#name: #value,)
    };
    let mut fields = TokenStream::new();
    fields.extend(tables.numbers.iter().map(|&(name, value)| field(name, number(value))));
    fields.extend(tables.flags.iter().map(|(name, value)| field(name, quote!(#value))));
    let bounds = tables.bounds.iter().map(|&bound| number(bound as usize));
    fields.extend(field("bounds", quote!(&[#(#bounds),*])));
    // The arrays are statics, so that each is in the program once, and the rest is a constant.
    let mut statics = TokenStream::new();
    for (name, value) in tables.arrays {
        let (array, length, value) =
            (format_ident!("LEXGEN_{}", name.to_uppercase()), number(value.len()), bytes(value));
        statics.extend(quote!(static #array: [__lexgen::u8; #length] = *#value;));
        fields.extend(field(name, quote!(&#array)));
    }
    let names = describes_errors.then(|| {
        let (nearest, names) = (bytes(tables.nearest_rules), automaton.rules().rules.iter().map(|rule| &rule.name));
        quote!(const LEXGEN_UNMATCHED: __lexgen::Fault = __lexgen::Fault::Unmatched(&LEXGEN_TABLES, #nearest, &[#(#names),*]);)
    });
    let guard_check = (tables.guard_bits > INLINE_GUARD_BITS).then(|| {
        let bits = number(tables.guard_bits);
        let message = "these rules can back up from so many states that lexing in linear time needs lexgen's `alloc` feature";
        quote!(const _: () = __lexgen::assert!(__lexgen::has_guard_room(#bits), #message);)
    });
    let count = automaton.rules().modes.len().max(1);
    let modes: Vec<_> = (0..count).map(|mode| format_ident!("LexgenMode{mode}")).collect();
    let plans: Vec<Shortcuts> = (0..count).map(|mode| Shortcuts::new(automaton, actions, mode)).collect();
    // The first shortcut is about as much code as a dozen states, and keeps the second out of line.
    let nodes: usize =
        plans.iter().map(|plan| if plan.pieces.is_some() { 12 } else { plan.trace.len() }).sum();
    let shortcuts = plans.iter().map(shortcuts);
    let scans: Vec<_> =
        modes.iter().map(|mode| quote!(__lexgen::scan::<#mode>(lexgen_cursor, lexgen_text))).collect();
    let (numbers, first, others) = ((1..count).map(number), &scans[0], &scans[1..]);
    let scan = if count == 1 {
        quote!(#first)
    } else {
        quote!(match lexgen_cursor.mode() { #(#numbers => #others,)* _ => #first })
    };
    let items = quote! {
        #statics
        const LEXGEN_TABLES: __lexgen::Tables<'static> = __lexgen::Tables { #fields };
        #names
        #guard_check
        #(
            struct #modes;
            #[automatically_derived]
            impl __lexgen::Shortcuts for #modes { #shortcuts }
        )*
    };
    Data { items, scan, is_small: nodes <= MOST_INLINE_NODES }
}

fn shortcuts(shortcuts: &Shortcuts) -> TokenStream {
    let pieces = optional(shortcuts.pieces.as_ref().map(pieces));
    let trace = trace::body(shortcuts.trace.clone());
    quote! {
        const TABLES: __lexgen::Tables<'static> = LEXGEN_TABLES;
        const PIECES: __lexgen::Option<__lexgen::Pieces> = #pieces;
        #[inline(always)]
        fn trace(lexgen_text: &[__lexgen::u8], lexgen_start: __lexgen::usize) -> (__lexgen::u32, __lexgen::usize) { #trace }
    }
}

fn pieces(pieces: &Pieces) -> TokenStream {
    let (blank, word, whole_chars) = (ranges(pieces.blank), ranges(pieces.word), pieces.whole_chars);
    let of_slots = pieces.keywords.iter().flat_map(|keywords| &keywords.slots).map(|slot| slot.1);
    let actions = bytes(pieces.actions.into_iter().chain(of_slots).flat_map(Action::to_le_bytes));
    let [exits, groups] =
        [&pieces.exits, &pieces.groups].map(|words| bytes(words.iter().flat_map(|word| word.to_le_bytes())));
    let keywords = optional(pieces.keywords.as_ref().map(keywords));
    quote!(__lexgen::Pieces { blank: #blank, word: #word, whole_chars: #whole_chars, actions: #actions, exits: #exits, groups: #groups, keywords: #keywords })
}

fn keywords(keywords: &Keywords) -> TokenStream {
    let [fold, multiplier] = [keywords.fold, keywords.multiplier].map(Literal::u64_unsuffixed);
    let displacements = bytes(keywords.displacements.iter().flat_map(|shift| shift.to_le_bytes()));
    let keys = bytes(keywords.slots.iter().flat_map(|slot| slot.0.to_le_bytes()));

    quote!(__lexgen::Keywords { fold: #fold, multiplier: #multiplier, displacements: #displacements, keys: #keys })
}

fn optional(value: Option<TokenStream>) -> TokenStream {
    value.map_or(quote!(__lexgen::None), |value| quote!(__lexgen::Some(#value)))
}

pub(super) fn number(value: impl Into<usize>) -> TokenStream {
    let literal = Literal::usize_unsuffixed(value.into());
    quote!(#literal)
}

/// One token, however long: a list of numbers would take the compiler far longer to read.
pub(super) fn bytes(values: impl IntoIterator<Item = u8>) -> TokenStream {
    let literal = Literal::byte_string(&values.into_iter().collect::<Vec<u8>>());
    quote!(#literal)
}

pub(super) fn ranges(set: ByteSet) -> TokenStream {
    let (lows, highs): (Vec<_>, Vec<_>) =
        set.ranges().into_iter().map(|(low, high)| (number(low), number(high))).unzip();
    quote!(&[#((#lows, #highs)),*])
}

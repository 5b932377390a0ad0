//! The tables, each mode's shortcuts, and the function that scans with them.

use lexgen_core::{
    internal::{
        StoredTables,
        shortcuts::{Action, INLINE_GUARD_BITS, Shortcuts},
    },
    lexer::Automaton,
};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::{
    actions::Actions,
    direct,
    literals::{bytes, number},
};

/// Direct code of more states than this, over all modes, is too large to copy into every caller.
const MOST_INLINE_NODES: usize = 48;

/// Pieces are about as much code as this many states, and keep the direct code out of line.
const NODES_FOR_PIECES: usize = 12;

pub(super) struct Data {
    pub(super) items: TokenStream,
    /// The body of `scan`.
    pub(super) scan: TokenStream,
    /// The same, for a batch of tokens.
    pub(super) scan_many: TokenStream,
    /// Whether the part of a scan that is inlined is small.
    pub(super) is_small: bool,
    /// Whether any mode has a plan for the block engine.
    pub(super) has_blocks: bool,
    /// The runtime's `Derived::VALUES`.
    pub(super) values: u64,
}

/// With `describes_errors`, also what a `LexError` needs to name a token.
pub(super) fn items(automaton: &Automaton, actions: &Actions, describes_errors: bool) -> Data {
    let tables = StoredTables::new(automaton, &actions.of_rules);
    let mut items = table_items(automaton, &tables, describes_errors);
    let modes = automaton.rules().modes.len().max(1);
    let units = actions.units.len();
    let is_plain =
        actions.of_rules.iter().all(|&action| action == Action::SKIP || (action.0 as usize) < units);
    let mut nodes = 0;
    let mut has_blocks = false;
    let mut values = Some(0);
    for mode in 0..modes {
        let shortcuts = Shortcuts::new(automaton, &actions.of_rules, mode);
        let by_pieces = shortcuts.scans_by_pieces(units);
        let blanks = shortcuts.blanks.ranges().into_iter().map(|(low, high)| quote!([#low, #high]));
        nodes += if by_pieces { NODES_FOR_PIECES } else { shortcuts.direct.originals };
        has_blocks |= !shortcuts.blocks.is_empty();
        values = values.zip(shortcuts.values()).map(|(earlier, own)| earlier | own);
        let name = mode_type(mode);
        let data = format_ident!("LEXGEN_PLAN_{mode}");
        let length = number(shortcuts.plan.len());
        let plan = bytes(&shortcuts.plan);
        let blocks_data = format_ident!("LEXGEN_BLOCKS_{mode}");
        let blocks_length = number(shortcuts.blocks.len());
        let blocks = bytes(&shortcuts.blocks);
        let direct = direct::body(&shortcuts.direct, &tables);
        items.extend(quote! {
            static #data: __lexgen::Aligned<#length> = __lexgen::Aligned(*#plan);
            static #blocks_data: __lexgen::CacheLines<#blocks_length> = __lexgen::CacheLines(*#blocks);
            struct #name;
            #[automatically_derived]
            impl __lexgen::Shortcuts for #name {
                const TABLES: __lexgen::Tables<'static> = LEXGEN_TABLES;
                const PLAN: &'static [__lexgen::u8] = &#data.0;
                const BLOCKS: &'static [__lexgen::u8] = &#blocks_data.0;
                const SCANS_BY_PIECES: __lexgen::bool = #by_pieces;
                const IS_PLAIN: __lexgen::bool = #is_plain;
                const BLANKS: &'static [[__lexgen::u8; 2]] = &[#(#blanks),*];
                #[inline(always)]
                fn decide(lexgen_text: &[__lexgen::u8], lexgen_start: __lexgen::usize, lexgen_is_partial: __lexgen::bool) -> (__lexgen::u32, __lexgen::usize) { #direct }
            }
        });
    }
    let plain = number(units);
    Data {
        items,
        scan: by_mode(modes, |name| quote!(__lexgen::scan::<#name>(lexgen_cursor, lexgen_text))),
        scan_many: by_mode(
            modes,
            |name| quote!(__lexgen::scan_many::<#name>(lexgen_cursor, lexgen_text, lexgen_batch, #plain, lexgen_goal)),
        ),
        is_small: nodes <= MOST_INLINE_NODES,
        has_blocks,
        values: values.unwrap_or(0),
    }
}

fn mode_type(mode: usize) -> Ident {
    format_ident!("LexgenMode{mode}")
}

/// An expression that makes `call` with the type of the cursor's mode.
fn by_mode(modes: usize, call: impl Fn(Ident) -> TokenStream) -> TokenStream {
    let initial = call(mode_type(0));
    if modes == 1 {
        return initial;
    }
    let numbers = (1..modes).map(number);
    let calls = (1..modes).map(|mode| call(mode_type(mode)));
    quote!(match lexgen_cursor.mode() { #(#numbers => #calls,)* _ => #initial })
}

fn table_items(automaton: &Automaton, tables: &StoredTables, describes_errors: bool) -> TokenStream {
    let numbers = tables.numbers.iter().map(|&value| number(value as usize));
    let length = number(tables.bytes.len());
    let arrays = bytes(&tables.bytes);
    // The arrays are a static, so that they are in the program once, and their sizes are constants.
    let mut items = quote! {
        static LEXGEN_ARRAYS: [__lexgen::u8; #length] = *#arrays;
        const LEXGEN_TABLES: __lexgen::Tables<'static> = __lexgen::Tables::read(&[#(#numbers),*], &LEXGEN_ARRAYS);
    };
    if describes_errors {
        let nearest = bytes(&tables.nearest_rules);
        let names = automaton.rules().rules.iter().map(|rule| &rule.name);
        items.extend(quote! {
            const LEXGEN_UNMATCHED: __lexgen::Fault = __lexgen::Fault::Unmatched(&LEXGEN_TABLES, #nearest, &[#(#names),*]);
        });
    }
    let guard_bits = tables.opened().guard_bits();
    if guard_bits > INLINE_GUARD_BITS {
        let bits = number(guard_bits);
        let message = "these rules can back up from so many states that lexing in linear time needs lexgen's `alloc` feature";
        items.extend(quote!(
            const _: () = __lexgen::assert!(__lexgen::has_guard_room(#bits), #message);
        ));
    }
    items
}

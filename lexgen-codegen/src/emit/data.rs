//! The tables, each mode's shortcuts, and the function that scans with them.

use lexgen_core::{
    lexer::Automaton,
    shortcuts::{Action, INLINE_GUARD_BITS, Shortcuts},
    tables::Tables,
};
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use super::{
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
    /// Whether the part of a scan that is inlined is small.
    pub(super) is_small: bool,
}

/// With `describes_errors`, also what a `LexError` needs to name a token.
pub(super) fn items(automaton: &Automaton, actions: &[Action], describes_errors: bool) -> Data {
    let mut items = tables(automaton, actions, describes_errors);
    let mut arms = TokenStream::new();
    let mut nodes = 0;
    for mode in (0..automaton.rules().modes.len().max(1)).rev() {
        let shortcuts = Shortcuts::new(automaton, actions, mode);
        nodes += if shortcuts.plan.is_empty() { shortcuts.direct.len() } else { NODES_FOR_PIECES };
        let name = format_ident!("LexgenMode{mode}");
        let plan = bytes(&shortcuts.plan);
        let direct = direct::body(shortcuts.direct);
        items.extend(quote! {
            struct #name;
            #[automatically_derived]
            impl __lexgen::Shortcuts for #name {
                const TABLES: __lexgen::Tables<'static> = LEXGEN_TABLES;
                const PLAN: &'static [__lexgen::u8] = #plan;
                #[inline(always)]
                fn direct(lexgen_text: &[__lexgen::u8], lexgen_start: __lexgen::usize) -> (__lexgen::u32, __lexgen::usize) { #direct }
            }
        });
        let scan = quote!(__lexgen::scan::<#name>(lexgen_cursor, lexgen_text));
        let mode_number = number(mode);
        arms = match mode {
            0 if arms.is_empty() => scan,
            0 => quote!(match lexgen_cursor.mode() { #arms _ => #scan }),
            _ => quote!(#mode_number => #scan, #arms),
        };
    }
    Data { items, scan: arms, is_small: nodes <= MOST_INLINE_NODES }
}

fn tables(automaton: &Automaton, actions: &[Action], describes_errors: bool) -> TokenStream {
    let tables = Tables::with_actions(automaton, actions);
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

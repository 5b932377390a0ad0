use lexgen::{LexError, Lexer};

/// Rules that reach every part of the runtime that generated code names.
#[derive(Debug, PartialEq)]
pub(crate) enum Token<'s> {
    Let,
    Name(&'s str),
    Byte(u8),
    Context,
    Quote,
    Chars,
}

// Written by lexgen from the rules of `Token`. Do not edit.
/// The modes of `Token`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum TokenMode {
    /// A mode.
    Code,
    /// A mode.
    Text,
}
#[allow(unused, clippy::all, clippy::pedantic, clippy::nursery)]
const _: () = {
    use ::lexgen::__v1 as __lexgen;
    static LEXGEN_CELLS: [__lexgen::u8; 265] = *b"\0\x01\x01\0\x0B\x0B\x11\0\0\t\t\x0B\x0B\0\0\0\0\x11\0\x0B\0\x0B\0\x01\x01\0\x0B\x0B\x11\0\0\t\t\x0B\x13\0\0\0\0\x11\0\x0B\0\x0B\0\x01\x01\0\x0C\x0C\x11\0\0\t\t\x0B\x0B\0\0\0\0\x11\0\x0B\0\x0B\0\x01\x01\0\x0B\x0B\x11\0\0\t\t\x0B\x0B\0\0\0\0\x11\0\x15\0\x0B\0\x01\x01\0\r\r\x11\0\0\t\t\x0B\x0B\r\0\0\0\x11\0\x0B\0\x0B\0\x01\x01\0\0\0\x11\0\0\t\t\0\0\0\0\0\0\x11\0\x01\x01\0\x0E\x0E\x12\0\0\t\t\0\x01\x01\0\x03\0\x11\0\0\t\t\0\0\0\0\0\0\x11\0\x01\x01\0\x07\x07\x11\0\0\t\t\0\0\0\0\0\0\x11\0\x01\x01\0\0\0\x11\x14\t\n\n\0\0\0\0\0\0\x11\0\x01\0\0\0\0\x11\0\0\t\t\0\0\x03\0\0\0\x11\0\x01\x01\0\x08\x08\x11\0\0\t\x16\0\0\0\0\0\0\x11\0\x01\x01\0\x0F\x0F\x11\0\0\t\t\0\0\0\0\x0F\0\x11\0\x01\x01\0\x10\x10\x11\0\0\t\t\0\0\0\0\0\0\x11";
    static LEXGEN_COLUMNS: [__lexgen::u8; 512] = *b"\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\r\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x0C\0\x05\0\x06\0\x07\0\x05\0\x05\0\x05\0\x05\0\x08\0\x05\0\t\0\x05\0\x05\0\x05\0\n\0\x0B\0\x04\0\x04\0\x04\0\x04\0\x04\0\x04\0\x04\0\x04\0\x04\0\x04\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\0\0\0\0\0\0\0\0\x01\0\0\0\0\0\0\0\0\0\0\0\0\0\x02\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x03\0\0\0\0\0\0\0\0\0\0\0\0\0\x05\0\x05\0\x05\0\x05\0\0\0\x05\0\0\0\0\0\0\0\0\0\x01\0\0\0\0\0\0\0\0\0\0\0\0\0\x02\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x03\0\0\0\0\0\0\0\0\0\0\0\0\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0";
    static LEXGEN_TRIE: [__lexgen::u8; 512] = *b"\0\0\0\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x03\0\x03\0\x03\0\x03\0\x03\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0";
    static LEXGEN_KINDS: [__lexgen::u8; 14] = *b"\x05\x05\x05\x05\x05\x05\x05\x05\x05\x05\x05\x05\x05\x01";
    static LEXGEN_LEADS: [__lexgen::u8; 112] = *b"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\xFC\xFF\xFF\xFF\xFF\xFF\x1F\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0";
    static LEXGEN_STARTS: [__lexgen::u8; 72] = *b"\x04\0\0\0\x04\0\0\0\x05\0\0\0\x05\0\0\0\x05\0\0\0\x05\0\0\0\x06\0\0\0\x06\0\0\0\x06\0\0\0\x06\0\0\0\x06\0\0\0\x06\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0";
    static LEXGEN_OUTPUTS: [__lexgen::u8; 92] = *b"\0\0\0\0\x01\0\0\0\x01\0\0\0\x03\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x04\0\0\0\x04\0\0\0\x05\0\0\0\x06\0\0\0\xFC\xFF\0\0\x02\0\0\0\x08\0\0\0\x07\0\0\0\x04\0\0\0\x03\0\0\0\0\0\0\0\xFC\xFF\0\0";
    static LEXGEN_CHOICES: [__lexgen::u8; 36] = *b"\0\0\0\0\0\0\0\0\0\0\0\0?\0\0\0\x01\0\0\0\x0C\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0";
    const LEXGEN_TABLES: __lexgen::Tables<'static> = __lexgen::Tables {
        states: 23,
        conditions_end: 3,
        tracked_end: 4,
        accepting: 11,
        skips_bom: true,
        looks_behind: true,
        looks_ahead: true,
        bounds: &[0, 22, 44, 66, 88, 110, 128, 139, 157, 175, 193, 211, 229, 247, 265],
        cells: &LEXGEN_CELLS,
        columns: &LEXGEN_COLUMNS,
        trie: &LEXGEN_TRIE,
        kinds: &LEXGEN_KINDS,
        leads: &LEXGEN_LEADS,
        starts: &LEXGEN_STARTS,
        outputs: &LEXGEN_OUTPUTS,
        choices: &LEXGEN_CHOICES,
    };
    const LEXGEN_UNMATCHED: __lexgen::Fault = __lexgen::Fault::Unmatched(
        &LEXGEN_TABLES,
        b"\0\0\0\0\0\0\x07\0\x05\0\x05\0\n\0\x03\0\x02\0\x02\0\x02\0\x05\0\x05\0\x06\0\x08\0\0\0\x01\0\n\0\t\0\x05\0\x03\0\x04\0\x02\0",
        &[
            "skip",
            "skip",
            "skip",
            "skip",
            "Let",
            "Name",
            "Byte",
            "Context",
            "Quote",
            "Quote",
            "Chars",
        ],
    );
    struct LexgenMode0;
    #[automatically_derived]
    impl __lexgen::Shortcuts for LexgenMode0 {
        const TABLES: __lexgen::Tables<'static> = LEXGEN_TABLES;
        const PIECES: __lexgen::Option<__lexgen::Pieces> = __lexgen::Some(__lexgen::Pieces {
            blank: &[(32, 32)],
            word: &[(48, 57), (65, 90), (95, 95), (97, 122)],
            whole_chars: true,
            actions: b"\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\x02\0\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFC\xFF\xFD\xFF\x06\0\xFF\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFF\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\x04\0\x04\0\x04\0\x04\0\x04\0\x04\0\x04\0\x04\0\x04\0\x04\0\x04\0\x04\0\x04\0\x04\0\x04\0\x04\0\x04\0\x04\0\x04\0\x04\0\x04\0\x04\0\x04\0\x04\0\x04\0\x04\0\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\x04\0\xFD\xFF\x04\0\x04\0\x04\0\x04\0\x04\0\x04\0\x04\0\x04\0\x04\0\x04\0\x04\0\x04\0\x04\0\x04\0\x04\0\x04\0\x04\0\x04\0\x04\0\x04\0\x04\0\x04\0\x04\0\x04\0\x04\0\x04\0\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFF\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFF\xFF\0\0",
            exits: b"\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x04\0\0\0\x02\0\0\0\x02\0\0\0\x01\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x01\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x01\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0",
            groups: b"\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x05\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0",
            keywords: __lexgen::Some(__lexgen::Keywords {
                fold: 16131858542891098079,
                multiplier: 11400714819323198485,
                displacements: b"",
                keys: b"\0\0\0\0\0\0\0\0LET\0\0\0\0\0",
            }),
        });
        #[inline(always)]
        fn trace(
            lexgen_text: &[__lexgen::u8],
            lexgen_start: __lexgen::usize,
        ) -> (__lexgen::u32, __lexgen::usize) {
            let mut lexgen_at = lexgen_start;
            if lexgen_at >= lexgen_text.len() {
                return (65535, lexgen_at);
            }
            match lexgen_text[lexgen_at] {
                10 => {
                    return (2, lexgen_at + 1);
                }
                32 => {
                    lexgen_at += 1;
                    lexgen_at = __lexgen::run(
                        lexgen_text,
                        lexgen_at,
                        __lexgen::Bytes::In(&[(32, 32)]),
                    );
                    if lexgen_at >= lexgen_text.len() {
                        return (65532, lexgen_at);
                    }
                    match lexgen_text[lexgen_at] {
                        _ => {
                            return (65532, lexgen_at);
                        }
                    }
                }
                34 => {
                    return (6, lexgen_at + 1);
                }
                40 => {
                    lexgen_at += 1;
                    if lexgen_at >= lexgen_text.len() {
                        return (65533, lexgen_at);
                    }
                    match lexgen_text[lexgen_at] {
                        42 => {
                            return (3, lexgen_at + 1);
                        }
                        _ => {
                            return (65533, lexgen_at);
                        }
                    }
                }
                47 => {
                    lexgen_at += 1;
                    if lexgen_at >= lexgen_text.len() {
                        return (65533, lexgen_at);
                    }
                    match lexgen_text[lexgen_at] {
                        42 => {
                            lexgen_at += 1;
                            'again6: loop {
                                lexgen_at = __lexgen::run_to_pair(
                                    lexgen_text,
                                    lexgen_at,
                                    __lexgen::Bytes::Outside(&[(42, 42)]),
                                    &[(47, 47)],
                                );
                                if lexgen_at >= lexgen_text.len() {
                                    return (65533, lexgen_at);
                                }
                                match lexgen_text[lexgen_at] {
                                    _ => {
                                        lexgen_at += 1;
                                        lexgen_at = __lexgen::run(
                                            lexgen_text,
                                            lexgen_at,
                                            __lexgen::Bytes::In(&[(42, 42)]),
                                        );
                                        if lexgen_at >= lexgen_text.len() {
                                            return (65533, lexgen_at);
                                        }
                                        match lexgen_text[lexgen_at] {
                                            47 => {
                                                return (65532, lexgen_at + 1);
                                            }
                                            0..=41 | 43..=46 | 48..=127 => {
                                                lexgen_at += 1;
                                                continue 'again6;
                                            }
                                            _ => {
                                                lexgen_at = __lexgen::char_end(lexgen_text, lexgen_at);
                                                continue 'again6;
                                            }
                                        }
                                    }
                                }
                            }
                        }
                        _ => {
                            return (65533, lexgen_at);
                        }
                    }
                }
                35 | 76 | 108 | 239 => {
                    return (65535, lexgen_at);
                }
                48..=57 => {
                    lexgen_at += 1;
                    lexgen_at = __lexgen::run(
                        lexgen_text,
                        lexgen_at,
                        __lexgen::Bytes::In(&[(48, 57)]),
                    );
                    if lexgen_at >= lexgen_text.len() {
                        return (5, lexgen_at);
                    }
                    match lexgen_text[lexgen_at] {
                        46 => {
                            lexgen_at += 1;
                            if lexgen_at >= lexgen_text.len() {
                                return (65535, lexgen_at);
                            }
                            match lexgen_text[lexgen_at] {
                                _ => {
                                    return (65535, lexgen_at);
                                }
                            }
                        }
                        _ => {
                            return (5, lexgen_at);
                        }
                    }
                }
                65..=75 | 77..=90 | 95 | 97..=107 | 109..=122 => {
                    lexgen_at += 1;
                    lexgen_at = __lexgen::run(
                        lexgen_text,
                        lexgen_at,
                        __lexgen::Bytes::In(&[(48, 57), (65, 90), (95, 95), (97, 122)]),
                    );
                    if lexgen_at >= lexgen_text.len() {
                        return (4, lexgen_at);
                    }
                    match lexgen_text[lexgen_at] {
                        _ => {
                            return (4, lexgen_at);
                        }
                    }
                }
                0..=9
                | 11..=31
                | 33
                | 36..=39
                | 41..=46
                | 58..=64
                | 91..=94
                | 96
                | 123..=127 => {
                    return (65533, lexgen_at + 1);
                }
                _ => {
                    return (65533, __lexgen::char_end(lexgen_text, lexgen_at));
                }
            }
        }
    }
    struct LexgenMode1;
    #[automatically_derived]
    impl __lexgen::Shortcuts for LexgenMode1 {
        const TABLES: __lexgen::Tables<'static> = LEXGEN_TABLES;
        const PIECES: __lexgen::Option<__lexgen::Pieces> = __lexgen::Some(__lexgen::Pieces {
            blank: &[],
            word: &[(48, 57), (65, 90), (95, 95), (97, 122)],
            whole_chars: true,
            actions: b"\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x07\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\xFF\xFF\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0\x08\0",
            exits: b"\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x04\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x08\0\0\0\x02\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x08\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x01\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0",
            groups: b"\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x01\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x03\0\0\0\x0B\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0\x0B\0\0\0",
            keywords: __lexgen::None,
        });
        #[inline(always)]
        fn trace(
            lexgen_text: &[__lexgen::u8],
            lexgen_start: __lexgen::usize,
        ) -> (__lexgen::u32, __lexgen::usize) {
            let mut lexgen_at = lexgen_start;
            'to1: {
                if lexgen_at >= lexgen_text.len() {
                    return (65535, lexgen_at);
                }
                match lexgen_text[lexgen_at] {
                    34 => {
                        return (7, lexgen_at + 1);
                    }
                    0..=33 | 35..=127 => {
                        lexgen_at += 1;
                        break 'to1;
                    }
                    _ => {
                        lexgen_at = __lexgen::char_end(lexgen_text, lexgen_at);
                        break 'to1;
                    }
                }
            }
            lexgen_at = __lexgen::run(
                lexgen_text,
                lexgen_at,
                __lexgen::Bytes::Outside(&[(34, 34)]),
            );
            if lexgen_at >= lexgen_text.len() {
                return (8, lexgen_at);
            }
            match lexgen_text[lexgen_at] {
                _ => {
                    return (8, lexgen_at);
                }
            }
        }
    }
    #[automatically_derived]
    impl<'s> __lexgen::Modal for Token<'s> {
        type Mode = TokenMode;
        const MODES: &'static [TokenMode] = &[TokenMode::Code, TokenMode::Text];
    }
    #[automatically_derived]
    impl __lexgen::Streamed for Token<'static> {
        type Text = __lexgen::str;
        type State = usize;
        type Token<'s> = Token<'s>;
        const TABLES: &'static __lexgen::Tables<'static> = &LEXGEN_TABLES;
    }
    #[automatically_derived]
    impl<'s> __lexgen::Lexgen<'s> for Token<'s> {
        type Extras = usize;
        type Source = __lexgen::str;
        type Error = LexError;
        #[inline]
        fn lex(
            lexgen_lexer: &mut __lexgen::Lexer<'s, Self>,
        ) -> __lexgen::Option<
            __lexgen::Result<Self, <Self as __lexgen::Lexgen<'s>>::Error>,
        > {
            __lexgen::lex(lexgen_lexer)
        }
    }
    #[automatically_derived]
    impl<'s> __lexgen::Derived<'s> for Token<'s> {
        #[inline(always)]
        fn scan(
            lexgen_cursor: &mut __lexgen::Cursor,
            lexgen_text: &[__lexgen::u8],
        ) -> __lexgen::u32 {
            match lexgen_cursor.mode() {
                1 => __lexgen::scan::<LexgenMode1>(lexgen_cursor, lexgen_text),
                _ => __lexgen::scan::<LexgenMode0>(lexgen_cursor, lexgen_text),
            }
        }
        #[inline(always)]
        fn unit(lexgen_action: __lexgen::u32) -> __lexgen::Option<Self> {
            if lexgen_action >= 2 {
                return __lexgen::None;
            }
            __lexgen::Some(
                match lexgen_action {
                    0 => Self::Let,
                    _ => Self::Context,
                },
            )
        }
        #[inline]
        fn other(
            lexgen_lexer: &mut __lexgen::Lexer<'s, Self>,
            lexgen_action: __lexgen::u32,
        ) -> __lexgen::Next<Self, <Self as __lexgen::Lexgen<'s>>::Error> {
            let lexgen_outcome = match lexgen_action {
                2 => {
                    __lexgen::SkipReturn::<'s, Self>::outcome(count_line(lexgen_lexer))
                        .of_rule("skip")
                }
                3 => {
                    match __lexgen::close_nest(lexgen_lexer, b"(*", b"*)") {
                        __lexgen::Some(true) => __lexgen::Outcome::Skip,
                        __lexgen::Some(false) => {
                            __lexgen::Outcome::known(__lexgen::Cause::Unfinished("skip"))
                        }
                        __lexgen::None => return __lexgen::Next::Wait,
                    }
                }
                4 => {
                    __lexgen::Outcome::Item(
                        __lexgen::Ok(
                            Self::Name(
                                __lexgen::FromSlice::from_slice(
                                    __lexgen::Lexer::slice(lexgen_lexer),
                                ),
                            ),
                        ),
                    )
                }
                5 => {
                    __lexgen::fill(
                            Self::Byte,
                            __lexgen::call(
                                lexgen_lexer,
                                |lex| Some(
                                    lex.slice().parse::<u8>().ok()?.saturating_add(1),
                                ),
                            ),
                        )
                        .of_rule("Byte")
                }
                6 => {
                    match lexgen_lexer.push_mode(TokenMode::Text) {
                        __lexgen::Ok(()) => {
                            __lexgen::Outcome::Item(__lexgen::Ok(Self::Quote))
                        }
                        __lexgen::Err(lexgen_error) => {
                            __lexgen::Outcome::known(__lexgen::Cause::Mode(lexgen_error))
                        }
                    }
                }
                7 => {
                    match lexgen_lexer.pop_mode() {
                        __lexgen::Ok(()) => {
                            __lexgen::Outcome::Item(__lexgen::Ok(Self::Quote))
                        }
                        __lexgen::Err(lexgen_error) => {
                            __lexgen::Outcome::known(__lexgen::Cause::Mode(lexgen_error))
                        }
                    }
                }
                8 => {
                    __lexgen::UnitReturn::<
                        's,
                        Self,
                    >::outcome(
                            __lexgen::call(lexgen_lexer, |lex| lex.span().len() < 9),
                            || Self::Chars,
                        )
                        .of_rule("Chars")
                }
                _ => __lexgen::Outcome::Fault(LEXGEN_UNMATCHED),
            };
            __lexgen::Next::Item(
                match lexgen_outcome {
                    __lexgen::Outcome::Item(lexgen_item) => lexgen_item,
                    __lexgen::Outcome::Skip => return __lexgen::Next::Skip,
                    __lexgen::Outcome::Fault(lexgen_fault) => {
                        use __lexgen::{Defaulted as _, Described as _};
                        let lexgen_maker = &__lexgen::Errors::<
                            <Self as __lexgen::Lexgen<'s>>::Error,
                            false,
                        >::MAKER;
                        __lexgen::Err(
                            lexgen_maker
                                .lexgen_error(__lexgen::parts(lexgen_lexer), lexgen_fault),
                        )
                    }
                },
            )
        }
    }
};

fn count_line<'s>(lexer: &mut Lexer<'s, Token<'s>>) {
    lexer.extras += 1;
}

#[derive(Debug, PartialEq)]
pub(crate) enum Bytes {
    Word,
    Other,
}

// Written by lexgen from the rules of `Bytes`. Do not edit.
#[allow(unused, clippy::all, clippy::pedantic, clippy::nursery)]
const _: () = {
    use ::lexgen::__v1 as __lexgen;
    static LEXGEN_CELLS: [__lexgen::u8; 4] = *b"\0\0\x03\x03";
    static LEXGEN_COLUMNS: [__lexgen::u8; 512] = *b"\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0";
    static LEXGEN_TRIE: [__lexgen::u8; 0] = *b"";
    static LEXGEN_KINDS: [__lexgen::u8; 2] = *b"\x05\x05";
    static LEXGEN_LEADS: [__lexgen::u8; 16] = *b"\0\0\0\0\0\0\0\0\x0C\0\0\0\0\0\0\0";
    static LEXGEN_STARTS: [__lexgen::u8; 24] = *b"\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0";
    static LEXGEN_OUTPUTS: [__lexgen::u8; 16] = *b"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0";
    static LEXGEN_CHOICES: [__lexgen::u8; 12] = *b"\0\0\0\0\0\0\0\0\0\0\0\0";
    const LEXGEN_TABLES: __lexgen::Tables<'static> = __lexgen::Tables {
        states: 4,
        conditions_end: 2,
        tracked_end: 2,
        accepting: 3,
        skips_bom: true,
        looks_behind: false,
        looks_ahead: false,
        bounds: &[0, 4, 4],
        cells: &LEXGEN_CELLS,
        columns: &LEXGEN_COLUMNS,
        trie: &LEXGEN_TRIE,
        kinds: &LEXGEN_KINDS,
        leads: &LEXGEN_LEADS,
        starts: &LEXGEN_STARTS,
        outputs: &LEXGEN_OUTPUTS,
        choices: &LEXGEN_CHOICES,
    };
    struct LexgenMode0;
    #[automatically_derived]
    impl __lexgen::Shortcuts for LexgenMode0 {
        const TABLES: __lexgen::Tables<'static> = LEXGEN_TABLES;
        const PIECES: __lexgen::Option<__lexgen::Pieces> = __lexgen::Some(__lexgen::Pieces {
            blank: &[],
            word: &[(97, 122)],
            whole_chars: false,
            actions: b"\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFD\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF",
            exits: b"\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0",
            groups: b"\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\0\0",
            keywords: __lexgen::None,
        });
        #[inline(always)]
        fn trace(
            lexgen_text: &[__lexgen::u8],
            lexgen_start: __lexgen::usize,
        ) -> (__lexgen::u32, __lexgen::usize) {
            let mut lexgen_at = lexgen_start;
            if lexgen_at >= lexgen_text.len() {
                return (65535, lexgen_at);
            }
            match lexgen_text[lexgen_at] {
                239 => {
                    return (65535, lexgen_at);
                }
                97..=122 => {
                    lexgen_at += 1;
                    lexgen_at = __lexgen::run(
                        lexgen_text,
                        lexgen_at,
                        __lexgen::Bytes::In(&[(97, 122)]),
                    );
                    if lexgen_at >= lexgen_text.len() {
                        return (0, lexgen_at);
                    }
                    match lexgen_text[lexgen_at] {
                        _ => {
                            return (0, lexgen_at);
                        }
                    }
                }
                _ => {
                    return (65533, lexgen_at + 1);
                }
            }
        }
    }
    #[automatically_derived]
    impl __lexgen::Streamed for Bytes {
        type Text = [__lexgen::u8];
        type State = ();
        type Token<'s> = Bytes;
        const TABLES: &'static __lexgen::Tables<'static> = &LEXGEN_TABLES;
    }
    #[automatically_derived]
    impl __lexgen::Owned for Bytes {
        type Failure = u8;
        #[inline]
        fn token(lexgen_token: Self) -> Self {
            lexgen_token
        }
        #[inline]
        fn error<'s>(
            lexgen_error: <<Self as __lexgen::Streamed>::Token<
                's,
            > as __lexgen::Lexgen<'s>>::Error,
        ) -> u8 {
            lexgen_error
        }
    }
    #[automatically_derived]
    impl<'s> __lexgen::Lexgen<'s> for Bytes {
        type Extras = ();
        type Source = [__lexgen::u8];
        type Error = u8;
        #[inline]
        fn lex(
            lexgen_lexer: &mut __lexgen::Lexer<'s, Self>,
        ) -> __lexgen::Option<
            __lexgen::Result<Self, <Self as __lexgen::Lexgen<'s>>::Error>,
        > {
            __lexgen::lex(lexgen_lexer)
        }
    }
    #[automatically_derived]
    impl<'s> __lexgen::Derived<'s> for Bytes {
        #[inline(always)]
        fn scan(
            lexgen_cursor: &mut __lexgen::Cursor,
            lexgen_text: &[__lexgen::u8],
        ) -> __lexgen::u32 {
            __lexgen::scan::<LexgenMode0>(lexgen_cursor, lexgen_text)
        }
        #[inline(always)]
        fn unit(lexgen_action: __lexgen::u32) -> __lexgen::Option<Self> {
            let _ = lexgen_action;
            __lexgen::None
        }
        #[inline]
        fn other(
            lexgen_lexer: &mut __lexgen::Lexer<'s, Self>,
            lexgen_action: __lexgen::u32,
        ) -> __lexgen::Next<Self, <Self as __lexgen::Lexgen<'s>>::Error> {
            let lexgen_outcome = match lexgen_action {
                0 => {
                    __lexgen::UnitReturn::<
                        's,
                        Self,
                    >::outcome(
                            {
                                use __lexgen::Settled as _;
                                __lexgen::prefer(
                                        __lexgen::call(
                                            lexgen_lexer,
                                            |lex| {
                                                u8::try_from(lex.slice().len()).map_err(|_| 0u8)?;
                                                Ok(())
                                            },
                                        ),
                                        lexgen_lexer,
                                    )
                                    .lexgen_settle()
                            },
                            || Self::Word,
                        )
                        .of_rule("Word")
                }
                _ => {
                    match __lexgen::unknown_run(lexgen_lexer, &LEXGEN_TABLES) {
                        __lexgen::Some(()) => {
                            __lexgen::Outcome::Item(__lexgen::Ok(Self::Other))
                        }
                        __lexgen::None => return __lexgen::Next::Wait,
                    }
                }
            };
            __lexgen::Next::Item(
                match lexgen_outcome {
                    __lexgen::Outcome::Item(lexgen_item) => lexgen_item,
                    __lexgen::Outcome::Skip => return __lexgen::Next::Skip,
                    __lexgen::Outcome::Fault(_) => {
                        use __lexgen::IntoError as _;
                        let lexgen_error = __lexgen::call(
                            lexgen_lexer,
                            |lex| lex.slice()[0],
                        );
                        __lexgen::Err(
                            __lexgen::prefer(lexgen_error, lexgen_lexer)
                                .lexgen_into_error(),
                        )
                    }
                },
            )
        }
    }
};

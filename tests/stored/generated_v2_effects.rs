/// Rules with each kind of effect.
#[derive(Debug, PartialEq)]
pub(crate) enum Token {
    Nest,
    Block,
    Quote,
    Close,
    Dollar,
    A,
    Other,
    End,
}

// Written by lexgen from the rules of `Token`. Do not edit.
/// The modes of `Token`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum TokenMode {
    /// A mode.
    Code,
    /// A mode.
    Text,
    /// A mode.
    Path,
}
#[allow(unused, clippy::all, clippy::pedantic, clippy::nursery)]
const _: () = {
    use ::lexgen::__v2 as __lexgen;
    static LEXGEN_ARRAYS: [__lexgen::u8; 1039] = *b"\0\0\x05\x05\x05\0\0\0\0\t\0\0\0\x0C\0\0\x06\r\0\0\x07\0\0\x08\0\0\t\0\0\n\0\0\x0B\x0B\x0B\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x08\0\x01\0\x01\0\x01\0\x02\0\x01\0\x01\0\x03\0\x04\0\x05\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x06\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x07\0\x01\0\x01\0\x01\0\x01\0\x01\0\0\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\0\0\0\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x05\x05\x05\x05\x05\x05\x05\x05\x05\0\0\0\0\0\0\0\0\xFC\xFF\xFF\xFF\xFF\xFF\x1F\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x04\0\0\0\x04\0\0\0\x04\0\0\0\x04\0\0\0\x04\0\0\0\x04\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x05\0\0\0\x02\0\0\0\x07\0\0\0\x04\0\0\0\x03\0\0\0\xFC\xFF\0\0\x08\0\0\0\x06\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x01\0\0\0\0\x01\0\x01\0\x01\x01\0";
    const LEXGEN_TABLES: __lexgen::Tables<'static> = __lexgen::Tables::read(
        &[
            16, 1, 14, 2, 2, 5, 35, 512, 256, 9, 72, 72, 56, 12, 0, 0, 15, 0, 10, 10, 14,
            18, 21, 24, 27, 30, 35,
        ],
        &LEXGEN_ARRAYS,
    );
    const LEXGEN_UNMATCHED: __lexgen::Fault = __lexgen::Fault::Unmatched(
        &LEXGEN_TABLES,
        b"\0\0\0\0\x08\0\x08\0\x08\0\x08\0\x04\0\x01\0\x06\0\x03\0\x02\0\0\0\x07\0\x05\0",
        &[
            "skip",
            "Nest",
            "Nest",
            "Block",
            "Quote",
            "Quote",
            "Close",
            "Dollar",
            "A",
            "End",
        ],
    );
    static LEXGEN_PLAN_0: __lexgen::Aligned<0> = __lexgen::Aligned(*b"");
    static LEXGEN_BLOCKS_0: __lexgen::CacheLines<0> = __lexgen::CacheLines(*b"");
    struct LexgenMode0;
    #[automatically_derived]
    impl __lexgen::Shortcuts for LexgenMode0 {
        const TABLES: __lexgen::Tables<'static> = LEXGEN_TABLES;
        const PLAN: &'static [__lexgen::u8] = &LEXGEN_PLAN_0.0;
        const BLOCKS: &'static [__lexgen::u8] = &LEXGEN_BLOCKS_0.0;
        const SCANS_BY_PIECES: __lexgen::bool = false;
        const IS_PLAIN: __lexgen::bool = false;
        const BLANKS: &'static [[__lexgen::u8; 2]] = &[[32u8, 32u8]];
        #[inline(always)]
        fn decide(
            lexgen_text: &[__lexgen::u8],
            lexgen_start: __lexgen::usize,
            lexgen_is_partial: __lexgen::bool,
        ) -> (__lexgen::u32, __lexgen::usize) {
            let mut lexgen_at = lexgen_start;
            match lexgen_text[lexgen_at] {
                239 => {
                    return (65535, lexgen_at);
                }
                32 => {
                    return (65532, lexgen_at + 1);
                }
                39 => {
                    return (5, lexgen_at + 1);
                }
                40 => {
                    return (2, lexgen_at + 1);
                }
                41 => {
                    return (7, lexgen_at + 1);
                }
                60 => {
                    lexgen_at += 1;
                    if __lexgen::is_bytewise() {
                        while lexgen_at < lexgen_text.len()
                            && __lexgen::matches!(lexgen_text[lexgen_at], 97)
                        {
                            lexgen_at += 1;
                        }
                    } else {
                        lexgen_at = __lexgen::run(
                            lexgen_text,
                            lexgen_at,
                            __lexgen::Bytes::In(&[(97, 97)]),
                        );
                    }
                    if lexgen_at >= lexgen_text.len() {
                        return __lexgen::at_end(4, lexgen_at, lexgen_is_partial);
                    }
                    return (4, lexgen_at);
                }
                91 => {
                    return (3, lexgen_at + 1);
                }
                97 => {
                    return (0, lexgen_at + 1);
                }
                0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12 | 13 | 14 | 15 | 16
                | 17 | 18 | 19 | 20 | 21 | 22 | 23 | 24 | 25 | 26 | 27 | 28 | 29 | 30
                | 31 | 33 | 34 | 35 | 36 | 37 | 38 | 42 | 43 | 44 | 45 | 46 | 47 | 48
                | 49 | 50 | 51 | 52 | 53 | 54 | 55 | 56 | 57 | 58 | 59 | 61 | 62 | 63
                | 64 | 65 | 66 | 67 | 68 | 69 | 70 | 71 | 72 | 73 | 74 | 75 | 76 | 77
                | 78 | 79 | 80 | 81 | 82 | 83 | 84 | 85 | 86 | 87 | 88 | 89 | 90 | 92
                | 93 | 94 | 95 | 96 | 98 | 99 | 100 | 101 | 102 | 103 | 104 | 105 | 106
                | 107 | 108 | 109 | 110 | 111 | 112 | 113 | 114 | 115 | 116 | 117 | 118
                | 119 | 120 | 121 | 122 | 123 | 124 | 125 | 126 | 127 => {
                    return (65533, lexgen_at + 1);
                }
                _ => {
                    return (65533, __lexgen::char_end(lexgen_text, lexgen_at));
                }
            }
        }
    }
    static LEXGEN_PLAN_1: __lexgen::Aligned<0> = __lexgen::Aligned(*b"");
    static LEXGEN_BLOCKS_1: __lexgen::CacheLines<0> = __lexgen::CacheLines(*b"");
    struct LexgenMode1;
    #[automatically_derived]
    impl __lexgen::Shortcuts for LexgenMode1 {
        const TABLES: __lexgen::Tables<'static> = LEXGEN_TABLES;
        const PLAN: &'static [__lexgen::u8] = &LEXGEN_PLAN_1.0;
        const BLOCKS: &'static [__lexgen::u8] = &LEXGEN_BLOCKS_1.0;
        const SCANS_BY_PIECES: __lexgen::bool = false;
        const IS_PLAIN: __lexgen::bool = false;
        const BLANKS: &'static [[__lexgen::u8; 2]] = &[[32u8, 32u8]];
        #[inline(always)]
        fn decide(
            lexgen_text: &[__lexgen::u8],
            lexgen_start: __lexgen::usize,
            lexgen_is_partial: __lexgen::bool,
        ) -> (__lexgen::u32, __lexgen::usize) {
            let lexgen_at = lexgen_start;
            match lexgen_text[lexgen_at] {
                239 => {
                    return (65535, lexgen_at);
                }
                32 => {
                    return (65532, lexgen_at + 1);
                }
                36 => {
                    return (8, lexgen_at + 1);
                }
                39 => {
                    return (6, lexgen_at + 1);
                }
                97 => {
                    return (0, lexgen_at + 1);
                }
                0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12 | 13 | 14 | 15 | 16
                | 17 | 18 | 19 | 20 | 21 | 22 | 23 | 24 | 25 | 26 | 27 | 28 | 29 | 30
                | 31 | 33 | 34 | 35 | 37 | 38 | 40 | 41 | 42 | 43 | 44 | 45 | 46 | 47
                | 48 | 49 | 50 | 51 | 52 | 53 | 54 | 55 | 56 | 57 | 58 | 59 | 60 | 61
                | 62 | 63 | 64 | 65 | 66 | 67 | 68 | 69 | 70 | 71 | 72 | 73 | 74 | 75
                | 76 | 77 | 78 | 79 | 80 | 81 | 82 | 83 | 84 | 85 | 86 | 87 | 88 | 89
                | 90 | 91 | 92 | 93 | 94 | 95 | 96 | 98 | 99 | 100 | 101 | 102 | 103
                | 104 | 105 | 106 | 107 | 108 | 109 | 110 | 111 | 112 | 113 | 114 | 115
                | 116 | 117 | 118 | 119 | 120 | 121 | 122 | 123 | 124 | 125 | 126
                | 127 => {
                    return (65533, lexgen_at + 1);
                }
                _ => {
                    return (65533, __lexgen::char_end(lexgen_text, lexgen_at));
                }
            }
        }
    }
    static LEXGEN_PLAN_2: __lexgen::Aligned<0> = __lexgen::Aligned(*b"");
    static LEXGEN_BLOCKS_2: __lexgen::CacheLines<0> = __lexgen::CacheLines(*b"");
    struct LexgenMode2;
    #[automatically_derived]
    impl __lexgen::Shortcuts for LexgenMode2 {
        const TABLES: __lexgen::Tables<'static> = LEXGEN_TABLES;
        const PLAN: &'static [__lexgen::u8] = &LEXGEN_PLAN_2.0;
        const BLOCKS: &'static [__lexgen::u8] = &LEXGEN_BLOCKS_2.0;
        const SCANS_BY_PIECES: __lexgen::bool = false;
        const IS_PLAIN: __lexgen::bool = false;
        const BLANKS: &'static [[__lexgen::u8; 2]] = &[[32u8, 32u8]];
        #[inline(always)]
        fn decide(
            lexgen_text: &[__lexgen::u8],
            lexgen_start: __lexgen::usize,
            lexgen_is_partial: __lexgen::bool,
        ) -> (__lexgen::u32, __lexgen::usize) {
            let lexgen_at = lexgen_start;
            if __lexgen::matches!(lexgen_text[lexgen_at], 97) {
                return (0, lexgen_at + 1);
            }
            if __lexgen::matches!(lexgen_text[lexgen_at], 32) {
                return (65532, lexgen_at + 1);
            }
            return (65535, lexgen_at);
        }
    }
    #[automatically_derived]
    impl<'s> __lexgen::Modal for Token {
        type Mode = TokenMode;
        const MODES: &'static [TokenMode] = &[
            TokenMode::Code,
            TokenMode::Text,
            TokenMode::Path,
        ];
    }
    #[automatically_derived]
    impl __lexgen::Streamed for Token {
        type Text = __lexgen::str;
        type State = ();
        type Token<'s> = Token;
        const TABLES: &'static __lexgen::Tables<'static> = &LEXGEN_TABLES;
    }
    #[automatically_derived]
    impl __lexgen::Owned for Token {
        type Failure = lexgen::LexError;
        #[inline]
        fn token(lexgen_token: Self) -> Self {
            lexgen_token
        }
        #[inline]
        fn error<'s>(
            lexgen_error: <<Self as __lexgen::Streamed>::Token<
                's,
            > as __lexgen::Lexgen<'s>>::Error,
        ) -> lexgen::LexError {
            lexgen_error
        }
    }
    #[automatically_derived]
    impl<'s> __lexgen::Lexgen<'s> for Token {
        type Extras = ();
        type Source = __lexgen::str;
        type Error = lexgen::LexError;
        const __ALLOWS_GUESSES: __lexgen::bool = true;
        const __SETS_START: __lexgen::bool = true;
        #[inline]
        fn __lex_some(
            lexgen_lexer: &mut __lexgen::Lexer<'s, Self>,
            lexgen_sink: &mut impl __lexgen::Sink<
                Self,
                <Self as __lexgen::Lexgen<'s>>::Error,
            >,
        ) -> __lexgen::bool {
            __lexgen::lex_some(
                lexgen_lexer,
                lexgen_sink,
                |lexgen_cursor, lexgen_text, lexgen_batch, lexgen_goal| match lexgen_cursor
                    .mode()
                {
                    1 => {
                        __lexgen::scan_many::<
                            LexgenMode1,
                        >(lexgen_cursor, lexgen_text, lexgen_batch, 2, lexgen_goal)
                    }
                    2 => {
                        __lexgen::scan_many::<
                            LexgenMode2,
                        >(lexgen_cursor, lexgen_text, lexgen_batch, 2, lexgen_goal)
                    }
                    _ => {
                        __lexgen::scan_many::<
                            LexgenMode0,
                        >(lexgen_cursor, lexgen_text, lexgen_batch, 2, lexgen_goal)
                    }
                },
            )
        }
        #[inline(always)]
        fn lex(
            lexgen_lexer: &mut __lexgen::Lexer<'s, Self>,
        ) -> __lexgen::Option<
            __lexgen::Result<Self, <Self as __lexgen::Lexgen<'s>>::Error>,
        > {
            __lexgen::lex(lexgen_lexer)
        }
        #[inline(always)]
        fn __lex_spanned(
            lexgen_lexer: &mut __lexgen::Lexer<'s, Self>,
        ) -> __lexgen::Option<
            (
                __lexgen::Result<Self, <Self as __lexgen::Lexgen<'s>>::Error>,
                __lexgen::Span,
            ),
        > {
            __lexgen::lex_spanned(lexgen_lexer)
        }
    }
    #[automatically_derived]
    impl<'s> __lexgen::Derived<'s> for Token {
        #[inline(always)]
        fn scan(
            lexgen_cursor: &mut __lexgen::Cursor,
            lexgen_text: &[__lexgen::u8],
        ) -> __lexgen::u32 {
            match lexgen_cursor.mode() {
                1 => __lexgen::scan::<LexgenMode1>(lexgen_cursor, lexgen_text),
                2 => __lexgen::scan::<LexgenMode2>(lexgen_cursor, lexgen_text),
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
                    0 => Self::A,
                    _ => Self::End,
                },
            )
        }
        #[inline(always)]
        fn other(
            lexgen_lexer: &mut __lexgen::Lexer<'s, Self>,
            lexgen_action: __lexgen::u32,
        ) -> __lexgen::Next<Self, <Self as __lexgen::Lexgen<'s>>::Error> {
            let lexgen_outcome = match lexgen_action {
                2 => {
                    match __lexgen::apply::<
                        0,
                        Self,
                    >(
                        lexgen_lexer,
                        &LEXGEN_TABLES,
                        const {
                            &__lexgen::Effect::read(
                                b"\x03\0\0\0\0\0\0\0\x01\0\0\0)\x01\0\0\0(\x01\0\0\0[",
                            )
                        },
                    ) {
                        __lexgen::Applied::Done => {
                            __lexgen::Outcome::Item(__lexgen::Ok(Self::Nest))
                        }
                        __lexgen::Applied::Failed(lexgen_failure) => {
                            __lexgen::Outcome::failed(lexgen_failure, "Nest")
                        }
                        __lexgen::Applied::Undecided => return __lexgen::Next::Wait,
                    }
                }
                3 => {
                    match __lexgen::apply::<
                        0,
                        Self,
                    >(
                        lexgen_lexer,
                        &LEXGEN_TABLES,
                        const {
                            &__lexgen::Effect::read(
                                b"\x03\0\0\0\0\0\0\0\x01\0\0\0)\x01\0\0\0(\x01\0\0\0[",
                            )
                        },
                    ) {
                        __lexgen::Applied::Done => {
                            __lexgen::Outcome::Item(__lexgen::Ok(Self::Nest))
                        }
                        __lexgen::Applied::Failed(lexgen_failure) => {
                            __lexgen::Outcome::failed(lexgen_failure, "Nest")
                        }
                        __lexgen::Applied::Undecided => return __lexgen::Next::Wait,
                    }
                }
                4 => {
                    match __lexgen::apply::<
                        4,
                        Self,
                    >(
                        lexgen_lexer,
                        &LEXGEN_TABLES,
                        const {
                            &__lexgen::Effect::read(
                                b"\x03\0\0\0\x03\x01\0\x01\xFF\xFF\xFF\xFF\x0F\0\0\0\xFF\xFF\xFF\xFF\x0F\0\0\0\0\t\x02\0\0\0\0\0\0\xFC\x01\0\0\x01\x02\0\0\0\x01\0\0\0\0\x01\0\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x02\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\0\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x10\0\0\0\x80\0\0\0\x01\0\0\0\0\xE0\0\0\x01\0\0\0\x03\0\0\0\x05\x05\x05\x18\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0H\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x01\0\0\0\0\0\0\0\x02\0\0\0\x01\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x02\0\0\0\x04\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x1C\0\0\0\0\0\0\0\x02\0\0\0\x01\0\0\0\x03\0\0\0\x02\0\0\0\0\0\0\0\x02\0\0\0H\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x01\0\0\0>",
                            )
                        },
                    ) {
                        __lexgen::Applied::Done => {
                            __lexgen::Outcome::Item(__lexgen::Ok(Self::Block))
                        }
                        __lexgen::Applied::Failed(lexgen_failure) => {
                            __lexgen::Outcome::failed(lexgen_failure, "Block")
                        }
                        __lexgen::Applied::Undecided => return __lexgen::Next::Wait,
                    }
                }
                5 => {
                    match __lexgen::apply::<
                        0,
                        Self,
                    >(
                        lexgen_lexer,
                        &LEXGEN_TABLES,
                        const { &__lexgen::Effect::read(b"\x03\0\0\0\x01\x01\0") },
                    ) {
                        __lexgen::Applied::Done => {
                            __lexgen::Outcome::Item(__lexgen::Ok(Self::Quote))
                        }
                        __lexgen::Applied::Failed(lexgen_failure) => {
                            __lexgen::Outcome::failed(lexgen_failure, "Quote")
                        }
                        __lexgen::Applied::Undecided => return __lexgen::Next::Wait,
                    }
                }
                6 => {
                    match __lexgen::apply::<
                        0,
                        Self,
                    >(
                        lexgen_lexer,
                        &LEXGEN_TABLES,
                        const { &__lexgen::Effect::read(b"\x03\0\0\0\x02\0\0") },
                    ) {
                        __lexgen::Applied::Done => {
                            __lexgen::Outcome::Item(__lexgen::Ok(Self::Quote))
                        }
                        __lexgen::Applied::Failed(lexgen_failure) => {
                            __lexgen::Outcome::failed(lexgen_failure, "Quote")
                        }
                        __lexgen::Applied::Undecided => return __lexgen::Next::Wait,
                    }
                }
                7 => {
                    match __lexgen::apply::<
                        0,
                        Self,
                    >(
                        lexgen_lexer,
                        &LEXGEN_TABLES,
                        const { &__lexgen::Effect::read(b"\x03\0\0\0\x02\0\0") },
                    ) {
                        __lexgen::Applied::Done => {
                            __lexgen::Outcome::Item(__lexgen::Ok(Self::Close))
                        }
                        __lexgen::Applied::Failed(lexgen_failure) => {
                            __lexgen::Outcome::failed(lexgen_failure, "Close")
                        }
                        __lexgen::Applied::Undecided => return __lexgen::Next::Wait,
                    }
                }
                8 => {
                    match __lexgen::apply::<
                        0,
                        Self,
                    >(
                        lexgen_lexer,
                        &LEXGEN_TABLES,
                        const { &__lexgen::Effect::read(b"\x03\0\0\0\x04\0\x02") },
                    ) {
                        __lexgen::Applied::Done => {
                            __lexgen::Outcome::Item(__lexgen::Ok(Self::Dollar))
                        }
                        __lexgen::Applied::Failed(lexgen_failure) => {
                            __lexgen::Outcome::failed(lexgen_failure, "Dollar")
                        }
                        __lexgen::Applied::Undecided => return __lexgen::Next::Wait,
                    }
                }
                _ => {
                    match __lexgen::apply::<
                        0,
                        Self,
                    >(
                        lexgen_lexer,
                        &LEXGEN_TABLES,
                        const { &__lexgen::Effect::read(b"\0\0\0\0\0\0\0\x02") },
                    ) {
                        __lexgen::Applied::Done => {
                            __lexgen::Outcome::Item(__lexgen::Ok(Self::Other))
                        }
                        __lexgen::Applied::Failed(lexgen_failure) => {
                            __lexgen::Outcome::failed(lexgen_failure, "")
                        }
                        __lexgen::Applied::Undecided => return __lexgen::Next::Wait,
                    }
                }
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
        const QUEUED_UNITS: __lexgen::u32 = 0;
        const VALUES: __lexgen::u64 = 0u64;
        const AT_END: __lexgen::Option<&'static __lexgen::Tables<'static>> = __lexgen::Some(
            &LEXGEN_TABLES,
        );
        const HAS_GROUPS: __lexgen::bool = false;
    }
};

/// Its stored plan ends `END` before a minus.
#[derive(Debug, PartialEq)]
pub(crate) enum Cobol {
    If,
    End,
    EndExec,
    Minus,
    Name(super::String),
}

// Written by lexgen from the rules of `Cobol`. Do not edit.
#[allow(unused, clippy::all, clippy::pedantic, clippy::nursery)]
const _: () = {
    use ::lexgen::__v2 as __lexgen;
    static LEXGEN_ARRAYS: [__lexgen::u8; 1491] = *b"\0\0\x07\0\0\0\0\x07\x07\x07\x07\0\0\x07\x07\x07\x07\x07\0\0\x07\0\0\0\0\x07\x07\x07\x07\0\0\x10\x07\x10\x07\x07\0\0\x08\0\0\0\0\x07\x07\x07\x07\0\0\x07\x07\x07\x07\x07\0\0\x07\0\0\0\0\x07\x07\x0E\x07\0\0\x07\x07\x07\x07\x07\0\0\t\0\0\0\0\x07\x07\x07\x07\0\0\x07\x07\x07\x07\x07\0\0\x07\0\0\0\0\x07\r\x07\r\0\0\x07\x07\x07\x07\x07\0\0\x07\0\0\0\x12\x07\x07\x07\x07\0\0\x07\x07\x07\x07\x07\0\0\x07\0\0\0\0\x07\x07\x07\x07\0\0\x10\x07\x11\x07\x07\0\0\n\x04\0\x06\0\x07\x07\x07\x07\0\0\x07\x07\x07\x07\x07\0\0\x07\0\0\0\0\x07\r\x07\x0F\0\0\x07\x07\x07\x07\x07\0\0\x07\0\x05\0\0\x07\x07\x07\x07\0\0\x07\x07\x07\x07\x07\0\0\x0B\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x03\0\0\x0C\0\0\0\0\0\0\0\0\0\x0C\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\r\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x0C\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\0\0\0\0\x07\0\x08\0\t\0\x03\0\0\0\0\0\x04\0\0\0\0\0\0\0\0\0\n\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x0B\0\0\0\0\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\0\0\0\0\0\0\x01\0\x02\0\x03\0\0\0\0\0\x04\0\0\0\0\0\0\0\0\0\x05\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\0\0\0\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x03\0\x03\0\x03\0\x03\0\x03\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x05\x05\x05\x05\x05\x05\x05\x05\x05\x05\x05\x05\x05\x05\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\xFC\xFF\xFF\xFF\xFF\xFF\x1F\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x04\0\0\0\x04\0\0\0\x04\0\0\0\x04\0\0\0\x03\0\0\0\xFC\xFF\0\0\x04\0\0\0\0\0\0\0\x04\0\0\0\x01\0\0\0\x01\0\0\0\x02\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0";
    const LEXGEN_TABLES: __lexgen::Tables<'static> = __lexgen::Tables::read(
        &[
            16, 1, 19, 2, 2, 7, 229, 512, 512, 14, 112, 24, 76, 12, 0, 0, 0, 0, 18, 36,
            54, 72, 90, 108, 108, 126, 144, 162, 180, 198, 216, 229,
        ],
        &LEXGEN_ARRAYS,
    );
    static LEXGEN_PLAN_0: __lexgen::Aligned<2150> = __lexgen::Aligned(
        *b"\x02\x01\x01\0 \0\0\0\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFFIF\0\0\0\0\0\0\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFFEND\0\0\0\0\0\x15|J\x7F\xB9y7\x9E\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\x04\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\x08\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\x10\x04\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFC\xFF\x04\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\x03\0\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\x04\0\0\0\x04\0\0\0\x04\0\0\0\x04\0\0\0\x04\0\x08\0\x04\0\0\0\x04\0\0\0\x04\0\0\0\x04\0\0\0\x04\0\0\0\x04\0\0\0\x04\0\0\0\x04\0\0\0\x04\0\0\0\x04\0\0\0\x04\0\0\0\x04\0\0\0\x04\0\0\0\x04\0\0\0\x04\0\0\0\x04\0\0\0\x04\0\0\0\x04\0\0\0\x04\0\0\0\x04\0\0\0\x04\0\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\x04\0\0\0\x04\0\0\0\x04\0\0\0\x04\0\0\0\x04\0\0\0\x04\0\0\0\x04\0\0\0\x04\0\0\0\x04\0\0\0\x04\0\0\0\x04\0\0\0\x04\0\0\0\x04\0\0\0\x04\0\0\0\x04\0\0\0\x04\0\0\0\x04\0\0\0\x04\0\0\0\x04\0\0\0\x04\0\0\0\x04\0\0\0\x04\0\0\0\x04\0\0\0\x04\0\0\0\x04\0\0\0\x04\0\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFF\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\0\0\xFF\xFF\xFF\xFF\xFF\xFF\0\0\xFF\xFF\xFE\xFF\xFF\xFF\0\0\0\0\0\0\0\0\x02\0\0\0  \x04\0\0\0AZaz\0\0\0\0\0\0\0\0\0\0\0\0",
    );
    struct LexgenMode0;
    #[automatically_derived]
    impl __lexgen::Shortcuts for LexgenMode0 {
        const TABLES: __lexgen::Tables<'static> = LEXGEN_TABLES;
        const PLAN: &'static [__lexgen::u8] = &LEXGEN_PLAN_0.0;
        #[inline(always)]
        fn direct(
            lexgen_text: &[__lexgen::u8],
            lexgen_start: __lexgen::usize,
        ) -> (__lexgen::u32, __lexgen::usize) {
            let mut lexgen_at = lexgen_start;
            if lexgen_at >= lexgen_text.len() {
                return (65535, lexgen_at);
            }
            match lexgen_text[lexgen_at] {
                32 => {
                    lexgen_at += 1;
                    if __lexgen::is_bytewise() {
                        while lexgen_at < lexgen_text.len()
                            && __lexgen::matches!(lexgen_text[lexgen_at], 32)
                        {
                            lexgen_at += 1;
                        }
                    } else {
                        lexgen_at = __lexgen::run(
                            lexgen_text,
                            lexgen_at,
                            __lexgen::Bytes::In(&[(32, 32)]),
                        );
                    }
                    if lexgen_at >= lexgen_text.len() {
                        return (65532, lexgen_at);
                    }
                    match lexgen_text[lexgen_at] {
                        _ => {
                            return (65532, lexgen_at);
                        }
                    }
                }
                45 => {
                    return (3, lexgen_at + 1);
                }
                69 | 73 | 101 | 105 | 239 => {
                    return (65535, lexgen_at);
                }
                65..=68 | 70..=72 | 74..=90 | 97..=100 | 102..=104 | 106..=122 => {
                    lexgen_at += 1;
                    if __lexgen::is_bytewise() {
                        while lexgen_at < lexgen_text.len()
                            && __lexgen::matches!(
                                lexgen_text[lexgen_at], 65..= 90 | 97..= 122
                            )
                        {
                            lexgen_at += 1;
                        }
                    } else {
                        lexgen_at = __lexgen::run(
                            lexgen_text,
                            lexgen_at,
                            __lexgen::Bytes::In(&[(65, 90), (97, 122)]),
                        );
                    }
                    if lexgen_at >= lexgen_text.len() {
                        return (4, lexgen_at);
                    }
                    match lexgen_text[lexgen_at] {
                        _ => {
                            return (4, lexgen_at);
                        }
                    }
                }
                0..=31 | 33..=44 | 46..=64 | 91..=96 | 123..=127 => {
                    return (65533, lexgen_at + 1);
                }
                _ => {
                    return (65533, __lexgen::char_end(lexgen_text, lexgen_at));
                }
            }
        }
    }
    #[automatically_derived]
    impl __lexgen::Streamed for Cobol {
        type Text = __lexgen::str;
        type State = ();
        type Token<'s> = Cobol;
        const TABLES: &'static __lexgen::Tables<'static> = &LEXGEN_TABLES;
    }
    #[automatically_derived]
    impl __lexgen::Owned for Cobol {
        type Failure = ();
        #[inline]
        fn token(lexgen_token: Self) -> Self {
            lexgen_token
        }
        #[inline]
        fn error<'s>(
            lexgen_error: <<Self as __lexgen::Streamed>::Token<
                's,
            > as __lexgen::Lexgen<'s>>::Error,
        ) -> () {
            lexgen_error
        }
    }
    #[automatically_derived]
    impl<'s> __lexgen::Lexgen<'s> for Cobol {
        type Extras = ();
        type Source = __lexgen::str;
        type Error = ();
        const __IS_PURE: __lexgen::bool = true;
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
                |lexgen_cursor, lexgen_text, lexgen_batch, lexgen_goal| __lexgen::scan_many::<
                    LexgenMode0,
                >(lexgen_cursor, lexgen_text, lexgen_batch, 4, lexgen_goal),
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
    }
    #[automatically_derived]
    impl<'s> __lexgen::Derived<'s> for Cobol {
        #[inline(always)]
        fn scan(
            lexgen_cursor: &mut __lexgen::Cursor,
            lexgen_text: &[__lexgen::u8],
        ) -> __lexgen::u32 {
            __lexgen::scan::<LexgenMode0>(lexgen_cursor, lexgen_text)
        }
        #[inline(always)]
        fn unit(lexgen_action: __lexgen::u32) -> __lexgen::Option<Self> {
            if lexgen_action >= 4 {
                return __lexgen::None;
            }
            __lexgen::Some(
                match lexgen_action {
                    0 => Self::If,
                    1 => Self::End,
                    2 => Self::EndExec,
                    _ => Self::Minus,
                },
            )
        }
        #[inline(always)]
        fn other(
            lexgen_lexer: &mut __lexgen::Lexer<'s, Self>,
            lexgen_action: __lexgen::u32,
        ) -> __lexgen::Next<Self, <Self as __lexgen::Lexgen<'s>>::Error> {
            let lexgen_outcome = match lexgen_action {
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
                _ => __lexgen::Outcome::known(__lexgen::Cause::Other),
            };
            __lexgen::Next::Item(
                match lexgen_outcome {
                    __lexgen::Outcome::Item(lexgen_item) => lexgen_item,
                    __lexgen::Outcome::Skip => return __lexgen::Next::Skip,
                    __lexgen::Outcome::Fault(_) => __lexgen::Err(()),
                },
            )
        }
    }
};

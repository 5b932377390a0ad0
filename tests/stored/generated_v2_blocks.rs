/// Rules whose plan for blocks has every part.
#[derive(Debug, PartialEq)]
pub(crate) enum Token {
    Let,
    Call,
    Name,
    Int,
    Float,
    Text,
    Break,
    Sign,
}

// Written by lexgen from the rules of `Token`. Do not edit.
#[allow(unused, clippy::all, clippy::pedantic, clippy::nursery)]
const _: () = {
    use ::lexgen::__v2 as __lexgen;
    static LEXGEN_ARRAYS: [__lexgen::u8; 1514] = *b"\0\x01\0\x04\x04\x04\x06\x07\x04\0\0\0\0\0\0\0\0\x04\0\x01\0\x04\x04\x08\x06\x07\x04\0\0\0\0\0\0\0\0\x04\0\x01\0\x05\x04\x04\x06\x07\x04\0\0\0\0\0\0\0\0\x04\0\x01\0\x04\x04\x04\x06\x07\x11\0\0\0\0\0\0\0\0\x04\0\x01\0\n\0\0\x06\x07\0\x12\0\x0B\0\0\0\0\0\0\x12\0\x01\0\x0B\0\0\x06\x07\0\x12\0\x0B\0\0\0\0\0\0\x12\0\x01\0\0\0\0\x06\x07\0\x01\0\x06\0\0\x10\x07\0\x01\0\x07\0\0\x06\x10\0\x01\x01\x0C\0\0\x06\x07\0\x01\0\0\0\0\x06\x07\0\0\t\t\0\x01\0\r\0\0\x06\x07\0\0\0\0\0\x0C\0\x01\x02\x0E\0\0\x06\x07\0\0\0\0\0\0\x0E\x0F\0\x01\0\x0F\0\0\x06\x07\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\r\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x0C\0\x06\0\x07\0\x06\0\x06\0\x06\0\x06\0\x08\0\t\0\x06\0\x06\0\x06\0\x06\0\x06\0\n\0\x06\0\x04\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x05\0\x06\0\x06\0\x06\0\x0B\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\0\0\0\0\0\0\0\0\x01\0\0\0\0\0\0\0\0\0\0\0\0\0\x02\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x03\0\0\0\0\0\0\0\0\0\0\0\0\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\0\0\0\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x03\0\x03\0\x03\0\x03\0\x03\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x06\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x01\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x02\0\x05\x05\x05\x05\x05\x05\x05\x05\x05\x05\x05\x05\x05\x05\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\xFC\xFF\xFF\xFF\xFF\xFF\x1F\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x03\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\x02\0\0\0\0\0\0\0\x01\0\0\0\0\0\0\0\0\0\0\0\x03\0\0\0\x03\0\0\0\0\0\0\0\0\0\0\0\x03\0\0\0\0\0\0\0\x03\0\0\0\x03\0\0\0\x07\0\0\0\x07\0\0\0\xFC\xFF\0\0\x06\0\0\0\x05\0\0\0\0\0\0\0\x04\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0?\0\0\0\x01\0\0\0\x06\0\0\0?\0\0\0\x02\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0";
    const LEXGEN_TABLES: __lexgen::Tables<'static> = __lexgen::Tables::read(
        &[
            16, 5, 19, 3, 3, 10, 192, 512, 512, 14, 112, 48, 76, 48, 0, 0, 0, 0, 18, 36,
            54, 72, 91, 110, 118, 126, 134, 142, 154, 168, 184, 192,
        ],
        &LEXGEN_ARRAYS,
    );
    static LEXGEN_PLAN_0: __lexgen::Aligned<2204> = __lexgen::Aligned(
        *b"\x03\x01\0\0@\0\0\0\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF=\0\0\0\0\0\0\0let\0\0\0\0\0==\0\0\0\0\0\0\x15|J\x7F\xB9y7\x9E\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\x01\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\x01\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\x0C\0\xFF\xFF\0\0\xFF\xFF\x08\0\xFF\xFF\x08\0\xFF\xFF\x08\0\xFF\xFF\x08\0\xFF\xFF\x08\0\xFF\xFF\x08\0\xFF\xFF\x08\0\xFF\xFF\x08\0\xFF\xFF\x08\0\xFF\xFF\x08\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0 \x04\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\x06\0\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFF\xFF\0\0\xFD\xFF\0\0\xFF\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFF\xFF\0\0\x07\0\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\x03\0\x04\0\x03\0\x08\0\x03\0\x08\0\x03\0\x08\0\x03\0\x08\0\x03\0\x08\0\x03\0\x08\0\x03\0\x08\0\x03\0\x08\0\x03\0\x08\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFF\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\x02\0\x01\0\x02\0\x01\0\x02\0\x01\0\x02\0\x01\0\x02\0\x01\0\x02\0\x01\0\x02\0\x01\0\x02\0\x01\0\x02\0\x01\0\x02\0\x01\0\x02\0\x01\0\x02\0\x01\0\x02\0\x01\0\x02\0\x01\0\x02\0\x01\0\x02\0\x01\0\x02\0\x01\0\x02\0\x01\0\x02\0\x01\0\x02\0\x01\0\x02\0\x01\0\x02\0\x01\0\x02\0\x01\0\x02\0\x01\0\x02\0\x01\0\x02\0\x01\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFF\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\xFD\xFF\0\0\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\0\0\xFF\xFF\xF8\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xF8\xFF\xFF\xFF\0\0\0\0\x02\0\0\0\x01\xF0\x02\0\0\0  \x02\0\0\0az\x02\0\0\0==\x02\0\0\0\n\n\x02\0\0\0  ",
    );
    static LEXGEN_BLOCKS_0: __lexgen::CacheLines<1088> = __lexgen::CacheLines(
        *b"\x01\x01\x01\x03\x01\0\x01\x01\x04\x01\0\x02\x02\n6\x01\xF0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x01\x01\x01\x01\x01\x01\x01\x01\x01+\x08\x01\x01+\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x03&\n&&&&6\x16&&&&&<&*\x0B\x0B\x0B\x0B\x0B\x0B\x0B\x0B\x0B&&&;&&&++++++++++++++++++++++++++&&&&&&\x13\x13\x13\x13\x14\x13\x13\x13\x13\x13\x130\x13\x13\x13\x13\x13\x13\x13\x0E\x13\x13\x13\x13\x13\x13&&&&\x01@@\0a\0\0\0\0P\0\0N\0\0@\0\0\0\0@@\0@\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0@\0\0\0\xCE@\0\0\0\0@\0\0\0\0\0\0\0\0\0\0@\xC8\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x01\0\0\x04\0\0\0\0\x04\x04\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x01\0\0\0\0\0\x04\0\0\0\0\0\0\0\0\0\0\x02\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x01\0\0\x04\0\0\0\0\x04\x04\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x01\0\0\0\0\0\x04\0\0\0\0\0\0\0\0\0\0\x02\0\0\0\0\x01\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x01\x01\0\x01\0\0\0\0\x01\0\x01\x01\0\0\x01\0\0\0\0\x01\x01\0\x01\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x01\0\0\0\x01\x01\0\0\0\0\x01\0\0\0\0\0\x01\0\0\0\0\x01\x01\0\0\0\xFD\xFB\xFD\xFD\xFD\xFD\xFD\xFD\x06\xFD\xFD\x03\xFD\xFD\xF3\xFD\xFD\xFD\xFD\xF3\xF3\xFD\x07\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFB\xFD\xFD\xFD\x03\xFB\xFD\xFD\xFD\xFD\xF3\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\x07\xFB\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\x06\xFD\x05\x03\xFD\xFD\xF3\xFD\xFD\xFD\xFD\xF3\xF3\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xF3\xFD\xFD\xFD\xFD\xFD\x05\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x03\0\0\0\0\0\0\0\0\0\x02\0\0\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\0\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\xFD\x07\xFD\xFD\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x000\0\0\0\0\0\0\0\0\0;\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x14\0\0\0\0\0\0\0\0\0;\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x0E\0\0\0\0\0\0\0\0\0;\0\0",
    );
    struct LexgenMode0;
    #[automatically_derived]
    impl __lexgen::Shortcuts for LexgenMode0 {
        const TABLES: __lexgen::Tables<'static> = LEXGEN_TABLES;
        const PLAN: &'static [__lexgen::u8] = &LEXGEN_PLAN_0.0;
        const BLOCKS: &'static [__lexgen::u8] = &LEXGEN_BLOCKS_0.0;
        const SCANS_BY_PIECES: __lexgen::bool = false;
        const IS_PLAIN: __lexgen::bool = true;
        const BLANKS: &'static [[__lexgen::u8; 2]] = &[[32u8, 32u8]];
        #[inline(always)]
        fn decide(
            lexgen_text: &[__lexgen::u8],
            lexgen_start: __lexgen::usize,
            lexgen_is_partial: __lexgen::bool,
        ) -> (__lexgen::u32, __lexgen::usize) {
            let mut lexgen_at = lexgen_start;
            'to2: {
                match lexgen_text[lexgen_at] {
                    239 => {
                        return (65535, lexgen_at);
                    }
                    10 => {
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
                            return __lexgen::at_end(6, lexgen_at, lexgen_is_partial);
                        }
                        return (6, lexgen_at);
                    }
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
                            return __lexgen::at_end(65532, lexgen_at, lexgen_is_partial);
                        }
                        return (65532, lexgen_at);
                    }
                    34 => {
                        lexgen_at += 1;
                        if __lexgen::is_bytewise() {
                            while lexgen_at < lexgen_text.len()
                                && !__lexgen::matches!(lexgen_text[lexgen_at], 34)
                            {
                                lexgen_at += 1;
                            }
                        } else {
                            lexgen_at = __lexgen::run(
                                lexgen_text,
                                lexgen_at,
                                __lexgen::Bytes::Outside(&[(34, 34)]),
                            );
                        }
                        if lexgen_at >= lexgen_text.len() {
                            return __lexgen::at_end(65533, lexgen_at, lexgen_is_partial);
                        }
                        return (5, lexgen_at + 1);
                    }
                    39 => {
                        lexgen_at += 1;
                        if __lexgen::is_bytewise() {
                            while lexgen_at < lexgen_text.len()
                                && !__lexgen::matches!(lexgen_text[lexgen_at], 39)
                            {
                                lexgen_at += 1;
                            }
                        } else {
                            lexgen_at = __lexgen::run(
                                lexgen_text,
                                lexgen_at,
                                __lexgen::Bytes::Outside(&[(39, 39)]),
                            );
                        }
                        if lexgen_at >= lexgen_text.len() {
                            return __lexgen::at_end(65533, lexgen_at, lexgen_is_partial);
                        }
                        return (5, lexgen_at + 1);
                    }
                    40 => {
                        return (7, lexgen_at + 1);
                    }
                    48 => {
                        lexgen_at += 1;
                        if lexgen_at >= lexgen_text.len() {
                            return __lexgen::at_end(3, lexgen_at, lexgen_is_partial);
                        }
                        if !__lexgen::matches!(lexgen_text[lexgen_at], 46) {
                            return (3, lexgen_at);
                        }
                        lexgen_at += 1;
                        break 'to2;
                    }
                    61 => {
                        lexgen_at += 1;
                        if lexgen_at >= lexgen_text.len() {
                            return __lexgen::at_end(7, lexgen_at, lexgen_is_partial);
                        }
                        if !__lexgen::matches!(lexgen_text[lexgen_at], 61) {
                            return (7, lexgen_at);
                        }
                        return (7, lexgen_at + 1);
                    }
                    49 | 50 | 51 | 52 | 53 | 54 | 55 | 56 | 57 => {
                        lexgen_at += 1;
                        if __lexgen::is_bytewise() {
                            while lexgen_at < lexgen_text.len()
                                && __lexgen::matches!(lexgen_text[lexgen_at], 48..= 57)
                            {
                                lexgen_at += 1;
                            }
                        } else {
                            lexgen_at = __lexgen::run(
                                lexgen_text,
                                lexgen_at,
                                __lexgen::Bytes::In(&[(48, 57)]),
                            );
                        }
                        if lexgen_at >= lexgen_text.len() {
                            return __lexgen::at_end(3, lexgen_at, lexgen_is_partial);
                        }
                        if !__lexgen::matches!(lexgen_text[lexgen_at], 46) {
                            return (3, lexgen_at);
                        }
                        lexgen_at += 1;
                        break 'to2;
                    }
                    97 | 98 | 99 | 100 | 101 | 102 | 103 | 104 | 105 | 106 | 107 | 108
                    | 109 | 110 | 111 | 112 | 113 | 114 | 115 | 116 | 117 | 118 | 119
                    | 120 | 121 | 122 => {
                        return __lexgen::word::<Self>(lexgen_text, lexgen_at);
                    }
                    0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 11 | 12 | 13 | 14 | 15 | 16
                    | 17 | 18 | 19 | 20 | 21 | 22 | 23 | 24 | 25 | 26 | 27 | 28 | 29 | 30
                    | 31 | 33 | 35 | 36 | 37 | 38 | 41 | 42 | 43 | 44 | 45 | 46 | 47 | 58
                    | 59 | 60 | 62 | 63 | 64 | 65 | 66 | 67 | 68 | 69 | 70 | 71 | 72 | 73
                    | 74 | 75 | 76 | 77 | 78 | 79 | 80 | 81 | 82 | 83 | 84 | 85 | 86 | 87
                    | 88 | 89 | 90 | 91 | 92 | 93 | 94 | 95 | 96 | 123 | 124 | 125 | 126
                    | 127 => {
                        return (65533, lexgen_at + 1);
                    }
                    _ => {
                        return (65533, __lexgen::char_end(lexgen_text, lexgen_at));
                    }
                }
            }
            if lexgen_at >= lexgen_text.len() {
                return __lexgen::at_end(65535, lexgen_at, lexgen_is_partial);
            }
            if __lexgen::matches!(lexgen_text[lexgen_at], 48..= 57) {
                lexgen_at += 1;
                if __lexgen::is_bytewise() {
                    while lexgen_at < lexgen_text.len()
                        && __lexgen::matches!(lexgen_text[lexgen_at], 48..= 57)
                    {
                        lexgen_at += 1;
                    }
                } else {
                    lexgen_at = __lexgen::run(
                        lexgen_text,
                        lexgen_at,
                        __lexgen::Bytes::In(&[(48, 57)]),
                    );
                }
                if lexgen_at >= lexgen_text.len() {
                    return __lexgen::at_end(4, lexgen_at, lexgen_is_partial);
                }
                return (4, lexgen_at);
            }
            return (3, lexgen_at - 1);
        }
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
    impl<'s> __lexgen::Lexgen<'s> for Token {
        type Extras = ();
        type Source = __lexgen::str;
        type Error = ();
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
                |lexgen_cursor, lexgen_text, lexgen_batch, lexgen_goal| __lexgen::scan_many::<
                    LexgenMode0,
                >(lexgen_cursor, lexgen_text, lexgen_batch, 8, lexgen_goal),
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
    impl<'s> __lexgen::Derived<'s> for Token {
        #[inline(always)]
        fn scan(
            lexgen_cursor: &mut __lexgen::Cursor,
            lexgen_text: &[__lexgen::u8],
        ) -> __lexgen::u32 {
            __lexgen::scan::<LexgenMode0>(lexgen_cursor, lexgen_text)
        }
        #[inline(always)]
        fn unit(lexgen_action: __lexgen::u32) -> __lexgen::Option<Self> {
            if lexgen_action >= 8 {
                return __lexgen::None;
            }
            __lexgen::Some(
                match lexgen_action {
                    0 => Self::Let,
                    1 => Self::Call,
                    2 => Self::Name,
                    3 => Self::Int,
                    4 => Self::Float,
                    5 => Self::Text,
                    6 => Self::Break,
                    _ => Self::Sign,
                },
            )
        }
        #[inline(always)]
        fn other(
            lexgen_lexer: &mut __lexgen::Lexer<'s, Self>,
            lexgen_action: __lexgen::u32,
        ) -> __lexgen::Next<Self, <Self as __lexgen::Lexgen<'s>>::Error> {
            let lexgen_outcome = match lexgen_action {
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
        const QUEUED_UNITS: __lexgen::u32 = 8;
        const HAS_GROUPS: __lexgen::bool = false;
    }
};

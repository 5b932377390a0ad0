#[derive(lexgen::Lexgen)]
#[lexgen(skp " ", extras = u8, extras = u16, utf8 = 1, skip = " ", allow(shadow))]
enum Token {
    #[token("a", priorty = 3)]
    Misspelt,
    #[token("b", priority = -1, ignore(Case))]
    BadValues,
    #[token]
    Bare,
    #[regex(priority = 2)]
    NoPattern,
    #[token('c')]
    Char,
    #[token("d", |_| (), |_| ())]
    TwoCallbacks,
    #[token("e")]
    TwoFields(u8, u8),
    #[lexgen(skip " ")]
    Misplaced,
}

#[derive(lexgen::Lexgen)]
struct NotAnEnum;

#[derive(lexgen::Lexgen)]
enum Lifetimes<'a, 'b> {
    Both(&'a str, &'b str),
}

fn main() {}

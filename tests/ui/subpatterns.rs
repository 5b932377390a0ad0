#[derive(lexgen::Lexgen)]
#[lexgen(subpattern digit = "[0-9]", subpattern broken = "[", subpattern own = "a(?&own)")]
enum Token {
    #[regex("(?&digt)+")]
    Misspelt,
    #[regex("[a(?&digit)]")]
    InClass,
    #[regex("(?&digit)(?&digit)x{2,1}")]
    After,
    #[regex("(?&broken)(?&own)")]
    NoFollowOn,
}

fn main() {}

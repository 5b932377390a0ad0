use lexgen::{Lexgen, stream::Stream};

#[derive(Lexgen)]
#[lexgen(extras = Vec<&'s str>)]
enum Keeping {
    #[token("a")]
    A,
}

#[derive(Lexgen)]
#[lexgen(extras = std::sync::Mutex<u8>)]
enum Locked {
    #[token("a")]
    A,
}

fn _misuse() {
    let _: Option<Stream<Keeping, &[u8]>> = None;
    Locked::lexer("a").checkpoint();
    Locked::lexer("a").indented(|_| true);
    lexgen::position::Locator::new(&7u8, Default::default());
}

fn main() {}

//! Input that ends where its memory does: a read past the end would be a fault, not just a wrong token.
#![cfg(unix)]

use lexgen::Lexgen;

#[derive(Lexgen, Debug)]
#[lexgen(skip " +", skip r"/\*([^*]|\*+[^*/])*\*+/")]
enum Token {
    #[token("let")]
    Let,
    #[regex("[a-z]+")]
    Name,
    #[regex("[0-9]+|'[^']*'")]
    Literal,
}

#[test]
fn nothing_is_read_outside_the_input() {
    // A multiple of every common page size.
    const PAGE: usize = 1 << 16;
    // SAFETY: this maps three new pages and opens only the middle one, which the slice covers. The
    // mapping is never unmapped.
    let page = unsafe {
        let all = libc::mmap(
            std::ptr::null_mut(),
            3 * PAGE,
            libc::PROT_NONE,
            libc::MAP_PRIVATE | libc::MAP_ANON,
            -1,
            0,
        );
        assert!(
            all != libc::MAP_FAILED
                && libc::mprotect(all.byte_add(PAGE), PAGE, libc::PROT_READ | libc::PROT_WRITE) == 0
        );
        std::slice::from_raw_parts_mut(all.byte_add(PAGE).cast::<u8>(), PAGE)
    };
    for (head, unit) in
        [("", "let x "), ("", "1 'a' "), ("", "a"), ("", " "), ("", "7"), ("'", "a"), ("/*", "a*")]
    {
        let whole = head.to_owned() + &unit.repeat(400);
        // The longer texts end in a block, at each place of its last window.
        lexgen_engine::Path::EagerBlocks.force();
        for text in (0..150).chain(330..400).map(|length| &whole[..length]) {
            for place in [0..text.len(), PAGE - text.len()..PAGE] {
                page[place.clone()].copy_from_slice(text.as_bytes());
                assert_eq!(
                    crate::lexemes::<Token>(std::str::from_utf8(&page[place]).unwrap()),
                    crate::lexemes::<Token>(text)
                );
            }
        }
    }
}

//! Lexing goes on without a queue if there is no memory for one.

use std::{
    alloc::{GlobalAlloc, Layout, System},
    cell::Cell,
};

use lexgen::Lexgen;
use lexgen_engine::{Path, steps::QUEUED};

thread_local! {
    /// While this is set, the thread's allocations fail, and it counts them.
    static REFUSALS: Cell<Option<usize>> = const { Cell::new(None) };
}

struct Refusing;

// SAFETY: it gives what the system's allocator does, or null.
unsafe impl GlobalAlloc for Refusing {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let Some(refusals) = REFUSALS.get() else {
            // SAFETY: the caller's promises are those that this needs.
            return unsafe { System.alloc(layout) };
        };
        REFUSALS.set(Some(refusals + 1));
        std::ptr::null_mut()
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        // SAFETY: the system's allocator gave the pointer.
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Refusing = Refusing;

#[derive(Lexgen)]
#[lexgen(skip " +")]
enum Token {
    #[regex("[a-z]+")]
    Name,
}

#[test]
fn a_failed_allocation_costs_no_token_and_is_seldom_tried_again() {
    let text = "ab c ".repeat(20_000);
    Path::PlainBlocks.force();
    REFUSALS.set(Some(0));
    let count = Token::lexer(&text).flatten().count();
    let refusals = REFUSALS.take();
    assert_eq!((count, QUEUED.get()), (40_000, 0));
    assert!(matches!(refusals, Some(1..=5)), "{refusals:?}");
}

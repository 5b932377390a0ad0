//! The block engine, on texts that are long enough for it.

use std::io::Write;

use fastrand::Rng;
use lexgen_core::lexer::Automaton;
use lexgen_engine::{Path, steps::QUEUED};

use crate::{Subject, subjects, walk::interpret};

/// Those that may use blocks. Only the last can on every processor.
pub(crate) const PATHS: [Path; 3] = [Path::Best, Path::EagerBlocks, Path::PlainBlocks];

/// Runs `test` on each of those that this processor has, and requires that blocks were used.
fn on_each_path(name: &str, test: impl Fn(&Subject, Path)) {
    let subjects = subjects();
    for path in PATHS {
        if path != Path::PlainBlocks && !Path::best_has_blocks() {
            // The test harness would hide what `eprintln` writes.
            let _ = writeln!(
                std::io::stderr(),
                "skipped {name} on {path:?}: it needs AVX-512 VBMI2 and Rust 1.89"
            );
            continue;
        }
        let mut users = 0;
        for subject in &subjects {
            QUEUED.set(0);
            path.force();
            test(subject, path);
            users += usize::from(QUEUED.get() > 0);
        }
        assert!(3 * users > subjects.len(), "only {users} sets used blocks on {path:?}");
    }
}

#[test]
fn each_driver_gives_the_interpreters_tokens() {
    on_each_path("drivers", |subject, path| {
        let automaton = Automaton::compile(subject.sample.set.clone()).unwrap();
        let mut rng = Rng::with_seed(subject.seed + path as u64);
        let text = subject.text(&mut rng, 110, 50);
        let expected = interpret(&automaton, &text);
        let about = format!("set {} on {path:?} with {text:?}", subject.seed);
        assert_eq!((subject.iterate)(&text), expected, "the iterator, {about}");
        assert_eq!((subject.buffer)(&text, 1), expected, "a buffer, {about}");
        assert_eq!((subject.feed)(&text, rng.usize(300..3000)), expected, "a feed, {about}");
    });
}

/// A buffer's first block begins within a few tokens of the start, and a last one may have any length. So each fragment
/// comes to lie across the edge of a window, of a turn of the marks, of a block and of the text.
#[test]
fn each_kind_of_token_may_lie_across_each_edge() {
    on_each_path("edges", |subject, path| {
        let automaton = Automaton::compile(subject.sample.set.clone()).unwrap();
        let mut rng = Rng::with_seed(subject.seed + path as u64);
        for _ in 0..if path == Path::EagerBlocks { 8 } else { 2 } {
            let fragments = rng.choose_multiple(&subject.sample.fragments, 4);
            let mut unit: String = fragments.into_iter().map(|fragment| format!("{fragment} ")).collect();
            // With an odd length, its copies begin at every place in a window.
            if unit.len().is_multiple_of(2) {
                unit.push(' ');
            }
            let text = unit.repeat(rng.usize(1100..1500) / unit.len() + 1);
            let about = format!("set {} on {path:?} with {} bytes of {unit:?}", subject.seed, text.len());
            assert_eq!((subject.buffer)(&text, 1), interpret(&automaton, &text), "{about}");
        }
    });
}

#[test]
fn a_queue_never_shows() {
    on_each_path("jumps", |subject, path| {
        let seed = subject.seed + path as u64;
        let text = subject.text(&mut Rng::with_seed(seed), 70, 50);
        let run =
            || [(subject.jump)(&text, seed, 4), (subject.jump)(&text, seed, 60), (subject.lay_out)(&text)];
        let found = run();
        Path::WithoutBlocks.force();
        assert_eq!(found, run(), "set {} on {path:?} with {text:?}", subject.seed);
    });
}

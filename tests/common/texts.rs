//! Random texts for the random rule sets.

use fastrand::Rng;

use crate::random::Sample;

/// Text made of the sample's fragments, some of them repeated.
pub(crate) fn text(sample: &Sample, rng: &mut Rng, length: usize) -> String {
    let favourites: Vec<&String> =
        (0..rng.usize(2..40)).map(|_| rng.choice(&sample.fragments).unwrap()).collect();
    let mut text = String::new();
    for _ in 0..length {
        let copies = if rng.u8(..25) == 0 { rng.usize(2..70) } else { 1 };
        text += &rng.choice(&favourites).unwrap().repeat(copies);
        if text.len() >= length {
            break;
        }
    }
    text.char_indices().take_while(|&(at, _)| at < length).map(|(_, c)| c).collect()
}

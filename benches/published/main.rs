// Races the two copies of the lexer that the argument names, on the files listed in `inputs`, each with a new lexer.
// `src/published.rs` puts `race` and `PAIRS` before this.

type Consumer = fn(&'static str) -> u64;
type Pair = (&'static str, [Consumer; 3], [Consumer; 3]);

fn main() -> anyhow::Result<()> {
    let wanted = std::env::args().nth(1).unwrap_or_default();
    let Some((_, ours, theirs)) = PAIRS.iter().find(|pair| pair.0 == wanted) else {
        anyhow::bail!("there is no lexer `{wanted}`");
    };
    let mut texts: Vec<&'static str> = Vec::new();
    for path in std::fs::read_to_string("inputs")?.lines() {
        let text = std::fs::read_to_string(path)?.leak();
        anyhow::ensure!(ours[0](text) == theirs[0](text), "the tokens of {path} differ");
        texts.push(text);
    }
    let all = |consumer: Consumer| texts.iter().fold(0, |hash, text| hash ^ consumer(std::hint::black_box(text)));
    let (seconds, their_pull) = race::race(&|| all(ours[1]), &|| all(theirs[1]))?;
    let (our_collect, their_collect) = race::race(&|| all(ours[2]), &|| all(theirs[2]))?;
    let (pull, collect) = (their_pull / seconds, their_collect / our_collect);
    println!(r#"{{"seconds": {seconds}, "pull": {pull}, "collect": {collect}}}"#);
    Ok(())
}

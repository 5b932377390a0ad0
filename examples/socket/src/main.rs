//! A server that adds up numbers, and answers each `;` as soon as it arrives.
//!
//! `cargo run -p socket` starts it on loopback and talks to it.

use std::io;

use lexgen::{LexError, Lexgen, stream::Feed};
use tokio::{
    io::{AsyncBufReadExt, AsyncReadExt, AsyncWriteExt, BufReader},
    net::{TcpListener, TcpStream},
};

#[derive(Lexgen)]
#[lexgen(skip r"\s+", skip_nested("(", ")"), error = LexError)]
enum Token {
    #[regex("-?[0-9]+", |lex| lex.slice().parse().ok())]
    Number(i32),
    #[token(";")]
    Total,
}

async fn serve(mut socket: TcpStream) -> io::Result<()> {
    // The limit bounds the memory that a peer can make the server hold.
    let mut feed = Feed::<Token>::new().with_limit(1024);
    let mut packet = [0; 4096];
    let mut total = 0i64;
    while feed.takes_input() {
        match socket.read(&mut packet).await? {
            0 => feed.finish(),
            count => feed.push(&packet[..count]),
        }
        for token in &mut feed {
            match token {
                Ok(Token::Number(number)) => total = total.saturating_add(number.into()),
                Ok(Token::Total) => {
                    socket.write_all(format!("{total}\n").as_bytes()).await?;
                    total = 0;
                }
                Err(error) => socket.write_all(format!("error: {error}\n").as_bytes()).await?,
            }
        }
    }
    Ok(())
}

/// Sends each request a byte at a time, and waits for its answer before it sends the next.
async fn ask(requests: &[&str]) -> io::Result<String> {
    let listener = TcpListener::bind("127.0.0.1:0").await?;
    let mut client = BufReader::new(TcpStream::connect(listener.local_addr()?).await?);
    let server = tokio::spawn(serve(listener.accept().await?.0));
    let mut answers = String::new();
    for request in requests {
        for byte in request.bytes() {
            client.write_u8(byte).await?;
            tokio::task::yield_now().await;
        }
        client.read_line(&mut answers).await?;
    }
    client.shutdown().await?;
    server.await??;
    Ok(answers)
}

#[tokio::main(flavor = "current_thread")]
async fn main() -> io::Result<()> {
    print!("{}", ask(&["1 2 39;", "10 (not (these: 5;)) -3;"]).await?);
    Ok(())
}

#[tokio::test]
async fn answers_each_request_before_the_next_is_sent() {
    let answers = ask(&["1 2 39;", "10 (é (5;)) -3;", "é", &" ".repeat(1025)]).await.unwrap();
    assert_eq!(
        answers,
        "42\n7\nerror: unexpected character 'é' at bytes 23..25\nerror: the token at byte 25 is longer than the stream's limit\n"
    );
}

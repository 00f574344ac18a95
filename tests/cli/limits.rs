//! Each limit stops the peer that passes it, with a reason, and nobody else.

use purview_client::{Client, ClientError, Farewell, Login, Op, Report};
use purview_protocol::Request;
use tokio::io::AsyncWriteExt;

use crate::process::Server;
use crate::sockets::{Raw, apply, spawn, until};

async fn carries_on(client: &mut Client) {
    client.teleport([2.0, 3.0, 0.0]).await;
    until(client, |it| it.replica().iter().any(|held| held.at == [2.0, 3.0, 0.0])).await;
}

#[tokio::test]
async fn garbage_and_oversized_frames() {
    let server = Server::yard("");
    let mut bystander = server.player([1.0, 1.0, 0.0]).await;
    let endless =
        [&[0x02, 0x80, 0, 0, 0, 0][..], &[0x00, 0x80, 0, 0, 0, 0].repeat(30_000)].concat();
    let cases = [
        (vec![0x82, 0xFF, 0, 0, 1, 0, 0, 0, 0, 0, 1, 2, 3, 4], Farewell::OverLimit, "4096 bytes"),
        (endless, Farewell::OverLimit, "fragments"),
        (vec![0xFF; 64], Farewell::BadMessage, ""),
        (vec![0x81, 0x81, 0, 0, 0, 0, b'x'], Farewell::BadMessage, "binary"),
    ];
    for (bytes, reason, words) in cases {
        let mut raw = Raw::player(&server, 1).await;
        raw.0.get_mut().write_all(&bytes).await.unwrap();
        let goodbye = raw.goodbye().await;
        assert!(goodbye.reason == reason && goodbye.detail.contains(words), "{goodbye:?}");
    }
    assert!(server.exchange([0xFF; 200]).starts_with("HTTP/1.1 400"));
    assert!(
        !server.exchange(format!("GET / HTTP/1.1\r\nX: {}", "x".repeat(99_000))).contains("200")
    );
    carries_on(&mut bystander).await;
}

#[tokio::test]
async fn message_rate() {
    let server = Server::yard("limits: (message_rate: 10)");
    let (mut bystander, mut raw) =
        (server.player([1.0, 1.0, 0.0]).await, Raw::player(&server, 1).await);
    for _ in 0..2000 {
        raw.send(Request::Input(vec![0; 256]).encode()).await;
    }
    assert_eq!(raw.goodbye().await.reason, Farewell::OverLimit);
    carries_on(&mut bystander).await;
}

#[tokio::test]
async fn connections_entities_and_attributes() {
    let server = Server::yard("limits: (connections: 1, entities: 3, attribute_bytes: 8)");
    let mut first = server.player([1.0, 1.0, 0.0]).await;
    let second = Client::connect(&server.url, Login::Guest).await;
    assert!(matches!(second, Err(ClientError::Goodbye(it)) if it.reason == Farewell::Full));
    let mut authority = server.authority().await;
    let cases = [
        (vec![spawn(1, 1.0, 1.0), spawn(2, 1.0, 1.0)], Some("at most 3 entities")),
        (vec![spawn(1, 1.0, 1.0), Op::Despawn(1), spawn(2, 1.0, 1.0)], None),
        (vec![Op::Resync, spawn(3, 1.0, 1.0)], None),
        (vec![Op::SetAttribute(3, 0, Some(vec![0; 9]))], Some("at most 8 bytes")),
    ];
    for (ops, refusal) in cases {
        match (apply(&mut authority, ops).await, refusal) {
            (Report::Refused { reason, .. }, Some(words)) => assert!(reason.contains(words)),
            (report, _) => assert!(matches!(report, Report::Applied(..)) && refusal.is_none()),
        }
    }
    carries_on(&mut first).await;
}

#[tokio::test]
async fn half_open_connections() {
    let server = Server::yard("limits: (handshake_seconds: 1, silence_seconds: 1)");
    let (mut speechless, mut vanished) = (Raw::open(&server).await, Raw::player(&server, 1).await);
    assert!(server.exchange("GET / HT").starts_with("HTTP/1.1 408"));
    server
        .await_metric("purview_disconnects_total{reason=\"TimedOut\"}", |count| count == 2.0)
        .await;
    server.await_metric("purview_clients", |count| count == 0.0).await;
    assert!(speechless.goodbye().await.detail.contains("hello"));
    _ = vanished.0.get_mut().shutdown().await;
}

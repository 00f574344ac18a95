//! Each limit disconnects or refuses the client that exceeds it, with a reason, and affects no
//! other.

use purview_client::{Client, ClientError, DisconnectReason, Login, Op, Report};
use purview_protocol::Request;
use tokio::io::AsyncWriteExt;

use crate::process::Server;
use crate::sockets::{RawSocket, apply, read_until, spawn};

/// Checks that the server still answers this client.
async fn assert_still_served(client: &mut Client) {
    client.teleport([2.0, 3.0, 0.0]).await;
    read_until(client, |client| client.replica().iter().any(|held| held.at == [2.0, 3.0, 0.0]))
        .await;
}

#[tokio::test]
async fn garbage_and_oversized_frames_end_only_their_own_connection() {
    let server = Server::yard("");
    let mut other_player = server.player([1.0, 1.0, 0.0]).await;
    let endless_fragments =
        [&[0x02, 0x80, 0, 0, 0, 0][..], &[0x00, 0x80, 0, 0, 0, 0].repeat(30_000)].concat();
    let cases = [
        (
            vec![0x82, 0xFF, 0, 0, 1, 0, 0, 0, 0, 0, 1, 2, 3, 4],
            DisconnectReason::OverLimit,
            "4096 bytes",
        ),
        (endless_fragments, DisconnectReason::OverLimit, "fragments"),
        (vec![0xFF; 64], DisconnectReason::BadMessage, ""),
        (vec![0x81, 0x81, 0, 0, 0, 0, b'x'], DisconnectReason::BadMessage, "binary"),
    ];
    for (bytes, reason, words) in cases {
        let mut socket = RawSocket::player(&server, 1).await;
        socket.0.get_mut().write_all(&bytes).await.unwrap();
        let goodbye = socket.goodbye().await;
        assert!(goodbye.reason == reason && goodbye.detail.contains(words), "{goodbye:?}");
    }
    assert!(server.exchange([0xFF; 200]).starts_with("HTTP/1.1 400"));
    assert!(
        !server.exchange(format!("GET / HTTP/1.1\r\nX: {}", "x".repeat(99_000))).contains("200")
    );
    assert_still_served(&mut other_player).await;
}

#[tokio::test]
async fn a_client_over_the_message_rate_is_disconnected() {
    let server = Server::yard("limits: (message_rate: 10)");
    let mut other_player = server.player([1.0, 1.0, 0.0]).await;
    let mut socket = RawSocket::player(&server, 1).await;
    for _ in 0..2000 {
        socket.send(Request::Input(vec![0; 256]).encode()).await;
    }
    assert_eq!(socket.goodbye().await.reason, DisconnectReason::OverLimit);
    assert_still_served(&mut other_player).await;
}

#[tokio::test]
async fn connections_entities_and_attributes_over_their_limits_are_refused() {
    let server = Server::yard("limits: (connections: 1, entities: 3, attribute_bytes: 8)");
    let mut first = server.player([1.0, 1.0, 0.0]).await;
    let second = Client::connect(&server.url, Login::Guest).await;
    assert!(
        matches!(second, Err(ClientError::Goodbye(goodbye)) if goodbye.reason == DisconnectReason::Full)
    );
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
    assert_still_served(&mut first).await;
}

#[tokio::test]
async fn half_open_connections_time_out() {
    let server = Server::yard("limits: (handshake_seconds: 1, silence_seconds: 1)");
    let mut without_hello = RawSocket::open(&server).await;
    let mut silent = RawSocket::player(&server, 1).await;
    assert!(server.exchange("GET / HT").starts_with("HTTP/1.1 408"));
    server
        .wait_for_metric("purview_disconnects_total{reason=\"TimedOut\"}", |count| count == 2.0)
        .await;
    server.wait_for_metric("purview_clients", |count| count == 0.0).await;
    assert!(without_hello.goodbye().await.detail.contains("hello"));
    _ = silent.0.get_mut().shutdown().await;
}

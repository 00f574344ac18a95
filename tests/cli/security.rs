//! Tokens, secrets, allowed origins and TLS.

use std::time::{Duration, SystemTime};

use jsonwebtoken::{Algorithm, EncodingKey, Header};
use purview_client::{Authority, Client, ClientError, DisconnectReason, Login};
use purview_protocol::{Hello, Notice, Request, Role};
use serde_json::json;

use crate::process::Server;
use crate::sockets::{RawSocket, YARD_ARGS, apply, next_events, read_until, set_player, spawn};
use crate::test_dir::{TestDir, number};

const SECRET: &str = "a secret that is long enough for a test of tokens";

fn server_with_secret() -> (TestDir, Server) {
    let dir = TestDir::with_yard();
    dir.write("secret", format!("{SECRET}\n"));
    let server =
        Server::start(&dir, &format!("{YARD_ARGS} --secret-file secret --log-level debug"));
    (dir, server)
}

fn token(dir: &TestDir, flags: &str) -> String {
    dir.json(&format!("token --secret-file secret {flags}"))["token"].as_str().unwrap().into()
}

/// The server's answer to a hello with this role and token.
async fn answer(server: &Server, role: Role, token: Option<&str>) -> Notice {
    let mut socket = RawSocket::open(server).await;
    let mut hello = Hello::new(role, Some(99));
    hello.token = token.map(String::from);
    socket.send(Request::Hello(hello).encode()).await;
    socket.notice().await
}

#[tokio::test]
async fn a_token_admits_only_its_own_role_and_player_and_is_never_logged() {
    let (dir, mut server) = server_with_secret();
    let roles = [Role::Player, Role::Authority, Role::Observer];
    let tokens =
        ["--player 7", "--role authority", "--role observer"].map(|flags| token(&dir, flags));
    for (granted, token) in roles.iter().zip(&tokens) {
        for asked in roles {
            match answer(&server, asked, Some(token)).await {
                Notice::Welcome(welcome) => assert!(asked == *granted && welcome.player != 99),
                Notice::Goodbye(goodbye) => {
                    assert!(asked != *granted && goodbye.reason == DisconnectReason::Unauthorised)
                }
                other => panic!("{other:?}"),
            }
        }
    }
    let mut authority = Authority::connect(&server.url, tokens[1].clone()).await.unwrap();
    apply(&mut authority, [spawn(1, 1.0, 1.0), set_player(7, 1)]).await;
    let mut player = Client::connect(&server.url, tokens[0].clone()).await.unwrap();
    read_until(&mut player, |client| client.replica().get(1).is_some()).await;
    player.teleport([8.0, 1.0, 0.0]).await;
    assert!(
        matches!(next_events(&mut player).await, Err(ClientError::Goodbye(goodbye)) if goodbye.reason == DisconnectReason::Forbidden)
    );

    server.process.signal("TERM");
    server.process.wait_for("stopped");
    let log = server.process.seen.join("\n");
    assert!(log.contains("Unauthorised") && !log.contains(SECRET) && !log.contains(&tokens[0]));
}

#[tokio::test]
async fn any_login_service_can_make_a_token_and_a_bad_one_is_told_why() {
    let (_dir, server) = server_with_secret();
    let now = SystemTime::UNIX_EPOCH.elapsed().unwrap_or(Duration::ZERO).as_secs();
    let sign = |algorithm, secret: &str, claims| {
        let key = EncodingKey::from_secret(secret.as_bytes()).unwrap();
        jsonwebtoken::encode(&Header::new(algorithm), &claims, &key).unwrap()
    };
    let sign_correctly = |claims| sign(Algorithm::HS256, SECRET, claims);
    let good =
        json!({"role": "player", "sub": "7", "exp": now + 600, "iss": "login", "aud": "purview"});
    for token in [
        sign_correctly(good.clone()),
        sign_correctly(json!({"role": "player", "sub": 7, "exp": now + 600})),
    ] {
        let notice = answer(&server, Role::Player, Some(&token)).await;
        assert!(matches!(notice, Notice::Welcome(welcome) if welcome.player == 7), "{notice:?}");
    }
    let unsigned =
        format!("eyJhbGciOiJub25lIn0.{}.", sign_correctly(good.clone()).split('.').nth(1).unwrap());
    let cases = [
        (None, "needs a token"),
        (Some(sign_correctly(json!({"role": "player", "sub": "7", "exp": now - 2}))), "expired"),
        (Some(sign_correctly(json!({"role": "player", "sub": "7"}))), "`exp`"),
        (
            Some(sign_correctly(
                json!({"role": "player", "sub": "7", "exp": now + 600, "nbf": now + 300}),
            )),
            "yet",
        ),
        (
            Some(sign_correctly(
                json!({"role": "player", "sub": "7", "exp": now + 600, "aud": "shop"}),
            )),
            "`aud`",
        ),
        (Some(sign_correctly(json!({"role": "player", "sub": "ann", "exp": now + 600}))), "`sub`"),
        (Some(sign(Algorithm::HS256, &SECRET.to_uppercase(), good)), "not signed"),
        (Some(unsigned), "HS256"),
    ];
    for (token, words) in cases {
        let notice = answer(&server, Role::Player, token.as_deref()).await;
        let has_reason = matches!(&notice, Notice::Goodbye(goodbye) if goodbye.reason == DisconnectReason::Unauthorised && goodbye.detail.contains(words));
        assert!(has_reason, "{words}: {notice:?}");
    }
}

#[test]
fn a_weak_or_missing_secret_is_refused() {
    let dir = TestDir::with_yard();
    dir.write("weak", "hunter2");
    dir.refuses("serve yard.ron --secret-file weak", &["weak", "32 bytes"]);
    dir.refuses("serve yard.ron --listen 0.0.0.0:0", &["secret", "loopback"]);
    dir.refuses("token --player 1", &["PURVIEW_SECRET"]);
}

#[test]
fn with_no_secret_only_the_viewer_and_listed_origins_may_connect() {
    let server = Server::yard(r#"origins: ["http://localhost:5173"]"#);
    let cases = [
        ("127.0.0.1:1", "http://127.0.0.1:1", "101"),
        ("localhost:1", "http://localhost:1", "101"),
        ("127.0.0.1:1", "http://localhost:5173", "101"),
        ("127.0.0.1:1", "http://127.0.0.1:2", "403"),
        ("127.0.0.1:1", "https://elsewhere.example", "403"),
        ("127.0.0.1:1", "null", "403"),
        ("rebound.example:1", "http://rebound.example:1", "403"),
    ];
    for (host, origin, status) in cases {
        let answer = server.exchange(format!(
            "GET / HTTP/1.1\r\nHost: {host}\r\nOrigin: {origin}\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n\
             Sec-WebSocket-Version: 13\r\nSec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==\r\n\r\n"
        ));
        assert!(answer.starts_with(&format!("HTTP/1.1 {status}")), "{origin}: {answer}");
    }
}

#[tokio::test]
async fn bots_play_with_tokens_over_tls_and_only_if_they_trust_the_certificate() {
    let dir = TestDir::new();
    for name in ["server", "other"] {
        let generated = rcgen::generate_simple_self_signed(["127.0.0.1".into()]).unwrap();
        dir.write(&format!("{name}.pem"), generated.cert.pem());
        dir.write(&format!("{name}.key"), generated.signing_key.serialize_pem());
    }
    dir.write("secret", SECRET);
    let flags =
        "town.ron --radius 8 --secret-file secret --movement roam --tls-certificate server.pem";
    dir.refuses(&format!("serve {flags}"), &["--tls-key"]);
    dir.refuses(&format!("serve {flags} --tls-key other.key"), &["TLS"]);
    let server = Server::start(&dir, &format!("{flags} --tls-key server.key"));
    let bots = |trusted| {
        let mut command = dir.command(&format!("bots {} town.csv --seconds 1 --json", server.url));
        command.env("SSL_CERT_FILE", trusted).env("PURVIEW_SECRET", SECRET).output().unwrap()
    };
    let report = serde_json::from_slice(&bots("server.pem").stdout).unwrap();
    assert!(number(&report, "updates") > 0.0 && number(&report, "violations") == 0.0);
    assert!(String::from_utf8_lossy(&bots("other.pem").stderr).contains("certificate"));
    assert!(Client::connect(&server.url.replace("wss", "ws"), Login::Guest).await.is_err());
}

//! Helpers that talk to a running server: through the client, a raw WebSocket or plain HTTP.

use std::io::{Read, Write};
use std::net::TcpStream;
use std::time::{Duration, Instant};

use futures_util::{SinkExt, StreamExt};
use purview_client::{
    Authority, Client, ClientError, EntitySettings, Event, Goodbye, Login, Op, PlayerSettings,
    Report,
};
use purview_protocol::{Hello, Notice, Request, Role};
use tokio::time::timeout;
use tokio_websockets::{ClientBuilder, MaybeTlsStream, Message, WebSocketStream};

use crate::process::{Server, TIMEOUT};
use crate::test_dir::TestDir;

/// A square with a wall that runs most of the way up its middle.
pub(crate) const YARD: &str = r#"Map(
    boundary: [Rect((0, 0), (10, 10))],
    walls: [(points: [(5, 0), (5, 6)])],
    items: [(name: "well", at: (9, 1))],
)"#;

pub(crate) const YARD_ARGS: &str =
    "yard.ron --radius 20 --max-speed 1000 --tick-rate 50 --reach 0 --look-ahead 0 --linger 0";

impl TestDir {
    pub(crate) fn with_yard() -> Self {
        let dir = Self::new();
        dir.write("yard.ron", YARD);
        dir
    }
}

impl Server {
    /// Starts a server on the yard map, with these fields in its config.
    pub(crate) fn yard(fields: &str) -> Self {
        let dir = TestDir::with_yard();
        dir.write("config.ron", format!("({fields})"));
        Self::start(&dir, &format!("{YARD_ARGS} --config config.ron"))
    }

    /// Connects a player, spawns its avatar, and reads frames until the player holds it.
    pub(crate) async fn player(&self, at: [f64; 3]) -> Client {
        let mut client =
            Client::connect(&self.url, Login::Guest).await.unwrap().without_reconnecting();
        client.move_to(at).await;
        read_until(&mut client, |client| client.replica().get(client.welcome().avatar).is_some())
            .await;
        client
    }

    pub(crate) async fn authority(&self) -> Authority {
        Authority::connect(&self.url, Login::Guest).await.unwrap()
    }

    /// Sends these bytes over TCP, and returns the whole answer.
    pub(crate) fn exchange(&self, bytes: impl AsRef<[u8]>) -> String {
        let mut stream = TcpStream::connect(self.address()).unwrap();
        let mut answer = [0; 1 << 16];
        stream.set_read_timeout(Some(TIMEOUT)).unwrap();
        _ = stream.write_all(bytes.as_ref());
        let length = stream.read(&mut answer).unwrap_or(0);
        let mut answer = String::from_utf8_lossy(&answer[..length]).into_owned();
        if !answer.starts_with("HTTP/1.1 101") {
            _ = stream.read_to_string(&mut answer);
        }
        answer
    }

    pub(crate) fn get(&self, path: &str) -> String {
        self.exchange(format!("GET {path} HTTP/1.1\r\nHost: localhost\r\n\r\n"))
    }

    pub(crate) fn metric(&self, name: &str) -> f64 {
        let page = self.get("/metrics");
        page.lines().find_map(|line| line.strip_prefix(name)?.trim().parse().ok()).unwrap_or(0.0)
    }

    pub(crate) async fn wait_for_metric(&self, name: &str, condition: impl Fn(f64) -> bool) {
        let started = Instant::now();
        while !condition(self.metric(name)) {
            assert!(started.elapsed() < TIMEOUT, "{name} is {}", self.metric(name));
            tokio::time::sleep(Duration::from_millis(20)).await;
        }
    }
}

pub(crate) async fn next_events(client: &mut Client) -> Result<Vec<Event>, ClientError> {
    timeout(TIMEOUT, client.next_frame()).await.expect("no frame came").map(|frame| frame.events)
}

/// Reads frames until the condition is true, and returns their events.
pub(crate) async fn read_until(
    client: &mut Client,
    condition: impl Fn(&Client) -> bool,
) -> Vec<Event> {
    let mut events = Vec::new();
    while !condition(client) {
        events.extend(next_events(client).await.unwrap());
    }
    events
}

pub(crate) async fn wait_for_report(
    authority: &mut Authority,
    condition: impl Fn(&Report) -> bool,
) -> Report {
    loop {
        match timeout(TIMEOUT, authority.next_report()).await.expect("no report came").unwrap() {
            report if condition(&report) => return report,
            _ => {}
        }
    }
}

/// Sends a batch, and waits for its answer.
pub(crate) async fn apply(authority: &mut Authority, ops: impl Into<Vec<Op>>) -> Report {
    authority.send(ops).await.unwrap();
    wait_for_report(authority, |report| {
        matches!(report, Report::Applied(..) | Report::Refused { .. })
    })
    .await
}

pub(crate) fn spawn(entity: u64, x: f64, y: f64) -> Op {
    Op::spawn(entity, [x, y, 0.0], EntitySettings::default())
}

pub(crate) fn set_player(player: u64, eye: u64) -> Op {
    Op::SetPlayer(player, PlayerSettings { eyes: vec![eye], ..Default::default() }.into())
}

/// A WebSocket with no client logic, so that a test can break the protocol.
pub(crate) struct RawSocket(pub(crate) WebSocketStream<MaybeTlsStream<tokio::net::TcpStream>>);

impl RawSocket {
    pub(crate) async fn open(server: &Server) -> Self {
        Self(ClientBuilder::new().uri(&server.url).unwrap().connect().await.unwrap().0)
    }

    pub(crate) async fn player(server: &Server, player: u64) -> Self {
        let mut socket = Self::open(server).await;
        socket.send(Request::Hello(Hello::new(Role::Player, Some(player))).encode()).await;
        assert!(matches!(socket.notice().await, Notice::Welcome(_)));
        socket
    }

    pub(crate) async fn send(&mut self, bytes: Vec<u8>) {
        _ = self.0.send(Message::binary(bytes)).await;
    }

    pub(crate) async fn message(&mut self) -> Vec<u8> {
        loop {
            let message = timeout(TIMEOUT, self.0.next()).await.unwrap().unwrap().unwrap();
            if message.is_binary() {
                return message.as_payload().to_vec();
            }
        }
    }

    pub(crate) async fn notice(&mut self) -> Notice {
        Notice::decode(&self.message().await).unwrap()
    }

    pub(crate) async fn goodbye(&mut self) -> Goodbye {
        loop {
            if let Notice::Goodbye(goodbye) = self.notice().await {
                return goodbye;
            }
        }
    }
}

//! Ways to talk to a running server, well and badly.

use std::io::{Read, Write};
use std::net::TcpStream;
use std::time::{Duration, Instant};

use futures_util::{SinkExt, StreamExt};
use purview_client::{
    Authority, Client, ClientError, Event, Goodbye, Login, Op, PlayerSettings, Report, Traits,
};
use purview_protocol::{Hello, Notice, Request, Role};
use tokio::time::timeout;
use tokio_websockets::{ClientBuilder, MaybeTlsStream, Message, WebSocketStream};

use crate::Desk;
use crate::process::{PATIENCE, Server};

pub(crate) const YARD: &str = r#"Map(
    boundary: [Rect((0, 0), (10, 10))],
    walls: [(points: [(5, 0), (5, 6)])],
    items: [(name: "well", at: (9, 1))],
)"#;

pub(crate) const IN_THE_YARD: &str =
    "yard.ron --radius 20 --max-speed 1000 --tick-rate 50 --reach 0 --look-ahead 0 --linger 0";

impl Desk {
    pub(crate) fn with_yard() -> Self {
        let desk = Self::new();
        desk.write("yard.ron", YARD);
        desk
    }
}

impl Server {
    /// One on a small map, with these fields in its config.
    pub(crate) fn yard(fields: &str) -> Self {
        let desk = Desk::with_yard();
        desk.write("config.ron", format!("({fields})"));
        Self::start(&desk, &format!("{IN_THE_YARD} --config config.ron"))
    }

    /// One whose avatar has spawned, and who has read up to there.
    pub(crate) async fn player(&self, at: [f64; 3]) -> Client {
        let mut client =
            Client::connect(&self.url, Login::Guest).await.unwrap().without_reconnecting();
        client.move_to(at).await;
        until(&mut client, |it| it.replica().get(it.welcome().avatar).is_some()).await;
        client
    }

    pub(crate) async fn authority(&self) -> Authority {
        Authority::connect(&self.url, Login::Guest).await.unwrap()
    }

    /// Sends these bytes, and gives the whole answer.
    pub(crate) fn exchange(&self, bytes: impl AsRef<[u8]>) -> String {
        let (mut stream, mut answer) = (TcpStream::connect(self.address()).unwrap(), [0; 1 << 16]);
        stream.set_read_timeout(Some(PATIENCE)).unwrap();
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

    pub(crate) async fn await_metric(&self, name: &str, is_there: impl Fn(f64) -> bool) {
        let started = Instant::now();
        while !is_there(self.metric(name)) {
            assert!(started.elapsed() < PATIENCE, "{name} is {}", self.metric(name));
            tokio::time::sleep(Duration::from_millis(20)).await;
        }
    }
}

pub(crate) async fn next(client: &mut Client) -> Result<Vec<Event>, ClientError> {
    timeout(PATIENCE, client.next_frame()).await.expect("no frame came").map(|frame| frame.events)
}

/// Reads frames until this is true, and gives their events.
pub(crate) async fn until(client: &mut Client, is_so: impl Fn(&Client) -> bool) -> Vec<Event> {
    let mut events = Vec::new();
    while !is_so(client) {
        events.extend(next(client).await.unwrap());
    }
    events
}

pub(crate) async fn report(authority: &mut Authority, is_it: impl Fn(&Report) -> bool) -> Report {
    loop {
        match timeout(PATIENCE, authority.next_report()).await.expect("no report came").unwrap() {
            report if is_it(&report) => return report,
            _ => {}
        }
    }
}

/// Sends a batch, and waits for its answer.
pub(crate) async fn apply(authority: &mut Authority, ops: impl Into<Vec<Op>>) -> Report {
    authority.send(ops).await.unwrap();
    report(authority, |it| matches!(it, Report::Applied(..) | Report::Refused { .. })).await
}

pub(crate) fn spawn(entity: u64, x: f64, y: f64) -> Op {
    Op::spawn(entity, [x, y, 0.0], Traits::default())
}

pub(crate) fn enrol(player: u64, eye: u64) -> Op {
    Op::SetPlayer(player, PlayerSettings { eyes: vec![eye], ..Default::default() }.into())
}

/// A WebSocket that keeps none of the protocol by itself.
pub(crate) struct Raw(pub(crate) WebSocketStream<MaybeTlsStream<tokio::net::TcpStream>>);

impl Raw {
    pub(crate) async fn open(server: &Server) -> Self {
        Self(ClientBuilder::new().uri(&server.url).unwrap().connect().await.unwrap().0)
    }

    pub(crate) async fn player(server: &Server, player: u64) -> Self {
        let mut raw = Self::open(server).await;
        raw.send(Request::Hello(Hello::new(Role::Player, Some(player))).encode()).await;
        assert!(matches!(raw.notice().await, Notice::Welcome(_)));
        raw
    }

    pub(crate) async fn send(&mut self, bytes: Vec<u8>) {
        _ = self.0.send(Message::binary(bytes)).await;
    }

    pub(crate) async fn message(&mut self) -> Vec<u8> {
        loop {
            let message = timeout(PATIENCE, self.0.next()).await.unwrap().unwrap().unwrap();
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

use std::io::{BufRead, BufReader};
use std::process::{Child, Command, Stdio};
use std::time::Duration;

use futures_util::{SinkExt, StreamExt};
use purview_client::{Client, ClientError, Event, Farewell, LeaveReason};
use purview_protocol::{Notice, Request};
use tokio_websockets::{ClientBuilder, Message};

use crate::{Desk, number};

const YARD: &str = r#"Map(
    boundary: [Rect((0, 0), (10, 10))],
    walls: [(points: [(5, 0), (5, 6)])],
    items: [(name: "well", at: (9, 1))],
)"#;

struct Server {
    process: Child,
    url: String,
}

impl Server {
    fn start(desk: &Desk, arguments: &str) -> Self {
        let mut command = desk.command(&format!("serve {arguments} --listen 127.0.0.1:0"));
        let mut process = command.stderr(Stdio::piped()).spawn().unwrap();
        let mut log = BufReader::new(process.stderr.take().unwrap()).lines().map_while(Result::ok);
        let url =
            log.find_map(|line| line.strip_prefix("listening on ").map(String::from)).unwrap();
        std::thread::spawn(move || log.count());
        Self { process, url }
    }

    fn yard() -> Self {
        let desk = Desk::new();
        desk.write("yard.ron", YARD);
        Self::start(
            &desk,
            "yard.ron --radius 20 --tick-rate 50 --reach 0 --look-ahead 0 --linger 0",
        )
    }

    async fn player(&self, at: [f64; 2]) -> Client {
        let mut client = Client::connect(&self.url).await.unwrap();
        client.move_to(at).await.unwrap();
        client
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        _ = self.process.kill();
        _ = self.process.wait();
    }
}

async fn next(client: &mut Client) -> Result<Vec<Event>, ClientError> {
    let frame = tokio::time::timeout(Duration::from_secs(20), client.next_frame()).await;
    frame.expect("no frame came").map(|frame| frame.events)
}

#[test]
fn the_demo_sends_less_than_a_radius_filter_and_breaks_no_rule() {
    let report = Desk::new().json("demo --seconds 1.5");
    assert_eq!([number(&report, "clients"), number(&report, "violations")], [28.0, 0.0]);
    assert!(number(&report, "updates") > 0.0);
    assert!(number(&report, "bytes") < number(&report["radius_filter"], "bytes"));
}

#[test]
fn bots_that_teleport_and_respawn_find_no_violation() {
    let desk = Desk::new();
    let server = Server::start(&desk, "town.ron --tick-rate 20");
    let rows = (0..30)
        .flat_map(|row| (0..6).map(move |bot| (row, bot)))
        .filter(|(row, bot)| (row + bot) % 11 < 8);
    let rows = rows.map(|(row, bot)| {
        format!(
            "{},{bot},{},12.5\n",
            f64::from(row) / 20.0,
            12.0 + f64::from((row + bot) % 7) / 10.0
        )
    });
    desk.write("t.csv", format!("time,entity,x,y\n{}", rows.collect::<String>()));
    let report = desk.json(&format!("bots {} t.csv --max-gap 0.1", server.url));
    assert_eq!([number(&report, "clients"), number(&report, "violations")], [6.0, 0.0]);
    assert!(["updates", "leaves", "latency_ms_p99"].iter().all(|key| number(&report, key) > 0.0));
}

#[tokio::test]
async fn a_player_hears_nothing_of_another_until_it_comes_round_the_wall() {
    let server = Server::yard();
    let (mut ann, mut bob) = (server.player([1.0, 5.0]).await, server.player([6.0, 2.0]).await);
    let entity = bob.welcome().avatar;
    assert_eq!(next(&mut bob).await.unwrap(), [Event::Enter { entity: 0, at: [9.0, 1.0] }]);
    assert_eq!(bob.replica().get(0).unwrap().name, "well");

    bob.move_to([6.0, 8.0]).await.unwrap();
    assert_eq!(next(&mut ann).await.unwrap(), [Event::Enter { entity, at: [6.0, 8.0] }]);
    bob.teleport([2.0, 2.0]).await.unwrap();
    assert_eq!(
        next(&mut ann).await.unwrap(),
        [Event::Update { entity, at: [2.0, 2.0], jumped: true }]
    );
    drop(bob);
    assert_eq!(
        next(&mut ann).await.unwrap(),
        [Event::Leave { entity, reason: LeaveReason::Destroyed }]
    );
}

#[tokio::test]
async fn a_bad_client_is_told_why_and_the_others_carry_on() {
    let server = Server::yard();
    let hello = |version| Request::Hello { version }.encode();
    let cases = [
        (vec![hello(99)], Farewell::WrongVersion),
        (vec![Request::Despawn.encode()], Farewell::BadMessage),
        (vec![hello(1), vec![200, 1, 2]], Farewell::BadMessage),
        (vec![hello(1), Request::Move([1e300, 0.0]).encode()], Farewell::BadMessage),
    ];
    for (messages, reason) in cases {
        let (mut socket, _) =
            ClientBuilder::new().uri(&server.url).unwrap().connect().await.unwrap();
        for message in messages {
            socket.send(Message::binary(message)).await.unwrap();
        }
        let goodbye = loop {
            let message = socket.next().await.unwrap().unwrap();
            if let Ok(Some(Notice::Goodbye(goodbye))) = Notice::decode(message.as_payload()) {
                break goodbye;
            }
        };
        assert_eq!(goodbye.reason, reason, "{goodbye}");
    }
    assert_eq!(next(&mut server.player([8.0, 2.0]).await).await.unwrap().len(), 1);
}

#[cfg(unix)]
#[tokio::test]
async fn a_terminated_server_says_goodbye_and_exits_cleanly() {
    let mut server = Server::yard();
    let mut client = server.player([1.0, 5.0]).await;
    Command::new("sh").args(["-c", &format!("kill {}", server.process.id())]).status().unwrap();
    let ending = next(&mut client).await;
    assert!(
        matches!(ending, Err(ClientError::Goodbye(goodbye)) if goodbye.reason == Farewell::ShuttingDown)
    );
    assert!(server.process.wait().unwrap().success());
}

#[test]
fn a_bad_address_is_refused() {
    let desk = Desk::new();
    let server = Server::start(&desk, "town.ron --radius 2");
    let taken = server.url.trim_start_matches("ws://");
    desk.refuses(&format!("serve town.ron --radius 2 --listen {taken}"), &["cannot listen", taken]);
    desk.refuses("serve town.ron --radius 2 --listen 0.0.0.0:0", &["loopback"]);
    desk.refuses(&format!("bots http://{taken} town.csv"), &["ws://HOST:PORT"]);
}

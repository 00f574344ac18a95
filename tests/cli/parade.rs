//! A game for a cluster: players march up and down a field, each with an escort that stays in view,
//! and all hear numbered news.

use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use purview_client::{
    Audience, Authority, Client, Event, LeaveReason, Login, Op, PlayerSettings, Report,
};
use tokio::task::JoinSet;

use crate::Desk;
use crate::process::{PATIENCE, Server};
use crate::sockets::spawn;

pub(crate) const PLAYERS: u64 = 6;
pub(crate) const ON_THE_FIELD: &str =
    "field.ron --radius 3 --max-speed 10 --tick-rate 20 --linger 0.1";

impl Desk {
    pub(crate) fn with_field() -> Self {
        let desk = Self::new();
        desk.write("field.ron", "Map(boundary: [Rect((0, 0), (36, 6))])");
        desk
    }

    /// The first to start is the lead.
    pub(crate) fn node(&self, flags: &str) -> Server {
        let mut server = Server::start(self, &format!("{ON_THE_FIELD} {flags}"));
        if !server.process.seen.iter().any(|line| line.contains("joined the cluster")) {
            server.process.wait_for("joined the cluster");
        }
        server
    }
}

/// What one player has seen since it last connected.
#[derive(Debug, Clone, Default)]
pub(crate) struct Log {
    pub(crate) connections: u32,
    pub(crate) news: Vec<u64>,
    pub(crate) escort_enters: u32,
}

pub(crate) struct Parade {
    logs: Arc<Mutex<Vec<Log>>>,
    tasks: JoinSet<()>,
}

fn step(number: u64, is_whole: bool) -> Vec<Op> {
    let mut ops = Vec::from_iter(is_whole.then_some(Op::Resync));
    for player in 0..PLAYERS {
        let x = ((number + player * 23) % 140).abs_diff(70) as f64 / 2.0 + 0.5;
        for (id, y) in [(player, 2.0), (player + PLAYERS, 3.0)] {
            ops.push(if is_whole { spawn(id, x, y) } else { Op::Move(id, [x, y, 0.0]) });
        }
        let settings = PlayerSettings {
            eyes: vec![player],
            channels: vec!["news".into()],
            ..Default::default()
        };
        ops.extend(is_whole.then(|| Op::SetPlayer(player, settings.into())));
    }
    ops.push(Op::Emit(Audience::Channel("news".into()), number.to_be_bytes().into()));
    ops
}

async fn direct(mut authority: Authority) {
    let mut beats = tokio::time::interval(Duration::from_millis(50));
    beats.set_missed_tick_behavior(tokio::time::MissedTickBehavior::Delay);
    for number in 0.. {
        let is_whole = loop {
            tokio::select! {
                biased;
                report = authority.next_report() => if report.unwrap() == Report::Connected {
                    break true;
                },
                _ = beats.tick(), if number > 0 => break false,
            }
        };
        authority.send(step(number, is_whole)).await;
    }
}

async fn march(mut client: Client, player: u64, logs: Arc<Mutex<Vec<Log>>>) {
    loop {
        let events = client.next_frame().await.unwrap().events;
        let log = &mut logs.lock().unwrap()[player as usize];
        for event in events {
            match event {
                Event::Ready => log.connections += 1,
                Event::Message(_, bytes) => {
                    log.news.push(u64::from_be_bytes(bytes.try_into().unwrap()))
                }
                Event::Enter { entity, .. } => {
                    log.escort_enters += u32::from(entity == player + PLAYERS)
                }
                Event::Leave { reason: LeaveReason::Disconnected, .. } => {
                    *log = Log { connections: log.connections, ..Log::default() };
                }
                _ => {}
            }
        }
    }
}

impl Parade {
    /// Everybody dials this one node.
    pub(crate) async fn start(node: &Server) -> Self {
        let logs = Arc::new(Mutex::new(vec![Log::default(); PLAYERS as usize]));
        let mut parade = Self { logs, tasks: JoinSet::new() };
        parade.tasks.spawn(direct(Authority::connect(&node.url, Login::Guest).await.unwrap()));
        for player in 0..PLAYERS {
            let client = Client::connect(&node.url, player).await.unwrap();
            parade.tasks.spawn(march(client, player, parade.logs.clone()));
        }
        parade.go_on(10).await;
        parade
    }

    pub(crate) fn logs(&self) -> Vec<Log> {
        self.logs.lock().unwrap().clone()
    }

    /// Waits until everybody has heard this much more news, and has its escort.
    pub(crate) async fn go_on(&mut self, steps: u64) {
        let latest =
            self.logs().iter().filter_map(|log| log.news.last().copied()).max().unwrap_or(0);
        let (started, is_there) = (Instant::now(), |log: &Log| {
            log.escort_enters > 0 && log.news.last() >= Some(&(latest + steps))
        });
        while !self.logs().iter().all(is_there) {
            assert!(self.tasks.try_join_next().is_none(), "a client gave up");
            assert!(started.elapsed() < PATIENCE, "{:?}", self.logs());
            tokio::time::sleep(Duration::from_millis(20)).await;
        }
    }

    /// Nobody has been cut off, has lost its escort, or has missed any news or heard it twice.
    pub(crate) fn assert_seamless(&self) {
        for log in self.logs() {
            assert_eq!((log.connections, log.escort_enters), (1, 1));
            assert!(log.news.windows(2).all(|pair| pair[0] + 1 == pair[1]), "{:?}", log.news);
        }
    }
}

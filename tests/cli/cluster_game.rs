//! A small game for the cluster tests. Players walk up and down a field, each beside an escort that
//! stays in view, and all receive a numbered message at each step.

use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use purview_client::{
    Audience, Authority, Client, Event, LeaveReason, Login, Op, PlayerSettings, Report,
};
use tokio::task::JoinSet;

use crate::process::{Server, TIMEOUT};
use crate::sockets::spawn;
use crate::test_dir::TestDir;

pub(crate) const PLAYERS: u64 = 6;
pub(crate) const FIELD_ARGS: &str =
    "field.ron --radius 3 --max-speed 10 --tick-rate 20 --linger 0.1";

impl TestDir {
    pub(crate) fn with_field() -> Self {
        let dir = Self::new();
        dir.write("field.ron", "Map(boundary: [Rect((0, 0), (36, 6))])");
        dir
    }

    /// Starts a node, and waits until it has joined. The first to start is the lead.
    pub(crate) fn node(&self, flags: &str) -> Server {
        let mut server = Server::start(self, &format!("{FIELD_ARGS} {flags}"));
        if !server.process.seen.iter().any(|line| line.contains("joined the cluster")) {
            server.process.wait_for("joined the cluster");
        }
        server
    }
}

/// What one player has seen since it last connected.
#[derive(Debug, Clone, Default)]
pub(crate) struct PlayerLog {
    pub(crate) connections: u32,
    pub(crate) messages: Vec<u64>,
    pub(crate) escort_enters: u32,
}

/// A running game. Dropping it disconnects its clients.
pub(crate) struct ClusterGame {
    logs: Arc<Mutex<Vec<PlayerLog>>>,
    tasks: JoinSet<()>,
}

/// The authority's batch for one step: the moves, or for a resync the whole world.
fn batch(number: u64, is_resync: bool) -> Vec<Op> {
    let mut ops = Vec::new();
    if is_resync {
        ops.push(Op::Resync);
    }
    for player in 0..PLAYERS {
        let x = ((number + player * 23) % 140).abs_diff(70) as f64 / 2.0 + 0.5;
        for (id, y) in [(player, 2.0), (player + PLAYERS, 3.0)] {
            ops.push(if is_resync { spawn(id, x, y) } else { Op::Move(id, [x, y, 0.0]) });
        }
        if is_resync {
            let settings = PlayerSettings {
                eyes: vec![player],
                channels: vec!["news".into()],
                ..Default::default()
            };
            ops.push(Op::SetPlayer(player, settings.into()));
        }
    }
    ops.push(Op::Emit(Audience::Channel("news".into()), number.to_be_bytes().into()));
    ops
}

async fn run_authority(mut authority: Authority) {
    let mut timer = tokio::time::interval(Duration::from_millis(50));
    timer.set_missed_tick_behavior(tokio::time::MissedTickBehavior::Delay);
    for number in 0.. {
        let is_resync = loop {
            tokio::select! {
                biased;
                report = authority.next_report() => if report.unwrap() == Report::Connected {
                    break true;
                },
                _ = timer.tick(), if number > 0 => break false,
            }
        };
        authority.send(batch(number, is_resync)).await;
    }
}

async fn run_player(mut client: Client, player: u64, logs: Arc<Mutex<Vec<PlayerLog>>>) {
    loop {
        let events = client.next_frame().await.unwrap().events;
        let log = &mut logs.lock().unwrap()[player as usize];
        for event in events {
            match event {
                Event::Ready => log.connections += 1,
                Event::Message(_, bytes) => {
                    log.messages.push(u64::from_be_bytes(bytes.try_into().unwrap()))
                }
                Event::Enter { entity, .. } => {
                    log.escort_enters += u32::from(entity == player + PLAYERS)
                }
                Event::Leave { reason: LeaveReason::Disconnected, .. } => {
                    *log = PlayerLog { connections: log.connections, ..PlayerLog::default() };
                }
                _ => {}
            }
        }
    }
}

impl ClusterGame {
    /// Connects the authority and every player to this one node.
    pub(crate) async fn start(node: &Server) -> Self {
        let logs = Arc::new(Mutex::new(vec![PlayerLog::default(); PLAYERS as usize]));
        let mut game = Self { logs, tasks: JoinSet::new() };
        game.tasks.spawn(run_authority(Authority::connect(&node.url, Login::Guest).await.unwrap()));
        for player in 0..PLAYERS {
            let client = Client::connect(&node.url, player).await.unwrap();
            game.tasks.spawn(run_player(client, player, game.logs.clone()));
        }
        game.run_for(10).await;
        game
    }

    pub(crate) fn logs(&self) -> Vec<PlayerLog> {
        self.logs.lock().unwrap().clone()
    }

    /// Waits until every player has received the messages of this many more steps, and has its
    /// escort.
    pub(crate) async fn run_for(&mut self, steps: u64) {
        let latest =
            self.logs().iter().filter_map(|log| log.messages.last().copied()).max().unwrap_or(0);
        let started = Instant::now();
        let has_caught_up = |log: &PlayerLog| {
            log.escort_enters > 0 && log.messages.last() >= Some(&(latest + steps))
        };
        while !self.logs().iter().all(has_caught_up) {
            assert!(self.tasks.try_join_next().is_none(), "a client gave up");
            assert!(started.elapsed() < TIMEOUT, "{:?}", self.logs());
            tokio::time::sleep(Duration::from_millis(20)).await;
        }
    }

    /// Asserts that no player was disconnected, lost its escort, or had a message lost or repeated.
    pub(crate) fn assert_seamless(&self) {
        for log in self.logs() {
            assert_eq!((log.connections, log.escort_enters), (1, 1));
            assert!(
                log.messages.windows(2).all(|pair| pair[0] + 1 == pair[1]),
                "{:?}",
                log.messages
            );
        }
    }
}

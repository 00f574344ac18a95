//! Purview's side: a hub that takes one batch a tick, and a replica for each player.

use std::sync::Mutex;
use std::time::{Duration, Instant};

use purview_hub::{FrameSink, Hub, HubConfig, Outgoing};
use purview_protocol::{
    EntitySettings, Hello, Notice, Op, PlayerSettings, RESERVED_IDS, Replica, Request, Role,
};
use purview_space::Interest;

use crate::backend::{Backend, TickStats};
use crate::scene::{Point, Scene, TICK_RATE};

const AUTHORITY: u64 = u64::MAX;

pub(crate) struct Purview {
    hub: Hub,
    replicas: Vec<Replica>,
}

/// Collects a tick's frames, each with its connection.
#[derive(Default)]
struct Frames(Mutex<Vec<(u64, Vec<u8>)>>);

impl FrameSink for Frames {
    fn has_room(&self, _: u64) -> bool {
        true
    }

    fn send(&self, connection: u64, frame: Vec<u8>) {
        self.0.lock().expect("nothing panicked").push((connection, frame));
    }
}

impl Purview {
    pub(crate) fn new(scene: &Scene, interest: Interest) -> anyhow::Result<Self> {
        let mut hub = Hub::new(Some(scene.atlas.clone()), HubConfig::new(interest))?;
        let players = 0..scene.players as u64;
        for id in players.clone() {
            hub.connect(id, &Hello::new(Role::Player, Some(id)));
        }
        let mut replicas = Vec::new();
        for (_, outgoing) in hub.take_outgoing() {
            if let Outgoing::Message(bytes) = outgoing
                && let Ok(Notice::Welcome(welcome)) = Notice::decode(&bytes)
            {
                replicas.push(Replica::new(welcome.precision));
            }
        }

        let spawn =
            |(id, &[x, y]): (u64, &Point)| Op::spawn(id, [x, y, 0.0], EntitySettings::default());
        let set_player = |id: u64| {
            Op::SetPlayer(id, PlayerSettings { eyes: vec![id], ..Default::default() }.into())
        };
        // The map's items are removed, because bevy_replicon's side does not have them.
        let items = RESERVED_IDS.take(scene.atlas.items().len()).map(Op::Despawn);
        let ops = (0..).zip(&scene.steps[0]).map(spawn).chain(players.map(set_player)).chain(items);
        hub.connect(AUTHORITY, &Hello::new(Role::Authority, None));
        hub.request(AUTHORITY, Request::Batch(0, ops.collect()));
        Ok(Self { hub, replicas })
    }
}

impl Backend for Purview {
    fn tick(&mut self, positions: &[Point]) -> TickStats {
        let started = Instant::now();
        let frames = Frames::default();
        let moves = (0..).zip(positions).map(|(id, &[x, y])| Op::Move(id, [x, y, 0.0]));
        self.hub.request(AUTHORITY, Request::Batch(0, moves.collect()));
        self.hub.tick(Duration::from_secs_f64(TICK_RATE.recip()));
        let bytes = self.hub.deliver(&frames).bytes;
        self.hub.take_outgoing().for_each(drop);
        let time = started.elapsed();

        for (player, frame) in frames.0.into_inner().expect("nothing panicked") {
            self.replicas[player as usize].apply(&frame).expect("the frame keeps the rules");
        }
        TickStats {
            time,
            bytes,
            held: self.replicas.iter().map(|replica| replica.iter().count()).sum(),
        }
    }
}

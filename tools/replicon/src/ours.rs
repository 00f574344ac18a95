//! Purview's server, from a batch to the frames.

use std::sync::Mutex;
use std::time::{Duration, Instant};

use purview_protocol::{
    Hello, Notice, Op, PlayerSettings, RESERVED_IDS, Replica, Request, Role, Traits,
};
use purview_server::{Config, Hub, Letter, Outlet};
use purview_space::Interest;

use crate::scene::{Place, Scene, TICK_RATE};
use crate::{Contestant, Tick};

const AUTHORITY: u64 = u64::MAX;

pub(crate) struct Purview {
    hub: Hub,
    replicas: Vec<Replica>,
}

#[derive(Default)]
struct Frames(Mutex<Vec<(u64, Vec<u8>)>>);

impl Outlet for Frames {
    fn has_room(&self, _: u64) -> bool {
        true
    }

    fn send(&self, connection: u64, frame: Vec<u8>) {
        self.0.lock().expect("nothing panicked").push((connection, frame));
    }
}

impl Purview {
    pub(crate) fn new(scene: &Scene, interest: Interest) -> anyhow::Result<Self> {
        let mut hub = Hub::new(Some(scene.atlas.clone()), Config::new(interest))?;
        let players = 0..scene.players as u64;
        players.clone().for_each(|id| hub.connect(id, &Hello::new(Role::Player, Some(id))));
        let replica = |(_, letter): (u64, Letter)| match letter {
            Letter::Message(bytes) => match Notice::decode(&bytes) {
                Ok(Notice::Welcome(welcome)) => Some(Replica::new(welcome.precision)),
                _ => None,
            },
            Letter::Goodbye(_) => None,
        };
        let replicas = hub.mail().filter_map(replica).collect();

        let spawn = |(id, &[x, y]): (u64, &Place)| Op::spawn(id, [x, y, 0.0], Traits::default());
        let enrol = |id: u64| {
            Op::SetPlayer(id, PlayerSettings { eyes: vec![id], ..Default::default() }.into())
        };
        // The other side has none of the map's items.
        let items = RESERVED_IDS.take(scene.atlas.items().len()).map(Op::Despawn);
        let ops = (0..).zip(&scene.steps[0]).map(spawn).chain(players.map(enrol)).chain(items);
        hub.connect(AUTHORITY, &Hello::new(Role::Authority, None));
        hub.request(AUTHORITY, Request::Batch(0, ops.collect()));
        Ok(Self { hub, replicas })
    }
}

impl Contestant for Purview {
    fn tick(&mut self, places: &[Place]) -> Tick {
        let (started, frames) = (Instant::now(), Frames::default());
        let moves = (0..).zip(places).map(|(id, &[x, y])| Op::Move(id, [x, y, 0.0]));
        self.hub.request(AUTHORITY, Request::Batch(0, moves.collect()));
        self.hub.tick(Duration::from_secs_f64(TICK_RATE.recip()));
        let bytes = self.hub.deliver(&frames).bytes;
        self.hub.mail().for_each(drop);
        let time = started.elapsed();

        for (player, frame) in frames.0.into_inner().expect("nothing panicked") {
            self.replicas[player as usize].apply(&frame).expect("the frame keeps the rules");
        }
        Tick { time, bytes, held: self.replicas.iter().map(|it| it.iter().count()).sum() }
    }
}

//! A hub, with an authority and players who read all that it sends.

use std::collections::BTreeMap;
use std::sync::Mutex;
use std::time::Duration;

use purview_protocol::{
    Event, Goodbye, Held, Hello, Notice, Op, Replica, Report, Request, Role, Welcome,
};
use purview_server::{Config, Hub, Letter, Outlet};

use crate::{HALL, bare, enrol, spawn_with};

pub(crate) struct Table {
    pub(crate) hub: Hub,
    pub(crate) authority: u64,
    pub(crate) seats: BTreeMap<u64, Seat>,
    pub(crate) reports: Vec<Report>,
    /// By connection.
    pub(crate) goodbyes: BTreeMap<u64, Goodbye>,
    pub(crate) is_out_of_time: bool,
    connections: u64,
}

#[derive(Default)]
pub(crate) struct Seat {
    pub(crate) connection: u64,
    pub(crate) welcome: Option<Welcome>,
    pub(crate) replica: Option<Replica>,
    /// Those of the last tick.
    pub(crate) events: Vec<Event>,
    /// The size of the last tick's frame.
    pub(crate) bytes: usize,
    pub(crate) is_stalled: bool,
}

struct Pigeonholes {
    stalled: Vec<u64>,
    is_out_of_time: bool,
    frames: Mutex<Vec<(u64, Letter)>>,
}

impl Outlet for Pigeonholes {
    fn has_room(&self, connection: u64) -> bool {
        !self.stalled.contains(&connection)
    }

    fn send(&self, connection: u64, frame: Vec<u8>) {
        self.frames.lock().unwrap().push((connection, Letter::Message(frame)));
    }

    fn is_out_of_time(&self) -> bool {
        self.is_out_of_time
    }
}

impl Table {
    pub(crate) fn new(config: Config) -> Self {
        let hub = Hub::new(Some(HALL.clone()), config).unwrap();
        let (authority, seats, reports, goodbyes, is_out_of_time, connections) = Default::default();
        let mut table =
            Self { hub, authority, seats, reports, goodbyes, is_out_of_time, connections };
        table.connect_authority();
        table
    }

    /// Players 1, 2 and so on, each with an avatar of the same id at one of these places.
    pub(crate) fn with_players(places: &[f64]) -> Self {
        Self::new(bare(8.0)).seating(places)
    }

    pub(crate) fn seating(mut self, places: &[f64]) -> Self {
        for (player, &x) in (1..).zip(places) {
            self.send([spawn_with(player, x, |it| it.owner = Some(player)), enrol(player, |_| ())]);
            self.join(player);
        }
        self.tick();
        self.reports.clear();
        self
    }

    pub(crate) fn connect(&mut self, role: Role, player: Option<u64>) -> u64 {
        self.connections += 1;
        self.hub.connect(self.connections, &Hello::new(role, player));
        self.connections
    }

    pub(crate) fn connect_authority(&mut self) {
        self.authority = self.connect(Role::Authority, None);
        self.read_mail();
    }

    pub(crate) fn join(&mut self, player: u64) {
        let connection = self.connect(Role::Player, Some(player));
        self.seats.insert(player, Seat { connection, ..Seat::default() });
        self.read_mail();
    }

    pub(crate) fn part(&mut self, player: u64) {
        self.hub.disconnect(self.seats.remove(&player).unwrap().connection);
        self.read_mail();
    }

    pub(crate) fn stall(&mut self, player: u64, is_stalled: bool) {
        self.seats.get_mut(&player).unwrap().is_stalled = is_stalled;
    }

    pub(crate) fn ask(&mut self, player: u64, request: Request) {
        self.hub.request(self.seats[&player].connection, request);
        self.read_mail();
    }

    /// Sends a batch, and gives the place of the op that was refused and the reason, if one was.
    pub(crate) fn attempt(&mut self, ops: impl Into<Vec<Op>>) -> Option<(u64, String)> {
        let bytes = Request::Batch(9, ops.into()).encode();
        self.hub.request(self.authority, Request::decode(&bytes).unwrap());
        self.read_mail();
        match self.reports.pop() {
            Some(Report::Applied(9, _)) => None,
            Some(Report::Refused { batch: 9, op, reason }) => Some((op, reason)),
            other => panic!("a batch was answered with {other:?}"),
        }
    }

    pub(crate) fn send(&mut self, ops: impl Into<Vec<Op>>) {
        assert_eq!(self.attempt(ops), None);
    }

    /// Sends a batch, ticks, and gives what player 1 learnt.
    pub(crate) fn play(&mut self, ops: impl Into<Vec<Op>>) -> Vec<Event> {
        self.send(ops);
        self.tick();
        self.events(1).to_vec()
    }

    pub(crate) fn tick(&mut self) {
        self.seats.values_mut().for_each(|seat| (seat.events, seat.bytes) = (Vec::new(), 0));
        let stalled = self.seats.values().filter(|seat| seat.is_stalled);
        let stalled = Vec::from_iter(stalled.map(|seat| seat.connection));
        let outlet =
            Pigeonholes { stalled, is_out_of_time: self.is_out_of_time, frames: Mutex::default() };
        self.hub.tick(Duration::from_millis(100));
        self.hub.deliver(&outlet);
        self.read(outlet.frames.into_inner().unwrap());
        self.read_mail();
    }

    pub(crate) fn read_mail(&mut self) {
        let mail = self.hub.mail().collect();
        self.read(mail);
    }

    fn read(&mut self, letters: Vec<(u64, Letter)>) {
        for (connection, letter) in letters {
            let bytes = match letter {
                Letter::Message(bytes) => bytes,
                Letter::Goodbye(goodbye) => {
                    self.goodbyes.insert(connection, goodbye);
                    continue;
                }
            };
            let seat = self.seats.values_mut().find(|seat| seat.connection == connection);
            match (Notice::decode(&bytes).unwrap(), seat) {
                (Notice::Report(report), None) => self.reports.push(report),
                (Notice::Welcome(_), None) => {}
                (Notice::Frame | Notice::View(_), None) if connection != self.authority => {}
                (Notice::Welcome(welcome), Some(seat)) => {
                    seat.welcome = Some(welcome);
                    seat.replica = Some(Replica::new(welcome.precision));
                }
                (Notice::Frame, Some(seat)) => {
                    assert_eq!(seat.bytes, 0, "two frames in a tick");
                    seat.events = seat.replica.as_mut().unwrap().apply(&bytes).unwrap().events;
                    seat.bytes = bytes.len();
                }
                (notice, _) => panic!("{notice:?} went to the wrong client"),
            }
        }
    }

    pub(crate) fn events(&self, player: u64) -> &[Event] {
        &self.seats[&player].events
    }

    pub(crate) fn replica(&self, player: u64) -> &Replica {
        self.seats[&player].replica.as_ref().unwrap()
    }

    /// The ids of what a player holds, in order.
    pub(crate) fn holds(&self, player: u64) -> Vec<u64> {
        let mut ids = Vec::from_iter(self.replica(player).iter().map(|held| held.entity));
        ids.sort_unstable();
        ids
    }

    pub(crate) fn held(&self, player: u64, entity: u64) -> &Held {
        self.replica(player).get(entity).unwrap()
    }

    /// The values that a player has of an entity's attributes, in order of number.
    pub(crate) fn knows(&self, player: u64, entity: u64) -> Vec<&str> {
        let values = (0..64).filter_map(|number| self.held(player, entity).attribute(number));
        values.map(|value| str::from_utf8(value).unwrap()).collect()
    }
}

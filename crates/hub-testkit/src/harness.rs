//! Runs a hub in virtual time, with an authority and players who decode all that it sends.

use std::collections::BTreeMap;

use purview_hub::{Hub, HubConfig, Outgoing};
use purview_protocol::{
    Event, Goodbye, Held, Hello, Notice, Op, Replica, Report, Request, Role, VERSION, Welcome,
};
use purview_space::Atlas;

use crate::ops::{set_player, spawn_with};
use crate::sink::RecordingSink;
use crate::world::{STEP, World, sight_only};

/// The number that every batch is sent with.
const BATCH: u64 = 9;

/// A hub and its clients.
pub struct Harness {
    /// The hub under test.
    pub hub: Hub,
    /// The authority's connection.
    pub authority: u64,
    /// The players who have joined, by id.
    pub players: BTreeMap<u64, TestPlayer>,
    /// What the authority has been told, except for the answers to its batches.
    pub reports: Vec<Report>,
    /// The goodbyes that have been sent, by connection.
    pub goodbyes: BTreeMap<u64, Goodbye>,
    /// Makes every tick seem late.
    pub is_out_of_time: bool,
    /// The version of the protocol that new connections speak.
    pub version: u64,
    last_connection: u64,
}

/// One player's client.
#[derive(Default)]
pub struct TestPlayer {
    /// The player's connection.
    pub connection: u64,
    /// The welcome, once it has come.
    pub welcome: Option<Welcome>,
    /// The events of the last tick.
    pub events: Vec<Event>,
    /// The size of the last tick's frame, or 0 if there was none.
    pub frame_bytes: usize,
    /// Makes the connection take no frames.
    pub is_stalled: bool,
    replica: Option<Replica>,
}

impl Harness {
    /// Makes a hub on the flat map, and connects its authority.
    pub fn new(config: HubConfig) -> Self {
        Self::on(World::Flat.atlas(), config)
    }

    /// Makes a hub on any map or level, and connects its authority.
    pub fn on(atlas: Atlas, config: HubConfig) -> Self {
        let mut harness = Self {
            hub: Hub::new(Some(atlas), config).unwrap(),
            authority: 0,
            players: BTreeMap::new(),
            reports: Vec::new(),
            goodbyes: BTreeMap::new(),
            is_out_of_time: false,
            version: VERSION,
            last_connection: 0,
        };
        harness.connect_authority();
        harness
    }

    /// Makes a [sight-only](sight_only) hub with a radius of 8, and [adds players](Self::add_players).
    pub fn with_players(positions: &[f64]) -> Self {
        Self::new(sight_only(8.0)).add_players(positions)
    }

    /// Adds players 1, 2 and so on, each with an avatar of the same id at one of these x, and ticks.
    pub fn add_players(mut self, positions: &[f64]) -> Self {
        for (player, &x) in (1..).zip(positions) {
            let avatar = spawn_with(player, x, |avatar| avatar.owner = Some(player));
            self.send([avatar, set_player(player)]);
            self.join(player);
        }
        self.tick();
        self.reports.clear();
        self
    }

    /// Says hello on a new connection, and returns that connection.
    pub fn connect(&mut self, role: Role, player: Option<u64>) -> u64 {
        self.last_connection += 1;
        let mut hello = Hello::new(role, player);
        hello.version = self.version;
        self.hub.connect(self.last_connection, &hello);
        self.last_connection
    }

    /// Gives the authority a new connection.
    pub fn connect_authority(&mut self) {
        self.authority = self.connect(Role::Authority, None);
        self.read_outgoing();
    }

    /// Connects a player, with nothing held.
    pub fn join(&mut self, player: u64) {
        let connection = self.connect(Role::Player, Some(player));
        self.players.insert(player, TestPlayer { connection, ..TestPlayer::default() });
        self.read_outgoing();
    }

    /// Closes a player's connection.
    pub fn disconnect(&mut self, player: u64) {
        self.hub.disconnect(self.players.remove(&player).unwrap().connection);
        self.read_outgoing();
    }

    /// Makes a player stop or start reading.
    pub fn set_stalled(&mut self, player: u64, is_stalled: bool) {
        self.players.get_mut(&player).unwrap().is_stalled = is_stalled;
    }

    /// Sends a request from a player.
    pub fn request(&mut self, player: u64, request: Request) {
        self.hub.request(self.players[&player].connection, request);
        self.read_outgoing();
    }

    /// Sends a batch. If it is refused, the error has the index of the bad op and the reason.
    pub fn try_send(&mut self, ops: impl Into<Vec<Op>>) -> Result<(), (u64, String)> {
        let bytes = Request::Batch(BATCH, ops.into()).encode();
        self.hub.request(self.authority, Request::decode(&bytes).unwrap());
        self.read_outgoing();
        match self.reports.pop() {
            Some(Report::Applied(BATCH, _)) => Ok(()),
            Some(Report::Refused { batch: BATCH, op, reason }) => Err((op, reason)),
            other => panic!("a batch was answered with {other:?}"),
        }
    }

    /// Sends a batch that must be applied.
    pub fn send(&mut self, ops: impl Into<Vec<Op>>) {
        self.try_send(ops).unwrap();
    }

    /// Sends a batch, ticks, and returns the events of player 1.
    pub fn step(&mut self, ops: impl Into<Vec<Op>>) -> Vec<Event> {
        self.send(ops);
        self.tick();
        self.events(1).to_vec()
    }

    /// Ticks, and has the clients read what they are sent.
    pub fn tick(&mut self) {
        let mut sink = RecordingSink::default();
        sink.is_out_of_time = self.is_out_of_time;
        for player in self.players.values_mut() {
            player.events.clear();
            player.frame_bytes = 0;
            if player.is_stalled {
                sink.stalled.push(player.connection);
            }
        }
        self.hub.tick(STEP);
        self.hub.deliver(&sink);
        self.read(sink.into_outgoing());
        self.read_outgoing();
    }

    /// Ticks several times.
    pub fn tick_times(&mut self, count: usize) {
        for _ in 0..count {
            self.tick();
        }
    }

    /// Has the clients read everything but frames that the hub has for them.
    pub fn read_outgoing(&mut self) {
        let outgoing = self.hub.take_outgoing().collect();
        self.read(outgoing);
    }

    fn read(&mut self, outgoing: Vec<(u64, Outgoing)>) {
        for (connection, item) in outgoing {
            match item {
                Outgoing::Message(bytes) => self.read_message(connection, &bytes),
                Outgoing::Goodbye(goodbye) => {
                    self.goodbyes.insert(connection, goodbye);
                }
            }
        }
    }

    fn read_message(&mut self, connection: u64, bytes: &[u8]) {
        let player = self.players.values_mut().find(|player| player.connection == connection);
        match (Notice::decode(bytes).unwrap(), player) {
            (Notice::Report(report), None) => self.reports.push(report),
            (Notice::Welcome(_), None) => {}
            // An observer's frames and pages are not checked here.
            (Notice::Frame | Notice::View(_), None) if connection != self.authority => {}
            (Notice::Welcome(welcome), Some(player)) => {
                player.welcome = Some(welcome);
                player.replica = Some(Replica::new(welcome.precision));
            }
            (Notice::Frame, Some(player)) => {
                assert_eq!(player.frame_bytes, 0, "two frames in a tick");
                player.events = player.replica.as_mut().unwrap().apply(bytes).unwrap().events;
                player.frame_bytes = bytes.len();
            }
            (notice, _) => panic!("{notice:?} went to the wrong client"),
        }
    }

    /// A player's events of the last tick.
    pub fn events(&self, player: u64) -> &[Event] {
        &self.players[&player].events
    }

    /// The goodbye that a player has been sent.
    pub fn goodbye(&self, player: u64) -> &Goodbye {
        &self.goodbyes[&self.players[&player].connection]
    }

    /// A player's copy of what it holds.
    pub fn replica(&self, player: u64) -> &Replica {
        self.players[&player].replica.as_ref().unwrap()
    }

    /// The ids of the entities that a player holds, in order.
    pub fn held_ids(&self, player: u64) -> Vec<u64> {
        let mut ids: Vec<u64> = self.replica(player).iter().map(|held| held.entity).collect();
        ids.sort_unstable();
        ids
    }

    /// The entities that left a player at the last tick, as they last were.
    pub fn departed(&self, player: u64) -> &[Held] {
        if self.players[&player].frame_bytes == 0 { &[] } else { self.replica(player).departed() }
    }

    /// A player's copy of an entity that it holds.
    pub fn held(&self, player: u64, entity: u64) -> &Held {
        self.replica(player).get(entity).unwrap()
    }

    /// The values that a player has of an entity's attributes, in order of number.
    pub fn attributes(&self, player: u64, entity: u64) -> Vec<&str> {
        let values = (0..64).filter_map(|number| self.held(player, entity).attribute(number));
        values.map(|value| str::from_utf8(value).unwrap()).collect()
    }
}

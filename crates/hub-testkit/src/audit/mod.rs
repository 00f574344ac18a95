//! Checks all that a server sends against the model.

mod frames;
mod memories;
mod messages;
mod reports;

use std::collections::BTreeMap;

use purview_protocol::{Event, Held, Replica, Report};

use frames::FrameAudit;
use memories::MemoryModel;
pub use reports::Tracked;

use crate::model::{EntityView, Model, Sight, memories_of, view_of};
use crate::tally::Tally;
use crate::timeline::Timeline;

/// The features that a game uses are counted once in this many ticks, since that is slow.
const SAMPLING_PERIOD: u64 = 10;

/// Counts that a dozen random games pass if they exercise every rule.
pub const RULE_FLOORS: [(&str, usize); 20] = [
    ("views that stealth changed", 150),
    ("views that detection changed", 15),
    ("views that a range changed", 40),
    ("views that a group changed", 5),
    ("views that a distance changed", 20),
    ("views that spectating changed", 100),
    ("held pairs of version 1", 3000),
    ("emissions seen", 200),
    ("emissions heard roughly", 40),
    ("emissions heard from nowhere", 40),
    ("messages copied to spectators", 20),
    ("required memories", 5000),
    ("required memories of spectators", 1000),
    ("memories ended", 500),
    ("entities in answers", 300),
    ("players in answers", 60),
    ("clear lines", 30),
    ("blocked lines", 20),
    ("reports of sight", 1000),
    ("reports of holders", 500),
];

/// Follows one server, and panics if a client gets too much or too little.
#[derive(Default)]
pub struct Audit {
    /// What has been checked.
    pub tally: Tally,
    connections: BTreeMap<u64, Connection>,
    memories: MemoryModel,
    tracked: Tracked,
    tick: u64,
}

#[derive(Default)]
struct Connection {
    frames: FrameAudit,
    /// By entity id, what the player could remember at the last tick.
    memories: BTreeMap<u64, Vec<Option<EntityView>>>,
    /// The same over all the ticks so far.
    past_memories: BTreeMap<u64, Vec<EntityView>>,
}

impl Audit {
    /// Gives a player a new connection, in place of any other.
    pub fn join(&mut self, player: u64, version: u64, model: &mut Model) {
        self.leave(player, model);
        model.connected.insert(player, version);
        self.connections.insert(player, Connection::default());
    }

    /// Takes a player's connection away.
    pub fn leave(&mut self, player: u64, model: &mut Model) {
        model.connected.remove(&player);
        self.connections.remove(&player);
        if !model.has_player(player) {
            self.memories.excuse(player, true);
        }
    }

    /// Notes the death of a node that may have worked out what a player holds.
    pub fn lose_node_of(&mut self, player: u64, was_lead: bool) {
        self.memories.excuse(player, was_lead);
    }

    /// Adds what each player is entitled to from one tick, whose ops have left the game as `end`.
    pub fn expect(&mut self, timeline: &Timeline, end: &Model) {
        self.memories.tick(timeline, end);
        for (&player, connection) in &mut self.connections {
            connection.frames.expect(player, timeline, end);
            connection.memories = self.memories.allowed(player, end);
            for (&id, views) in &connection.memories {
                let past = connection.past_memories.entry(id).or_default();
                for view in views.iter().flatten() {
                    if !past.contains(view) {
                        past.push(view.clone());
                    }
                }
            }
        }
        self.tick += 1;
        if self.tick.is_multiple_of(SAMPLING_PERIOD) {
            end.count_features(&mut self.tally);
        }
    }

    /// Panics if a player's frame leaks anything, or if a leave, a last state or a message is missing.
    /// `departed` has the entities that left in the frame.
    pub fn check_frame(
        &mut self,
        player: u64,
        events: &[Event],
        replica: &Replica,
        departed: &[Held],
    ) {
        let Connection { frames, past_memories, .. } = self.connections.get_mut(&player).unwrap();
        frames.check(events, replica, departed, &mut self.tally);
        for (id, view) in memories_of(replica) {
            let was_allowed = past_memories.get(&id).is_some_and(|it| it.contains(&view));
            assert!(was_allowed, "leaked a memory of {id} to player {player}: {view:?}");
            assert!(replica.get(id).is_none(), "{id} is both held and remembered");
        }
        self.tally.add(
            "memories ended",
            events.iter().filter(|it| matches!(it, Event::Forget(_))).count(),
        );
    }

    /// Panics unless a player has the newest state of all that it must hold.
    pub fn check_held(&mut self, player: u64, replica: &Replica, model: &Model) {
        let (actual, expected) = (view_of(replica), model.view(player, Sight::AtTick));
        for (id, view) in &expected {
            assert_eq!(actual.get(id), Some(view), "{id} is late for player {player}");
        }
        let kind =
            if model.speaks_version_1(player) { "held pairs of version 1" } else { "held pairs" };
        self.tally.add(kind, expected.len());
    }

    /// Panics unless a player remembers just what it should.
    pub fn check_memories(&mut self, player: u64, replica: &Replica, model: &Model) {
        let mut actual = memories_of(replica);
        let is_spectator = model.spectators.contains_key(&player);
        for (id, allowed) in &self.connections[&player].memories {
            let memory = actual.remove(id);
            assert!(
                allowed.contains(&memory),
                "player {player} remembers {id} as {memory:?}, not {allowed:?}"
            );
            let kind =
                if is_spectator { "required memories of spectators" } else { "required memories" };
            self.tally.add(kind, usize::from(!allowed.contains(&None)));
        }
        assert!(actual.is_empty(), "player {player} should not remember {actual:?}");
    }

    /// Checks all that the authority has been told since the last tick.
    pub fn check_reports(&mut self, reports: &[Report], timeline: &Timeline, end: &Model) {
        self.tracked.read(reports);
        reports::check(reports, &self.tracked, timeline, end, &mut self.tally);
    }

    /// How often a player has been told on its connection that it is ready.
    pub fn ready_count(&self, player: u64) -> u32 {
        self.connections[&player].frames.ready_count
    }
}

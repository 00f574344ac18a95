//! Who is connected, and what happens when a client comes or goes.

use std::collections::BTreeMap;
use std::time::Duration;

use foldhash::HashMap;
use purview_protocol::{
    DisconnectReason, Goodbye, Hello, Notice, RESERVED_IDS, Report, Role, Welcome,
};
use purview_space::Stance;
use purview_space::realm::{Player, RealmError};

use super::corners::Steps;
use super::ledger::Ledger;
use crate::config::HubConfig;
use crate::game::{Fact, Game};
use crate::output::Outgoing;

/// Look-ahead changes in steps of this many seconds, since each change has the player's pairs retested.
const LOOK_AHEAD_STEP: f64 = 0.025;

/// A game, with the authority and the players who are connected to it.
#[derive(Debug)]
pub struct Sessions {
    /// The game that requests act on.
    pub game: Game,
    pub(crate) config: HubConfig,
    pub(crate) tick: u64,
    pub(crate) outgoing: Vec<(u64, Outgoing)>,
    /// The sum of the steps so far, in seconds.
    pub(super) time: f64,
    /// The authority's connection.
    pub(super) authority: Option<u64>,
    pub(super) by_player: HashMap<u64, Session>,
    /// What the authority has been told of each avatar whose stance follows its player's request.
    pub(super) reported_stances: BTreeMap<u64, Stance>,
    pub(super) steps: Steps,
    pub(super) ledger: Ledger,
    player_by_connection: HashMap<u64, u64>,
    /// The next of the reserved ids to give to a player or an avatar.
    next_id: u64,
    departed: Vec<u64>,
}

/// One connected player.
#[derive(Debug)]
pub(super) struct Session {
    connection: u64,
    /// The id that its avatar gets, if it spawns one for itself.
    pub(super) avatar: u64,
    /// The game time at which its moves so far would end, if it made them at top speed.
    pub(super) walked_until: f64,
    look_ahead: f64,
}

impl Sessions {
    /// Takes a new game, and spawns the items of its map in it.
    pub fn new(mut game: Game, config: HubConfig) -> Result<Self, RealmError> {
        game.spawn_map_items()?;
        Ok(Self {
            next_id: RESERVED_IDS.start + game.realm.entity_count() as u64,
            game,
            config,
            tick: 0,
            outgoing: Vec::new(),
            time: 0.0,
            authority: None,
            by_player: HashMap::default(),
            player_by_connection: HashMap::default(),
            reported_stances: BTreeMap::new(),
            steps: Steps::default(),
            ledger: Ledger::default(),
            departed: Vec::new(),
        })
    }

    /// The settings that the sessions were made with.
    pub fn config(&self) -> &HubConfig {
        &self.config
    }

    /// The number of the last tick.
    pub fn last_tick(&self) -> u64 {
        self.tick
    }

    /// The sum of the steps so far, in seconds.
    pub fn time(&self) -> f64 {
        self.time
    }

    pub(crate) fn player(&self, connection: u64) -> Option<u64> {
        self.player_by_connection.get(&connection).copied()
    }

    /// A player's connection, if it has one.
    pub fn connection(&self, player: u64) -> Option<u64> {
        self.by_player.get(&player).map(|session| session.connection)
    }

    /// Ends a step of this length. Once its changes have been passed on, [`Sessions::begin_step`] must follow.
    pub fn tick(&mut self, step: Duration) {
        self.tick += 1;
        self.time += step.as_secs_f64();
        for player in std::mem::take(&mut self.game.reset_players) {
            let is_in_use = self.by_player.contains_key(&player)
                || self.game.configured_players.contains_key(&player);
            if !is_in_use {
                self.game.realm.remove_player(player);
            }
        }
        self.game.update_avatar_stances();
        self.report_stances();
        self.game.tick(step);
    }

    /// Raises the number of the last tick to at least this, to carry on from an earlier server.
    pub fn skip_to_tick(&mut self, tick: u64) {
        self.tick = self.tick.max(tick);
    }

    /// Leaves this many ids unused, since an earlier server may have given them out.
    pub fn skip_ids(&mut self, count: u64) {
        self.next_id += count;
    }

    /// Keeps an id from being given out. A player from an earlier server may bring one that is ahead
    /// of `next_id`.
    fn reserve(&mut self, id: u64) {
        if (self.next_id..self.next_id + (1 << 32)).contains(&id) {
            self.next_id = id + 1;
        }
    }

    /// Welcomes a connection that has said hello, and closes any older one of the same client.
    ///
    /// It returns `None`, and queues a goodbye, if the players and `observer_count` fill the server.
    pub fn connect(
        &mut self,
        connection: u64,
        hello: &Hello,
        observer_count: usize,
    ) -> Option<Welcome> {
        let avatar = self.next_id;
        let player = hello.player.unwrap_or(avatar);
        self.reserve(avatar);
        self.reserve(player);

        let replaced = match hello.role {
            Role::Authority => self.authority,
            Role::Player => self.connection(player),
            _ => None,
        };
        if let Some(old) = replaced {
            self.close(
                old,
                Goodbye::new(DisconnectReason::Replaced, "another connection took its place"),
            );
        }
        let limit = self.config.limits.connections;
        if hello.role != Role::Authority && self.by_player.len() + observer_count >= limit {
            let detail = format!("the server takes at most {limit} connections");
            self.close(connection, Goodbye::new(DisconnectReason::Full, detail));
            return None;
        }

        let welcome = self.game.complete_welcome(self.config.welcome(player, avatar), hello);
        self.outgoing.push((connection, Outgoing::Message(Notice::Welcome(welcome).encode())));
        match hello.role {
            Role::Authority => self.add_authority(connection),
            Role::Player => self.add_player(connection, player, avatar),
            _ => {}
        }
        Some(welcome)
    }

    /// Adds a player whom an earlier server welcomed with these ids. It is sent no second welcome.
    pub fn restore_player(&mut self, connection: u64, player: u64, avatar: u64) {
        self.reserve(player);
        self.reserve(avatar);
        self.add_player(connection, player, avatar);
    }

    fn add_authority(&mut self, connection: u64) {
        self.authority = Some(connection);
        self.reported_stances.clear();
        self.game.questions.clear();
        self.ledger.drop_questions();
        self.report(Report::Connected);
        for player in self.game.realm.players() {
            if self.by_player.contains_key(&player) {
                self.report(Report::Joined(player));
            }
        }
        for fact in self.ledger.facts() {
            self.report_fact(fact, true);
        }
    }

    fn add_player(&mut self, connection: u64, player: u64, avatar: u64) {
        if self.game.realm.player(player).is_none() {
            self.game.set_player(player, Player::default());
        }
        let look_ahead = self.config.interest.look_ahead;
        self.game.realm.set_look_ahead(player, look_ahead);
        // A new session has only one tick of walking saved up, or reconnecting would be a speed hack.
        let saved = if self.steps.has_begun(player) { 0.0 } else { self.config.tick_rate.recip() };
        let walked_until = self.time - saved;
        self.by_player.insert(player, Session { connection, avatar, walked_until, look_ahead });
        self.player_by_connection.insert(connection, player);
        self.report(Report::Joined(player));
        for fact in self.ledger.facts_of_player(player) {
            self.report_fact(fact, true);
        }
    }

    /// Forgets a connection, and despawns any avatar that its player spawned for itself.
    pub fn disconnect(&mut self, connection: u64) {
        if self.authority == Some(connection) {
            self.authority = None;
        }
        let Some(player) = self.player_by_connection.remove(&connection) else { return };
        self.despawn_avatar(player);
        // The next connection may be a new program, which would not know that it is crouching.
        self.game.request_stance(player, Stance::default()).expect("the default is valid");
        for fact in self.ledger.facts_of_player(player) {
            self.report_fact(fact, false);
        }
        self.by_player.remove(&player);
        self.steps.drop_waiting(player);
        self.departed.push(player);
        if !self.game.configured_players.contains_key(&player) {
            self.game.realm.remove_player(player);
        }
        self.report(Report::Left(player));
    }

    /// Forgets a connection, and queues a goodbye for it.
    pub fn close(&mut self, connection: u64, goodbye: Goodbye) {
        self.disconnect(connection);
        self.outgoing.push((connection, Outgoing::Goodbye(goodbye)));
    }

    /// Takes a new measurement of a connection's round trip, which sets its player's look-ahead.
    pub fn round_trip(&mut self, connection: u64, time: Duration) {
        let Some(player) = self.player(connection) else { return };
        let Some(session) = self.by_player.get_mut(&player) else { return };
        let seconds = time.as_secs_f64();
        // Look-ahead rises at once but falls only by a clear margin, so that jitter does not move it.
        if seconds > session.look_ahead || seconds < session.look_ahead - 2.0 * LOOK_AHEAD_STEP {
            let min = self.config.interest.look_ahead;
            let max = self.config.max_look_ahead.max(min);
            let steps = ((seconds - min) / LOOK_AHEAD_STEP).ceil().max(0.0);
            session.look_ahead = (min + steps * LOOK_AHEAD_STEP).min(max);
            self.game.realm.set_look_ahead(player, session.look_ahead);
        }
    }

    /// Takes the welcomes, reports and goodbyes that are waiting to be sent, each with its connection.
    pub fn take_outgoing(&mut self) -> Vec<(u64, Outgoing)> {
        std::mem::take(&mut self.outgoing)
    }

    /// Takes the players who have left since the last call, whose feeds should now be closed.
    pub fn take_departed(&mut self) -> Vec<u64> {
        std::mem::take(&mut self.departed)
    }

    /// Reports that a fact has begun or ceased to be so, unless it is of a player who is not connected.
    pub(super) fn report_fact(&mut self, fact: Fact, is_true: bool) {
        match fact {
            Fact::Sees { eye, entity } => {
                self.report(Report::SightChanged { eye, entity, sees: is_true })
            }
            Fact::Holds { player, entity } if self.by_player.contains_key(&player) => {
                self.report(Report::HolderChanged { entity, player, holds: is_true })
            }
            Fact::Holds { .. } => {}
        }
    }

    /// Tells the authority something, if it is connected.
    pub(super) fn report(&mut self, report: Report) {
        if let Some(authority) = self.authority {
            self.outgoing.push((authority, Outgoing::Message(Notice::Report(report).encode())));
        }
    }
}

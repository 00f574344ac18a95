//! The authority and the players: who is connected, and what they ask of the game.

mod avatars;

use std::time::Duration;

use foldhash::HashMap;
use purview_protocol::{
    Farewell, Goodbye, Hello, Notice, RESERVED_IDS, Report, Request, Role, Source, Welcome,
};
use purview_space::realm::Player;

use crate::game::{Game, Item, Recipients};
use crate::{Config, Letter, Movement};

/// Look-ahead changes in steps of this many seconds, since each change has a player's pairs judged.
const LOOK_AHEAD_STEP: f64 = 0.025;

#[derive(Debug)]
pub(crate) struct Lobby {
    pub(crate) game: Game,
    pub(crate) config: Config,
    pub(crate) tick: u64,
    /// The sum of the steps, in seconds.
    pub(crate) time: f64,
    pub(crate) next_id: u64,
    authority: Option<u64>,
    /// By player.
    sessions: HashMap<u64, Session>,
    /// For each player's connection, the player.
    players: HashMap<u64, u64>,
    pub(crate) mail: Vec<(u64, Letter)>,
    /// The players who have gone, for whoever makes their frames to take.
    pub(crate) departed: Vec<u64>,
}

#[derive(Debug)]
struct Session {
    connection: u64,
    /// The id for an avatar that it spawns for itself.
    avatar: u64,
    /// The time that its walks so far would take it up to.
    walked_until: f64,
    look_ahead: f64,
}

impl Lobby {
    /// The game has only its map's items so far.
    pub(crate) fn new(game: Game, config: Config) -> Self {
        let next_id = RESERVED_IDS.start + game.realm.entity_count() as u64;
        let (tick, time, authority, sessions, players, mail, departed) = Default::default();
        Self { game, config, tick, time, next_id, authority, sessions, players, mail, departed }
    }

    pub(crate) fn player(&self, connection: u64) -> Option<u64> {
        self.players.get(&connection).copied()
    }

    pub(crate) fn connection(&self, player: u64) -> Option<u64> {
        self.sessions.get(&player).map(|session| session.connection)
    }

    pub(crate) fn tick(&mut self, step: Duration) {
        (self.tick, self.time) = (self.tick + 1, self.time + step.as_secs_f64());
        for player in std::mem::take(&mut self.game.released) {
            if !self.sessions.contains_key(&player) && !self.game.enrolled.contains_key(&player) {
                self.game.realm.remove_player(player);
            }
        }
        self.game.realm.tick(step);
    }

    /// Keeps an id from being given. One who comes from an earlier server may bring one that is yet to be.
    pub(crate) fn reserve(&mut self, id: u64) {
        if (self.next_id..self.next_id + (1 << 32)).contains(&id) {
            self.next_id = id + 1;
        }
    }

    /// Welcomes a connection that has said hello, unless there is no room beside the observers.
    pub(crate) fn connect(
        &mut self,
        connection: u64,
        hello: &Hello,
        observers: usize,
    ) -> Option<Welcome> {
        let (avatar, player) = (self.next_id, hello.player.unwrap_or(self.next_id));
        self.reserve(avatar);
        self.reserve(player);
        let rival = match hello.role {
            Role::Authority => self.authority,
            Role::Player => self.connection(player),
            _ => None,
        };
        if let Some(rival) = rival {
            self.dismiss(
                rival,
                Goodbye::new(Farewell::Replaced, "another connection took its place"),
            );
        }
        let limit = self.config.limits.connections;
        if hello.role != Role::Authority && self.sessions.len() + observers >= limit {
            let detail = format!("the server takes at most {limit} connections");
            self.dismiss(connection, Goodbye::new(Farewell::Full, detail));
            return None;
        }
        let welcome = self.config.welcome(player, avatar);
        self.mail.push((connection, Letter::Message(Notice::Welcome(welcome).encode())));
        match hello.role {
            Role::Authority => self.seat_authority(connection),
            Role::Player => self.seat_player(connection, player, avatar),
            _ => {}
        }
        Some(welcome)
    }

    fn seat_authority(&mut self, connection: u64) {
        self.authority = Some(connection);
        self.report(Report::Connected);
        let connected = self.game.realm.players().filter(|id| self.sessions.contains_key(id));
        Vec::from_iter(connected)
            .into_iter()
            .for_each(|player| self.report(Report::Joined(player)));
    }

    pub(crate) fn seat_player(&mut self, connection: u64, player: u64, avatar: u64) {
        if self.game.realm.player(player).is_none() {
            self.game.set_player(player, Player::default());
        }
        let look_ahead = self.config.interest.look_ahead;
        self.game.realm.set_look_ahead(player, look_ahead);
        // Reconnecting must not be a way to save up a walk.
        let walked_until = self.time - self.config.tick_rate.recip();
        self.sessions.insert(player, Session { connection, avatar, walked_until, look_ahead });
        self.players.insert(connection, player);
        self.report(Report::Joined(player));
    }

    pub(crate) fn disconnect(&mut self, connection: u64) {
        self.authority.take_if(|authority| *authority == connection);
        let Some(player) = self.players.remove(&connection) else { return };
        self.despawn_avatar(player);
        self.sessions.remove(&player);
        self.departed.push(player);
        if !self.game.enrolled.contains_key(&player) {
            self.game.realm.remove_player(player);
        }
        self.report(Report::Left(player));
    }

    pub(crate) fn dismiss(&mut self, connection: u64, goodbye: Goodbye) {
        self.disconnect(connection);
        self.mail.push((connection, Letter::Goodbye(goodbye)));
    }

    fn report(&mut self, report: Report) {
        let letter = |authority: u64| (authority, Letter::Message(Notice::Report(report).encode()));
        self.mail.extend(self.authority.map(letter));
    }

    /// The caller has dropped any update for an entity that its player does not hold.
    pub(crate) fn request(&mut self, connection: u64, request: Request) {
        let outcome = match (self.players.get(&connection), request) {
            (Some(&player), request) => self.serve(player, request),
            (None, _) if self.authority != Some(connection) => Ok(()),
            (None, Request::Batch(batch, ops)) => {
                let report = match self.game.run(ops) {
                    Ok(()) => Report::Applied(batch, self.tick + 1),
                    Err((op, reason)) => Report::Refused { batch, op: op as u64, reason },
                };
                self.report(report);
                Ok(())
            }
            (None, _) => Err(Goodbye::new(Farewell::Forbidden, "the authority sends only batches")),
        };
        outcome.unwrap_or_else(|goodbye| self.dismiss(connection, goodbye));
    }

    fn serve(&mut self, player: u64, request: Request) -> Result<(), Goodbye> {
        let allow = |least: Movement| {
            let refusal =
                || Goodbye::new(Farewell::Forbidden, "the server's `movement` does not allow that");
            (self.config.movement >= least).then_some(()).ok_or_else(refusal)
        };
        match request {
            Request::Move(at) => {
                allow(Movement::Walk).and_then(|()| self.put_avatar(player, at, false))?
            }
            Request::Teleport(at) => {
                allow(Movement::Roam).and_then(|()| self.put_avatar(player, at, true))?
            }
            Request::Despawn => allow(Movement::Roam).map(|()| self.despawn_avatar(player))?,
            Request::Input(payload) => self.report(Report::Input(player, payload)),
            Request::Update(entity, payload) => self.forward(player, entity, payload),
            _ => return Err(Goodbye::new(Farewell::Forbidden, "a player may not send that")),
        }
        Ok(())
    }

    /// Sends an update to the entity's owner.
    fn forward(&mut self, player: u64, entity: u64, payload: Vec<u8>) {
        let owner = self.game.realm.traits(entity).ok().and_then(|traits| traits.owner);
        match owner.filter(|owner| *owner != player && self.sessions.contains_key(owner)) {
            None => self.report(Report::Update { player, entity, payload }),
            Some(owner) => {
                let (to, source) =
                    (Recipients::Players(vec![owner]), Source::Update { player, entity });
                self.game.agenda.push(Item::Message(to, source, payload));
            }
        }
    }

    pub(crate) fn round_trip(&mut self, connection: u64, time: Duration) {
        let Some(&player) = self.players.get(&connection) else { return };
        let (least, seconds) = (self.config.interest.look_ahead, time.as_secs_f64());
        let Some(session) = self.sessions.get_mut(&player) else { return };
        if seconds > session.look_ahead || seconds < session.look_ahead - 2.0 * LOOK_AHEAD_STEP {
            let steps = ((seconds - least) / LOOK_AHEAD_STEP).ceil().max(0.0);
            session.look_ahead =
                (least + steps * LOOK_AHEAD_STEP).min(self.config.max_look_ahead.max(least));
            self.game.realm.set_look_ahead(player, session.look_ahead);
        }
    }
}

//! The whole server but its sockets and its clock.

mod avatars;
mod delivery;
mod routing;

use std::time::Duration;

use foldhash::HashMap;
use purview_protocol::{
    Farewell, Goodbye, Hello, Notice, RESERVED_IDS, Replicator, Report, Request, Role, Source,
    Welcome,
};
use purview_space::Atlas;
use purview_space::realm::{Player, Realm};

pub use delivery::{Delivery, Outlet};

use crate::game::Game;
use crate::viewer::Gallery;
use crate::{Config, Movement, ServerError};

/// A player with more than this queued is disconnected.
const BACKLOG_BYTES: usize = 1 << 20;

/// Look-ahead changes in steps of this many seconds, since each change has a player's pairs judged.
const LOOK_AHEAD_STEP: f64 = 0.025;

/// Takes clients' requests and ticks, and gives the messages to send. Connections are named by
/// numbers of the caller's, each used once.
#[derive(Debug)]
pub struct Hub {
    game: Game,
    config: Config,
    tick: u64,
    /// The sum of the steps, in seconds.
    time: f64,
    gallery: Gallery,
    authority: Option<u64>,
    /// By player.
    sessions: HashMap<u64, Session>,
    /// For each player's connection, the player.
    players: HashMap<u64, u64>,
    next_id: u64,
    mail: Vec<(u64, Letter)>,
    /// Connections that go once they have had their frames.
    dismissals: Vec<(u64, Goodbye)>,
}

/// What to do to a connection.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Letter {
    /// Send these bytes.
    Message(Vec<u8>),
    /// Send this, and close it. The hub has already forgotten it.
    Goodbye(Goodbye),
}

#[derive(Debug)]
struct Session {
    connection: u64,
    replicator: Replicator,
    /// It has yet to be given what its player holds.
    is_new: bool,
    /// The id for an avatar that it spawns for itself.
    avatar: u64,
    /// The time that its walks so far would take it up to.
    walked_until: f64,
    /// The last tick at which it could take a frame.
    last_served: u64,
    was_refused: bool,
    look_ahead: f64,
}

impl Hub {
    /// A hub whose space 0 is on this map, or is 3D and has no walls.
    pub fn new(atlas: Option<Atlas>, config: Config) -> Result<Self, ServerError> {
        if !(0.1..=1000.0).contains(&config.tick_rate) {
            return Err(ServerError::BadTickRate(config.tick_rate));
        } else if config.budget < 16 {
            return Err(ServerError::BadBudget(config.budget));
        } else if config.playground
            && (config.secret.is_some() || config.movement != Movement::Roam)
        {
            return Err(ServerError::BadPlayground);
        }
        config.limits.check()?;
        let next_id =
            RESERVED_IDS.start + atlas.as_ref().map_or(0, |atlas| atlas.items().len() as u64);
        let (tick, time, authority, gallery, sessions, players, mail, dismissals) =
            Default::default();
        Ok(Self {
            game: Game::new(atlas, &config)?,
            config,
            tick,
            time,
            gallery,
            dismissals,
            authority,
            sessions,
            players,
            next_id,
            mail,
        })
    }

    /// The world, as of the last request.
    pub fn realm(&self) -> &Realm {
        &self.game.realm
    }

    /// Its config.
    pub fn config(&self) -> &Config {
        &self.config
    }

    /// Takes all but the frames that is to be sent, each with its connection.
    pub fn mail(&mut self) -> impl Iterator<Item = (u64, Letter)> {
        self.mail.drain(..)
    }

    /// Lets in a connection that has said hello.
    pub fn connect(&mut self, connection: u64, hello: &Hello) {
        let (avatar, player) = (self.next_id, hello.player.unwrap_or(self.next_id));
        // A player who reconnects to a restarted server may bring an id that is yet to be given.
        let is_given = (avatar..avatar + (1 << 32)).contains(&player);
        self.next_id = if is_given { player } else { avatar } + 1;
        let rival = match hello.role {
            Role::Authority => self.authority,
            Role::Player => self.sessions.get(&player).map(|it| it.connection),
            _ => None,
        };
        if let Some(rival) = rival {
            self.dismiss(
                rival,
                Goodbye::new(Farewell::Replaced, "another connection took its place"),
            );
        }
        let Config { tick_rate, interest, limits, .. } = self.config;
        if hello.role != Role::Authority
            && self.sessions.len() + self.gallery.len() >= limits.connections
        {
            let detail = format!("the server takes at most {} connections", limits.connections);
            return self.dismiss(connection, Goodbye::new(Farewell::Full, detail));
        }
        let welcome = Welcome {
            player,
            avatar,
            tick_rate,
            max_speed: interest.max_speed,
            precision: self.game.precision,
        };
        self.mail.push((connection, Letter::Message(Notice::Welcome(welcome).encode())));
        match hello.role {
            Role::Authority => self.seat_authority(connection),
            Role::Player => self.seat_player(connection, player, avatar),
            _ => {
                let page = self.gallery.seat(connection, &self.game, &self.config);
                self.mail.push((connection, Letter::Message(page)));
            }
        }
    }

    fn seat_authority(&mut self, connection: u64) {
        self.authority = Some(connection);
        self.report(Report::Connected);
        let connected = self.game.realm.players().filter(|id| self.sessions.contains_key(id));
        Vec::from_iter(connected)
            .into_iter()
            .for_each(|player| self.report(Report::Joined(player)));
    }

    fn seat_player(&mut self, connection: u64, player: u64, avatar: u64) {
        if self.game.realm.player(player).is_none() {
            self.game.set_player(player, Player::default());
        }
        let look_ahead = self.config.interest.look_ahead;
        self.game.realm.set_look_ahead(player, look_ahead);
        let session = Session {
            connection,
            replicator: Replicator::new(self.config.budget),
            is_new: true,
            avatar,
            // Reconnecting must not be a way to save up a walk.
            walked_until: self.time - self.config.tick_rate.recip(),
            last_served: self.tick,
            was_refused: false,
            look_ahead,
        };
        self.sessions.insert(player, session);
        self.players.insert(connection, player);
        self.report(Report::Joined(player));
    }

    /// Forgets a connection. What the authority made stays as it is, even if that is who has gone.
    pub fn disconnect(&mut self, connection: u64) {
        self.authority.take_if(|authority| *authority == connection);
        self.gallery.unseat(connection);
        let Some(player) = self.players.remove(&connection) else { return };
        self.despawn_avatar(player);
        self.sessions.remove(&player);
        if !self.game.enrolled.contains_key(&player) {
            self.game.realm.remove_player(player);
        }
        self.report(Report::Left(player));
    }

    fn dismiss(&mut self, connection: u64, goodbye: Goodbye) {
        self.disconnect(connection);
        self.mail.push((connection, Letter::Goodbye(goodbye)));
    }

    fn report(&mut self, report: Report) {
        let letter = |authority: u64| (authority, Letter::Message(Notice::Report(report).encode()));
        self.mail.extend(self.authority.map(letter));
    }

    /// Acts on a request. Players see the effect at the next tick.
    pub fn request(&mut self, connection: u64, request: Request) {
        let outcome = match (self.players.get(&connection), request) {
            (Some(&player), request) => self.serve(player, request),
            (None, request) if self.gallery.has(connection) => {
                self.gallery.obey(connection, request, &mut self.game, &self.config)
            }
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

    /// Sends an update to the entity's owner. One for an entity that the player does not hold is
    /// dropped, as is one for an owner who is far behind, lest one player get another cut off.
    fn forward(&mut self, player: u64, entity: u64, payload: Vec<u8>) {
        if !self.game.realm.holds(player, entity) {
            return;
        }
        let owner = self.game.realm.traits(entity).ok().and_then(|traits| traits.owner);
        match owner.filter(|&owner| owner != player).and_then(|owner| self.sessions.get_mut(&owner))
        {
            None => self.report(Report::Update { player, entity, payload }),
            Some(Session { replicator, .. }) if replicator.backlog() < BACKLOG_BYTES / 16 => {
                replicator.send(&Source::Update { player, entity }, &payload, None, &[]);
            }
            Some(_) => {}
        }
    }

    /// Lets observers know how long the last tick took.
    pub(crate) fn note_tick_time(&mut self, time: Duration) {
        self.gallery.tick_time = time;
    }

    /// Takes a new measure of a connection's round trip.
    pub fn round_trip(&mut self, connection: u64, time: Duration) {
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

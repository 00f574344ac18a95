//! One whole server but its sockets and its clock.

use std::time::Duration;

use purview_protocol::{Goodbye, Hello, Request, Role};
use purview_space::Atlas;
use purview_space::realm::Realm;
use serde::{Deserialize, Serialize};

use crate::feeds::Feeds;
use crate::game::Game;
use crate::lobby::Lobby;
use crate::viewer::Gallery;
use crate::{Config, Delivery, Outlet, ServerError};

/// Takes clients' requests and ticks, and gives the messages to send. Connections are named by
/// numbers of the caller's, each used once.
#[derive(Debug)]
pub struct Hub {
    lobby: Lobby,
    feeds: Feeds,
    pub(crate) gallery: Gallery,
}

/// What to do to a connection.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub enum Letter {
    /// Send these bytes.
    Message(Vec<u8>),
    /// Send this, and close it. The hub has already forgotten it.
    Goodbye(Goodbye),
}

impl Hub {
    /// A hub whose space 0 is on this map, or is 3D and has no walls.
    pub fn new(atlas: Option<Atlas>, config: Config) -> Result<Self, ServerError> {
        config.check()?;
        let game = Game::new(Realm::default(), atlas, &config)?.furnish()?;
        let feeds = Feeds::new(config.budget);
        Ok(Self { lobby: Lobby::new(game, config), feeds, gallery: Gallery::default() })
    }

    /// The world, as of the last request.
    pub fn realm(&self) -> &Realm {
        &self.lobby.game.realm
    }

    /// Takes all but the frames that is to be sent, each with its connection.
    pub fn mail(&mut self) -> impl Iterator<Item = (u64, Letter)> {
        self.lobby.mail.drain(..)
    }

    /// Lets in a connection that has said hello.
    pub fn connect(&mut self, connection: u64, hello: &Hello) {
        let welcome = self.lobby.connect(connection, hello, self.gallery.len());
        self.close_feeds();
        let Lobby { game, config, tick, mail, .. } = &mut self.lobby;
        match (welcome, hello.role) {
            (None, _) | (_, Role::Authority) => {}
            (Some(welcome), Role::Player) => self.feeds.open(welcome.player, connection, *tick),
            _ => mail
                .push((connection, Letter::Message(self.gallery.seat(connection, game, config)))),
        }
    }

    /// Forgets a connection. What the authority made stays as it is, even if that is who has gone.
    pub fn disconnect(&mut self, connection: u64) {
        self.gallery.unseat(connection);
        self.lobby.disconnect(connection);
        self.close_feeds();
    }

    fn close_feeds(&mut self) {
        self.lobby.departed.drain(..).for_each(|player| self.feeds.close(player));
    }

    fn dismiss(&mut self, connection: u64, goodbye: Goodbye) {
        self.disconnect(connection);
        self.lobby.dismiss(connection, goodbye);
    }

    /// Acts on a request. Players see the effect at the next tick.
    pub fn request(&mut self, connection: u64, request: Request) {
        if self.gallery.has(connection) {
            let Lobby { game, config, .. } = &mut self.lobby;
            let outcome = self.gallery.obey(connection, request, game, config);
            outcome.unwrap_or_else(|goodbye| self.dismiss(connection, goodbye));
        } else if !self.lobby.game.is_stray(self.lobby.player(connection), &request) {
            self.lobby.request(connection, request);
            self.close_feeds();
        }
    }

    /// Takes a new measure of a connection's round trip.
    pub fn round_trip(&mut self, connection: u64, time: Duration) {
        self.lobby.round_trip(connection, time);
    }

    /// Ends a step of this length. Follow it with [`Hub::deliver`].
    pub fn tick(&mut self, step: Duration) {
        self.lobby.tick(step);
        self.feeds.follow(&mut self.lobby.game);
    }

    /// Sends the frames of the last tick. Take the [mail](Hub::mail) before, and again after.
    pub fn deliver(&mut self, outlet: &impl Outlet) -> Delivery {
        let Lobby { game, tick, .. } = &self.lobby;
        let delivery = self.feeds.deliver(game, *tick, outlet);
        self.gallery.deliver(game, *tick, self.feeds.players(), outlet);
        for (connection, goodbye) in std::mem::take(&mut self.feeds.dismissals) {
            self.dismiss(connection, goodbye);
        }
        delivery
    }
}

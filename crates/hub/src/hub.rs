//! The hub, which joins the sessions, the feeds and the observers around one game.

use std::time::Duration;

use purview_protocol::{Goodbye, Hello, Request, Role};
use purview_space::Atlas;
use purview_space::realm::Realm;

use crate::config::HubConfig;
use crate::error::HubError;
use crate::feeds::{Delivery, Feeds};
use crate::game::Game;
use crate::observers::Observers;
use crate::output::{FrameSink, Outgoing};
use crate::sessions::Sessions;

/// Takes clients' requests and ticks, and gives the messages to send.
///
/// The caller gives each connection a number, and never uses that number again. The hub checks no
/// tokens, so the caller must decide who may say which hello.
#[derive(Debug)]
pub struct Hub {
    sessions: Sessions,
    feeds: Feeds,
    observers: Observers,
}

impl Hub {
    /// Makes a hub whose space 0 is on this map or level. With no atlas, space 0 is 3D and has no walls.
    pub fn new(atlas: Option<Atlas>, config: impl Into<HubConfig>) -> Result<Self, HubError> {
        let config = config.into();
        config.check()?;
        let game = Game::new(atlas, &config)?;
        Ok(Self {
            feeds: Feeds::new(config.budget),
            sessions: Sessions::new(game, config)?,
            observers: Observers::default(),
        })
    }

    /// The world, as of the last request.
    pub fn realm(&self) -> &Realm {
        &self.sessions.game.realm
    }

    /// Accepts a connection that has said hello, or queues a goodbye if there is no room for it.
    pub fn connect(&mut self, connection: u64, hello: &Hello) {
        let welcome = self.sessions.connect(connection, hello, self.observers.count());
        self.close_departed_feeds();
        let Some(welcome) = welcome else { return };
        let Sessions { game, config, tick, outgoing, .. } = &mut self.sessions;
        match hello.role {
            Role::Authority => {}
            Role::Player => self.feeds.open(welcome.player, connection, welcome.version, *tick),
            _ => {
                let first_page = self.observers.add(connection, game, config);
                outgoing.push((connection, Outgoing::Message(first_page)));
            }
        }
    }

    /// Forgets a connection. What the authority made stays, even when it is the authority that goes.
    pub fn disconnect(&mut self, connection: u64) {
        self.observers.remove(connection);
        self.sessions.disconnect(connection);
        self.close_departed_feeds();
    }

    /// Acts on a request. Players see the effect at the next tick.
    pub fn request(&mut self, connection: u64, request: Request) {
        if matches!(request, Request::Other) {
            return;
        }
        if self.observers.contains(connection) {
            let Sessions { game, config, .. } = &mut self.sessions;
            if let Err(goodbye) = self.observers.request(connection, request, game, config) {
                self.close(connection, goodbye);
            }
            return;
        }
        match (self.sessions.player(connection), request) {
            (Some(player), request) if self.sessions.game.is_unheld_update(player, &request) => {}
            (_, request) => {
                self.sessions.request(connection, request);
                self.close_departed_feeds();
            }
        }
    }

    /// Takes a new measurement of a connection's round trip, which sets its player's look-ahead.
    pub fn round_trip(&mut self, connection: u64, time: Duration) {
        self.sessions.round_trip(connection, time);
    }

    /// Ends a step of this length, and works out who holds what. [`Hub::deliver`] must follow.
    pub fn tick(&mut self, step: Duration) {
        self.sessions.tick(step);
        // The hub's own game is the only finder, with the index 0.
        let questions = self.sessions.take_questions(1 << 0);
        self.sessions.add_findings(0, self.sessions.game.findings(&questions, false));
        self.feeds.route(&mut self.sessions.game);
    }

    /// Sends the frames of the last tick. Call [`Hub::take_outgoing`] before, so that a welcome goes
    /// ahead of its client's first frame, and again after, for the goodbyes.
    pub fn deliver(&mut self, sink: &impl FrameSink) -> Delivery {
        let Sessions { game, tick, .. } = &self.sessions;
        let delivery = self.feeds.deliver(game, *tick, sink);
        self.observers.deliver(game, *tick, self.feeds.players(), sink);
        for (connection, goodbye) in self.feeds.take_goodbyes() {
            self.close(connection, goodbye);
        }
        self.sessions.begin_step();
        self.close_departed_feeds();
        delivery
    }

    /// Takes everything but frames that is waiting to be sent, each with its connection.
    pub fn take_outgoing(&mut self) -> impl Iterator<Item = (u64, Outgoing)> {
        self.sessions.outgoing.drain(..)
    }

    /// Says how long the last tick took, for the viewer to show. The hub has no clock to time it by.
    pub fn set_tick_time(&mut self, time: Duration) {
        self.observers.set_tick_time(time);
    }

    /// The earlier name of [`Hub::take_outgoing`].
    #[doc(hidden)]
    pub fn mail(&mut self) -> impl Iterator<Item = (u64, Outgoing)> {
        self.take_outgoing()
    }

    fn close(&mut self, connection: u64, goodbye: Goodbye) {
        self.disconnect(connection);
        self.sessions.close(connection, goodbye);
    }

    fn close_departed_feeds(&mut self) {
        for player in self.sessions.take_departed() {
            self.feeds.close(player);
        }
    }
}

//! One node's clients, and their frames.

mod copy;

use std::collections::{BTreeMap, VecDeque};
use std::time::Duration;

use purview_protocol::{Farewell, Goodbye, Hello, Notice, Request, Role};
use purview_space::Atlas;
use purview_space::realm::{Handle, Realm, RealmError};

use super::wire::{Down, Roll, Seat, Up};
use crate::feeds::Feeds;
use crate::game::Game;
use crate::viewer::Gallery;
use crate::{Config, Delivery, Letter, Outlet};

#[derive(Debug)]
pub(super) struct Node {
    config: Config,
    url: String,
    /// Its copy of its part of the world.
    pub(super) game: Game,
    /// For each of the lead's indexes, the entity here.
    handles: Vec<Option<Handle>>,
    tick: u64,
    has_authority: bool,
    feeds: Feeds,
    pub(super) gallery: Gallery,
    /// By connection. Observers are not among them.
    guests: BTreeMap<u64, Guest>,
    /// Those of the tick that is yet to be delivered.
    releases: Vec<u64>,
    adoptions: Vec<(u64, u64)>,
    pub(super) has_lease: bool,
    pub(super) is_draining: bool,
    pub(super) is_drained: bool,
    pub(super) inbox: VecDeque<Down>,
    pub(super) outbox: Vec<Up>,
    pub(super) mail: Vec<(u64, Letter)>,
}

#[derive(Debug)]
enum Guest {
    /// The lead has yet to answer.
    Waiting(Hello),
    /// It has come with a ticket, which the lead has yet to check.
    Resuming,
    /// It may be the one of a handover that gets no frames.
    Player(Seat),
    Authority,
}

/// The client will dial again, and may try another node.
pub(super) fn try_again(why: &str) -> Goodbye {
    Goodbye::new(Farewell::ShuttingDown, why)
}

impl Node {
    pub(super) fn new(
        atlas: Option<Atlas>,
        config: Config,
        url: String,
    ) -> Result<Self, RealmError> {
        let (handles, tick, gallery, guests, releases, adoptions) = Default::default();
        let (has_lease, is_draining, is_drained, inbox, outbox, mail) = Default::default();
        Ok(Self {
            game: Game::new(Realm::default(), atlas, &config)?,
            feeds: Feeds::new(config.budget),
            config,
            url,
            handles,
            tick,
            has_authority: false,
            gallery,
            guests,
            releases,
            adoptions,
            has_lease,
            is_draining,
            is_drained,
            inbox,
            outbox,
            mail,
        })
    }

    pub(super) fn lapse(&mut self) {
        for connection in
            Vec::from_iter(self.guests.keys().copied().chain(self.gallery.connections()))
        {
            self.dismiss(connection, try_again("this node has lost its place in the cluster"));
        }
        self.inbox.clear();
        self.outbox.clear();
        self.has_lease = false;
    }

    /// Handovers are given up, since the new lead knows nothing of them.
    pub(super) fn follow_new_lead(&mut self) {
        let (mut seats, mut hellos, mut strays) = (Vec::new(), Vec::new(), Vec::new());
        for (&connection, guest) in &self.guests {
            match guest {
                Guest::Waiting(hello) => hellos.push(Up::Hello(connection, hello.clone())),
                Guest::Player(seat) if self.feeds.connection(seat.player) == Some(connection) => {
                    seats.push(*seat)
                }
                _ => strays.push(connection),
            }
        }
        strays.into_iter().for_each(|it| self.dismiss(it, try_again("the cluster has a new lead")));
        self.inbox.clear();
        let Self { tick, has_authority, .. } = *self;
        self.outbox = vec![Up::Join(Roll { url: self.url.clone(), tick, has_authority, seats })];
        self.outbox.extend(hellos.into_iter().chain(self.is_draining.then_some(Up::Drain)));
    }

    pub(super) fn drain(&mut self) {
        self.is_draining = true;
        self.outbox.push(Up::Drain);
    }

    pub(super) fn connect(&mut self, connection: u64, mut hello: Hello) {
        // It has been checked, and has no business with the broker.
        hello.token = None;
        if !self.has_lease {
            self.dismiss(connection, try_again("this node is not in its cluster"));
        } else if hello.role != Role::Observer {
            self.outbox.push(Up::Hello(connection, hello.clone()));
            self.guests.insert(connection, Guest::Waiting(hello));
        } else {
            let welcome = Notice::Welcome(self.config.welcome(0, 0)).encode();
            let page = self.gallery.seat(connection, &self.game, &self.config);
            self.mail.extend([welcome, page].map(|bytes| (connection, Letter::Message(bytes))));
        }
    }

    pub(super) fn resume(&mut self, connection: u64, ticket: Vec<u8>) {
        self.guests.insert(connection, Guest::Resuming);
        self.outbox.push(Up::Resume(connection, ticket));
        if !self.has_lease {
            self.dismiss(connection, try_again("this node is not in its cluster"));
        }
    }

    pub(super) fn request(&mut self, connection: u64, request: Request) {
        let player = match self.guests.get(&connection) {
            Some(Guest::Player(seat)) => Some(seat.player),
            // It holds nothing yet.
            Some(Guest::Waiting(_) | Guest::Resuming) if matches!(request, Request::Update(..)) => {
                return;
            }
            Some(_) => None,
            None if self.gallery.has(connection) => {
                let outcome = self.gallery.obey(connection, request, &mut self.game, &self.config);
                return outcome.unwrap_or_else(|goodbye| self.dismiss(connection, goodbye));
            }
            None => return,
        };
        if !self.game.is_stray(player, &request) {
            self.outbox.push(Up::Request(connection, request));
        }
    }

    pub(super) fn disconnect(&mut self, connection: u64) {
        self.gallery.unseat(connection);
        let Some(guest) = self.guests.remove(&connection) else { return };
        self.outbox.push(Up::Part(connection));
        if let Guest::Player(Seat { player, .. }) = guest
            && self.feeds.connection(player) == Some(connection)
        {
            self.feeds.close(player);
        }
    }

    fn dismiss(&mut self, connection: u64, goodbye: Goodbye) {
        self.disconnect(connection);
        self.mail.push((connection, Letter::Goodbye(goodbye)));
    }

    pub(super) fn advance(&mut self) -> Option<Duration> {
        loop {
            match self.inbox.pop_front()? {
                Down::Letter(connection, Letter::Goodbye(goodbye)) => {
                    self.dismiss(connection, goodbye)
                }
                Down::Letter(connection, letter) => {
                    if let Some(guest @ Guest::Waiting(Hello { role: Role::Authority, .. })) =
                        self.guests.get_mut(&connection)
                    {
                        *guest = Guest::Authority;
                    }
                    self.mail.push((connection, letter));
                }
                Down::Seat(seat) => {
                    if let Some(guest) = self.guests.get_mut(&seat.connection) {
                        *guest = Guest::Player(seat);
                        self.feeds.open(seat.player, seat.connection, self.tick);
                    }
                }
                Down::Standby(seat) => {
                    self.guests
                        .entry(seat.connection)
                        .and_modify(|guest| *guest = Guest::Player(seat));
                }
                Down::Peers(urls) => {
                    let letter = Letter::Message(Notice::Peers(urls).encode());
                    let is_welcome =
                        |guest: &Guest| matches!(guest, Guest::Player(_) | Guest::Authority);
                    let welcome = self.guests.iter().filter(|it| is_welcome(it.1));
                    self.mail.extend(welcome.map(|(&connection, _)| (connection, letter.clone())));
                }
                Down::Drained => self.is_drained = true,
                Down::Tick(mut order) => {
                    if let Err(error) = self.copy(&mut order) {
                        tracing::error!(%error, "the lead's order failed; please report this");
                    }
                    (self.tick, self.has_authority) = (order.tick, order.has_authority);
                    (self.releases, self.adoptions) = (order.releases, order.adoptions);
                    self.game.realm.tick(order.step);
                    self.feeds.follow(&mut self.game);
                    return Some(order.step);
                }
            }
        }
    }

    /// Both nodes of a handover bring the player wholly up to this tick, so that the first frame from
    /// the new one differs in nothing from what it holds.
    pub(super) fn deliver(&mut self, outlet: &impl Outlet) -> Delivery {
        let (game, tick) = (&self.game, self.tick);
        for player in self.releases.drain(..) {
            let Some(connection) = self.feeds.connection(player) else { continue };
            let last = self.feeds.catch_up(player, game, tick);
            last.into_iter().for_each(|frame| outlet.send(connection, frame));
            self.mail.push((connection, Letter::Message(Notice::Switch.encode())));
            self.feeds.close(player);
        }
        let delivery = self.feeds.deliver(game, tick, outlet);
        for (player, connection) in
            self.adoptions.drain(..).filter(|it| self.guests.contains_key(&it.1))
        {
            self.feeds.open(player, connection, tick);
            let first = self.feeds.catch_up(player, game, tick);
            first.into_iter().for_each(|frame| outlet.send(connection, frame));
        }
        self.gallery.deliver(game, tick, self.feeds.players(), outlet);
        for (connection, goodbye) in std::mem::take(&mut self.feeds.dismissals) {
            self.dismiss(connection, goodbye);
        }
        delivery
    }
}

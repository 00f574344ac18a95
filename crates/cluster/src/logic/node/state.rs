//! A node's clients, and the frames that it sends them.

use std::collections::{BTreeMap, VecDeque};
use std::time::Duration;

use purview_hub::parts::{Feeds, Game, Observers};
use purview_hub::{Delivery, FrameSink, HubConfig, Outgoing};
use purview_protocol::{Goodbye, Hello, Notice, Request, Role, Stance};
use purview_space::Atlas;
use purview_space::realm::{Handle, RealmError};

use crate::logic::wire::{NodeSummary, PlayerConnection, ToLead, ToNode, try_again};

/// One server's share of the work. It passes its clients' requests to the lead, and ticks when told to.
#[derive(Debug)]
pub(crate) struct Node {
    /// The node's copy of its part of the world.
    pub(crate) game: Game,
    pub(crate) has_lease: bool,
    pub(crate) is_draining: bool,
    pub(crate) is_drained: bool,
    pub(crate) inbox: VecDeque<ToNode>,
    pub(crate) outbox: Vec<ToLead>,
    pub(crate) outgoing: Vec<(u64, Outgoing)>,
    /// For each of the lead's entity indexes, the entity in this node's game.
    pub(super) handles: Vec<Option<Handle>>,
    pub(super) tick: u64,
    /// The world came from an authority, as of the last tick.
    pub(super) has_authority: bool,
    pub(super) feeds: Feeds,
    /// Every connection but the observers'.
    pub(super) connections: BTreeMap<u64, ConnectionState>,
    /// The players whom the next delivery hands over.
    pub(super) handovers_out: Vec<u64>,
    /// The players whom the next delivery takes over, each with its connection.
    pub(super) handovers_in: Vec<(u64, u64)>,
    /// For each connection, the last stance that it asked for, which a new lead must be told.
    stance_requests: BTreeMap<u64, Stance>,
    observers: Observers,
    config: HubConfig,
    url: String,
}

#[derive(Debug)]
pub(super) enum ConnectionState {
    /// The lead has yet to answer this hello.
    Waiting(Hello),
    /// The client came with a ticket, which the lead has yet to check.
    Resuming,
    /// A player's connection. During a handover, it may be the one that gets no frames.
    Player(PlayerConnection),
    Authority,
}

impl Node {
    pub(crate) fn new(
        atlas: Option<Atlas>,
        config: HubConfig,
        url: String,
    ) -> Result<Self, RealmError> {
        Ok(Self {
            game: Game::for_node(atlas, &config)?,
            has_lease: false,
            is_draining: false,
            is_drained: false,
            inbox: VecDeque::new(),
            outbox: Vec::new(),
            outgoing: Vec::new(),
            handles: Vec::new(),
            tick: 0,
            has_authority: false,
            feeds: Feeds::new(config.budget),
            connections: BTreeMap::new(),
            handovers_out: Vec::new(),
            handovers_in: Vec::new(),
            stance_requests: BTreeMap::new(),
            observers: Observers::default(),
            config,
            url,
        })
    }

    /// The entity in this node's game that has this index in the lead's.
    #[inline]
    pub(super) fn handle(&self, lead_index: u32) -> Result<Handle, RealmError> {
        let handle = self.handles.get(lead_index as usize).copied().flatten();
        handle.ok_or(RealmError::UnknownEntity(lead_index.into()))
    }

    /// Closes every connection, since other nodes may already own this one's work units.
    pub(crate) fn lose_lease(&mut self) {
        let connections = self.connections.keys().copied().chain(self.observers.connections());
        for connection in Vec::from_iter(connections) {
            self.close(connection, try_again("this node has lost its place in the cluster"));
        }
        self.inbox.clear();
        self.outbox.clear();
        self.has_lease = false;
    }

    /// Introduces this node and its players to a new lead. The authority and any handovers are
    /// dropped, since the new lead knows nothing of them.
    pub(crate) fn follow_new_lead(&mut self) {
        let mut players = Vec::new();
        let mut hellos = Vec::new();
        let mut to_close = Vec::new();
        for (&connection, state) in &self.connections {
            match state {
                ConnectionState::Waiting(hello) => {
                    hellos.push(ToLead::Hello(connection, hello.clone()));
                }
                ConnectionState::Player(player) if self.gets_frames(player) => {
                    players.push(*player)
                }
                _ => to_close.push(connection),
            }
        }
        for connection in to_close {
            self.close(connection, try_again("the cluster has a new lead"));
        }
        self.inbox.clear();
        self.outbox = vec![ToLead::Join(NodeSummary {
            url: self.url.clone(),
            tick: self.tick,
            has_authority: self.has_authority,
            players,
        })];
        self.outbox.extend(hellos);
        for (&connection, &stance) in &self.stance_requests {
            self.outbox.push(ToLead::Request(connection, Request::SetStance(stance)));
        }
        if self.is_draining {
            self.outbox.push(ToLead::Drain);
        }
    }

    fn gets_frames(&self, player: &PlayerConnection) -> bool {
        self.feeds.connection(player.player) == Some(player.connection)
    }

    pub(crate) fn drain(&mut self) {
        self.is_draining = true;
        self.outbox.push(ToLead::Drain);
    }

    pub(crate) fn connect(&mut self, connection: u64, mut hello: Hello) {
        // The token has been checked already, and must not pass through the broker.
        hello.token = None;
        if !self.has_lease {
            self.close(connection, try_again("this node is not in its cluster"));
        } else if hello.role == Role::Observer {
            self.send(
                connection,
                &Notice::Welcome(self.game.complete_welcome(self.config.welcome(0, 0), &hello)),
            );
            let version = hello.agreed_version();
            let first_page = self.observers.add(connection, version, &self.game, &self.config);
            self.outgoing.push((connection, Outgoing::Message(first_page)));
        } else {
            self.outbox.push(ToLead::Hello(connection, hello.clone()));
            self.connections.insert(connection, ConnectionState::Waiting(hello));
        }
    }

    pub(crate) fn resume(&mut self, connection: u64, ticket: Vec<u8>) {
        self.connections.insert(connection, ConnectionState::Resuming);
        self.outbox.push(ToLead::Resume(connection, ticket));
        if !self.has_lease {
            self.close(connection, try_again("this node is not in its cluster"));
        }
    }

    pub(crate) fn request(&mut self, connection: u64, request: Request) {
        if matches!(request, Request::Other) {
            return;
        }
        let Some(state) = self.connections.get(&connection) else {
            if self.observers.contains(connection)
                && let Err(goodbye) =
                    self.observers.request(connection, request, &mut self.game, &self.config)
            {
                self.close(connection, goodbye);
            }
            return;
        };
        if let Request::SetStance(stance) = request {
            self.stance_requests.insert(connection, stance);
        }
        // Only this node knows what its players hold, so it drops updates to anything else.
        let is_dropped = match state {
            ConnectionState::Player(player) => self.game.is_unheld_update(player.player, &request),
            ConnectionState::Waiting(_) | ConnectionState::Resuming => {
                matches!(request, Request::Update(..))
            }
            ConnectionState::Authority => false,
        };
        if !is_dropped {
            self.outbox.push(ToLead::Request(connection, request));
        }
    }

    pub(crate) fn disconnect(&mut self, connection: u64) {
        self.observers.remove(connection);
        self.stance_requests.remove(&connection);
        let Some(state) = self.connections.remove(&connection) else { return };
        self.outbox.push(ToLead::Disconnected(connection));
        if let ConnectionState::Player(player) = state
            && self.gets_frames(&player)
        {
            self.feeds.close(player.player);
        }
    }

    fn send(&mut self, connection: u64, notice: &Notice) {
        self.outgoing.push((connection, Outgoing::Message(notice.encode())));
    }

    pub(super) fn close(&mut self, connection: u64, goodbye: Goodbye) {
        self.disconnect(connection);
        self.outgoing.push((connection, Outgoing::Goodbye(goodbye)));
    }

    /// Sends the frames of the last tick. Both nodes of a handover bring the player fully up to this
    /// tick, so that the first frame from the new node matches what the player already holds.
    pub(crate) fn deliver(&mut self, sink: &impl FrameSink) -> Delivery {
        for player in std::mem::take(&mut self.handovers_out) {
            let Some(connection) = self.feeds.connection(player) else { continue };
            self.catch_up(player, connection, sink);
            self.send(connection, &Notice::Switch);
            self.feeds.close(player);
        }
        let delivery = self.feeds.deliver(&self.game, self.tick, sink);
        for (player, connection) in std::mem::take(&mut self.handovers_in) {
            if let Some(ConnectionState::Player(standby)) = self.connections.get(&connection) {
                self.feeds.open(player, connection, standby.version, self.tick);
                self.catch_up(player, connection, sink);
            }
        }
        self.observers.deliver(&self.game, self.tick, self.feeds.players(), sink);
        for (connection, goodbye) in self.feeds.take_goodbyes() {
            self.close(connection, goodbye);
        }
        delivery
    }

    fn catch_up(&mut self, player: u64, connection: u64, sink: &impl FrameSink) {
        if let Some(frame) = self.feeds.catch_up(player, &self.game, self.tick) {
            sink.send(connection, frame);
        }
    }

    pub(crate) fn finish_tick(&mut self, players: usize, cpu_time: Duration) {
        self.observers.set_tick_time(cpu_time);
        self.outbox.push(ToLead::TickDone { players, cpu_seconds: cpu_time.as_secs_f64() });
    }
}

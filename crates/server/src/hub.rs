//! The space, its channels and its clients: all that the tick owns.

use std::time::Duration;

use foldhash::HashMap;
use purview_protocol::{
    Channel, Farewell, Goodbye, LeaveReason, Notice, Precision, Replicator, Request, Welcome,
};
use purview_space::{Atlas, Change, Entity, EntityId, Point, Space, SpaceError};
use tokio::sync::{mpsc, oneshot};

use crate::Config;

/// Positions are sent to this share of the radius, so that a tick's walk fits in a byte an axis.
const PRECISION: f64 = 1.0 / 1024.0;

/// From a connection, which is named by its avatar's id.
#[derive(Debug)]
pub(crate) enum Command {
    Join(u64, Line),
    Request(u64, Request),
    Part(u64),
}

/// The way back to one connection.
#[derive(Debug)]
pub(crate) struct Line {
    pub(crate) messages: mpsc::Sender<Vec<u8>>,
    pub(crate) goodbye: oneshot::Sender<Goodbye>,
}

#[derive(Debug)]
struct Client {
    line: Line,
    avatar: Option<EntityId>,
    replicator: Replicator<EntityId>,
}

#[derive(Debug)]
pub(crate) struct Hub {
    space: Space,
    tick: u64,
    tick_rate: f64,
    precision: Precision,
    /// By entity index.
    channels: Vec<Channel>,
    /// By entity index, the client that sees through it.
    viewers: Vec<Option<u64>>,
    clients: HashMap<u64, Client>,
}

impl Hub {
    /// Spawns the map's items, which take the first ids.
    pub(crate) fn new(atlas: &Atlas, config: &Config) -> Result<Self, SpaceError> {
        let (tick, channels, viewers, clients) = Default::default();
        let space = Space::new(atlas.clone(), config.interest)?;
        let precision = Precision::at_most(config.interest.radius * PRECISION);
        let mut hub = Self {
            space,
            tick,
            tick_rate: config.tick_rate,
            precision,
            channels,
            viewers,
            clients,
        };
        for (id, item) in (0..).zip(atlas.items()) {
            hub.spawn(
                Entity::item(item.at),
                Channel::new(id, &item.name, precision.quantise(item.at)),
                None,
            )?;
        }
        Ok(hub)
    }

    fn spawn(
        &mut self,
        entity: Entity,
        channel: Channel,
        viewer: Option<u64>,
    ) -> Result<EntityId, SpaceError> {
        let id = self.space.spawn(entity)?;
        let length = self.channels.len().max(id.index() + 1);
        self.channels.resize_with(length, Channel::default);
        self.viewers.resize(length, None);
        (self.channels[id.index()], self.viewers[id.index()]) = (channel, viewer);
        Ok(id)
    }

    pub(crate) fn apply(&mut self, command: Command) {
        match command {
            Command::Join(id, line) => {
                let welcome = Welcome::new(
                    id,
                    self.tick_rate,
                    self.space.interest().max_speed,
                    self.precision,
                );
                _ = line.messages.try_send(Notice::Welcome(welcome).encode());
                self.clients
                    .insert(id, Client { line, avatar: None, replicator: Replicator::default() });
            }
            Command::Request(id, request) => {
                if let Err(goodbye) = self.serve(id, request)
                    && let Some(line) = self.part(id)
                {
                    _ = line.goodbye.send(goodbye);
                }
            }
            Command::Part(id) => _ = self.part(id),
        }
    }

    fn serve(&mut self, id: u64, request: Request) -> Result<(), Goodbye> {
        let outcome = match request {
            Request::Move(at) => self.put_avatar(id, at, false),
            Request::Teleport(at) => self.put_avatar(id, at, true),
            Request::Despawn => self.despawn_avatar(id),
            _ => return Err(Goodbye::new(Farewell::BadMessage, "a second hello")),
        };
        outcome.map_err(|error| Goodbye::new(Farewell::BadMessage, error))
    }

    fn put_avatar(&mut self, id: u64, at: Point, jumped: bool) -> Result<(), SpaceError> {
        let Some(client) = self.clients.get(&id) else { return Ok(()) };
        let quantised = self.precision.quantise(at);
        if let Some(avatar) = client.avatar {
            if jumped { self.space.teleport(avatar, at) } else { self.space.move_to(avatar, at) }?;
            self.channels[avatar.index()].publish(quantised, jumped);
        } else {
            let avatar =
                self.spawn(Entity::player(at), Channel::new(id, "", quantised), Some(id))?;
            self.clients.entry(id).and_modify(|client| client.avatar = Some(avatar));
        }
        Ok(())
    }

    fn despawn_avatar(&mut self, id: u64) -> Result<(), SpaceError> {
        let avatar = self.clients.get_mut(&id).and_then(|client| client.avatar.take());
        avatar.map_or(Ok(()), |avatar| self.space.despawn(avatar))
    }

    fn part(&mut self, id: u64) -> Option<Line> {
        _ = self.despawn_avatar(id);
        self.clients.remove(&id).map(|client| client.line)
    }

    pub(crate) fn tick(&mut self, step: Duration) {
        self.tick += 1;
        // A client whose avatar was replaced during this step loses what the old one held before it
        // gains what the new one does.
        let (leaves, enters): (Vec<Change>, Vec<Change>) =
            self.space.tick(step).iter().partition(|change| matches!(change, Change::Leave { .. }));
        for change in leaves.into_iter().chain(enters) {
            let viewer = self.viewers[change.subscriber().index()];
            let Some(client) = viewer.and_then(|id| self.clients.get_mut(&id)) else { continue };
            match change {
                Change::Enter { publisher, .. } => client.replicator.enter(publisher),
                Change::Leave {
                    publisher, reason: purview_space::LeaveReason::Destroyed, ..
                } => {
                    client.replicator.leave(publisher, LeaveReason::Destroyed);
                }
                Change::Leave { publisher, .. } => {
                    client.replicator.leave(publisher, LeaveReason::OutOfView)
                }
            }
        }
        for Client { line, replicator, .. } in self.clients.values_mut() {
            // A client that is still sending its last frames is skipped, and catches up in one.
            if let Ok(room) = line.messages.try_reserve()
                && let Some(frame) = replicator.frame(self.tick, |id| &self.channels[id.index()])
            {
                room.send(frame);
            }
        }
    }
}

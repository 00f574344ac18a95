//! The messages between the nodes and their lead.
//!
//! All nodes run the same release, so the format may change between releases. A connection is named
//! by its own node's number for it, and an entity by its index in the lead's game.

use std::time::Duration;

use purview_hub::Outgoing;
use purview_hub::parts::{
    EntityExtras, Findings, Pending, PlayerExtras, settings_from_wire, settings_to_wire,
    stance_from_wire, stance_to_wire,
};
use purview_protocol::{
    Channel, DisconnectReason, EntitySettings, Goodbye, Hello, Op, PlayerSettings, Point, Question,
    Request, Stance,
};
use purview_space::realm::{self, EntityCopy};
use serde::{Deserialize, Serialize};

/// From a node to the lead. A leading `u64` is a connection.
#[derive(Debug, Serialize, Deserialize)]
pub(super) enum ToLead {
    /// The first message that a node sends to each lead.
    Join(NodeSummary),
    Hello(u64, Hello),
    /// A client has opened the second connection of a handover, with this ticket.
    Resume(u64, Vec<u8>),
    Request(u64, Request),
    RoundTrip(u64, Duration),
    Disconnected(u64),
    /// The node has finished a tick, for this many players and in this much CPU time.
    TickDone {
        players: usize,
        cpu_seconds: f64,
    },
    /// What a tick has found out for the authority, if anything.
    Findings(Findings),
    Memories(Vec<MemoryChange>),
    /// The node wants to stop, and asks for its players to be handed over.
    Drain,
}

/// What a joining node has from an earlier lead.
#[derive(Debug, Serialize, Deserialize)]
pub(super) struct NodeSummary {
    pub(super) url: String,
    pub(super) tick: u64,
    /// The node's world came from an authority, which will send it to the new lead too.
    pub(super) has_authority: bool,
    pub(super) players: Vec<PlayerConnection>,
}

/// A connection, with the ids that its player was welcomed with.
#[derive(Debug, Clone, Copy, Serialize, Deserialize)]
pub(super) struct PlayerConnection {
    pub(super) connection: u64,
    pub(super) player: u64,
    pub(super) avatar: u64,
    /// The version of the protocol that the player speaks.
    pub(super) version: u64,
}

/// From the lead to a node.
#[derive(Debug, Serialize, Deserialize)]
pub(super) enum ToNode {
    /// The node is to pass this on to one of its connections.
    Forward(u64, Outgoing),
    /// This connection gets frames from the next tick.
    OpenFeed(PlayerConnection),
    /// This connection is the second of a handover, and gets no frames yet.
    Standby(PlayerConnection),
    /// The URLs at which clients can reach the nodes.
    Peers(Vec<String>),
    Tick(Box<TickUpdate>),
    /// The node has no players left, and may stop.
    Drained,
}

/// How a node's part of the world has changed since the last tick.
#[derive(Debug, Default, Serialize, Deserialize)]
pub(super) struct TickUpdate {
    pub(super) tick: u64,
    pub(super) step: Duration,
    /// The world came from an authority, which would send it to the next lead too.
    pub(super) has_authority: bool,
    /// This is the node's first update from this lead, and whatever it leaves out is to be removed.
    pub(super) is_full: bool,
    /// Changes to classes, spaces, doors and obstacles.
    pub(super) rules: Vec<Op>,
    /// The entities that the node no longer needs.
    pub(super) removed: Vec<u32>,
    /// Parents come before their children.
    pub(super) snapshots: Vec<EntitySnapshot>,
    /// Moves that end at z = 0. On a flat map they are most of the bytes, so they have a short form.
    pub(super) flat_moves: Vec<(u32, [f64; 2])>,
    pub(super) moves: Vec<Move>,
    /// The new stances of entities that have no snapshot.
    pub(super) stances: Vec<(u32, Stance)>,
    pub(super) attributes: Vec<AttributeChange>,
    /// Each player whose settings have changed, with `None` if the node no longer needs it.
    pub(super) players: Vec<(u64, Option<PlayerSnapshot>)>,
    /// The past states that `pending` names, in order of number.
    pub(super) past: Vec<PastSnapshot>,
    pub(super) pending: Vec<Pending>,
    /// What the node is to answer after this tick.
    pub(super) questions: Vec<Question>,
    /// What other nodes have found that this one's players remember.
    pub(super) memories: Vec<MemoryChange>,
    /// The players whom the node hands over after this tick.
    pub(super) handovers_out: Vec<u64>,
    /// The players whom the node takes over after this tick, each with its standby connection.
    pub(super) handovers_in: Vec<(u64, u64)>,
}

#[derive(Debug, Serialize, Deserialize)]
pub(super) struct Move {
    pub(super) index: u32,
    pub(super) to: Point,
    pub(super) is_jump: bool,
}

#[derive(Debug, Serialize, Deserialize)]
pub(super) struct AttributeChange {
    pub(super) index: u32,
    pub(super) number: u8,
    pub(super) value: Option<Vec<u8>>,
}

/// The whole state of an entity that is new to a node, or whose settings have changed.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub(super) struct EntitySnapshot {
    pub(super) index: u32,
    pub(super) id: u64,
    pub(super) at: Point,
    /// Where the entity was at the last tick, unless it has jumped.
    pub(super) from: Option<Point>,
    pub(super) settings: EntitySettings,
    pub(super) extras: EntityExtras,
    pub(super) stance: Stance,
    /// The spaces that the entity has entered since the last tick.
    pub(super) entered_spaces: Vec<u32>,
    pub(super) parent_changed: bool,
    pub(super) class_changed: bool,
    pub(super) name: String,
    pub(super) attributes: Vec<(u8, Vec<u8>)>,
    /// The players to whom the entity is forced to be shown (true) or hidden (false).
    pub(super) forced: Vec<(u64, bool)>,
}

impl EntitySnapshot {
    /// An entity as it once was, with what it had published by then. It has no index and no step.
    pub(super) fn of_copy(entity: &EntityCopy, channel: &Channel) -> Self {
        Self {
            id: entity.id,
            at: entity.at.into(),
            settings: settings_to_wire(&entity.settings),
            extras: EntityExtras::of(&entity.settings),
            stance: stance_to_wire(entity.stance),
            name: channel.name().into(),
            attributes: channel.values().map(|(number, value)| (number, value.into())).collect(),
            forced: entity.forced.clone(),
            ..Self::default()
        }
    }

    pub(super) fn into_copy(self) -> EntityCopy {
        EntityCopy {
            id: self.id,
            at: self.at.into(),
            from: self.from.map(Into::into),
            settings: self.realm_settings(),
            stance: stance_from_wire(self.stance),
            forced: self.forced,
        }
    }

    /// Gives a channel all of this state but the position.
    pub(super) fn publish(&self, channel: &mut Channel) {
        channel.set_class(self.settings.class);
        channel.set_name(&self.name);
        channel.replace_attributes(&self.attributes);
    }

    pub(super) fn realm_settings(&self) -> realm::EntitySettings {
        self.extras.clone().added_to(settings_from_wire(&self.settings))
    }
}

/// A [past state](purview_hub::parts::PastState) of an entity, which the node need not have.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub(super) struct PastSnapshot {
    pub(super) number: u32,
    pub(super) parent: Option<u32>,
    pub(super) jumps: u8,
    pub(super) keeps_holders: bool,
    pub(super) entity: EntitySnapshot,
}

#[derive(Debug, Serialize, Deserialize)]
pub(super) struct PlayerSnapshot {
    pub(super) settings: PlayerSettings,
    pub(super) extras: PlayerExtras,
    pub(super) look_ahead: f64,
    /// Another node works out what the player holds, and this one needs only its eyes.
    pub(super) is_stub: bool,
}

/// A player has begun or ceased to remember an entity.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub(super) struct MemoryChange {
    pub(super) player: u64,
    pub(super) entity: u64,
    /// The last tick at which the player held the entity, or the one at which it forgot that.
    pub(super) tick: u64,
    /// The entity, with only the attributes that the player saw.
    pub(super) memory: Option<Box<EntitySnapshot>>,
}

/// A goodbye after which a client reconnects, perhaps to another node.
pub(super) fn try_again(detail: &str) -> Goodbye {
    Goodbye::new(DisconnectReason::ShuttingDown, detail)
}

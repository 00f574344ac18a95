//! What the authority can ask of the server. The order of variants and of fields is the wire format.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use crate::{
    AttributeRule, Emission, Hearing, Member, Obstacle, Point, Question, Rotation, Spectated,
    Stance, Tracking, Visibility,
};

/// The server gives these ids to the map's items, and to the players and avatars that it names.
pub const RESERVED_IDS: Range<u64> = 1 << 40..1 << 41;

/// One operation in a batch. A batch applies whole and in order on one tick, or is refused whole.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Op {
    /// Moves an entity in a straight line.
    Move(u64, Point),
    /// Moves an entity without passing anywhere in between.
    Teleport(u64, Point),
    /// Adds an entity, with the values of some attributes.
    Spawn {
        /// Its id, which no other entity may have now.
        entity: u64,
        /// Where it is.
        at: Point,
        /// Its settings.
        traits: Box<EntitySettings>,
        /// The attributes' values, each with its number from 0 to 63.
        attributes: Vec<(u8, Vec<u8>)>,
    },
    /// Removes an entity and its descendants.
    Despawn(u64),
    /// Sets one of an entity's attributes, or clears it.
    SetAttribute(u64, u8, Option<Vec<u8>>),
    /// Replaces all of an entity's settings, its class too. Nothing is kept from the old ones.
    SetTraits(u64, Box<EntitySettings>),
    /// Changes how far an entity sees. `None` is each space's radius.
    SetRadius(u64, Option<f64>),
    /// Opens or closes a door.
    SetDoor {
        /// The space.
        space: u32,
        /// The door's name on its map.
        name: String,
        /// Whether it is to be open.
        open: bool,
    },
    /// Says what a player sees through. It applies whether or not the player is connected.
    SetPlayer(u64, Box<PlayerSettings>),
    /// Forgets a player's settings.
    ResetPlayer(u64),
    /// Disconnects a player, and tells it why.
    Kick(u64, String),
    /// Shows an entity to one player, or hides it, whatever else is true.
    Force {
        /// The player.
        player: u64,
        /// The entity.
        entity: u64,
        /// `None` leaves it to the rules again.
        shown: Option<bool>,
    },
    /// Says who may see each attribute of a class. Those in neither set are public.
    DefineClass {
        /// Its number.
        class: u32,
        /// A bit for each attribute that only the entity's team and its owner see.
        team_only: u64,
        /// A bit for each attribute that only its owner sees.
        owner_only: u64,
    },
    /// Adds a space.
    AddSpace(u32, Box<SpaceSettings>),
    /// Removes any space but 0. Its entities stay in their other spaces.
    RemoveSpace(u32),
    /// Sends bytes once.
    Emit(Audience, Vec<u8>),
    /// As the first op, says that the batch describes the whole world. What the batch names again
    /// is kept without interruption, and everything else is removed.
    Resync,
    /// Changes the heights of an entity's eye and body on a level. A spawn, even in a resync, starts
    /// with the default.
    SetStance(u64, Stance),
    /// In this space, adds the obstacle of this name or replaces it.
    SetObstacle(u32, String, Box<Obstacle>),
    /// In this space, moves an obstacle in a straight line, if there is one of this name.
    MoveObstacle(u32, String, Point),
    /// In this space, turns an obstacle to this [rotation](Obstacle::rotation), if there is one.
    TurnObstacle(u32, String, Box<[f64; 4]>),
    /// In this space, removes an obstacle, if there is one of this name.
    RemoveObstacle(u32, String),
    /// In this space, removes (true) or restores (false) the breakable part of this name.
    SetBroken(u32, String, bool),
    /// In this space, fills (true) or clears (false) the breakable cell at `[column, row]`.
    SetCell(u32, [i32; 2], bool),
    /// Limits what is sent of this class to those who only hear it. With `None` they get all of it.
    SetHearing(u32, Option<Hearing>),
    /// Changes an entity's range, stealth and detection. A spawn, even in a resync, starts with none.
    SetVisibility(u64, Visibility),
    /// Replaces the groups of an entity or a player. Each is a kind, such as party or guild, and an id.
    SetGroups(Member, Vec<(u32, u64)>),
    /// Replaces a class's rules. An attribute that any of them names goes only to the owner, and to
    /// those whom one of them admits.
    SetAttributeRules(u32, Vec<AttributeRule>),
    /// Says whether players remember the entities of this class once those are out of sight.
    SetRemembered(u32, bool),
    /// Makes this player forget all that it remembers.
    Forget(u64),
    /// Gives this player what others get, in place of its own view. `None` ends that.
    Spectate(u64, Option<Spectated>),
    /// Sends bytes once, to those who see or hear a place.
    EmitAt(Box<Emission>),
    /// Asks a question, with a number that the [answer](crate::Report::Answer) will carry.
    Ask(u64, Box<Question>),
    /// Says which of an entity's enters and leaves to report. A spawn, even in a resync, starts with none.
    Track(u64, Box<Tracking>),
    /// Turns an entity the shortest way to a rotation, or takes its rotation away. A spawn, even in
    /// a resync, starts with none.
    Turn(u64, Option<Rotation>),
    /// Says whether an entity's position is an offset in its parent's coordinates, whenever it has
    /// a parent. A change counts as a teleport. A spawn, even in a resync, starts with false.
    SetRelative(u64, bool),
    /// A kind from a later release, which the server skips and [reports](crate::Report::Skipped).
    #[serde(other)]
    Other,
}

/// Who gets a message.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Audience {
    /// The players who hold this entity.
    Entity(u64),
    /// The players with an eye within reach on foot.
    Place {
        /// The space.
        space: u32,
        /// Where it happens.
        at: Point,
        /// How far it carries.
        reach: f64,
    },
    /// The players whose settings name this channel.
    Channel(String),
    /// This player.
    Player(u64),
}

/// Who holds an entity, besides its owner.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Relevance {
    /// The players who see it, or who hold its parent if it has one.
    #[default]
    Seen,
    /// Every player with an eye in one of its spaces, or every player if it is in none.
    Always,
    /// Nobody.
    OwnerOnly,
}

/// Everything that the rules know about an entity, except its position and its stance.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct EntitySettings {
    /// The class, which says who may see the entity's attributes. Any but 0 must have been defined.
    pub class: u32,
    /// The spaces that it is in, all at the same position. The default is space 0.
    pub spaces: Vec<u32>,
    /// Who holds it.
    pub relevance: Relevance,
    /// The player who always holds it, sees all its attributes, and gets others' updates for it.
    pub owner: Option<u64>,
    /// Its team.
    pub team: Option<u32>,
    /// Its parent. A child is in no space. It is held only while its parent is, and is despawned
    /// with it. If it is an eye, it sees from where its parent is, unless it is [relative](Op::SetRelative).
    pub parent: Option<u64>,
    /// Whether it sees for its team even if it is no player's eye.
    pub watches: bool,
    /// How far it sees, in place of each space's radius.
    pub radius: Option<f64>,
    /// Its top speed, in place of each space's.
    pub max_speed: Option<f64>,
    /// The radius of its body. The default, 0, stands for each space's.
    pub body: f64,
}

impl Default for EntitySettings {
    fn default() -> Self {
        Self {
            class: 0,
            spaces: vec![0],
            relevance: Relevance::Seen,
            owner: None,
            team: None,
            parent: None,
            watches: false,
            radius: None,
            max_speed: None,
            body: 0.0,
        }
    }
}

/// Everything that the rules know about a player.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct PlayerSettings {
    /// Its *eyes*: the entities that it sees through. They need not exist yet.
    pub eyes: Vec<u64>,
    /// Its team, whose team-only attributes it sees.
    pub team: Option<u32>,
    /// Whether it also sees through its team's eyes and watchers.
    pub team_vision: bool,
    /// The classes that it subscribes to, each with a bit for each attribute. `None` is all.
    pub classes: Option<Vec<(u32, u64)>>,
    /// The named channels that it listens to.
    pub channels: Vec<String>,
}

/// The settings of a new space. What is left unset is as in space 0.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct SpaceSettings {
    /// The name of one of the server's maps or levels. With none, the space is 3D and has no walls.
    pub map: Option<String>,
    /// How far an eye sees.
    pub radius: Option<f64>,
    /// The top speed of an entity.
    pub max_speed: Option<f64>,
    /// How far footsteps carry.
    pub reach: Option<f64>,
    /// How many seconds an entity lingers.
    pub linger: Option<f64>,
}

impl Op {
    /// A spawn with no attributes.
    pub fn spawn(entity: u64, at: Point, settings: EntitySettings) -> Self {
        Self::Spawn { entity, at, traits: settings.into(), attributes: Vec::new() }
    }

    /// An [`Op::Ask`].
    pub fn ask(number: u64, question: Question) -> Self {
        Self::Ask(number, question.into())
    }

    /// An [`Op::Track`].
    pub fn track(entity: u64, tracking: Tracking) -> Self {
        Self::Track(entity, tracking.into())
    }

    /// An [`Op::SetObstacle`].
    pub fn set_obstacle(space: u32, name: impl Into<String>, obstacle: Obstacle) -> Self {
        Self::SetObstacle(space, name.into(), obstacle.into())
    }
}

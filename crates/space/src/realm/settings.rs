//! What a game says about its classes, entities and players.

use crate::SpaceError;
use crate::error::check_amount;

/// Who may see each of a class's 64 attributes. Those in neither set are public.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Class {
    /// A bit for each attribute that only the entity's team and its owner see.
    pub team_only: u64,
    /// A bit for each attribute that only its owner sees.
    pub owner_only: u64,
}

/// Who holds an entity, besides its owner.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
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
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct EntitySettings {
    /// The class, which says who may see the entity's attributes.
    pub class: u32,
    /// The spaces that it is in, all at the same position. The default is space 0.
    pub spaces: Vec<u32>,
    /// Who holds it.
    pub relevance: Relevance,
    /// The player who always holds it, and sees all its attributes.
    pub owner: Option<u64>,
    /// Its team.
    pub team: Option<u32>,
    /// Its parent. A child is in no space. It is held only while its parent is, and is despawned
    /// with it. If it is an eye, it sees from its [world position](super::Realm::world_position).
    pub parent: Option<u64>,
    /// Whether it sees for its team even if it is no player's eye.
    pub watches: bool,
    /// How far it sees, in place of each space's radius.
    pub radius: Option<f64>,
    /// Its top speed, in place of each space's.
    pub max_speed: Option<f64>,
    /// The radius of its body. The default, 0, stands for each space's.
    pub body: f64,
    /// How far away it is seen from, in place of each eye's radius.
    pub range: Option<f64>,
    /// A bit for each kind of stealth that it has. A player of another team sees it only with an eye
    /// that detects them all.
    pub stealth: u32,
    /// A bit for each kind of stealth that it sees through.
    pub detection: u32,
    /// The groups that it is in. Each is a kind, such as party or guild, and an id.
    pub groups: Vec<(u32, u64)>,
    /// Which of its enters and leaves are [tracked](super::Realm::tracked_changes).
    pub tracking: Tracking,
}

/// Which of an entity's enters and leaves are tracked. The default is none.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Tracking {
    /// Each player who begins or ceases to hold it.
    pub holders: bool,
    /// Each entity that it begins or ceases to see.
    pub sight: bool,
    /// The classes of the entities whose sight counts. `None` is all.
    pub classes: Option<Vec<u32>>,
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
            range: None,
            stealth: 0,
            detection: 0,
            groups: Vec::new(),
            tracking: Tracking::default(),
        }
    }
}

impl EntitySettings {
    /// Checks that the radius, range, top speed and body are numbers that a space takes.
    pub fn check(&self) -> Result<(), SpaceError> {
        check_amount("radius", self.radius.unwrap_or(0.0))?;
        check_amount("range", self.range.unwrap_or(0.0))?;
        check_amount("maximum speed", self.max_speed.unwrap_or(0.0))?;
        check_amount("body radius", self.body)
    }

    /// The spaces that the entity is in: none if it is a child, and otherwise its `spaces`.
    pub fn present_in(&self) -> &[u32] {
        if self.parent.is_some() { &[] } else { &self.spaces }
    }

    /// Whether it sees through all of these kinds of stealth.
    #[inline]
    pub(super) fn detects(&self, stealth: u32) -> bool {
        stealth & !self.detection == 0
    }

    /// Whether it has a team, and that is this one.
    #[inline]
    pub(super) fn is_in_team(&self, team: Option<u32>) -> bool {
        team.is_some() && self.team == team
    }

    /// Whether holders must be sent the entity afresh for it to have the `new` settings. Only an
    /// enter says what its class and its parent are.
    #[doc(hidden)]
    pub fn needs_new_enter(&self, new: &Self) -> bool {
        (self.class, self.parent) != (new.class, new.parent)
    }
}

/// Everything that the rules know about a player.
#[derive(Debug, Clone, Default, PartialEq)]
#[non_exhaustive]
pub struct Player {
    /// Its *eyes*: the ids of the entities that it sees through. They need not exist yet.
    pub eyes: Vec<u64>,
    /// Its team, whose team-only attributes it sees.
    pub team: Option<u32>,
    /// Whether it also sees through its team's eyes and watchers.
    pub team_vision: bool,
    /// The classes that it subscribes to, each with a bit for each attribute. `None` is all.
    pub classes: Option<Vec<(u32, u64)>>,
    /// The groups that it is in, as for [an entity](EntitySettings::groups).
    pub groups: Vec<(u32, u64)>,
    /// Whose view it gets, in place of its own.
    pub spectates: Option<Spectated>,
}

/// What a spectator gets a copy of.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Spectated {
    /// All that this player gets.
    Player(u64),
    /// All that any player of this team gets.
    Team(u32),
}

impl Player {
    /// A player who sees through a single entity.
    pub fn with_eye(entity: u64) -> Self {
        Self { eyes: vec![entity], ..Self::default() }
    }

    /// The team whose vision the player shares, if any.
    #[inline]
    pub(super) fn vision_team(&self) -> Option<u32> {
        self.team.filter(|_| self.team_vision)
    }
}

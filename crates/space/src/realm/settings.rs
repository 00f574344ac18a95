//! What a game says of its classes, entities and players.

use crate::SpaceError;
use crate::error::check_amount;

/// Who may see each of a class's 64 attributes. Those in neither set are public.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Class {
    /// A bit for each that only the entity's team and its owner see.
    pub team_only: u64,
    /// A bit for each that only its owner sees.
    pub owner_only: u64,
}

/// Who holds an entity, beside its owner.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Relevance {
    /// Those who see it, or who hold its parent if it has one.
    #[default]
    Seen,
    /// Every player with an eye in one of its spaces, or every player if it is in none.
    Always,
    /// Nobody.
    OwnerOnly,
}

/// All that the rules know of an entity but its position.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Traits {
    /// Says who may see its attributes. It is fixed at the spawn.
    pub class: u32,
    /// The spaces that it is in, all at the same position. The default is space 0.
    pub spaces: Vec<u32>,
    /// Who holds it.
    pub relevance: Relevance,
    /// The player who always holds it, and sees all its attributes.
    pub owner: Option<u64>,
    /// Its team.
    pub team: Option<u32>,
    /// A child is in no space. It is held only while its parent is, and is despawned with it.
    pub parent: Option<u64>,
    /// It sees for its team even if it is no player's eye.
    pub watches: bool,
    /// How far it sees, in place of each space's radius.
    pub radius: Option<f64>,
    /// Its top speed, in place of each space's.
    pub max_speed: Option<f64>,
    /// The radius of its body.
    pub body: f64,
}

impl Default for Traits {
    fn default() -> Self {
        let (class, relevance, owner, team, parent, watches, radius, max_speed, body) =
            Default::default();
        Self {
            spaces: vec![0],
            class,
            relevance,
            owner,
            team,
            parent,
            watches,
            radius,
            max_speed,
            body,
        }
    }
}

impl Traits {
    /// Checks its numbers.
    pub fn check(&self) -> Result<(), SpaceError> {
        check_amount("radius", self.radius.unwrap_or(0.0))?;
        check_amount("maximum speed", self.max_speed.unwrap_or(0.0))?;
        check_amount("body radius", self.body).map(drop)
    }

    /// The spaces that it really is in.
    pub fn present_in(&self) -> &[u32] {
        if self.parent.is_some() { &[] } else { &self.spaces }
    }
}

/// All that the rules know of a player.
#[derive(Debug, Clone, Default, PartialEq)]
#[non_exhaustive]
pub struct Player {
    /// The ids of the entities that it sees through. They need not exist yet.
    pub eyes: Vec<u64>,
    /// Its team, whose team-only attributes it sees.
    pub team: Option<u32>,
    /// It also sees through its team's eyes and watchers.
    pub team_vision: bool,
    /// The classes that it subscribes to, each with a bit for each attribute. `None` is all.
    pub classes: Option<Vec<(u32, u64)>>,
}

impl Player {
    /// One who sees through a single entity.
    pub fn with_eye(entity: u64) -> Self {
        Self { eyes: vec![entity], ..Self::default() }
    }
}

//! The settings of a hub.

use std::collections::BTreeMap;

use purview_protocol::{Precision, Welcome};
use purview_space::{Atlas, Interest};

use crate::error::HubError;

/// Positions are rounded to this share of the radius, so that a tick's walk fits in one byte per axis.
const PRECISION: f64 = 1.0 / 1024.0;

/// How a hub runs. Start from [`HubConfig::new`], and set the fields that should differ.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct HubConfig {
    /// Ticks a second, from 0.1 to 1000. Clients are told it, and the caller should tick at it.
    pub tick_rate: f64,
    /// Who gets which entity, in space 0 and by default in the others.
    pub interest: Interest,
    /// A player's look-ahead grows from the interest's to its round trip, up to this many seconds.
    pub max_look_ahead: f64,
    /// The most bytes of enters and updates that one player is sent in a tick. It is at least 16.
    pub budget: usize,
    /// What players may do to their avatars.
    pub movement: Movement,
    /// More maps that the authority may make spaces of. The map of space 0 is named `main`.
    pub maps: BTreeMap<String, Atlas>,
    /// Lets the viewer walk an avatar, open doors and change the policy. It needs [`Movement::Roam`].
    pub playground: bool,
    /// The limits on the number of clients and the size of the world.
    pub limits: HubLimits,
}

/// The limits that a hub enforces. Those on sockets are the transport's to enforce.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct HubLimits {
    /// The most players and observers at once. The authority can always connect.
    pub connections: usize,
    /// A batch that would bring the world above this many entities is refused.
    pub entities: usize,
    /// The size of the largest attribute, or message that the authority emits.
    pub attribute_bytes: usize,
}

/// What players may do to their avatars. An avatar is the first of a player's eyes that it owns.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Movement {
    /// Players move nothing: the authority moves every entity.
    Authority,
    /// A player may move its avatar, no faster than its top speed and through no wall. On a level it
    /// may also crouch and lean. Avatars then have [solid walls](Interest::solid_walls).
    Walk,
    /// A player may also spawn, teleport and despawn its avatar at will, as bots do.
    Roam,
}

impl HubConfig {
    /// Ten ticks a second, with 8 KiB a tick for each player, a look-ahead that may triple, and
    /// players who move nothing themselves.
    pub fn new(interest: Interest) -> Self {
        Self {
            tick_rate: 10.0,
            interest,
            max_look_ahead: 3.0 * interest.look_ahead,
            budget: 8192,
            movement: Movement::Authority,
            maps: BTreeMap::new(),
            playground: false,
            limits: HubLimits::default(),
        }
    }

    /// Checks every setting but `interest`, which is checked when a space is made with it.
    pub fn check(&self) -> Result<(), HubError> {
        if !(0.1..=1000.0).contains(&self.tick_rate) {
            Err(HubError::BadTickRate(self.tick_rate))
        } else if self.budget < 16 {
            Err(HubError::BadBudget(self.budget))
        } else if self.playground && self.movement != Movement::Roam {
            Err(HubError::BadPlayground)
        } else {
            Ok(())
        }
    }

    /// The first message to a client that has been given these ids.
    pub fn welcome(&self, player: u64, avatar: u64) -> Welcome {
        Welcome::new(player, avatar, self.tick_rate, self.interest.max_speed, self.precision())
    }

    pub(crate) fn precision(&self) -> Precision {
        Precision::at_most(self.interest.radius * PRECISION)
    }
}

impl Default for HubLimits {
    fn default() -> Self {
        Self { connections: 50_000, entities: 1_000_000, attribute_bytes: 16 << 10 }
    }
}

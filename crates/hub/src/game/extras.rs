//! The settings of entities and players that have ops of their own, since version 1's cannot grow.

use purview_protocol as wire;
use purview_space::realm::{EntitySettings, Player, Spectated};
use serde::{Deserialize, Serialize};

/// What a realm's entity settings have beyond the protocol's.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct EntityExtras {
    pub(super) visibility: wire::Visibility,
    pub(super) groups: Vec<(u32, u64)>,
    pub(super) tracking: wire::Tracking,
}

/// What a realm's player has beyond the protocol's settings.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct PlayerExtras {
    pub(super) groups: Vec<(u32, u64)>,
    pub(super) spectates: Option<wire::Spectated>,
}

impl EntityExtras {
    /// Copies them out of some settings.
    pub fn of(settings: &EntitySettings) -> Self {
        let mut extras = Self { groups: settings.groups.clone(), ..Self::default() };
        extras.visibility.range = settings.range;
        extras.visibility.stealth = settings.stealth;
        extras.visibility.detection = settings.detection;
        extras.tracking.holders = settings.tracking.holders;
        extras.tracking.sight = settings.tracking.sight;
        extras.tracking.classes = settings.tracking.classes.clone();
        extras
    }

    /// Returns some settings with these in place of their own.
    pub fn added_to(self, mut settings: EntitySettings) -> EntitySettings {
        settings.groups = self.groups;
        settings.range = self.visibility.range;
        settings.stealth = self.visibility.stealth;
        settings.detection = self.visibility.detection;
        settings.tracking.holders = self.tracking.holders;
        settings.tracking.sight = self.tracking.sight;
        settings.tracking.classes = self.tracking.classes;
        settings
    }
}

impl PlayerExtras {
    /// Copies them out of a player.
    pub fn of(player: &Player) -> Self {
        let spectates = match player.spectates {
            Some(Spectated::Player(id)) => Some(wire::Spectated::Player(id)),
            Some(Spectated::Team(team)) => Some(wire::Spectated::Team(team)),
            _ => None,
        };
        Self { groups: player.groups.clone(), spectates }
    }

    /// Returns a player with these in place of its own.
    pub fn added_to(self, mut player: Player) -> Player {
        player.groups = self.groups;
        player.spectates = match self.spectates {
            Some(wire::Spectated::Player(id)) => Some(Spectated::Player(id)),
            Some(wire::Spectated::Team(team)) => Some(Spectated::Team(team)),
            _ => None,
        };
        player
    }
}

//! Converts settings between the protocol's types and the realm's.

use purview_protocol as wire;
use purview_space::Stance;
use purview_space::realm::{EntitySettings, Player, Relevance};

/// The realm's form of an entity's settings.
pub fn settings_from_wire(wire: &wire::EntitySettings) -> EntitySettings {
    let mut settings = EntitySettings::default();
    settings.class = wire.class;
    settings.spaces = wire.spaces.clone();
    settings.relevance = match wire.relevance {
        wire::Relevance::Always => Relevance::Always,
        wire::Relevance::OwnerOnly => Relevance::OwnerOnly,
        _ => Relevance::Seen,
    };
    settings.owner = wire.owner;
    settings.team = wire.team;
    settings.parent = wire.parent;
    settings.watches = wire.watches;
    settings.radius = wire.radius;
    settings.max_speed = wire.max_speed;
    settings.body = wire.body;
    settings
}

/// The protocol's form of an entity's settings.
pub fn settings_to_wire(settings: &EntitySettings) -> wire::EntitySettings {
    wire::EntitySettings {
        class: settings.class,
        spaces: settings.spaces.clone(),
        relevance: match settings.relevance {
            Relevance::Always => wire::Relevance::Always,
            Relevance::OwnerOnly => wire::Relevance::OwnerOnly,
            _ => wire::Relevance::Seen,
        },
        owner: settings.owner,
        team: settings.team,
        parent: settings.parent,
        watches: settings.watches,
        radius: settings.radius,
        max_speed: settings.max_speed,
        body: settings.body,
    }
}

/// The realm's form of a player's settings. It leaves out the named channels, which a realm lacks.
pub fn player_from_wire(wire: &wire::PlayerSettings) -> Player {
    let mut player = Player::default();
    player.eyes = wire.eyes.clone();
    player.team = wire.team;
    player.team_vision = wire.team_vision;
    player.classes = wire.classes.clone();
    player
}

/// The realm's form of a stance.
pub fn stance_from_wire(wire: wire::Stance) -> Stance {
    let mut stance = Stance::default().eye_radius(wire.eye_radius);
    stance.eye_height = wire.eye_height;
    stance.body_height = wire.body_height;
    stance.solid_walls = wire.solid_walls;
    stance
}

/// The protocol's form of a stance.
pub fn stance_to_wire(stance: Stance) -> wire::Stance {
    let mut wire = wire::Stance::default().eye_radius(stance.eye_radius);
    wire.eye_height = stance.eye_height;
    wire.body_height = stance.body_height;
    wire.solid_walls = stance.solid_walls;
    wire
}

//! Converts settings between the protocol's types and the realm's.

use purview_protocol as wire;
use purview_space::realm::{AttributeRule, EntitySettings, Hearing, Player, Relevance};
use purview_space::{Obstacle, ObstacleShape, SpaceError, Stance, Stops};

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

pub(super) fn hearing_from_wire(wire: wire::Hearing) -> Hearing {
    Hearing::new(wire.attributes, wire.position_unit)
}

pub(super) fn attribute_rule_from_wire(wire: &wire::AttributeRule) -> AttributeRule {
    let mut rule = AttributeRule::new(wire.attributes);
    (rule.team, rule.group, rule.within) = (wire.team, wire.group, wire.within);
    rule
}

pub(super) fn obstacle_from_wire(wire: &wire::Obstacle) -> Result<Obstacle<u64>, SpaceError> {
    let shape = match &wire.shape {
        wire::ObstacleShape::Polygon(corners) => ObstacleShape::Polygon(corners.clone()),
        wire::ObstacleShape::Sphere(radius) => ObstacleShape::Sphere(*radius),
        wire::ObstacleShape::Cuboid(size) => ObstacleShape::Cuboid(*size),
        wire::ObstacleShape::Convex(points) => ObstacleShape::Convex(points.clone()),
        _ => return Err(SpaceError::BadObstacle("this server does not know the shape")),
    };
    let mut obstacle = Obstacle::new(shape, wire.at).max_speed(wire.max_speed);
    obstacle.rotation = wire.rotation.unwrap_or(obstacle.rotation);
    obstacle.stops = match wire.stops {
        wire::Stops::Sight => Stops::Sight,
        wire::Stops::Walking => Stops::Walking,
        _ => Stops::Both,
    };
    obstacle.lifetime = wire.lifetime;
    obstacle.follows = wire.follows;
    Ok(obstacle)
}

/// Returns `None` for a shape that no op can have made.
pub(super) fn obstacle_to_wire(obstacle: Obstacle<u64>) -> Option<wire::Obstacle> {
    let shape = match obstacle.shape {
        ObstacleShape::Polygon(corners) => wire::ObstacleShape::Polygon(corners),
        ObstacleShape::Sphere(radius) => wire::ObstacleShape::Sphere(radius),
        ObstacleShape::Cuboid(size) => wire::ObstacleShape::Cuboid(size),
        ObstacleShape::Convex(points) => wire::ObstacleShape::Convex(points),
        _ => return None,
    };
    let mut wire = wire::Obstacle::new(shape, obstacle.at.into()).rotation(obstacle.rotation);
    wire.stops = match obstacle.stops {
        Stops::Both => wire::Stops::Both,
        Stops::Sight => wire::Stops::Sight,
        Stops::Walking => wire::Stops::Walking,
    };
    wire.max_speed = obstacle.max_speed;
    wire.lifetime = obstacle.lifetime;
    wire.follows = obstacle.follows;
    Some(wire)
}

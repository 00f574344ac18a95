//! A realm with one space, whose entities are nodes and whose players are peers.

use std::collections::BTreeMap;
use std::time::Duration;

use godot::global::Error;
use godot::prelude::*;
use purview_space::realm::{Change, EntitySettings, Player, Realm, Relevance};
use purview_space::{Atlas, Interest, Obstacle, ObstacleShape, Space, Stance};

use crate::body::Body;
use crate::convert::{Fallible, points, position, positions, report, stops, unless_zero};

const SPACE: u32 = 0;

struct Tracked {
    body: Body,
    parent: Option<u64>,
    /// The peer that sees through it.
    viewer: Option<u64>,
    has_jumped: bool,
}

/// Decides which peer gets which entity. An entity's id is that of its `PurviewEntity` node.
#[derive(GodotClass)]
#[class(init, base = RefCounted)]
struct PurviewSpace {
    realm: Realm,
    entities: BTreeMap<u64, Tracked>,
}

/// Reads a number from a node's property of this name.
fn number(node: &Gd<Node>, name: &str) -> Fallible<f64> {
    Ok(node.get(name).try_to().map_err(|_| format!("{node} has no float called {name}"))?)
}

#[godot_api]
impl PurviewSpace {
    /// Starts on an atlas, or with no walls if there are no bytes. The rest is read from a `PurviewWorld`.
    #[func]
    fn open(
        &mut self,
        atlas: PackedByteArray,
        radius: f64,
        look_ahead: f64,
        world: Gd<Node>,
    ) -> Error {
        report(|| {
            let setting = |name| number(&world, name).map(unless_zero);
            let mut interest = Interest::radius(radius).look_ahead(look_ahead);
            interest.max_speed = setting("max_speed")?.unwrap_or(interest.max_speed);
            interest.reach = radius * number(&world, "reach_ratio")?;
            interest.linger = number(&world, "linger")?;
            interest.body_radius = setting("body_radius")?;
            interest.body_height = setting("body_height")?;
            interest.eye_height = setting("eye_height")?;
            interest.max_vertical_speed = setting("max_vertical_speed")?;
            interest.solid_walls = world.get("solid_walls").booleanize();
            let space = match atlas.as_slice() {
                [] => Space::without_map(interest)?,
                bytes => Space::new(Atlas::from_bytes(bytes)?, interest)?,
            };
            Ok(self.realm.add_space(SPACE, space)?)
        })
    }

    #[func]
    fn add_peer(&mut self, peer: u32) {
        self.realm.set_player(peer.into(), Player::default());
        self.update_eyes(peer.into());
    }

    #[func]
    fn remove_peer(&mut self, peer: u32) {
        self.realm.remove_player(peer.into());
    }

    /// Adds an entity, or reads its settings again. `parent` is that of a nested entity, or null.
    #[func]
    fn set_entity(&mut self, entity: Gd<Node>, parent: Option<Gd<Node>>, peer: u32) -> Error {
        report(|| {
            let setting = |name| number(&entity, name).map(unless_zero);
            let (id, owner) = (id_of(&entity), (peer != 0).then_some(peer.into()));
            let mut settings = EntitySettings::default();
            (settings.parent, settings.owner) = (parent.as_ref().map(id_of), owner);
            (settings.radius, settings.range) = (setting("radius")?, setting("visible_range")?);
            (settings.max_speed, settings.body) =
                (setting("max_speed")?, number(&entity, "body_radius")?);
            settings.relevance = match entity.get("relevance").try_to() {
                Ok(1) => Relevance::Always,
                Ok(2) => Relevance::OwnerOnly,
                _ => Relevance::Seen,
            };
            let mut stance = Stance::default().eye_radius(number(&entity, "eye_radius")?);
            (stance.body_height, stance.eye_height) =
                (setting("body_height")?, setting("eye_height")?);
            stance.check()?;

            let mut body = Body::new(entity.get_parent().ok_or("an entity needs a parent node")?)?;
            body.origin_height = number(&entity, "origin_height")? as real;
            let viewer = owner.filter(|_| entity.get("sees").booleanize());
            let has_jumped = self.entities.get(&id).is_some_and(|old| old.has_jumped);
            let tracked = Tracked { body, parent: settings.parent, viewer, has_jumped };
            if self.realm.handle(id).is_ok() {
                self.realm.set_entity_settings(id, settings)?;
            } else {
                self.realm.spawn(id, position_of(&self.entities, &tracked), settings)?;
                self.realm.set_relative(id, true)?;
            }
            self.realm.set_stance(id, stance)?;
            let old = self.entities.insert(id, tracked).and_then(|old| old.viewer);
            old.into_iter().chain(viewer).for_each(|peer| self.update_eyes(peer));
            Ok(())
        })
    }

    /// Removes an entity and those nested in it, unless it has gone already.
    #[func]
    fn remove_entity(&mut self, entity: Gd<Node>) {
        self.forget(id_of(&entity));
        _ = self.realm.despawn(id_of(&entity));
    }

    /// Makes an entity's next step a jump.
    #[func]
    fn teleport(&mut self, entity: Gd<Node>) {
        if let Some(tracked) = self.entities.get_mut(&id_of(&entity)) {
            tracked.has_jumped = true;
        }
    }

    /// Reads every position, and ends a step. Each change is a peer, an entity's id, and 1 if it is shown.
    #[func]
    fn tick(&mut self, seconds: f64) -> PackedInt64Array {
        for (&id, tracked) in &self.entities {
            let at = position_of(&self.entities, tracked);
            let put = if tracked.has_jumped { Realm::teleport } else { Realm::move_to };
            report(|| Ok(put(&mut self.realm, id, at).map(drop)?));
        }
        self.entities.values_mut().for_each(|tracked| tracked.has_jumped = false);
        let step = Duration::try_from_secs_f64(seconds).unwrap_or_default();
        let changes = self.realm.tick(step).iter().filter_map(|change| match *change {
            Change::Enter { player, entity, .. } => Some([player, entity.id(), 1]),
            Change::Leave { player, entity, .. } => Some([player, entity.id(), 0]),
            _ => None,
        });
        changes.flatten().map(|number| number as i64).collect()
    }

    #[func]
    fn holds(&self, peer: u32, entity: Gd<Node>) -> bool {
        self.realm.holds(peer.into(), id_of(&entity))
    }

    /// Opens or closes a door, or a breakable part, which is open once it is broken.
    #[func]
    fn set_open(&mut self, name: String, is_open: bool) -> Error {
        report(|| match self.realm.set_broken(SPACE, &name, is_open) {
            Ok(()) => Ok(()),
            Err(_) => Ok(self.realm.set_door(SPACE, &name, is_open)?),
        })
    }

    #[func]
    fn set_cell(&mut self, cell: Vector2i, is_filled: bool) -> Error {
        report(|| Ok(self.realm.set_cell(SPACE, cell.to_array(), is_filled)?))
    }

    /// Adds or moves an obstacle. Its shape is a radius, a box's size, a polygon or a hull's points.
    #[func]
    fn set_obstacle(
        &mut self,
        name: String,
        shape: Variant,
        place: Transform3D,
        what: i64,
        max_speed: f64,
        carrier: Option<Gd<Node>>,
    ) -> Error {
        report(|| {
            let shape = match shape.get_type() {
                VariantType::FLOAT => ObstacleShape::Sphere(shape.to()),
                VariantType::VECTOR3 => ObstacleShape::Cuboid(position(shape.to())),
                VariantType::PACKED_VECTOR2_ARRAY => ObstacleShape::Polygon(points(&shape.to())),
                VariantType::PACKED_VECTOR3_ARRAY => ObstacleShape::Convex(positions(&shape.to())),
                _ => {
                    return Err(format!("the obstacle {name} has no shape that can be used").into());
                }
            };
            let carrier =
                carrier.as_ref().map(id_of).and_then(|id| self.entities.get_key_value(&id));
            let origin = carrier.map_or(Vector3::ZERO, |(_, tracked)| tracked.body.feet());
            let Quaternion { x, y, z, w } = place.basis.get_quaternion();
            let mut obstacle = Obstacle::new(shape, position(place.origin - origin))
                .rotation([x, y, z, w].map(f64::from))
                .stops(stops(what)?)
                .max_speed(max_speed);
            obstacle.follows = carrier.map(|(&id, _)| id);
            Ok(self.realm.set_obstacle(SPACE, &name, obstacle)?)
        })
    }

    #[func]
    fn remove_obstacle(&mut self, name: String) {
        _ = self.realm.remove_obstacle(SPACE, &name);
    }

    /// Why one entity sees another, or does not. It is empty if either is not in the space.
    #[func]
    fn explain(&self, eye: Gd<Node>, entity: Gd<Node>) -> VarDictionary {
        let root = self.realm.ancestors(id_of(&entity)).last().unwrap_or(id_of(&entity));
        let Ok(why) = self.realm.explain(SPACE, id_of(&eye), root) else {
            return VarDictionary::new();
        };
        vdict! {
            "is_held" => why.is_held(),
            "reason" => why.reason(),
            "name" => why.blocker().unwrap_or_default(),
            "text" => why.to_string(),
        }
    }
}

impl PurviewSpace {
    /// Tells the realm which entities a peer sees through, if the peer is connected.
    fn update_eyes(&mut self, peer: u64) {
        if let Some(mut player) = self.realm.player(peer).cloned() {
            let eyes = self.entities.iter().filter(|(_, tracked)| tracked.viewer == Some(peer));
            player.eyes = eyes.map(|(&id, _)| id).collect();
            self.realm.set_player(peer, player);
        }
    }

    fn forget(&mut self, id: u64) {
        for child in Vec::from_iter(self.realm.children(id)) {
            self.forget(child);
        }
        if let Some(Tracked { viewer: Some(peer), .. }) = self.entities.remove(&id) {
            self.update_eyes(peer);
        }
    }
}

fn id_of(entity: &Gd<Node>) -> u64 {
    entity.instance_id().to_i64() as u64
}

fn position_of(entities: &BTreeMap<u64, Tracked>, tracked: &Tracked) -> [f64; 3] {
    let parent = tracked.parent.and_then(|id| entities.get(&id));
    tracked.body.position(parent.map(|it| &it.body))
}

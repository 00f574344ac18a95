//! Tells an observer which of space 0's added obstacles have changed since it was last told.

use std::collections::BTreeMap;

use purview_map::Stops;
use purview_space::realm::Realm;
use purview_space::{Obstacle, ObstacleShape};
use serde_json::{Map, Value, json};

use super::main_space::main_space;

/// The most new shapes in one page. Even the largest then make about a megabyte of text.
const SHAPES_PER_PAGE: usize = 256;

/// The obstacles of space 0 in order of name, each `at` its place in the world.
pub(super) fn placed_obstacles(realm: &Realm) -> Vec<(&str, Obstacle<u64>)> {
    let names = main_space(realm).obstacles();
    names
        .filter_map(|name| Some((name, place(realm, realm.obstacle_in_world(0, name)?)?)))
        .collect()
}

/// Returns `None` if the obstacle follows an entity that is not in space 0.
fn place(realm: &Realm, mut obstacle: Obstacle<u64>) -> Option<Obstacle<u64>> {
    if let Some(leader) = obstacle.follows {
        let root = realm.ancestors(leader).last().unwrap_or(leader);
        if !realm.entity_settings(root).ok()?.spaces.contains(&0) {
            return None;
        }
        obstacle.follows = Some(root);
    }
    Some(obstacle)
}

/// The obstacles as one observer has them.
#[derive(Debug, Default)]
pub(super) struct ObstacleFeed {
    sent: BTreeMap<String, Obstacle<u64>>,
}

impl ObstacleFeed {
    /// The field `obstacles` of the next page, unless the observer has all of these as they are.
    pub(super) fn changes(&mut self, placed: &[(&str, Obstacle<u64>)]) -> Option<Value> {
        let mut changes = Map::new();
        let mut new = Vec::new();
        // Both lists are in order of name, so one pass merges them.
        let mut placed = placed.iter().peekable();
        self.sent.retain(|name, sent| {
            new.extend(std::iter::from_fn(|| placed.next_if(|(other, _)| *other < name.as_str())));
            let Some(entry @ (_, now)) = placed.next_if(|(other, _)| other == name) else {
                changes.insert(name.clone(), Value::Null);
                return false;
            };
            if (&now.shape, now.stops, now.follows) != (&sent.shape, sent.stops, sent.follows) {
                new.push(entry);
            } else if (now.at, now.rotation) != (sent.at, sent.rotation) {
                (sent.at, sent.rotation) = (now.at, now.rotation);
                changes.insert(name.clone(), pose_json(now));
            }
            true
        });
        for (name, obstacle) in new.into_iter().chain(placed).take(SHAPES_PER_PAGE) {
            changes.insert((*name).into(), obstacle_json(obstacle));
            self.sent.insert((*name).into(), obstacle.clone());
        }
        (!changes.is_empty()).then(|| changes.into())
    }
}

fn pose_json(obstacle: &Obstacle<u64>) -> Value {
    json!({ "at": <[f64; 3]>::from(obstacle.at), "rotation": obstacle.rotation })
}

fn obstacle_json(obstacle: &Obstacle<u64>) -> Value {
    let mut value = pose_json(obstacle);
    value["shape"] = match &obstacle.shape {
        ObstacleShape::Polygon(corners) => json!({ "polygon": corners }),
        ObstacleShape::Sphere(radius) => json!({ "sphere": radius }),
        ObstacleShape::Cuboid(size) => json!({ "box": size }),
        ObstacleShape::Convex(points) => json!({ "convex": points }),
        _ => json!({ "convex": [] }),
    };
    value["stops"] = stops_name(obstacle.stops).into();
    value["follows"] = obstacle.follows.map(|id| id.to_string()).into();
    value
}

pub(super) fn stops_name(stops: Stops) -> &'static str {
    match stops {
        Stops::Both => "both",
        Stops::Sight => "sight",
        Stops::Walking => "walking",
    }
}

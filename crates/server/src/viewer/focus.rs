//! The subscriber that an observer has picked, and why it holds what it does.

use std::collections::{BTreeMap, BTreeSet};

use purview_space::realm::{Handle, Realm};
use purview_space::{Atlas, Explanation, Point};
use serde::{Deserialize, Deserializer, de};
use serde_json::{Value, json};

use super::{horizon, main_space};

#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Focus {
    #[serde(deserialize_with = "id")]
    eye: Option<u64>,
    /// One to explain in full.
    #[serde(deserialize_with = "id")]
    entity: Option<u64>,
}

/// Ids are text, since JavaScript's numbers have too few bits.
fn id<'a, D: Deserializer<'a>>(input: D) -> Result<Option<u64>, D::Error> {
    let text = Option::<String>::deserialize(input)?;
    text.map(|text| text.parse().map_err(de::Error::custom)).transpose()
}

impl Focus {
    pub(super) fn describe(&self, realm: &Realm, present: &[Handle]) -> [(&'static str, Value); 3] {
        let (eye, space) = (self.eye, main_space(realm));
        let tiles = |eye: u64| {
            let at = realm.position(eye).ok()?;
            Some(tiles(space.atlas()?, [at.x, at.y], space.interest().reach))
        };
        [
            ("focus", eye.and_then(|eye| reasons(realm, eye, present)).into()),
            ("tiles", eye.and_then(tiles).into()),
            ("verdict", eye.zip(self.entity).and_then(|(eye, it)| verdict(realm, eye, it)).into()),
        ]
    }
}

/// The game's rules have the last word on what the space says.
fn reason(realm: &Realm, eye: u64, entity: u64, explanation: &Explanation) -> &'static str {
    let is_held = match realm.users(eye) {
        [] => explanation.is_held(),
        users => users.iter().any(|&player| realm.holds(player, entity)),
    };
    match (is_held, explanation) {
        (true, Explanation::Sight) => "sight",
        (true, Explanation::LookAhead) => "lookAhead",
        (true, Explanation::Reach { .. }) => "reach",
        (true, Explanation::Linger) => "linger",
        (true, Explanation::Accepted) => "policy",
        (true, _) => "rule",
        (false, _) => "hidden",
    }
}

/// Sorts all that it holds, and all else within its radius.
fn reasons(realm: &Realm, eye: u64, present: &[Handle]) -> Option<Value> {
    let ((radius, is_within), mut lists) = (horizon(realm, eye)?, BTreeMap::<_, Vec<_>>::new());
    let is_held =
        |entity: Handle| realm.users(eye).iter().any(|it| realm.holders(entity).contains(it));
    for entity in present.iter().filter(|&&it| it.id() != eye && (is_within(it) || is_held(it))) {
        let explanation = realm.explain(0, eye, entity.id()).ok()?;
        let list = lists.entry(reason(realm, eye, entity.id(), &explanation)).or_default();
        list.push(entity.id().to_string());
    }
    Some(json!({ "eye": eye.to_string(), "radius": radius, "reasons": lists }))
}

fn verdict(realm: &Realm, eye: u64, entity: u64) -> Option<Value> {
    let explanation = realm.explain(0, eye, entity).ok()?;
    let text = match reason(realm, eye, entity, &explanation) {
        "rule" => "held: a game rule says so".into(),
        "hidden" if explanation.is_held() => "not held: a game rule says so".into(),
        _ => explanation.to_string(),
    };
    let obstacle = match explanation {
        Explanation::Wall { ends } => Some(ends),
        Explanation::Door { name } => {
            let mut doors = main_space(realm).atlas()?.doors().iter();
            doors.find(|door| door.name == name).map(|door| [door.from, door.to])
        }
        _ => None,
    };
    Some(json!({ "entity": entity.to_string(), "text": text, "obstacle": obstacle }))
}

/// What the atlas has for the tile at a position, with every door open.
fn tiles(atlas: &Atlas, at: Point, reach: f64) -> Value {
    let home = atlas.locate(at);
    let (mut reached, mut pending) = (BTreeSet::new(), vec![home]);
    while let Some(tile) = pending.pop() {
        let walk = atlas.least_walk(home, tile);
        if walk <= reach && walk < atlas.walk_range() && reached.insert(tile.index()) {
            pending.extend(atlas.edge_neighbours(tile));
        }
    }
    let seen = Vec::from_iter(atlas.seen_from(home).map(|tile| tile.index()));
    json!({ "seen": seen, "reached": reached })
}

//! Explains to an observer why the subscriber that it has picked holds what it does.

use std::collections::{BTreeMap, BTreeSet};

use purview_space::Explanation;
use purview_space::realm::{Handle, Realm};
use serde::{Deserialize, Deserializer, de};
use serde_json::{Value, json};

use super::main_space::{RadiusFilter, flat_map, main_space};

/// What an observer has picked.
#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Focus {
    /// The subscriber whose view is shown.
    #[serde(deserialize_with = "parse_id")]
    eye: Option<u64>,
    /// The publisher for which the viewer shows a full explanation.
    #[serde(deserialize_with = "parse_id")]
    entity: Option<u64>,
}

/// Ids are sent as text, since JavaScript's numbers have too few bits.
fn parse_id<'a, D: Deserializer<'a>>(input: D) -> Result<Option<u64>, D::Error> {
    let text = Option::<String>::deserialize(input)?;
    text.map(|text| text.parse().map_err(de::Error::custom)).transpose()
}

impl Focus {
    /// The fields of a page that depend on the focus. `entities` are those of space 0.
    pub(super) fn fields(&self, realm: &Realm, entities: &[Handle]) -> [(&'static str, Value); 3] {
        let pair = self.eye.zip(self.entity);
        [
            ("focus", self.eye.and_then(|eye| reasons(realm, eye, entities)).into()),
            ("tiles", self.eye.and_then(|eye| tiles(realm, eye)).into()),
            ("verdict", pair.and_then(|(eye, entity)| verdict(realm, eye, entity)).into()),
        ]
    }
}

/// Names why an entity is held or not. The game's rules can override the space's explanation.
fn reason(realm: &Realm, eye: u64, entity: u64, explanation: &Explanation) -> &'static str {
    let is_held = match realm.players_with_eye(eye) {
        [] => explanation.is_held(),
        players => players.iter().any(|&player| realm.holds(player, entity)),
    };
    match explanation {
        _ if !is_held => "hidden",
        Explanation::Sight => "sight",
        Explanation::LookAhead => "lookAhead",
        Explanation::Reach { .. } => "reach",
        Explanation::Linger => "linger",
        Explanation::Unproved => "unproved",
        Explanation::Accepted => "policy",
        _ => "rule",
    }
}

/// Groups by reason the entities that an eye holds, and the others within its radius.
fn reasons(realm: &Realm, eye: u64, entities: &[Handle]) -> Option<Value> {
    let filter = RadiusFilter::around(realm, eye)?;
    let is_held = |entity: Handle| {
        realm.players_with_eye(eye).iter().any(|player| realm.holders(entity).contains(player))
    };
    let mut ids_by_reason = BTreeMap::<&str, Vec<String>>::new();
    for &entity in entities {
        let id = entity.id();
        if id != eye && (filter.contains(realm, entity) || is_held(entity)) {
            let explanation = realm.explain(0, eye, id).ok()?;
            let reason = reason(realm, eye, id, &explanation);
            ids_by_reason.entry(reason).or_default().push(id.to_string());
        }
    }
    Some(json!({ "eye": eye.to_string(), "radius": filter.radius, "reasons": ids_by_reason }))
}

/// Explains one pair in words, and says what is between them.
fn verdict(realm: &Realm, eye: u64, entity: u64) -> Option<Value> {
    let explanation = realm.explain(0, eye, entity).ok()?;
    let text = match reason(realm, eye, entity, &explanation) {
        "rule" => "held: a game rule says so".into(),
        "hidden" if explanation.is_held() => "not held: a game rule says so".into(),
        _ => describe(&explanation),
    };
    let mut verdict = json!({ "entity": entity.to_string(), "text": text });
    match explanation {
        Explanation::Wall { ends } => verdict["wall"] = json!(ends),
        Explanation::Triangle { corners, .. } => verdict["triangle"] = json!(corners),
        Explanation::Door { name } => verdict["door"] = name.into(),
        Explanation::Obstacle { name, .. } => verdict["obstacle"] = name.into(),
        Explanation::Breakable { name, .. } => verdict["breakable"] = name.into(),
        Explanation::Cell { cell, .. } => verdict["cell"] = json!(cell),
        _ => {}
    }
    Some(verdict)
}

/// An explanation in words. The viewer shows a triangle, so its nine coordinates are left out.
fn describe(explanation: &Explanation) -> String {
    match explanation {
        Explanation::Triangle { part, .. } => format!("not held: behind a triangle of {part:?}"),
        _ => explanation.to_string(),
    }
}

/// The tiles that the atlas lists as in sight and in reach of an eye's tile, with every door open.
fn tiles(realm: &Realm, eye: u64) -> Option<Value> {
    let space = main_space(realm);
    let atlas = flat_map(space)?;
    let at = realm.position(eye).ok()?;
    let start = atlas.locate([at.x, at.y]);
    let reach = space.interest().reach;

    let mut reached = BTreeSet::new();
    let mut stack = vec![start];
    while let Some(tile) = stack.pop() {
        let walk = atlas.least_walk(start, tile);
        if walk <= reach && walk < atlas.walk_range() && reached.insert(tile.index()) {
            stack.extend(atlas.edge_neighbours(tile));
        }
    }
    let seen = Vec::from_iter(atlas.seen_from(start).map(|tile| tile.index()));
    Some(json!({ "seen": seen, "reached": reached }))
}

//! Explains to an observer why the subscriber or the spectator that it has picked holds what it does.

use std::collections::{BTreeMap, BTreeSet};

use purview_space::Explanation;
use purview_space::realm::{Handle, Realm, Spectated};
use serde::{Deserialize, Deserializer, de};
use serde_json::{Value, json};

use super::main_space::{flat_map, main_space};
use super::viewpoint::{Sighting, Stealth, Viewpoint};

/// What an observer has picked.
#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Focus {
    /// The subscriber whose view is shown.
    #[serde(deserialize_with = "parse_id")]
    eye: Option<u64>,
    /// The player whose view is shown in place of that, for as long as it spectates.
    #[serde(deserialize_with = "parse_id")]
    spectator: Option<u64>,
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
    pub(super) fn viewpoint(&self, realm: &Realm) -> Option<Viewpoint> {
        let of_spectator = self.spectator.and_then(|id| Viewpoint::of_spectator(realm, id));
        of_spectator.or_else(|| Viewpoint::of_eye(realm, self.eye?))
    }

    /// The fields of a page that depend on the focus. `entities` are those of space 0.
    pub(super) fn fields(
        &self,
        realm: &Realm,
        viewpoint: Option<&Viewpoint>,
        entities: &[Handle],
    ) -> [(&'static str, Value); 3] {
        let pair = viewpoint.zip(self.entity);
        [
            ("focus", viewpoint.map(|it| reasons(realm, it, entities)).into()),
            ("tiles", viewpoint.and_then(|it| tiles(realm, it.eyes.first()?.0)).into()),
            ("verdict", pair.and_then(|(it, entity)| verdict(realm, it, entity)).into()),
        ]
    }
}

/// What each spectator follows, by its id.
pub(super) fn spectators_json(realm: &Realm) -> Value {
    let describe = |id: u64| {
        let followed = match realm.player(id)?.spectates? {
            Spectated::Player(player) => json!({ "player": player.to_string() }),
            Spectated::Team(team) => json!({ "team": team }),
            _ => return None,
        };
        Some((id.to_string(), followed))
    };
    realm.spectators().filter_map(describe).collect()
}

/// Names why an entity is held or not. The game's rules can override the space's explanation.
fn reason(realm: &Realm, viewpoint: &Viewpoint, entity: u64, sighting: &Sighting) -> &'static str {
    let Sighting { explanation, stealth, .. } = sighting;
    let is_undetected = *stealth == Stealth::Undetected;
    let is_held = match viewpoint.players[..] {
        [] => explanation.is_held() && !is_undetected,
        _ => viewpoint.holds(realm, entity),
    };
    match explanation {
        _ if !is_held && is_undetected && explanation.is_held() => "stealth",
        _ if !is_held => "hidden",
        _ if is_undetected => "rule",
        Explanation::Sight => "sight",
        Explanation::LookAhead => "lookAhead",
        Explanation::Reach { .. } => "reach",
        Explanation::Linger => "linger",
        Explanation::Unproved => "unproved",
        Explanation::Accepted => "policy",
        _ => "rule",
    }
}

/// Groups by reason the entities that are held, and the others within an eye's radius.
fn reasons(realm: &Realm, viewpoint: &Viewpoint, entities: &[Handle]) -> Value {
    let mut ids_by_reason = BTreeMap::<&str, Vec<String>>::new();
    for &entity in entities {
        let id = entity.id();
        let is_held = || viewpoint.players.iter().any(|it| realm.holders(entity).contains(it));
        if !viewpoint.has_eye(id) && (viewpoint.is_near(realm, entity) || is_held()) {
            let reason = reason(realm, viewpoint, id, &viewpoint.sighting(realm, id));
            ids_by_reason.entry(reason).or_default().push(id.to_string());
        }
    }
    let mut eyes = viewpoint.eyes.iter().map(|(eye, filter)| (eye.to_string(), filter.radius));
    let (eye, radius) = eyes.next().unzip();
    let mut focus = json!({ "eye": eye, "radius": radius, "reasons": ids_by_reason });
    if let Some(spectator) = viewpoint.spectator {
        focus["spectator"] = spectator.to_string().into();
        focus["otherEyes"] = json!(Vec::from_iter(eyes));
    }
    focus
}

/// Explains one entity in words, and says what is between it and the eye.
fn verdict(realm: &Realm, viewpoint: &Viewpoint, entity: u64) -> Option<Value> {
    realm.handle(entity).ok()?;
    let sighting = viewpoint.sighting(realm, entity);
    let reason = reason(realm, viewpoint, entity, &sighting);
    let Sighting { eye, explanation, stealth } = sighting;
    let mut text = match reason {
        "stealth" => "not held: stealthy, and not detected".into(),
        "rule" if stealth == Stealth::Undetected => {
            "held: stealthy, but another eye detects it".into()
        }
        "rule" => "held: a game rule says so".into(),
        "hidden" if explanation.is_held() => "not held: a game rule says so".into(),
        "hidden" if eye.is_none() => "not held: there is no eye in this space".into(),
        "hidden" => describe(&explanation),
        _ if stealth == Stealth::Detected => format!("{explanation}, and its stealth is detected"),
        _ => describe(&explanation),
    };
    if !viewpoint.holds(realm, entity) && viewpoint.remembers(realm, entity) {
        text += "; it is remembered";
    }
    let eye = eye.map(|eye| eye.to_string());
    let mut verdict = json!({ "entity": entity.to_string(), "eye": eye, "text": text });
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

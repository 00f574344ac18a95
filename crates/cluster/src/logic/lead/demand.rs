//! Answers, for one tick, which nodes have a player who could hold an entity.

use std::collections::hash_map::Entry;

use foldhash::HashMap;
use purview_protocol::Point;
use purview_space::realm::{EntityCopy, EntitySettings, Realm, Relevance};
use purview_space::{DefaultEntity, Interest, Space};

use super::coverage::{Coverage, SweptBox};
use super::node_set::NodeSet;
use super::players::Hosts;
use crate::logic::territory::ground_axes;

/// Where the nodes' eyes could see during a step, together with the game's rules.
pub(super) struct Demand<'a> {
    pub(super) realm: &'a Realm,
    hosts: &'a Hosts,
    all_nodes: NodeSet,
    /// Only those with an eye, so that an idle instance costs nothing here.
    spaces: HashMap<u32, SpaceDemand>,
}

struct SpaceDemand {
    interest: Interest,
    default_entity: DefaultEntity,
    ground_axes: [usize; 2],
    coverage: Coverage,
    /// Each eye covers at least this distance around itself.
    least_radius: f64,
}

/// An entity's straight move during the step.
#[derive(Clone, Copy)]
pub(super) struct Path {
    pub(super) from: Point,
    pub(super) to: Point,
}

/// All that matters about an entity that is in one space and is held only by sight. Most are, and
/// caching this saves reading their settings at each tick.
#[derive(Debug, Clone, Copy)]
pub(super) struct SightOnly {
    pub(super) space: u32,
    size: Size,
}

/// How far from its centre an entity shows in one space.
#[derive(Debug, Clone, Copy)]
struct Size {
    swept_radius: f64,
    /// Its range, or 0 if it has none.
    range: f64,
}

impl Size {
    fn new(settings: &EntitySettings, default: &DefaultEntity) -> Self {
        Self { swept_radius: swept_radius(settings, default), range: settings.range.unwrap_or(0.0) }
    }
}

/// How far from its centre any part of an entity may get within the look-ahead.
fn swept_radius(settings: &EntitySettings, default: &DefaultEntity) -> f64 {
    default.body_radius_for(settings.body) + default.look_ahead_distance_for(settings.max_speed)
}

impl SpaceDemand {
    fn new(space: &Space) -> Self {
        Self {
            interest: space.interest(),
            default_entity: space.default_entity(),
            ground_axes: ground_axes(space),
            coverage: Coverage::new(space.interest().radius),
            least_radius: f64::INFINITY,
        }
    }

    #[inline]
    fn swept_box(&self, Path { from, to }: Path, margin: f64) -> SweptBox {
        let [x, y] = self.ground_axes;
        SweptBox { from: [from[x], from[y]], to: [to[x], to[y]], margin }
    }

    /// The nodes with an eye that could see or reach an entity on its path.
    #[inline]
    fn nodes_near(&self, size: Size, path: Path) -> NodeSet {
        // The coverage goes out to each eye's radius, so a range has only the rest of the way to go.
        let past_radius = (size.range - self.least_radius).max(0.0);
        self.coverage.query(self.swept_box(path, size.swept_radius + past_radius))
    }
}

impl<'a> Demand<'a> {
    /// Makes a demand with no eyes yet.
    pub(super) fn new(realm: &'a Realm, hosts: &'a Hosts, all_nodes: NodeSet) -> Self {
        Self { realm, hosts, all_nodes, spaces: HashMap::default() }
    }

    /// Records that these nodes need whatever an eye could see or reach from its path.
    pub(super) fn add_eye(
        &mut self,
        settings: &EntitySettings,
        eye_radius: f64,
        spaces: &[u32],
        path: Path,
        nodes: NodeSet,
    ) {
        for &number in spaces {
            let space = match self.spaces.entry(number) {
                Entry::Occupied(entry) => entry.into_mut(),
                Entry::Vacant(entry) => {
                    let Ok(space) = self.realm.space(number) else { continue };
                    entry.insert(SpaceDemand::new(space))
                }
            };
            let radius = settings.radius.unwrap_or(space.interest.radius).max(space.interest.reach);
            let margin = radius + eye_radius + swept_radius(settings, &space.default_entity);
            space.coverage.insert(space.swept_box(path, margin), nodes);
            space.least_radius = space.least_radius.min(radius);
        }
    }

    /// Returns `None` if the entity is not in exactly one space, or if a game rule bears on it.
    pub(super) fn sight_only(&self, id: u64) -> Option<SightOnly> {
        let settings = self.realm.entity_settings(id).ok()?;
        let &[space] = settings.present_in() else { return None };
        let has_rule = settings.relevance != Relevance::Seen
            || settings.owner.is_some()
            || self.realm.forced(id).next().is_some();
        if has_rule {
            return None;
        }
        let size = Size::new(settings, &self.realm.space(space).ok()?.default_entity());
        Some(SightOnly { space, size })
    }

    /// The nodes that need a sight-only entity.
    #[inline]
    pub(super) fn nodes_by_sight(&self, entity: SightOnly, path: Path) -> NodeSet {
        self.spaces.get(&entity.space).map_or(NodeSet::EMPTY, |it| it.nodes_near(entity.size, path))
    }

    /// The nodes that need any entity with no parent.
    pub(super) fn nodes(
        &self,
        settings: &EntitySettings,
        forced: impl Iterator<Item = (u64, bool)>,
        path: Path,
    ) -> NodeSet {
        if settings.relevance == Relevance::Always && settings.spaces.is_empty() {
            return self.all_nodes;
        }
        let shown_to = forced.filter(|&(_, is_shown)| is_shown).map(|(player, _)| player);
        let mut nodes = self.hosts_of(shown_to.chain(settings.owner));
        for space in settings.spaces.iter().filter_map(|number| self.spaces.get(number)) {
            nodes |= match settings.relevance {
                Relevance::Always => space.coverage.present,
                _ => space.nodes_near(Size::new(settings, &space.default_entity), path),
            };
        }
        nodes
    }

    /// The nodes that need a past state with no parent. It may be of an eye, which sees itself.
    pub(super) fn nodes_for_past(&self, entity: &EntityCopy, path: Path) -> NodeSet {
        if entity.settings.watches && entity.settings.team.is_some() {
            return self.all_nodes;
        }
        self.nodes(&entity.settings, entity.forced.iter().copied(), path)
            | self.hosts_of(self.realm.players_with_eye(entity.id).iter().copied())
    }

    fn hosts_of(&self, players: impl Iterator<Item = u64>) -> NodeSet {
        let hosts = players.filter_map(|player| self.hosts.get(&player));
        hosts.fold(NodeSet::EMPTY, |all, &nodes| all | nodes)
    }
}

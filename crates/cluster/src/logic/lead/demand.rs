//! Answers, for one tick, which nodes have a player who could hold an entity.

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
    /// In order of number.
    spaces: Vec<SpaceDemand>,
}

struct SpaceDemand {
    number: u32,
    interest: Interest,
    default_entity: DefaultEntity,
    ground_axes: [usize; 2],
    coverage: Coverage,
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
    space: u32,
    swept_radius: f64,
}

impl SpaceDemand {
    fn new(number: u32, space: &Space) -> Self {
        Self {
            number,
            interest: space.interest(),
            default_entity: space.default_entity(),
            ground_axes: ground_axes(space),
            coverage: Coverage::new(space.interest().radius),
        }
    }

    #[inline]
    fn swept_box(&self, Path { from, to }: Path, margin: f64) -> SweptBox {
        let [x, y] = self.ground_axes;
        SweptBox { from: [from[x], from[y]], to: [to[x], to[y]], margin }
    }

    /// How far from its centre any part of an entity may get within the look-ahead.
    fn swept_radius(&self, settings: &EntitySettings) -> f64 {
        self.default_entity.body_radius_for(settings.body)
            + self.default_entity.look_ahead_distance_for(settings.max_speed)
    }
}

impl<'a> Demand<'a> {
    /// Makes a demand with no eyes yet.
    pub(super) fn new(realm: &'a Realm, hosts: &'a Hosts, all_nodes: NodeSet) -> Self {
        let spaces = realm
            .spaces()
            .filter_map(|number| Some(SpaceDemand::new(number, realm.space(number).ok()?)));
        Self { realm, hosts, all_nodes, spaces: spaces.collect() }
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
            let Some(index) = self.space_index(number) else { continue };
            let space = &mut self.spaces[index];
            let range = settings.radius.unwrap_or(space.interest.radius).max(space.interest.reach);
            let swept = space.swept_box(path, range + eye_radius + space.swept_radius(settings));
            space.coverage.insert(swept, nodes);
        }
    }

    pub(super) fn longest_linger(&self) -> f64 {
        self.spaces.iter().map(|space| space.interest.linger).fold(0.0, f64::max)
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
        Some(SightOnly { space, swept_radius: self.space(space)?.swept_radius(settings) })
    }

    /// The nodes that need a sight-only entity, or `None` if its space has gone.
    #[inline]
    pub(super) fn nodes_by_sight(&self, entity: SightOnly, path: Path) -> Option<NodeSet> {
        let space = self.space(entity.space)?;
        Some(space.coverage.query(space.swept_box(path, entity.swept_radius)))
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
        for space in settings.spaces.iter().filter_map(|&number| self.space(number)) {
            nodes |= match settings.relevance {
                Relevance::Always => space.coverage.present,
                _ => space.coverage.query(space.swept_box(path, space.swept_radius(settings))),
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

    #[inline]
    fn space_index(&self, number: u32) -> Option<usize> {
        self.spaces.binary_search_by_key(&number, |space| space.number).ok()
    }

    #[inline]
    fn space(&self, number: u32) -> Option<&SpaceDemand> {
        Some(&self.spaces[self.space_index(number)?])
    }
}

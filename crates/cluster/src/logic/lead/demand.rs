//! Answers, for one tick, which nodes have a player who could hold an entity.

use purview_protocol::Point;
use purview_space::Interest;
use purview_space::realm::{EntityCopy, EntitySettings, Realm, Relevance};

use super::coverage::{Coverage, SweptBox};
use super::node_set::NodeSet;
use super::players::Hosts;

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

impl Path {
    #[inline]
    fn grown_by(self, margin: f64) -> SweptBox {
        SweptBox { from: self.from, to: self.to, margin }
    }
}

/// How far from its centre any part of an entity may get within the look-ahead.
fn swept_radius(settings: &EntitySettings, interest: &Interest) -> f64 {
    settings.body + settings.max_speed.unwrap_or(interest.max_speed) * interest.look_ahead
}

impl<'a> Demand<'a> {
    /// Makes a demand with no eyes yet.
    pub(super) fn new(realm: &'a Realm, hosts: &'a Hosts, all_nodes: NodeSet) -> Self {
        let spaces = realm.spaces().filter_map(|number| {
            let interest = realm.space(number).ok()?.interest();
            Some(SpaceDemand { number, interest, coverage: Coverage::new(interest.radius) })
        });
        Self { realm, hosts, all_nodes, spaces: spaces.collect() }
    }

    /// Records that these nodes need whatever an eye could see or reach from its path.
    pub(super) fn add_eye(
        &mut self,
        settings: &EntitySettings,
        spaces: &[u32],
        path: Path,
        nodes: NodeSet,
    ) {
        for &number in spaces {
            let Some(index) = self.space_index(number) else { continue };
            let SpaceDemand { interest, coverage, .. } = &mut self.spaces[index];
            let range = settings.radius.unwrap_or(interest.radius).max(interest.reach);
            coverage.insert(path.grown_by(range + swept_radius(settings, interest)), nodes);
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
        Some(SightOnly {
            space,
            swept_radius: swept_radius(settings, &self.space(space)?.interest),
        })
    }

    /// The nodes that need a sight-only entity, or `None` if its space has gone.
    #[inline]
    pub(super) fn nodes_by_sight(&self, entity: SightOnly, path: Path) -> Option<NodeSet> {
        Some(self.space(entity.space)?.coverage.query(path.grown_by(entity.swept_radius)))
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
                _ => space.coverage.query(path.grown_by(swept_radius(settings, &space.interest))),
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

//! What each player should remember.
//!
//! A walk may or may not bring something into sight during a step. So this keeps every memory that a
//! player could have of an entity. Nearly always there is just one.

use std::collections::{BTreeMap, BTreeSet};

use purview_protocol::Op;

use crate::model::{Entity, EntityView, Model, Sight};
use crate::random_ops::PLAYER_COUNT;
use crate::timeline::Timeline;

/// An entity as a player held it at one tick.
#[derive(Clone)]
struct Ghost {
    view: EntityView,
    place: Entity,
    tick: u64,
}

/// What one player could remember of one entity.
#[derive(Clone)]
struct Possible {
    nothing: bool,
    ghosts: Vec<Ghost>,
}

impl Default for Possible {
    fn default() -> Self {
        Self { nothing: true, ghosts: Vec::new() }
    }
}

#[derive(Default)]
struct PlayerMemory {
    /// By entity id. Of any other, the player remembers nothing.
    possible: BTreeMap<u64, Possible>,
    /// What it would remember of each entity that it may have held at the last tick, and whether it must have.
    last_held: BTreeMap<u64, (Ghost, bool)>,
}

#[derive(Default)]
pub(super) struct MemoryModel {
    players: BTreeMap<u64, PlayerMemory>,
    tick: u64,
}

impl MemoryModel {
    /// Allows a player not to remember what it holds now, and perhaps to lose what it remembers too.
    pub(super) fn excuse(&mut self, player: u64, may_forget: bool) {
        let memory = self.players.entry(player).or_default();
        memory.last_held.values_mut().for_each(|(_, is_certain)| *is_certain = false);
        memory.possible.values_mut().for_each(|it| it.nothing |= may_forget);
    }

    pub(super) fn tick(&mut self, timeline: &Timeline, end: &Model) {
        self.tick += 1;
        self.players.retain(|&player, _| end.has_player(player));
        for player in (0..PLAYER_COUNT).filter(|&player| end.has_player(player)) {
            let memory = self.players.entry(player).or_default();
            if timeline.steps().iter().any(|(op, _)| *op == Op::Forget(player)) {
                memory.possible.clear();
            }
            memory.drop_obsolete(timeline, end);
            let is_spectator = end.spectators.contains_key(&player);
            if !is_spectator {
                memory.look_at_places(player, end);
            }
            memory.lose_all_held(player, end);
            if !is_spectator {
                memory.hold(player, end, self.tick);
            }
            memory.possible.retain(|_, it| !it.ghosts.is_empty());
        }
    }

    /// By entity id, each thing that a player's client could remember, where `None` is nothing. It must
    /// remember nothing of any other.
    pub(super) fn allowed(
        &self,
        player: u64,
        model: &Model,
    ) -> BTreeMap<u64, Vec<Option<EntityView>>> {
        if model.speaks_version_1(player) {
            return BTreeMap::new();
        }
        let sources =
            Vec::from_iter(model.sources(player).into_iter().map(|id| &self.players[&id].possible));
        let ids = BTreeSet::from_iter(sources.iter().flat_map(|it| it.keys().copied()));
        let allowed = |id: u64| {
            let holds = |sight| {
                model.entities.contains_key(&id)
                    && model.view_of_entity(player, model, id, sight).is_some()
            };
            let each = Vec::from_iter(sources.iter().filter_map(|it| it.get(&id)));
            let certain = each.iter().filter(|it| !it.nothing);
            let newest_certain =
                certain.filter_map(|it| it.ghosts.iter().map(|it| it.tick).min()).max();
            let mut views = Vec::new();
            if newest_certain.is_none() || holds(Sight::DuringStep) {
                views.push(None);
            }
            if !holds(Sight::AtTick) {
                let ghosts = each.iter().flat_map(|it| &it.ghosts);
                let newest = ghosts.filter(|it| Some(it.tick) >= newest_certain);
                views.extend(newest.map(|it| Some(it.view.clone())));
            }
            (id, views)
        };
        ids.into_iter().map(allowed).collect()
    }
}

impl PlayerMemory {
    /// Drops what has lost all of its spaces or is of a class that is not remembered, and what was
    /// despawned while held.
    fn drop_obsolete(&mut self, timeline: &Timeline, end: &Model) {
        let lasts = |ghost: &mut Ghost| {
            let spaces = &mut ghost.place.settings.spaces;
            spaces.retain(|space| !timeline.removed_spaces.contains(space));
            !spaces.is_empty() && end.is_remembered(ghost.view.class)
        };
        self.last_held.retain(|id, (ghost, _)| lasts(ghost) && !timeline.despawned.contains(id));
        for possible in self.possible.values_mut() {
            let count = possible.ghosts.len();
            possible.ghosts.retain_mut(lasts);
            possible.nothing |= possible.ghosts.len() < count;
        }
    }

    fn look_at_places(&mut self, player: u64, end: &Model) {
        for Possible { nothing, ghosts } in self.possible.values_mut() {
            *nothing |=
                ghosts.iter().any(|it| end.sees_place(player, &it.place, Sight::DuringStep));
            ghosts.retain(|it| !end.sees_place(player, &it.place, Sight::AtTick));
        }
    }

    /// Remembers all that was held at the last tick, unless the player sees it standing where it was.
    fn lose_all_held(&mut self, player: u64, end: &Model) {
        let settings = end.players.get(&player).filter(|_| !end.spectators.contains_key(&player));
        for (id, (ghost, is_certain)) in std::mem::take(&mut self.last_held) {
            let is_unmoved = end.entities[&id].is_at(&ghost.place);
            let sees = |sight| {
                is_unmoved && settings.is_some_and(|it| end.sees_root(it, 0, (end, id), sight))
            };
            let possible = self.possible.entry(id).or_default();
            possible.nothing = (possible.nothing && !is_certain) || sees(Sight::DuringStep);
            if !sees(Sight::AtTick) {
                possible.ghosts.push(ghost);
            }
        }
    }

    /// Ends the memories of what is held now.
    fn hold(&mut self, player: u64, end: &Model, tick: u64) {
        for (&id, entity) in &end.entities {
            let Some(view) = end.own_view_of(player, end, id, Sight::DuringStep) else { continue };
            let is_certain = end.own_view_of(player, end, id, Sight::AtTick).is_some();
            if is_certain {
                self.possible.remove(&id);
            } else if let Some(possible) = self.possible.get_mut(&id) {
                possible.nothing = true;
            }
            if view.parent.is_none() && end.is_remembered(view.class) {
                let view = EntityView { is_owned: false, ..view };
                self.last_held
                    .insert(id, (Ghost { view, place: entity.place(), tick }, is_certain));
            }
        }
    }
}

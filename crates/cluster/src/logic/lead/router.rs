//! Tracks which nodes have each entity, and writes what each node must be told to keep its copy right.

use foldhash::{HashMap, HashSet};
use purview_hub::parts::{
    EntityExtras, Game, Journal, JournalEntry, Pending, Recipients, settings_to_wire,
    stance_to_wire,
};
use purview_protocol::{Op, Point};
use purview_space::realm::Realm;

use super::demand::{Demand, Path, SightOnly};
use super::node_set::NodeSet;
use super::nodes::NodeTable;
use super::past::PastPlacements;
use super::players::{self, Hosts};
use crate::logic::wire::{AttributeChange, EntitySnapshot, Move, TickUpdate};

/// Turns the changes to the lead's game into an update for each node.
#[derive(Debug, Default)]
pub(super) struct Router {
    /// By entity index.
    placements: Vec<Placement>,
    /// The seconds since the current linger period began.
    period_age: f64,
}

/// Which nodes have one entity.
///
/// A node keeps an entity for a while after it last needed it, since it may still linger there. Time
/// is cut into periods a little longer than the linger, and a need lasts to the end of the next period.
#[derive(Debug, Clone, Copy, Default)]
struct Placement {
    last_position: Point,
    nodes: NodeSet,
    nodes_last_tick: NodeSet,
    needed_this_period: NodeSet,
    needed_last_period: NodeSet,
    sight_only: Option<SightOnly>,
}

impl Placement {
    #[inline]
    fn path(&self, entry: &JournalEntry) -> Path {
        Path { from: if entry.jumped { entry.at } else { self.last_position }, to: entry.at }
    }
}

impl Router {
    pub(super) fn remove_node(&mut self, index: usize) {
        let node = NodeSet::single(index);
        for placement in &mut self.placements {
            placement.nodes = placement.nodes - node;
            placement.needed_this_period = placement.needed_this_period - node;
            placement.needed_last_period = placement.needed_last_period - node;
        }
    }

    /// Empties the game's journal and pending queue into `updates`, which go by node index.
    /// `senders` has the node that sends each player's frames at this tick.
    pub(super) fn route(
        &mut self,
        game: &mut Game,
        (hosts, tracked_eyes): (&Hosts, &[(u64, NodeSet)]),
        senders: &HashMap<u64, usize>,
        nodes: &mut NodeTable,
        updates: &mut [TickUpdate],
    ) {
        let queue = std::mem::take(&mut game.pending);
        let step = updates.first().map_or(0.0, |update| update.step.as_secs_f64());
        let journal = game.journal().expect("the lead's game has a journal");
        for (index, node) in nodes.iter() {
            let update = &mut updates[index];
            update.is_full = !node.has_had_update;
            update.rules =
                if update.is_full { game.rules(step) } else { journal.rule_changes().into() };
        }
        let eyes = players::eyes(&game.realm, hosts);
        players::write_changes(&game.realm, hosts, &eyes, nodes, updates);

        let all_nodes = nodes.all();
        let mut demand = Demand::new(&game.realm, hosts, all_nodes);
        self.placements.resize(journal.entries().len(), Placement::default());
        self.add_eyes(&eyes, journal, &mut demand);
        self.add_eyes(tracked_eyes, journal, &mut demand);
        self.add_obstacle_leaders(&game.realm, all_nodes);
        self.place_entities(journal, &demand, step);
        let last_tick = |index: u32| {
            let placement = &self.placements[index as usize];
            (placement.last_position, placement.nodes_last_tick)
        };
        let past = PastPlacements::write(&game.past, &demand, last_tick, updates);
        // The queue goes first, so that an entity's messages come before it is dropped from a node.
        for pending in queue {
            self.write_pending(pending, &past, all_nodes, senders, updates);
        }
        self.write_entities(journal, game, updates);
        game.past.clear();
        game.clear_journal();
    }

    fn add_eyes(&mut self, eyes: &[(u64, NodeSet)], journal: &Journal, demand: &mut Demand<'_>) {
        let realm = demand.realm;
        for &(id, nodes) in eyes {
            let Ok(settings) = realm.entity_settings(id) else { continue };
            // An eye that is a child sees from where its root is.
            let root = settings.parent.and_then(|_| realm.ancestors(id).last());
            let root_settings = root.and_then(|root| realm.entity_settings(root).ok());
            let Ok(root) = realm.handle(root.unwrap_or(id)) else { continue };
            let placement = &mut self.placements[root.index()];
            placement.needed_this_period |= nodes;
            let path = placement.path(&journal.entries()[root.index()]);
            let spaces = root_settings.unwrap_or(settings).present_in();
            let eye_radius = realm.stance(id).map_or(0.0, |stance| stance.eye_radius);
            demand.add_eye(settings, eye_radius, spaces, path, nodes);
        }
    }

    /// Every node has every obstacle, and so needs each entity that one follows.
    fn add_obstacle_leaders(&mut self, realm: &Realm, all_nodes: NodeSet) {
        for id in realm.obstacle_leaders() {
            if let Ok(root) = realm.handle(realm.ancestors(id).last().unwrap_or(id)) {
                self.placements[root.index()].needed_this_period |= all_nodes;
            }
        }
    }

    /// Decides which nodes have each entity at this tick.
    fn place_entities(&mut self, journal: &Journal, demand: &Demand<'_>, step: f64) {
        self.period_age += step;
        let period_ends = self.period_age > demand.realm.longest_linger() + step / 2.0;
        if period_ends {
            self.period_age = 0.0;
        }
        let lost_spaces =
            HashSet::from_iter(journal.rule_changes().iter().filter_map(|op| {
                if let Op::RemoveSpace(space) = op { Some(*space) } else { None }
            }));
        let mut children = Vec::new();
        let entities = self.placements.iter_mut().zip(journal.entries());
        for (index, (placement, entry)) in entities.enumerate() {
            if !entry.is_alive {
                let Placement { last_position, nodes: nodes_last_tick, .. } = *placement;
                *placement = Placement { last_position, nodes_last_tick, ..Placement::default() };
                continue;
            }
            let is_in_lost_space = |entity: SightOnly| lost_spaces.contains(&entity.space);
            if entry.settings_changed
                || (!lost_spaces.is_empty() && placement.sight_only.is_none_or(is_in_lost_space))
            {
                placement.sight_only = demand.sight_only(entry.id);
            }
            let path = placement.path(entry);
            if let Some(sight_only) = placement.sight_only {
                placement.needed_this_period |= demand.nodes_by_sight(sight_only, path);
            } else if let Ok(settings) = demand.realm.entity_settings(entry.id)
                && settings.parent.is_none()
            {
                placement.needed_this_period |=
                    demand.nodes(settings, demand.realm.forced(entry.id), path);
            } else {
                children.push((index, entry.id));
            }
            placement.nodes_last_tick = placement.nodes;
            placement.nodes = placement.needed_this_period | placement.needed_last_period;
            if period_ends {
                placement.needed_last_period = std::mem::take(&mut placement.needed_this_period);
            }
        }
        // A child goes wherever its topmost ancestor does.
        for (index, id) in children {
            let root =
                demand.realm.ancestors(id).last().and_then(|id| demand.realm.handle(id).ok());
            self.placements[index].nodes =
                root.map_or(NodeSet::EMPTY, |root| self.placements[root.index()].nodes);
        }
    }

    /// Writes each entity's removal, move, snapshot, stance and attributes for the nodes that need them.
    fn write_entities(&mut self, journal: &Journal, game: &Game, updates: &mut [TickUpdate]) {
        let entities = self.placements.iter_mut().zip(journal.entries());
        for (index, (placement, entry)) in (0..).zip(entities) {
            let from = std::mem::replace(&mut placement.last_position, entry.at);
            for node in (placement.nodes_last_tick - placement.nodes).iter() {
                updates[node].removed.push(index);
                if entry.is_alive {
                    updates[node].pending.push(Pending::Dropped(index));
                }
            }

            let keeping = placement.nodes & placement.nodes_last_tick;
            let [x, y, z] = entry.at;
            if entry.jumped || (from != entry.at && z != 0.0) {
                for node in keeping.iter() {
                    updates[node].moves.push(Move { index, to: entry.at, is_jump: entry.jumped });
                }
            } else if from != entry.at {
                for node in keeping.iter() {
                    updates[node].flat_moves.push((index, [x, y]));
                }
            }

            let needing_snapshot =
                if entry.settings_changed { placement.nodes } else { placement.nodes - keeping };
            if needing_snapshot != NodeSet::EMPTY
                && let Some(snapshot) = snapshot(index, from, journal, game)
            {
                for node in needing_snapshot.iter() {
                    updates[node].snapshots.push(snapshot.clone());
                }
            }
            if entry.stance_changed
                && let Ok(stance) = game.realm.stance(entry.id)
            {
                for node in (keeping - needing_snapshot).iter() {
                    updates[node].stances.push((index, stance_to_wire(stance)));
                }
            }
            if entry.changed_attributes != 0 {
                let nodes = keeping - needing_snapshot;
                write_attributes(index, entry.changed_attributes, game, nodes, updates);
            }
        }
        // A node can spawn a child only after its parent.
        for update in updates {
            update.snapshots.sort_by_cached_key(|entity| game.realm.ancestors(entity.id).count());
        }
    }

    /// Passes one item of the pending queue to the nodes that it concerns.
    fn write_pending(
        &self,
        pending: Pending,
        past: &PastPlacements,
        all_nodes: NodeSet,
        senders: &HashMap<u64, usize>,
        updates: &mut [TickUpdate],
    ) {
        let nodes_with = |index: u32| {
            let placement = &self.placements[index as usize];
            placement.nodes | placement.nodes_last_tick
        };
        let nodes = match &pending {
            Pending::Message(Recipients::Holders { index, .. }, ..) => nodes_with(*index),
            Pending::Despawned(index) | Pending::Replaced(index) => {
                nodes_with(*index) | past.of_entity(*index)
            }
            Pending::LastState(number)
            | Pending::FinalState(number)
            | Pending::Message(Recipients::PastHolders(number), ..) => past.of_state(*number),
            Pending::MoveRefused(player) => {
                senders.get(player).map_or(NodeSet::EMPTY, |&node| NodeSet::single(node))
            }
            Pending::Message(Recipients::Players(players), source, payload) => {
                let mut players_by_node = vec![Vec::new(); updates.len()];
                for player in players {
                    if let Some(&node) = senders.get(player) {
                        players_by_node[node].push(*player);
                    }
                }
                for (update, players) in updates.iter_mut().zip(players_by_node) {
                    if !players.is_empty() {
                        let to = Recipients::Players(players);
                        update.pending.push(Pending::Message(to, source.clone(), payload.clone()));
                    }
                }
                return;
            }
            _ => all_nodes,
        };
        for node in nodes.iter() {
            updates[node].pending.push(pending.clone());
        }
    }
}

/// Writes the attributes of one entity whose bits are set in `changed`.
fn write_attributes(
    index: u32,
    mut changed: u64,
    game: &Game,
    nodes: NodeSet,
    updates: &mut [TickUpdate],
) {
    while changed != 0 {
        let number = changed.trailing_zeros() as u8;
        changed &= changed - 1;
        let attribute = game.channels[index as usize].values().find(|(other, _)| *other == number);
        for node in nodes.iter() {
            let value = attribute.map(|(_, value)| value.into());
            updates[node].attributes.push(AttributeChange { index, number, value });
        }
    }
}

fn snapshot(index: u32, from: Point, journal: &Journal, game: &Game) -> Option<EntitySnapshot> {
    let JournalEntry { id, at, jumped, parent_changed, class_changed, .. } =
        journal.entries()[index as usize];
    let channel = &game.channels[index as usize];
    Some(EntitySnapshot {
        index,
        id,
        at,
        from: if jumped { None } else { Some(from) },
        settings: settings_to_wire(game.realm.entity_settings(id).ok()?),
        extras: EntityExtras::of(game.realm.entity_settings(id).ok()?),
        stance: stance_to_wire(game.realm.stance(id).ok()?),
        entered_spaces: journal.entered_spaces(index as usize).into(),
        parent_changed,
        class_changed,
        name: channel.name().into(),
        attributes: channel.values().map(|(number, value)| (number, value.into())).collect(),
        forced: game.realm.forced(id).collect(),
    })
}

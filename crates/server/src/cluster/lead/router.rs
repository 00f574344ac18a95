//! Which nodes need each entity, and what each must be told to have it as the lead does.

use foldhash::HashMap;
use purview_protocol::{Op, Point};
use purview_space::Interest;
use purview_space::realm::{Realm, Relevance, Traits};

use super::coverage::{Coverage, Sweep};
use super::outpost::{Nodes, Outposts};
use super::profiles;
use crate::cluster::wire::{Order, Portrait};
use crate::game::{Entry, Game, Item, Journal, Recipients, traits_to_wire};

#[derive(Debug, Default)]
pub(super) struct Router {
    /// By entity index.
    tracks: Vec<Track>,
    /// The seconds since the older half of each track's `lately` was dropped.
    since_turn: f64,
}

#[derive(Debug, Clone, Copy, Default)]
struct Track {
    /// At the last tick.
    at: Point,
    /// The nodes that have it, as of this tick and of the last.
    on: Nodes,
    was_on: Nodes,
    /// Those that covered it in this period and in the last, and so may have it lingering.
    lately: [Nodes; 2],
    /// Most are in one space and are held only by sight. For those, the space and their margin.
    plain: Option<(u32, f64)>,
}

/// What decides who needs an entity at this tick.
struct Demand<'a> {
    realm: &'a Realm,
    hosts: &'a HashMap<u64, Nodes>,
    spaces: Vec<(u32, Interest, Coverage)>,
    all: Nodes,
}

/// How far from its centre any of it may be within the look-ahead.
fn blur(traits: &Traits, interest: &Interest) -> f64 {
    traits.body + traits.max_speed.unwrap_or(interest.max_speed) * interest.look_ahead
}

impl Track {
    #[inline]
    fn sweep(&self, entry: &Entry, margin: f64) -> Sweep {
        Sweep { from: if entry.jumped { entry.at } else { self.at }, to: entry.at, margin }
    }
}

impl Demand<'_> {
    #[inline]
    fn space(&self, number: u32) -> Option<&(u32, Interest, Coverage)> {
        self.spaces.binary_search_by_key(&number, |it| it.0).ok().map(|place| &self.spaces[place])
    }

    fn plain(&self, id: u64) -> Option<(u32, f64)> {
        let traits = self.realm.traits(id).ok()?;
        let &[space] = traits.present_in() else { return None };
        let by_sight = traits.relevance == Relevance::Seen && traits.owner.is_none();
        let margin = blur(traits, &self.space(space)?.1);
        (by_sight && self.realm.forced(id).next().is_none()).then_some((space, margin))
    }

    /// The nodes that need an entity with no parent.
    fn nodes(&self, traits: &Traits, track: &Track, entry: &Entry) -> Nodes {
        let shown = self.realm.forced(entry.id).filter(|it| it.1).map(|it| it.0);
        let favoured = traits.owner.into_iter().chain(shown).filter_map(|it| self.hosts.get(&it));
        let mut nodes = favoured.fold(Nodes::NONE, |all, &nodes| all | nodes);
        for (_, interest, coverage) in traits.spaces.iter().filter_map(|&it| self.space(it)) {
            nodes |= match traits.relevance {
                Relevance::Always => coverage.present,
                _ => coverage.nodes(track.sweep(entry, blur(traits, interest))),
            };
        }
        if traits.relevance == Relevance::Always && traits.spaces.is_empty() {
            self.all
        } else {
            nodes
        }
    }
}

impl Router {
    pub(super) fn forget(&mut self, node: usize) {
        for Track { on, lately: [now, before], .. } in &mut self.tracks {
            [on, now, before].into_iter().for_each(|nodes| *nodes = *nodes - Nodes::one(node));
        }
    }

    /// Takes the game's journal and its agenda, and writes what each node needs of them.
    pub(super) fn route(
        &mut self,
        game: &mut Game,
        hosts: &HashMap<u64, Nodes>,
        feeders: &HashMap<u64, usize>,
        outposts: &mut Outposts,
        orders: &mut [Order],
    ) {
        let mut journal = game.journal.take().unwrap_or_default();
        for (node, outpost) in outposts.iter() {
            orders[node].is_whole = !outpost.has_had_an_order;
            orders[node].rules =
                if orders[node].is_whole { game.rules() } else { journal.rules.clone() };
        }
        self.tracks.resize(journal.entries.len(), Track::default());
        let (realm, all) = (&game.realm, outposts.all());
        let eyes = profiles::eyes(realm, hosts);
        profiles::send_changes(realm, hosts, &eyes, outposts, orders);
        let interests =
            realm.spaces().filter_map(|it| Some((it, realm.space(it).ok()?.interest())));
        let spaces = interests.map(|(number, it)| (number, it, Coverage::new(it.radius))).collect();
        let mut demand = Demand { realm, hosts, spaces, all };
        self.cover(&eyes, &journal, &mut demand);
        self.assign(&journal, &demand, orders.first().map_or(0.0, |it| it.step.as_secs_f64()));
        self.describe(&journal, game, orders);
        game.agenda.drain(..).for_each(|item| self.forward(item, all, feeders, orders));

        journal.entries.iter_mut().for_each(Entry::close);
        game.journal = Some(Journal { entries: journal.entries, ..Journal::default() });
    }

    fn cover(&mut self, eyes: &[(u64, Nodes)], journal: &Journal, demand: &mut Demand<'_>) {
        for &(id, nodes) in eyes {
            let (Ok(eye), Ok(traits)) = (demand.realm.handle(id), demand.realm.traits(id)) else {
                continue;
            };
            let (track, entry) = (&mut self.tracks[eye.index()], &journal.entries[eye.index()]);
            track.lately[0] |= nodes;
            for space in traits.present_in() {
                let Ok(place) = demand.spaces.binary_search_by_key(space, |it| it.0) else {
                    continue;
                };
                let (_, interest, coverage) = &mut demand.spaces[place];
                let range = traits.radius.unwrap_or(interest.radius).max(interest.reach);
                coverage.cover(track.sweep(entry, range + blur(traits, interest)), nodes);
            }
        }
    }

    fn assign(&mut self, journal: &Journal, demand: &Demand<'_>, step: f64) {
        let linger = demand.spaces.iter().map(|it| it.1.linger).fold(0.0, f64::max);
        self.since_turn += step;
        let turns = self.since_turn > linger + step / 2.0;
        self.since_turn *= f64::from(!turns);
        let spaces_changed = journal.rules.iter().any(|op| matches!(op, Op::RemoveSpace(_)));
        let mut children = Vec::new();
        for (index, (track, entry)) in self.tracks.iter_mut().zip(&journal.entries).enumerate() {
            if !entry.is_alive {
                *track = Track { was_on: track.on, ..Track::default() };
                continue;
            } else if entry.is_revised || spaces_changed {
                track.plain = demand.plain(entry.id);
            }
            let plain =
                track.plain.and_then(|(space, margin)| Some((demand.space(space)?, margin)));
            track.lately[0] |= match plain {
                Some(((.., coverage), margin)) => coverage.nodes(track.sweep(entry, margin)),
                None => match demand.realm.traits(entry.id) {
                    Ok(traits) if traits.parent.is_none() => demand.nodes(traits, track, entry),
                    _ => {
                        children.push((index, entry.id));
                        Nodes::NONE
                    }
                },
            };
            (track.was_on, track.on) = (track.on, track.lately[0] | track.lately[1]);
            if turns {
                track.lately = [Nodes::NONE, track.lately[0]];
            }
        }
        for (index, id) in children {
            let root =
                lineage(demand.realm, id).last().and_then(|root| demand.realm.handle(root).ok());
            self.tracks[index].on = root.map_or(Nodes::NONE, |root| self.tracks[root.index()].on);
        }
    }

    fn describe(&mut self, journal: &Journal, game: &Game, orders: &mut [Order]) {
        for (index, (track, entry)) in (0..).zip(self.tracks.iter_mut().zip(&journal.entries)) {
            let (from, stays) =
                (std::mem::replace(&mut track.at, entry.at), track.on & track.was_on);
            for node in (track.was_on - track.on).iter() {
                orders[node].gone.push(index);
                orders[node].agenda.extend(entry.is_alive.then_some(Item::Dropped(index)));
            }
            let Entry { at: at @ [x, y, height], jumped, .. } = *entry;
            if jumped || (from != at && height != 0.0) {
                stays.iter().for_each(|node| orders[node].moves.push((index, at, jumped)));
            } else if from != at {
                stays.iter().for_each(|node| orders[node].walks.push((index, [x, y])));
            }
            let drawn = if entry.is_revised { track.on } else { track.on - stays };
            if drawn != Nodes::NONE {
                let portrait = portray(index, from, journal, game);
                drawn.iter().for_each(|node| orders[node].portraits.extend(portrait.clone()));
            }
            let mut attributes = entry.attributes;
            while attributes != 0 {
                let number = attributes.trailing_zeros() as u8;
                let value = game.channels[index as usize].values().find(|it| it.0 == number);
                for node in (stays - drawn).iter() {
                    orders[node].attributes.push((index, number, value.map(|it| it.1.into())));
                }
                attributes &= attributes - 1;
            }
        }
        for order in orders {
            order.portraits.sort_by_cached_key(|it| lineage(&game.realm, it.id).count());
        }
    }

    fn forward(&self, item: Item, all: Nodes, feeders: &HashMap<u64, usize>, orders: &mut [Order]) {
        let nodes = match &item {
            Item::Despawned(index) | Item::Message(Recipients::Holders(index), ..) => {
                let track = &self.tracks[*index as usize];
                track.on | track.was_on
            }
            Item::MoveRefused(player) => {
                feeders.get(player).map_or(Nodes::NONE, |&it| Nodes::one(it))
            }
            Item::Message(Recipients::Players(players), source, payload) => {
                let mut shares = vec![Vec::new(); orders.len()];
                for (&player, &node) in players.iter().filter_map(|it| feeders.get_key_value(it)) {
                    shares[node].push(player);
                }
                for (order, share) in orders.iter_mut().zip(shares).filter(|it| !it.1.is_empty()) {
                    order.agenda.push(Item::Message(
                        Recipients::Players(share),
                        source.clone(),
                        payload.clone(),
                    ));
                }
                return;
            }
            _ => all,
        };
        nodes.iter().for_each(|node| orders[node].agenda.push(item.clone()));
    }
}

/// An entity, its parent, and so on.
fn lineage(realm: &Realm, id: u64) -> impl Iterator<Item = u64> {
    std::iter::successors(Some(id), |&id| realm.traits(id).ok()?.parent)
}

fn portray(index: u32, from: Point, journal: &Journal, game: &Game) -> Option<Portrait> {
    let Entry { id, at, jumped, is_reparented, .. } = journal.entries[index as usize];
    let channel = &game.channels[index as usize];
    Some(Portrait {
        index,
        id,
        at,
        from: (!jumped).then_some(from),
        traits: traits_to_wire(game.realm.traits(id).ok()?),
        entered: journal.entered.get(&(index as usize)).cloned().unwrap_or_default(),
        is_reparented,
        name: channel.name().into(),
        attributes: channel.values().map(|(number, value)| (number, value.into())).collect(),
        forced: game.realm.forced(id).collect(),
    })
}

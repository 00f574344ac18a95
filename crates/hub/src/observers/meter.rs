//! Measures what some players are sent, beside what a plain radius filter would send them.

use std::collections::BTreeMap;

use purview_protocol::{Event, Replica};
use purview_space::realm::{Handle, Realm};
use serde_json::{Value, json};

use super::main_space::RadiusFilter;
use super::mirror::Mirror;
use super::viewpoint::source_eyes;
use crate::game::Game;

/// Measuring a player costs a pass over the world, so only this many are measured.
const SAMPLE_SIZE: usize = 32;

/// Encodes two streams of frames for each of a sample of players, only to count what is in them.
#[derive(Debug, Default)]
pub(super) struct Meter {
    by_player: BTreeMap<u64, Comparison>,
}

#[derive(Debug, Default)]
struct Comparison {
    /// The frames for what the player holds.
    actual: Stream,
    /// The frames for that and for everything else within its radius.
    by_radius: Stream,
}

#[derive(Debug, Default)]
struct Stream {
    mirror: Mirror,
    /// Decodes the frames, to count their updates. It is made at the first frame.
    replica: Option<Replica>,
}

#[derive(Default)]
struct Cost {
    updates: usize,
    bytes: usize,
}

impl Meter {
    /// Returns the figures of one tick. `entities` are those of space 0, in order of index.
    pub(super) fn measure(
        &mut self,
        game: &Game,
        tick: u64,
        entities: &[Handle],
        players: impl Iterator<Item = u64>,
    ) -> Value {
        // Players stay in the sample while they can, since a stream's first frame does not count.
        let mut previous = std::mem::take(&mut self.by_player);
        let (kept, new): (Vec<u64>, Vec<u64>) =
            players.partition(|player| previous.contains_key(player));
        let sample = (kept.into_iter().chain(new))
            .map(|player| (player, radius_filters(&game.realm, player)))
            .filter(|(_, filters)| !filters.is_empty())
            .take(SAMPLE_SIZE);

        let mut actual = Cost::default();
        let mut by_radius = Cost::default();
        for (player, filters) in sample {
            let mut comparison = previous.remove(&player).unwrap_or_default();
            comparison.update(game, player, &filters, entities);
            comparison.actual.count_frame(game, tick, &mut actual);
            comparison.by_radius.count_frame(game, tick, &mut by_radius);
            self.by_player.insert(player, comparison);
        }
        json!({
            "players": self.by_player.len(),
            "updates": [actual.updates, by_radius.updates],
            "bytes": [actual.bytes, by_radius.bytes],
        })
    }
}

/// A filter for each eye in space 0 that a player sees through.
fn radius_filters(realm: &Realm, player: u64) -> Vec<RadiusFilter> {
    source_eyes(realm, player).filter_map(|eye| RadiusFilter::around(realm, eye)).collect()
}

impl Comparison {
    /// Tells both streams what they hold at this tick.
    fn update(&mut self, game: &Game, player: u64, filters: &[RadiusFilter], all: &[Handle]) {
        let realm = &game.realm;
        let mut actual = Vec::new();
        let mut by_radius = Vec::new();
        // Both lists are in order of index, so one pass merges them.
        let mut held = realm.held(player).into_iter().peekable();
        for &entity in all {
            while held.next_if(|(other, _)| other.index() < entity.index()).is_some() {}
            if let Some((_, access)) = held.next_if(|(other, _)| *other == entity) {
                actual.push((entity, access));
                by_radius.push((entity, access.attributes));
            } else if filters.iter().any(|filter| filter.contains(realm, entity)) {
                by_radius.push((entity, 0));
            }
        }
        self.actual.mirror.hold(realm, actual.iter().map(|&(entity, _)| (entity, 0)));
        for (entity, access) in actual {
            self.actual.mirror.limit(entity, access, game);
        }
        self.actual.mirror.remember(realm, player, self.actual.replica.is_none());
        self.by_radius.mirror.hold(realm, by_radius);
    }
}

impl Stream {
    /// Adds the cost of this tick's frame to `total`. The first frame is all enters, and is left out.
    fn count_frame(&mut self, game: &Game, tick: u64, total: &mut Cost) {
        let Some(bytes) = self.mirror.frame(tick, game) else { return };
        let is_first = self.replica.is_none();
        let replica = self.replica.get_or_insert_with(|| Replica::new(game.precision));
        let events = replica.apply(&bytes).map(|frame| frame.events).unwrap_or_default();
        if !is_first {
            let is_update = |event: &&Event| matches!(event, Event::Update { .. });
            total.updates += events.iter().filter(is_update).count();
            total.bytes += bytes.len();
        }
    }
}

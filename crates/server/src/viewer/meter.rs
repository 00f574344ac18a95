//! What some players are sent, beside what a radius filter would send them.

use std::collections::BTreeMap;

use purview_protocol::{Event, Replica};
use purview_space::realm::Handle;
use serde_json::{Value, json};

use super::horizon;
use super::mirror::Mirror;
use crate::game::Game;

/// Each costs a pass over the world, so only this many players are measured.
const SAMPLE: usize = 32;

/// By player: a stream of what it holds, and one that adds all else within its radius.
#[derive(Debug, Default)]
pub(super) struct Meter(BTreeMap<u64, [Stream; 2]>);

#[derive(Debug, Default)]
struct Stream {
    mirror: Mirror,
    replica: Option<Replica>,
}

impl Meter {
    /// The figures of one tick.
    pub(super) fn read(
        &mut self,
        game: &Game,
        tick: u64,
        present: &[Handle],
        players: impl Iterator<Item = u64>,
    ) -> Value {
        let realm = &game.realm;
        let eyes = |player: u64| realm.player(player).into_iter().flat_map(|it| &it.eyes);
        let horizons = |player: u64| eyes(player).filter_map(|&eye| horizon(realm, eye));
        let mut old = std::mem::take(&mut self.0);
        let (kept, new): (Vec<u64>, Vec<u64>) = players.partition(|it| old.contains_key(it));
        let sample = kept.into_iter().chain(new).filter(|&it| horizons(it).next().is_some());

        let (mut updates, mut bytes) = ([0; 2], [0; 2]);
        for player in sample.take(SAMPLE) {
            let streams = self.0.entry(player).or_insert(old.remove(&player).unwrap_or_default());
            let (held, horizons) = (realm.held(player), Vec::from_iter(horizons(player)));
            let mut lists = [Vec::new(), Vec::new()];
            let mut held = held.iter().peekable();
            for &entity in present {
                while held.next_if(|it| it.0.index() < entity.index()).is_some() {}
                if let Some(&(_, access)) = held.next_if(|it| it.0 == entity) {
                    lists.iter_mut().for_each(|list| list.push((entity, access.attributes)));
                } else if horizons.iter().any(|(_, is_within)| is_within(entity)) {
                    lists[1].push((entity, 0));
                }
            }
            for (side, (stream, list)) in streams.iter_mut().zip(lists).enumerate() {
                stream.mirror.follow(realm, list.into_iter());
                let [more_updates, more_bytes] = stream.count(game, tick);
                updates[side] += more_updates;
                bytes[side] += more_bytes;
            }
        }
        json!({ "players": self.0.len(), "updates": updates, "bytes": bytes })
    }
}

impl Stream {
    /// The updates and bytes in its next frame. The first is all enters, and does not count.
    fn count(&mut self, game: &Game, tick: u64) -> [usize; 2] {
        let Some(frame) = self.mirror.frame(tick, game) else { return [0; 2] };
        let counts = self.replica.is_some();
        let replica = self.replica.get_or_insert_with(|| Replica::new(game.precision));
        let events = replica.apply(&frame).into_iter().flat_map(|frame| frame.events);
        let updates = events.filter(|event| matches!(event, Event::Update { .. })).count();
        if counts { [updates, frame.len()] } else { [0; 2] }
    }
}

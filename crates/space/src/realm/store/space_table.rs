//! A realm's spaces, and which of them are awake.
//!
//! A space that has come to rest *sleeps*: ticks leave it out, so it costs no time. Anything that gets
//! it mutably wakes it, and it then catches up with the ticks that it missed.

use std::collections::BTreeMap;
use std::time::Duration;

use super::realm_space::{RealmSpace, Sightings};
use super::tick_log::{Moment, TickLog};
use super::turns::{self, Turn};

/// Finds a space without a search. It is valid until that space is removed.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct SpaceIndex(u32);

#[derive(Debug, Default)]
pub(super) struct SpaceTable {
    by_number: BTreeMap<u32, SpaceIndex>,
    entries: Vec<Entry>,
    free: Vec<SpaceIndex>,
    /// The spaces that the next tick takes, in no order.
    awake: Vec<SpaceIndex>,
    /// The spaces that reported something at the last tick, in order of number.
    changed: Vec<SpaceIndex>,
    log: TickLog,
    /// How many spaces have each linger, by its bits. Those sort as positive numbers do.
    lingers: BTreeMap<u64, usize>,
}

#[derive(Debug, Default)]
struct Entry {
    /// `None` if the entry is free, or while a tick has borrowed the space.
    space: Option<Box<RealmSpace>>,
    number: u32,
    state: State,
}

#[derive(Debug, Clone, Copy)]
enum State {
    /// It has this place in [`SpaceTable::awake`].
    Awake(usize),
    /// This was its last tick.
    Asleep(Moment),
}

impl Default for State {
    fn default() -> Self {
        Self::Asleep(Moment::default())
    }
}

const IN_USE: &str = "an index is used only while its space is in the table";

fn linger_bits(space: &RealmSpace) -> u64 {
    // A linger may be -0, whose bits would sort last.
    space.space.interest().linger.abs().to_bits()
}

impl SpaceTable {
    pub(super) fn numbers(&self) -> impl Iterator<Item = u32> {
        self.by_number.keys().copied()
    }

    #[inline]
    pub(super) fn find(&self, number: u32) -> Option<SpaceIndex> {
        self.by_number.get(&number).copied()
    }

    #[inline]
    pub(super) fn get(&self, index: SpaceIndex) -> &RealmSpace {
        self.entries[index.0 as usize].space.as_ref().expect(IN_USE)
    }

    /// Returns a space to edit, and wakes it.
    #[inline]
    pub(super) fn get_mut(&mut self, index: SpaceIndex) -> &mut RealmSpace {
        if self.is_asleep(index) {
            self.wake(index);
        }
        self.entries[index.0 as usize].space.as_mut().expect(IN_USE)
    }

    #[inline]
    pub(super) fn is_asleep(&self, index: SpaceIndex) -> bool {
        matches!(self.entries[index.0 as usize].state, State::Asleep(_))
    }

    #[inline(never)]
    fn wake(&mut self, index: SpaceIndex) {
        let entry = &mut self.entries[index.0 as usize];
        if let (State::Asleep(since), Some(it)) = (entry.state, &mut entry.space) {
            for (count, length) in self.log.runs_after(since, it.space.interest().linger) {
                it.space.skip_ticks(count, length);
            }
            entry.state = State::Awake(self.awake.len());
            self.awake.push(index);
        }
    }

    /// The numbers of the spaces that the next tick takes, in no order.
    pub(super) fn awake_numbers(&self) -> impl ExactSizeIterator<Item = u32> {
        self.awake.iter().map(|index| self.entries[index.0 as usize].number)
    }

    /// The spaces that reported something at the last tick, in order. Ask before any is removed.
    pub(super) fn changed(&self) -> impl Iterator<Item = &RealmSpace> {
        self.changed.iter().map(|&index| self.get(index))
    }

    pub(super) fn longest_linger(&self) -> f64 {
        self.lingers.last_key_value().map_or(0.0, |(&bits, _)| f64::from_bits(bits))
    }

    /// Adds a space, which is awake. Its number must be new.
    pub(super) fn insert(&mut self, number: u32, space: RealmSpace) {
        *self.lingers.entry(linger_bits(&space)).or_default() += 1;
        let index = self.free.pop().unwrap_or_else(|| {
            self.entries.push(Entry::default());
            SpaceIndex(self.entries.len() as u32 - 1)
        });
        self.entries[index.0 as usize] =
            Entry { space: Some(space.into()), number, state: State::Awake(self.awake.len()) };
        self.awake.push(index);
        self.by_number.insert(number, index);
    }

    /// Takes a space out, up to date with the last tick.
    pub(super) fn remove(&mut self, index: SpaceIndex) -> RealmSpace {
        self.wake(index);
        let Entry { space, number, state } = std::mem::take(&mut self.entries[index.0 as usize]);
        let space = *space.expect(IN_USE);
        if let State::Awake(place) = state {
            self.awake.swap_remove(place);
            if let Some(moved) = self.awake.get(place) {
                self.entries[moved.0 as usize].state = state;
            }
        }
        match self.lingers.get_mut(&linger_bits(&space)) {
            Some(count @ 2..) => *count -= 1,
            _ => _ = self.lingers.remove(&linger_bits(&space)),
        }
        self.by_number.remove(&number);
        self.free.push(index);
        self.changed.clear();
        space
    }

    /// Ends a step in each space that is awake, and puts to sleep those that are then at rest. It adds
    /// those who perceive each probe to its list in `viewpoints`.
    pub(super) fn tick(&mut self, step: Duration, viewpoints: &mut [Sightings]) {
        self.log.push(step, self.longest_linger());
        self.awake.sort_by_key(|index| self.entries[index.0 as usize].number);
        let take = |index: &SpaceIndex| self.entries[index.0 as usize].space.take().expect(IN_USE);
        let mut turns = Vec::from_iter(self.awake.iter().map(take).map(Turn::new));
        turns::take_all(&mut turns, step);

        self.changed.clear();
        let mut awake_count = 0;
        for (place, mut turn) in turns.into_iter().enumerate() {
            let index = self.awake[place];
            if turn.has_probes {
                turn.space.take_probes(viewpoints);
            }
            if turn.has_changes {
                self.changed.push(index);
            }
            let entry = &mut self.entries[index.0 as usize];
            entry.space = Some(turn.space);
            if turn.is_at_rest {
                entry.state = State::Asleep(self.log.now());
            } else {
                entry.state = State::Awake(awake_count);
                self.awake[awake_count] = index;
                awake_count += 1;
            }
        }
        self.awake.truncate(awake_count);
    }
}

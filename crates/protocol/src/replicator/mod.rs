//! The server's end of replication: encodes each player's frames, within a budget.

mod memories;
mod moves;
mod slot;
mod view;

use std::sync::Arc;

use foldhash::HashMap;

use crate::wire::Writer;
use crate::{Channel, FIRST_VERSION, LeaveReason, Perception, Quantised, Source, record};
use memories::Memories;
use moves::MoveRun;
use slot::Slot;

/// An enter gains priority this many times as fast as a move at the same distance.
const ENTER_PRIORITY: f32 = 4.0;

/// Distances below this many units of precision all get about the same priority.
const CLOSE_UNITS: f32 = 64.0;

/// The server's record of one player: what it should hold, and what it has been told.
///
/// A frame is the difference between the two, so a player who is skipped for some ticks gets the
/// newest state and no backlog. Entities are named by the indexes of their channels.
#[derive(Debug, Default)]
pub struct Replicator {
    /// A slot's number is the player's short name for the entity in it.
    slots: Vec<Slot>,
    slots_by_channel: HashMap<u32, u32>,
    /// The numbers of the slots that are not in use.
    free: Vec<u32>,
    /// Records that cannot be worked out later: leaves, messages and what must come before those.
    queued: Writer,
    last_tick: u64,
    has_sent_a_frame: bool,
    /// The player has been told that its initial state is complete.
    is_ready: bool,
    budget: usize,
    /// What the last frames spent beyond their budgets.
    overspent: usize,
    /// The number of each slot that has changed, with the bytes that sending it would take.
    due: Vec<(u32, u32)>,
    deferred: usize,
    /// The player reads the kinds of record that version 1 lacks.
    has_new_records: bool,
    /// Boxed, since few games have any.
    memories: Option<Box<Memories>>,
}

impl Replicator {
    /// A replicator whose enters and updates take about `budget` bytes a frame at most.
    pub fn new(budget: usize) -> Self {
        Self { budget, ..Self::default() }
    }

    /// Makes frames for a client that speaks this version of the protocol, in place of version 1.
    #[must_use]
    pub fn version(self, version: u64) -> Self {
        Self { has_new_records: version > FIRST_VERSION, ..self }
    }

    /// Subscribes the player to a channel, or changes which attributes it may see there.
    pub fn enter(&mut self, channel: u32, attributes: u64, owns: bool) {
        self.subscribe(channel, attributes, owns).perceive(Perception::Seen, 0);
    }

    /// As [`Replicator::enter`], for an entity that the player may not see but only hears, or that
    /// only lingers. Its position is rounded to a multiple of 2 to the power of `coarseness` units.
    pub fn enter_perceived(
        &mut self,
        channel: u32,
        (attributes, owns): (u64, bool),
        perception: Perception,
        coarseness: u8,
    ) {
        self.subscribe(channel, attributes, owns).perceive(perception, coarseness);
    }

    fn subscribe(&mut self, channel: u32, attributes: u64, owns: bool) -> &mut Slot {
        let number = *self.slots_by_channel.entry(channel).or_insert_with(|| {
            let number = self.free.pop().unwrap_or(self.slots.len() as u32);
            self.slots.resize_with(self.slots.len().max(number as usize + 1), Slot::default);
            self.slots[number as usize] =
                Slot::new(channel, !self.has_sent_a_frame, self.has_new_records);
            number
        });
        let slot = &mut self.slots[number as usize];
        (slot.allowed, slot.owns, slot.has_new_access) = (attributes, owns, true);
        slot
    }

    /// Unsubscribes the player from a channel, and from those of the entity's descendants. The
    /// channel is not read again.
    pub fn leave(&mut self, channel: u32, reason: LeaveReason) {
        let mut next = self.slots_by_channel.get(&channel).copied();
        while let Some(number) = next {
            if self.slots[number as usize].children > 0 {
                next = self
                    .slots
                    .iter()
                    .position(|slot| slot.parent == Some(number))
                    .map(|it| it as u32);
                continue;
            }
            let slot = std::mem::take(&mut self.slots[number as usize]);
            if slot.has_entered {
                // That a quiet entity was destroyed is news of it too.
                let is_destroyed = reason == LeaveReason::Destroyed && !slot.is_quiet();
                let kind = if is_destroyed { record::DESTROYED } else { record::OUT_OF_VIEW };
                self.queued.record(kind, number as usize);
            }
            if let Some(parent) = slot.parent {
                self.slots[parent as usize].children -= 1;
            }
            self.slots_by_channel.remove(&slot.channel);
            self.free.push(number);
            next = slot.parent.filter(|_| slot.channel != channel);
        }
    }

    /// Whether the enter of a channel that the player holds has been written.
    pub fn has_entered(&self, channel: u32) -> bool {
        self.slots_by_channel
            .get(&channel)
            .is_some_and(|&number| self.slots[number as usize].has_entered)
    }

    /// Whether the player is subscribed to a channel.
    pub fn is_subscribed(&self, channel: u32) -> bool {
        self.slots_by_channel.contains_key(&channel)
    }

    /// Whether the player holds a channel, but is to be told nothing more of it.
    pub fn is_quiet(&self, channel: u32) -> bool {
        let number = self.slots_by_channel.get(&channel);
        number.is_some_and(|&number| self.slots[number as usize].is_quiet())
    }

    /// Queues the enter or the changes that bring the player up to `state`, whatever the budget. It
    /// does nothing unless the player is subscribed to the channel, and any parent has entered.
    pub fn flush(&mut self, channel: u32, state: &Channel) {
        let Some(&number) = self.slots_by_channel.get(&channel) else { return };
        let number = number as usize;
        if self.slots[number].has_entered {
            let run = &mut MoveRun::new(self.has_new_records);
            self.slots[number].write_changes(number, state, run, &mut self.queued);
        } else if !self.slots[number].is_quiet()
            && state.parent.is_none_or(|parent| self.has_entered(parent))
        {
            let parent = state.parent.map(|parent| self.slots_by_channel[&parent]);
            self.write_enter(number, parent, state);
        }
    }

    /// Queues a message. If it is `about` a channel, it follows that channel's enter, and is dropped
    /// if the player is not subscribed.
    pub fn send(
        &mut self,
        source: &Source,
        payload: &[u8],
        about: Option<u32>,
        channels: &[Channel],
    ) {
        if let Some(channel) = about {
            let Some(&number) = self.slots_by_channel.get(&channel) else { return };
            if !self.write_enters(number, channels) {
                return;
            }
            // The player must learn that the entity is no longer quiet before it hears from that.
            if self.slots[number as usize].was_sent_as_quiet()
                && let Some(state) = channels.get(channel as usize)
            {
                self.flush(channel, state);
            }
        }
        self.queued.record(record::MESSAGE, 0).value(source).bytes(payload);
    }

    /// Has the player remember these attributes of an entity in this state. Version 1 remembers nothing.
    pub fn remember(&mut self, state: Arc<Channel>, attributes: u64) {
        if self.has_new_records {
            self.memories.get_or_insert_default().remember(state, attributes);
        }
    }

    /// Has the player forget the entity with this id, if it remembers that.
    pub fn forget(&mut self, entity: u64) {
        if let Some(memories) = &mut self.memories {
            memories.forget(entity);
        }
    }

    /// Queues a notice that a move was refused.
    pub fn refuse_move(&mut self) {
        self.queued.record(record::MOVE_REFUSED, 0);
    }

    /// How many channels the player is subscribed to.
    pub fn subscriptions(&self) -> usize {
        self.slots_by_channel.len()
    }

    /// How many channels had changes that the last frame left out.
    pub fn deferred(&self) -> usize {
        self.deferred
    }

    /// How many bytes are queued.
    pub fn backlog(&self) -> usize {
        self.queued.0.len()
    }

    /// Writes the enters of a slot and its ancestors, where they are not written yet. If one of
    /// those is quiet or is not held, it writes nothing and returns `false`.
    fn write_enters(&mut self, number: u32, channels: &[Channel]) -> bool {
        let (mut ancestry, mut next) = (Vec::new(), Some(number));
        while let Some(number) = next.filter(|&it| !self.slots[it as usize].has_entered) {
            let parent = channels[self.slots[number as usize].channel as usize].parent;
            next = parent.and_then(|parent| self.slots_by_channel.get(&parent).copied());
            if self.slots[number as usize].is_quiet() || (parent.is_some() && next.is_none()) {
                return false;
            }
            ancestry.push((number, next));
        }
        for (number, parent) in ancestry.into_iter().rev() {
            let channel = &channels[self.slots[number as usize].channel as usize];
            self.write_enter(number as usize, parent, channel);
        }
        true
    }

    fn write_enter(&mut self, number: usize, parent: Option<u32>, channel: &Channel) {
        if let Some(parent) = parent {
            self.slots[parent as usize].children += 1;
        }
        self.slots[number].parent = parent;
        self.slots[number].write_enter(number, channel, &mut self.queued);
    }

    /// The next frame, or `None` if nothing has changed. Once made, it must be delivered. If more
    /// has changed than the budget allows, what is near the `eyes` or has waited goes first.
    pub fn frame(
        &mut self,
        tick: u64,
        channels: &[Channel],
        eyes: impl IntoIterator<Item = Quantised>,
    ) -> Option<Vec<u8>> {
        if let Some(memories) = &mut self.memories {
            memories.write(self.budget / 2, &mut self.queued);
        }
        // Messages are never held back, but they may use up only half of the budget for updates.
        let queued = self.backlog();
        let allowance = self.budget - queued.min(self.budget / 2);
        self.choose_due(allowance.saturating_sub(self.overspent), channels, eyes);
        for index in 0..self.due.len() {
            let number = self.due[index].0;
            if !self.slots[number as usize].has_entered {
                self.write_enters(number, channels);
            }
        }
        let mut run = MoveRun::new(self.has_new_records);
        for &(number, _) in &self.due {
            let slot = &mut self.slots[number as usize];
            if slot.has_entered {
                slot.priority = 0.0;
                slot.write_changes(
                    number as usize,
                    &channels[slot.channel as usize],
                    &mut run,
                    &mut self.queued,
                );
            }
        }
        self.overspent = (self.overspent + self.backlog() - queued).saturating_sub(allowance);
        self.has_sent_a_frame = true;
        if !self.is_ready
            && !self.memories.as_ref().is_some_and(|it| it.is_waiting())
            && !self.slots.iter().any(|slot| self.is_awaited(slot, channels))
        {
            self.is_ready = true;
            self.queued.record(record::READY, 0);
        }

        (self.backlog() > 0).then(|| {
            let mut out = Writer(Vec::with_capacity(self.backlog() + 3));
            out.number(0).number(tick.wrapping_sub(std::mem::replace(&mut self.last_tick, tick)));
            out.0.append(&mut self.queued.0);
            out.0
        })
    }

    /// Whether an entity that the player held on connecting has yet to enter, and can.
    fn is_awaited(&self, slot: &Slot, channels: &[Channel]) -> bool {
        let parent = |&channel: &u32| channels[channel as usize].parent;
        slot.is_initial
            && !slot.has_entered
            && !std::iter::successors(Some(slot.channel), parent).any(|it| self.is_quiet(it))
    }

    /// A frame with every change, whatever the budget. A handover needs one from each server.
    pub fn frame_in_full(&mut self, tick: u64, channels: &[Channel]) -> Option<Vec<u8>> {
        let budget = std::mem::replace(&mut self.budget, usize::MAX);
        let frame = self.frame(tick, channels, []);
        self.budget = budget;
        frame
    }

    /// Lists the slots to write, in order. The first in priority goes even if it does not fit.
    fn choose_due(
        &mut self,
        allowance: usize,
        channels: &[Channel],
        eyes: impl IntoIterator<Item = Quantised>,
    ) {
        self.due.clear();
        self.deferred = 0;
        // Prefetches the channels, so that their cache misses overlap.
        let prefetch = |slot: &Slot| channels.get(slot.channel as usize).map_or(0, |it| it.jumps);
        std::hint::black_box(self.slots.iter().fold(0, |all, slot| all ^ prefetch(slot)));
        let mut total = 0;
        for (number, slot) in (0..).zip(&mut self.slots).filter(|(_, slot)| slot.is_used) {
            let cost = slot.cost(&channels[slot.channel as usize]);
            if cost > 0 {
                self.due.push((number, cost as u32));
            }
            total += cost;
        }
        if total <= allowance {
            return;
        }
        let eyes = Vec::from_iter(eyes);
        for &(number, _) in &self.due {
            let slot = &mut self.slots[number as usize];
            let ancestry = std::iter::successors(channels.get(slot.channel as usize), |it| {
                channels.get(it.parent? as usize)
            });
            let at = ancestry.last().map_or([0; 3], |root| slot.position_of(root));
            let squared = |eye: &Quantised| {
                (0..3).map(|i| (at[i] as f32 - eye[i] as f32).powi(2)).sum::<f32>()
            };
            let distance = eyes.iter().map(squared).reduce(f32::min).unwrap_or(0.0).sqrt();
            // The floor makes even the furthest entity overtake those that are sent at every tick.
            let weight = (CLOSE_UNITS / (CLOSE_UNITS + distance)).max(1.0 / 64.0);
            slot.priority += weight * if slot.has_entered { 1.0 } else { ENTER_PRIORITY };
        }
        let priority = |&(number, _): &(u32, u32)| self.slots[number as usize].priority;
        self.due.sort_unstable_by(|a, b| priority(b).total_cmp(&priority(a)).then(a.0.cmp(&b.0)));
        let mut spent = 0;
        let fits = self.due.iter().take_while(|&&(_, cost)| {
            spent += cost as usize;
            spent <= allowance
        });
        let count = fits.count().max(usize::from(allowance > 0));
        self.deferred = self.due.len() - count;
        self.due.truncate(count);
        self.due.sort_unstable();
    }
}

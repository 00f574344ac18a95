mod slot;

use foldhash::HashMap;

use crate::message::encode;
use crate::wire::Writer;
use crate::{Channel, LeaveReason, Quantised, Source, record};
use slot::{Run, Slot};

/// An enter waits this many times less than a move at the same distance.
const ENTER_URGENCY: f32 = 4.0;

/// Within this many units of precision, being nearer still earns little more priority.
const CLOSE_UNITS: f32 = 64.0;

/// The server's record of one player: what it should hold, and what it has been told.
///
/// A frame is the difference between the two, so a player who is skipped for some ticks gets the
/// newest state and no backlog. Entities are named by the indexes of their channels.
#[derive(Debug, Default)]
pub struct Replicator {
    /// A slot's number is the player's short name for the entity in it.
    slots: Vec<Slot>,
    numbers: HashMap<u32, u32>,
    free: Vec<u32>,
    /// Records that cannot be worked out later: leaves, messages and the enters that those need.
    waiting: Writer,
    last_tick: u64,
    has_begun: bool,
    is_ready: bool,
    budget: usize,
    /// What the last frames spent beyond their budgets.
    debt: usize,
    /// The slots that have news, each with its cost.
    due: Vec<(u32, u32)>,
    deferred: usize,
}

impl Replicator {
    /// One whose enters and updates take about `budget` bytes a frame at most.
    pub fn new(budget: usize) -> Self {
        Self { budget, ..Self::default() }
    }

    /// Subscribes the player to a channel, or changes which attributes it may see there.
    pub fn enter(&mut self, channel: u32, attributes: u64, owns: bool) {
        let number = *self.numbers.entry(channel).or_insert_with(|| {
            let number = self.free.pop().unwrap_or(self.slots.len() as u32);
            self.slots.resize_with(self.slots.len().max(number as usize + 1), Slot::default);
            self.slots[number as usize] = Slot::new(channel, !self.has_begun);
            number
        });
        let slot = &mut self.slots[number as usize];
        (slot.allowed, slot.owns, slot.is_regranted) = (attributes, owns, true);
    }

    /// Unsubscribes it, and from any children that are left. The channel is not read again.
    pub fn leave(&mut self, channel: u32, reason: LeaveReason) {
        let kind =
            if reason == LeaveReason::Destroyed { record::DESTROYED } else { record::OUT_OF_VIEW };
        let mut next = self.numbers.get(&channel).copied();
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
            if slot.is_told {
                self.waiting.record(kind, number as usize);
            }
            slot.parent.into_iter().for_each(|parent| self.slots[parent as usize].children -= 1);
            self.numbers.remove(&slot.channel);
            self.free.push(number);
            next = slot.parent.filter(|_| slot.channel != channel);
        }
    }

    /// Whether the enter of a channel that the player holds has been written.
    pub fn has_entered(&self, channel: u32) -> bool {
        self.numbers.get(&channel).is_some_and(|&number| self.slots[number as usize].is_told)
    }

    /// Queues a message. One `about` a channel is dropped unless that is held, and follows its enter.
    pub fn send(
        &mut self,
        source: &Source,
        payload: &[u8],
        about: Option<u32>,
        channels: &[Channel],
    ) {
        if about.is_none_or(|it| {
            self.numbers.get(&it).copied().is_some_and(|it| self.introduce(it, channels))
        }) {
            self.waiting.record(record::MESSAGE, 0).0.extend(encode(source));
            self.waiting.bytes(payload);
        }
    }

    /// Queues word that a move was refused.
    pub fn refuse_move(&mut self) {
        self.waiting.record(record::MOVE_REFUSED, 0);
    }

    /// How many channels it is subscribed to.
    pub fn subscriptions(&self) -> usize {
        self.numbers.len()
    }

    /// How many of them had news that the last frame left out.
    pub fn deferred(&self) -> usize {
        self.deferred
    }

    /// How many bytes are queued.
    pub fn backlog(&self) -> usize {
        self.waiting.0.len()
    }

    /// Writes the enter of a slot and of its ancestors, if need be. It fails if one is not held.
    fn introduce(&mut self, number: u32, channels: &[Channel]) -> bool {
        let (mut line, mut next) = (Vec::new(), Some(number));
        while let Some(number) = next.filter(|&it| !self.slots[it as usize].is_told) {
            let parent = channels[self.slots[number as usize].channel as usize].parent;
            next = parent.and_then(|parent| self.numbers.get(&parent).copied());
            if parent.is_some() && next.is_none() {
                return false;
            }
            line.push((number, next));
        }
        for (number, parent) in line.into_iter().rev() {
            parent.into_iter().for_each(|parent| self.slots[parent as usize].children += 1);
            let slot = &mut self.slots[number as usize];
            slot.parent = parent;
            slot.write_enter(number as usize, &channels[slot.channel as usize], &mut self.waiting);
        }
        true
    }

    /// The next frame, or `None` if there is no news. Once made, it must be delivered. If there is
    /// more news than the budget allows, what is near the `eyes` and what has waited goes first.
    pub fn frame(
        &mut self,
        tick: u64,
        channels: &[Channel],
        eyes: impl IntoIterator<Item = Quantised>,
    ) -> Option<Vec<u8>> {
        // Messages are never held back, and must not crowd out all else either.
        let queued = self.backlog();
        let allowance = self.budget - queued.min(self.budget / 2);
        self.choose(allowance.saturating_sub(self.debt), channels, eyes);
        for place in 0..self.due.len() {
            let number = self.due[place].0;
            if !self.slots[number as usize].is_told {
                self.introduce(number, channels);
            }
        }
        let mut run = Run::default();
        for &(number, _) in &self.due {
            let slot = &mut self.slots[number as usize];
            if slot.is_told {
                slot.priority = 0.0;
                slot.write_changes(
                    number as usize,
                    &channels[slot.channel as usize],
                    &mut run,
                    &mut self.waiting,
                );
            }
        }
        self.debt = (self.debt + self.backlog() - queued).saturating_sub(allowance);
        self.has_begun = true;
        if !self.is_ready && !self.slots.iter().any(|slot| slot.is_initial && !slot.is_told) {
            self.is_ready = true;
            self.waiting.record(record::READY, 0);
        }

        (self.backlog() > 0).then(|| {
            let mut out = Writer(Vec::with_capacity(self.backlog() + 3));
            out.number(0).number(tick.wrapping_sub(std::mem::replace(&mut self.last_tick, tick)));
            out.0.append(&mut self.waiting.0);
            out.0
        })
    }

    /// A frame with all the news, whatever the budget. A handover needs one from each server.
    pub fn frame_in_full(&mut self, tick: u64, channels: &[Channel]) -> Option<Vec<u8>> {
        let budget = std::mem::replace(&mut self.budget, usize::MAX);
        let frame = self.frame(tick, channels, []);
        self.budget = budget;
        frame
    }

    /// Lists the slots to write, in order. The first in priority goes even if it does not fit.
    fn choose(
        &mut self,
        room: usize,
        channels: &[Channel],
        eyes: impl IntoIterator<Item = Quantised>,
    ) {
        self.due.clear();
        self.deferred = 0;
        // Reads that wait for nothing overlap, and those of the loop below would not.
        let fetch = |slot: &Slot| channels.get(slot.channel as usize).map_or(0, |it| it.jumps);
        std::hint::black_box(self.slots.iter().fold(0, |all, slot| all ^ fetch(slot)));
        let mut total = 0;
        for (number, slot) in (0..).zip(&mut self.slots).filter(|(_, slot)| slot.is_used) {
            let cost = slot.cost(&channels[slot.channel as usize]);
            self.due.extend((cost > 0).then_some((number, cost as u32)));
            total += cost;
        }
        if total <= room {
            return;
        }
        let eyes = Vec::from_iter(eyes);
        for &(number, _) in &self.due {
            let slot = &mut self.slots[number as usize];
            let line = std::iter::successors(channels.get(slot.channel as usize), |it| {
                channels.get(it.parent? as usize)
            });
            let at = line.last().map_or([0; 3], |root| root.at);
            let squared = |eye: &Quantised| {
                (0..3).map(|i| (at[i] as f32 - eye[i] as f32).powi(2)).sum::<f32>()
            };
            let distance = eyes.iter().map(squared).reduce(f32::min).unwrap_or(0.0).sqrt();
            // However far it is, it must gain on those that are sent at every tick.
            let weight = (CLOSE_UNITS / (CLOSE_UNITS + distance)).max(1.0 / 64.0);
            slot.priority += weight * if slot.is_told { 1.0 } else { ENTER_URGENCY };
        }
        let priority = |&(number, _): &(u32, u32)| self.slots[number as usize].priority;
        self.due.sort_unstable_by(|a, b| priority(b).total_cmp(&priority(a)).then(a.0.cmp(&b.0)));
        let mut spent = 0;
        let fits = self.due.iter().take_while(|&&(_, cost)| {
            spent += cost as usize;
            spent <= room
        });
        let count = fits.count().max(usize::from(room > 0));
        self.deferred = self.due.len() - count;
        self.due.truncate(count);
        self.due.sort_unstable();
    }
}

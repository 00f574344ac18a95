use std::hash::Hash;

use foldhash::HashMap;

use crate::message::FRAME;
use crate::wire::Writer;
use crate::{Channel, LeaveReason, Quantised};

/// The server's record of one client: what it should hold, and what it has been told.
///
/// A frame is the difference between the two, so a client that is skipped for some ticks gets the
/// newest state and no backlog. `Key` names a publisher, and must never be reused.
#[derive(Debug)]
pub struct Replicator<Key> {
    /// A slot's number is the client's short name for the entity in it.
    slots: Vec<Option<Slot<Key>>>,
    numbers: HashMap<Key, usize>,
    free: Vec<usize>,
    last_tick: u64,
    sections: [Section; 3],
}

#[derive(Debug)]
struct Slot<Key> {
    key: Key,
    /// The position and the count of jumps last sent, or `None` before the enter is.
    told: Option<(Quantised, u32)>,
    leaving: Option<LeaveReason>,
}

/// Entries in order of slot, each starting with the slots skipped since the last and one flag.
#[derive(Debug, Default)]
struct Section {
    count: u64,
    next_slot: usize,
    body: Writer,
}

impl Section {
    #[inline]
    fn entry(&mut self, slot: usize, flag: bool) -> &mut Writer {
        let skipped = (slot - self.next_slot) as u64;
        (self.count, self.next_slot) = (self.count + 1, slot + 1);
        self.body.number(skipped << 1 | u64::from(flag))
    }
}

impl<Key> Default for Replicator<Key> {
    fn default() -> Self {
        let (slots, numbers, free, last_tick, sections) = Default::default();
        Self { slots, numbers, free, last_tick, sections }
    }
}

impl<Key: Copy + Eq + Hash> Replicator<Key> {
    /// Subscribes the client to a publisher's channel.
    pub fn enter(&mut self, key: Key) {
        let number = *self.numbers.entry(key).or_insert_with(|| {
            self.free.pop().unwrap_or_else(|| {
                self.slots.push(None);
                self.slots.len() - 1
            })
        });
        self.slots[number].get_or_insert(Slot { key, told: None, leaving: None }).leaving = None;
    }

    /// Unsubscribes it. The channel is not read again.
    pub fn leave(&mut self, key: Key, reason: LeaveReason) {
        let Some(&number) = self.numbers.get(&key) else { return };
        match &mut self.slots[number] {
            Some(slot) if slot.told.is_some() => slot.leaving = Some(reason),
            _ => self.release(number),
        }
    }

    fn release(&mut self, number: usize) {
        if let Some(slot) = self.slots[number].take() {
            self.numbers.remove(&slot.key);
            self.free.push(number);
        }
    }

    /// The frame that brings the client up to date, or `None` if it is already. Once made, a frame
    /// must be delivered.
    pub fn frame<'a>(
        &mut self,
        tick: u64,
        channel: impl Fn(Key) -> &'a Channel,
    ) -> Option<Vec<u8>> {
        for number in 0..self.slots.len() {
            let Some(slot) = &mut self.slots[number] else { continue };
            let [leaves, enters, updates] = &mut self.sections;
            if let Some(reason) = slot.leaving {
                leaves.entry(number, reason == LeaveReason::Destroyed);
                self.release(number);
                continue;
            }
            let &Channel { entity, ref name, at, jumps } = channel(slot.key);
            match slot.told.replace((at, jumps)) {
                None => _ = enters.entry(number, false).number(entity).text(name).quantised(at),
                Some(told) if told == (at, jumps) => {}
                Some((was, jumps_told)) => {
                    let delta = [0, 1].map(|axis| at[axis].wrapping_sub(was[axis]));
                    updates.entry(number, jumps != jumps_told).quantised(delta);
                }
            }
        }
        let length: usize = self.sections.iter().map(|section| section.body.0.len()).sum();
        (length > 0).then(|| {
            let mut out = Writer(Vec::with_capacity(length + 12));
            out.number(FRAME)
                .number(tick.wrapping_sub(std::mem::replace(&mut self.last_tick, tick)));
            for section in &mut self.sections {
                out.number(section.count).0.append(&mut section.body.0);
                (section.count, section.next_slot) = (0, 0);
            }
            out.0
        })
    }
}

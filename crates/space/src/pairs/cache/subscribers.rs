//! The subscribers, in an order that keeps neighbours together.

use super::sketch::Sketches;
use super::subscriber::Subscriber;
use crate::world::World;

pub(super) struct Seating<Memo> {
    pub(super) subscribers: Vec<Subscriber<Memo>>,
    /// For each slot, its place among the subscribers.
    seats: Vec<Option<Seat>>,
}

#[derive(Clone, Copy)]
struct Seat {
    place: u32,
    /// Two who have the same one see each other alike, and share a link.
    mutual_gaze: Option<(f64, f32)>,
}

impl<Memo: Copy + Default> Seating<Memo> {
    pub(super) fn new() -> Self {
        Self { subscribers: Vec::new(), seats: Vec::new() }
    }

    pub(super) fn get(&self, slot: u32) -> Option<&Subscriber<Memo>> {
        let seat = self.seats.get(slot as usize).copied().flatten()?;
        Some(&self.subscribers[seat.place as usize])
    }

    pub(super) fn seat_newcomers(&mut self, world: &World, is_symmetric: bool) {
        self.seats.resize(world.roster.slots(), None);
        for &slot in world.roster.touched() {
            let member = world.roster.member(slot);
            if member.entity.subscribes && self.seats[slot as usize].is_none() {
                let is_mutual = is_symmetric && member.spawned && member.entity.publishes;
                let mutual_gaze = is_mutual.then_some(world.pose(slot).gaze());
                let place = self.subscribers.len() as u32;
                self.seats[slot as usize] = Some(Seat { place, mutual_gaze });
                self.subscribers.push(Subscriber::new(slot));
            }
        }
    }

    pub(super) fn unseat_departed(&mut self, world: &World) {
        let departed =
            world.roster.touched().iter().filter(|&&it| world.roster.member(it).despawned);
        for &slot in departed {
            if let Some(Seat { place, .. }) = self.seats[slot as usize].take() {
                self.subscribers.swap_remove(place as usize);
                self.note_place(place);
            }
        }
    }

    fn note_place(&mut self, place: u32) {
        let subscriber = self.subscribers.get(place as usize);
        if let Some(seat) = subscriber.and_then(|it| self.seats[it.slot as usize].as_mut()) {
            seat.place = place;
        }
    }

    /// Neighbours read the same tiles and the same entities, which are then still in the cache.
    pub(super) fn sort(&mut self, sketches: &Sketches, radius: f64) {
        let cell = |value: f32| (value / radius as f32 * 2.0) as i32 as u16 ^ 0x8000;
        self.subscribers.sort_by_cached_key(|subscriber| {
            let at = sketches.of(subscriber.slot).at();
            fast_hilbert::xy2h(cell(at.x), cell(at.y), 16)
        });
        (0..self.subscribers.len() as u32).for_each(|place| self.note_place(place));
    }

    /// Gives both directions a link of their own wherever one end's gaze has changed.
    pub(super) fn split_resized(&mut self, world: &World) {
        let was_mutual = |slot: &&u32| {
            self.seats[**slot as usize].as_mut().and_then(|seat| seat.mutual_gaze.take()).is_some()
        };
        if world.resized.iter().filter(was_mutual).count() == 0 {
            return;
        }
        let (mut halves, mut places) = (Vec::new(), Vec::new());
        for Subscriber { slot, links, .. } in &mut self.subscribers {
            places.extend(links.mutual());
            for place in places.drain(..) {
                let mut link = links.get(place);
                if !are_mutual(&self.seats, *slot, link.publisher) {
                    halves.push((link.publisher, link.split(*slot)));
                    links.set(place, link);
                }
            }
        }
        for (slot, half) in halves {
            if let Some(seat) = self.seats[slot as usize] {
                self.subscribers[seat.place as usize].links.push(half);
            }
        }
    }

    /// Hands a pair that has newly met to the one who is to keep its link.
    #[inline]
    pub(super) fn deliver(&mut self, subscriber: u32, publisher: u32) {
        let mutual = are_mutual(&self.seats, subscriber, publisher);
        // Either could keep a mutual link. This rule shares them out evenly.
        let swaps = mutual && (subscriber < publisher) == ((subscriber ^ publisher) & 1 == 0);
        let [keeper, other] = if swaps { [publisher, subscriber] } else { [subscriber, publisher] };
        if let Some(seat) = self.seats[keeper as usize] {
            self.subscribers[seat.place as usize].arrivals.push((other, mutual));
        }
    }
}

#[inline]
fn are_mutual(seats: &[Option<Seat>], one: u32, other: u32) -> bool {
    let [one, other] =
        [one, other].map(|slot| seats[slot as usize].and_then(|seat| seat.mutual_gaze));
    one.is_some() && one == other
}

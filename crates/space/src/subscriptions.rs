//! Every subscriber's links, and the changes that come of reviewing them.

use std::fmt;

use glam::DVec2;
use purview_mesh::distance_to_segment;
use rayon::prelude::*;

use crate::Change;
use crate::candidates::Candidates;
use crate::policy::Policy;
use crate::subscriber::{Subscriber, WorkUnit};
use crate::world::World;

/// A work unit is this many subscribers.
const UNIT_SIZE: usize = 64;

/// [`Subscriptions`] with its policy's type hidden.
pub(crate) trait AnySubscriptions: fmt::Debug + Send + Sync {
    /// Brings them up to the world's tick.
    fn update(&mut self, world: &mut World, changes: &mut Vec<Change>);

    fn holds(&self, subscriber: u32, publisher: u32) -> bool;
}

pub(crate) struct Subscriptions<P: Policy> {
    policy: P,
    candidates: Candidates,
    subscribers: Vec<Subscriber<P::Memo>>,
    /// For each slot, its place among the subscribers.
    seats: Vec<Option<Seat>>,
    units: Vec<WorkUnit>,
    /// How long it is since anything changed.
    quiet_ticks: u32,
    /// It has been quiet for so long that nothing lingers.
    is_settled: bool,
    widest_margin: f64,
}

#[derive(Clone, Copy)]
struct Seat {
    place: u32,
    /// Two who have the same one see each other alike, and share a link.
    mutual_radius: Option<f64>,
}

impl<P: Policy> Subscriptions<P> {
    pub(crate) fn new(policy: P, world: &World) -> Self {
        let (subscribers, seats, units, quiet_ticks, is_settled, widest_margin) =
            Default::default();
        Self {
            policy,
            candidates: Candidates::new(world),
            subscribers,
            seats,
            units,
            quiet_ticks,
            is_settled,
            widest_margin,
        }
    }

    fn seat_newcomers(&mut self, world: &World) {
        self.seats.resize(world.roster.slots(), None);
        for &slot in world.roster.touched() {
            let member = world.roster.member(slot);
            if member.spawned && member.entity.subscribes {
                let is_mutual = self.policy.is_symmetric() && member.entity.publishes;
                let mutual_radius = is_mutual.then_some(world.pose(slot).radius);
                self.seats[slot as usize] =
                    Some(Seat { place: self.subscribers.len() as u32, mutual_radius });
                self.subscribers.push(Subscriber { slot, links: Vec::new(), arrivals: Vec::new() });
            }
        }
    }

    fn unseat_departed(&mut self, world: &World) {
        for &slot in
            world.roster.touched().iter().filter(|&&slot| world.roster.member(slot).despawned)
        {
            let Some(Seat { place, .. }) = self.seats[slot as usize].take() else { continue };
            self.subscribers.swap_remove(place as usize);
            let moved = self.subscribers.get(place as usize);
            if let Some(seat) = moved.and_then(|moved| self.seats[moved.slot as usize].as_mut()) {
                seat.place = place;
            }
        }
    }

    /// Gives both directions a link of their own wherever one end's radius has changed.
    fn split_resized(&mut self, world: &World) {
        let mut any = false;
        for &slot in &world.resized {
            any |= self.seats[slot as usize]
                .as_mut()
                .and_then(|seat| seat.mutual_radius.take())
                .is_some();
        }
        if !any {
            return;
        }
        let mut halves = Vec::new();
        for Subscriber { slot, links, .. } in &mut self.subscribers {
            for link in links.iter_mut().filter(|link| link.mutual) {
                if !are_mutual(&self.seats, *slot, link.publisher) {
                    halves.push((link.publisher, link.split(*slot)));
                }
            }
        }
        for (slot, half) in halves {
            if let Some(seat) = self.seats[slot as usize] {
                self.subscribers[seat.place as usize].links.push(half);
            }
        }
    }

    /// Wakes the links of everyone who could look or listen through a door that has swung.
    fn wake_near_doors(&mut self, world: &mut World) {
        let touched = || world.roster.touched().iter().map(|&slot| world.pose(slot));
        self.widest_margin =
            touched().map(|pose| self.policy.margin(pose)).fold(self.widest_margin, f64::max);
        if world.swung_doors.is_empty() {
            return;
        }
        let longest_step =
            touched().map(|pose| pose.from.distance(pose.spot.at)).fold(0.0, f64::max);
        let allowance = 2.0 * (self.widest_margin + longest_step + world.scale.longest_slack());
        let doors = world.swung_doors.iter().map(|&door| &world.atlas.doors()[door]);
        let doors: Vec<[DVec2; 2]> = doors.map(|door| [door.from.into(), door.to.into()]).collect();
        for &Subscriber { slot, .. } in &self.subscribers {
            let pose = world.pose(slot);
            let near = self.policy.range(pose) + allowance + pose.depth();
            if doors.iter().any(|&door| distance_to_segment(pose.spot.at, door) <= near) {
                world.odometers[slot as usize].jolt();
            }
        }
    }

    fn deliver_arrivals(&mut self, world: &World) {
        for [mut subscriber, mut publisher] in self.candidates.arrivals(world, &self.policy) {
            let mutual = are_mutual(&self.seats, subscriber, publisher);
            // Either could keep a mutual link. This rule shares them out evenly.
            if mutual && (subscriber < publisher) == ((subscriber ^ publisher) & 1 == 0) {
                (subscriber, publisher) = (publisher, subscriber);
            }
            if let Some(seat) = self.seats[subscriber as usize] {
                self.subscribers[seat.place as usize].arrivals.push((publisher, mutual));
            }
        }
    }

    fn review(&mut self, world: &World, changes: &mut Vec<Change>) {
        let (policy, candidates) = (&self.policy, &self.candidates);
        let work = |(subscribers, unit): (&mut [Subscriber<P::Memo>], &mut WorkUnit)| {
            for subscriber in subscribers {
                subscriber.link_arrivals(world);
                subscriber.review(world, policy, candidates, unit);
            }
        };
        self.units.resize_with(self.subscribers.len().div_ceil(UNIT_SIZE), WorkUnit::default);
        if self.units.len() > 1 && rayon::current_num_threads() > 1 {
            self.subscribers.par_chunks_mut(UNIT_SIZE).zip(&mut self.units).for_each(work);
        } else {
            self.subscribers.chunks_mut(UNIT_SIZE).zip(&mut self.units).for_each(work);
        }
        self.units.iter_mut().for_each(|unit| changes.append(&mut unit.changes));
    }
}

#[inline]
fn are_mutual(seats: &[Option<Seat>], one: u32, other: u32) -> bool {
    let [one, other] =
        [one, other].map(|slot| seats[slot as usize].and_then(|seat| seat.mutual_radius));
    one.is_some() && one == other
}

impl<P: Policy> AnySubscriptions for Subscriptions<P> {
    fn update(&mut self, world: &mut World, changes: &mut Vec<Change>) {
        let is_quiet = world.roster.touched().is_empty() && world.swung_doors.is_empty();
        if is_quiet && self.is_settled {
            return;
        }
        self.quiet_ticks = if is_quiet { self.quiet_ticks + 1 } else { 0 };
        self.is_settled = self.quiet_ticks > world.history.window();
        self.seat_newcomers(world);
        self.split_resized(world);
        self.wake_near_doors(world);
        self.deliver_arrivals(world);
        self.review(world, changes);
        self.unseat_departed(world);
    }

    fn holds(&self, subscriber: u32, publisher: u32) -> bool {
        let held_link = |keeper: u32, other: u32| {
            let seat = self.seats.get(keeper as usize).copied().flatten()?;
            self.subscribers[seat.place as usize]
                .links
                .iter()
                .find(|l| l.publisher == other && l.held)
        };
        held_link(subscriber, publisher).is_some()
            || held_link(publisher, subscriber).is_some_and(|link| link.mutual)
    }
}

impl<P: Policy> fmt::Debug for Subscriptions<P> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{} subscribers", self.subscribers.len())
    }
}

//! Every pair that is near enough to watch, and the changes that come of watching them.
//!
//! The matcher finds the pairs. Each gets a glance at every tick, which settles most. The rest are
//! judged, but only once the last verdict has lapsed and the linger no longer holds them anyway.

mod candidates;
mod link;
mod memos;
mod seating;
mod sketch;
mod subscriber;
mod table;
mod watch;

use std::fmt;

use glam::DVec2;
use purview_mesh::distance_to_segment;
use rayon::prelude::*;

use crate::policy::{Pair, Policy};
use crate::world::World;
use crate::{Change, Explanation, TileChannel};

use candidates::Candidates;
use link::Scene;
use seating::Seating;
use sketch::Sketches;
use subscriber::{Desk, Subscriber};

/// A work unit is this many subscribers.
const UNIT_SIZE: usize = 64;

/// The subscribers are sorted again after this many ticks.
const SORT_PERIOD: u64 = 32;

/// [`Links`] with its policy's type hidden. Entities are named by their slots.
pub(crate) trait AnyLinks: fmt::Debug + Send + Sync {
    /// Brings them up to the world's tick.
    fn update(&mut self, world: &World, changes: &mut Vec<Change>);

    fn holds(&self, subscriber: u32, publisher: u32) -> bool;

    fn subscribers(&self) -> Vec<u32>;

    fn explain(&self, world: &World, subscriber: u32, publisher: u32) -> Explanation;

    fn tile_channel(&self, world: &World, publisher: u32) -> TileChannel;

    fn area(&self, world: &World, subscriber: u32) -> Vec<TileChannel>;
}

pub(crate) struct Links<P: Policy> {
    policy: P,
    sketches: Sketches,
    candidates: Candidates,
    seating: Seating<P::Memo>,
    /// The changes of each work unit.
    outputs: Vec<Vec<Change>>,
    /// How long it is since anything changed.
    quiet_ticks: u32,
    /// It has been quiet for so long that nothing lingers.
    is_settled: bool,
    /// Of all that there have been.
    widest_spread: f32,
}

impl<P: Policy> Links<P> {
    pub(crate) fn new(policy: P, world: &World) -> Self {
        let (sketches, candidates) = (Sketches::new(world), Candidates::new(world));
        let (outputs, quiet_ticks, is_settled, widest_spread) = Default::default();
        let seating = Seating::new();
        Self {
            policy,
            sketches,
            candidates,
            seating,
            outputs,
            quiet_ticks,
            is_settled,
            widest_spread,
        }
    }

    /// Jolts everyone who could look or listen through a door that has swung.
    fn wake_near_doors(&mut self, world: &World) {
        let Some(atlas) = world.atlas.as_ref().filter(|it| !it.doors().is_empty()) else { return };
        let spreads = world.roster.touched().iter().map(|&slot| self.sketches.of(slot).spread());
        self.widest_spread = spreads.fold(self.widest_spread, f32::max);
        if world.swung_doors.is_empty() {
            return;
        }
        let allowance = 4.0 * f64::from(self.widest_spread) + 2.0 * world.scale.longest_slack();
        let doors = world.swung_doors.iter().map(|&door| &atlas.doors()[door]);
        let doors: Vec<[DVec2; 2]> = doors.map(|door| [door.from.into(), door.to.into()]).collect();
        for &Subscriber { slot, .. } in &self.seating.subscribers {
            let pose = world.pose(slot);
            let near = self.policy.range(pose) + allowance + pose.depth();
            if doors.iter().any(|&door| distance_to_segment(pose.spot.at, door) <= near) {
                self.sketches.jolt(slot);
            }
        }
    }

    fn review(&mut self, world: &World, changes: &mut Vec<Change>) {
        let scene = Scene { world, sketches: &self.sketches, policy: &self.policy };
        let (subscribers, outputs) = (&mut self.seating.subscribers, &mut self.outputs);
        if subscribers.len() > UNIT_SIZE && rayon::current_num_threads() > 1 {
            outputs.resize_with(subscribers.len().div_ceil(UNIT_SIZE), Vec::new);
            let units = subscribers.par_chunks_mut(UNIT_SIZE).zip(&mut *outputs);
            units.for_each_init(Desk::default, |desk, (unit, output)| {
                desk.work(unit, &scene, output)
            });
            outputs.iter_mut().for_each(|output| changes.append(output));
        } else {
            Desk::default().work(subscribers, &scene, changes);
        }
    }
}

impl<P: Policy> AnyLinks for Links<P> {
    fn update(&mut self, world: &World, changes: &mut Vec<Change>) {
        let is_quiet = world.roster.touched().is_empty() && world.swung_doors.is_empty();
        if is_quiet && self.is_settled {
            return;
        }
        self.quiet_ticks = if is_quiet { self.quiet_ticks + 1 } else { 0 };
        self.is_settled = self.quiet_ticks > world.history.window().into();
        self.sketches.redraw(world, &self.policy);
        self.seating.seat_newcomers(world, self.policy.is_symmetric());
        if world.tick % SORT_PERIOD == 1 {
            self.seating.sort(&self.sketches, world.interest.radius);
        }
        self.seating.split_resized(world);
        self.wake_near_doors(world);
        let deliver = |subscriber: u32, publisher: u32| self.seating.deliver(subscriber, publisher);
        self.candidates.arrivals(world, &self.sketches, &self.policy, deliver);
        self.review(world, changes);
        self.seating.unseat_departed(world);
    }

    fn holds(&self, subscriber: u32, publisher: u32) -> bool {
        let held_link = |keeper: u32, other: u32| {
            self.seating.get(keeper)?.link_to(other).filter(|link| link.held)
        };
        held_link(subscriber, publisher).is_some()
            || held_link(publisher, subscriber).is_some_and(|link| link.mutual)
    }

    fn subscribers(&self) -> Vec<u32> {
        self.seating.subscribers.iter().map(|subscriber| subscriber.slot).collect()
    }

    fn explain(&self, world: &World, subscriber: u32, publisher: u32) -> Explanation {
        let foresight = world.pose(subscriber).foresight;
        let pair = Pair {
            subscriber: &world.pose(subscriber).foreseen(foresight),
            publisher: &world.pose(publisher).foreseen(foresight),
            atlas: world.atlas.as_ref(),
            doors: &world.doors,
            is_present: true,
        };
        let is_owed = self.policy.judge(&pair, &mut P::Memo::default()).holds;
        match (self.holds(subscriber, publisher), is_owed) {
            (true, false) => Explanation::Linger,
            (is_held, _) => self.policy.explain(&pair, is_held),
        }
    }

    fn tile_channel(&self, world: &World, publisher: u32) -> TileChannel {
        self.policy.tile_channel(world.pose(publisher))
    }

    fn area(&self, world: &World, subscriber: u32) -> Vec<TileChannel> {
        self.policy.area(world.pose(subscriber))
    }
}

impl<P: Policy> fmt::Debug for Links<P> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{} subscribers", self.seating.subscribers.len())
    }
}

//! Runs the stages of a tick in order.

use std::fmt;

use super::broad_phase::BroadPhase;
use super::cache::SubscriberTable;
use super::changes::Changes;
use super::narrow_phase::PairEvaluator;
use super::packed::{PackedEntities, PackedRange};
use super::tasks::Tasks;
use crate::policy::Policy;
use crate::prefetch::Depth;
use crate::world::World;
use crate::{Explanation, Perception, TileChannel};

/// The subscribers are sorted by position once in this many ticks.
const SORT_PERIOD: u64 = 32;

/// A [`PairTracker`] of any policy. Entities go by their slots.
pub(crate) trait AnyPairTracker: fmt::Debug + Send + Sync {
    /// Brings the pairs up to the world's tick, and adds what changed to `changes`.
    fn update(&mut self, world: &World, changes: &mut Changes);

    /// Starts loading what lies beyond the tracker itself, which is at the first depth.
    fn prefetch(&self, depth: Depth);

    /// Whether no pair can change until the world does.
    fn is_settled(&self) -> bool;

    /// How a subscriber perceives a publisher, if it holds it.
    fn perception(&self, subscriber: u32, publisher: u32) -> Option<Perception>;

    /// The subscriber and the publisher of each held pair whose subscriber `is_wanted`. It looks at
    /// every subscriber's pairs, however few are wanted.
    fn held_pairs(&self, is_wanted: &dyn Fn(u32) -> bool) -> Vec<[u32; 2]>;

    fn subscribers(&self) -> Vec<u32>;

    fn explain(&self, world: &World, subscriber: u32, publisher: u32) -> Explanation;

    fn tile_channel(&self, world: &World, publisher: u32) -> TileChannel;

    fn area(&self, world: &World, subscriber: u32) -> Vec<TileChannel>;
}

/// Keeps track of which subscribers hold which publishers under one policy.
pub(crate) struct PairTracker<P: Policy> {
    policy: P,
    packed: PackedEntities,
    broad_phase: BroadPhase,
    subscribers: SubscriberTable<P::Memo>,
    tasks: Tasks,
    /// For how many ticks nothing in the world has changed.
    idle_ticks: u32,
    /// The world has been idle for longer than the linger, so no pair can change by itself.
    is_settled: bool,
}

impl<P: Policy> PairTracker<P> {
    pub(crate) fn new(policy: P, world: &World) -> Self {
        Self {
            policy,
            packed: PackedEntities::new(world),
            broad_phase: BroadPhase::new(world),
            subscribers: SubscriberTable::new(),
            tasks: Tasks::default(),
            idle_ticks: 0,
            is_settled: false,
        }
    }

    /// Voids the verdicts of each entity whose pairs a changed door could affect.
    fn invalidate_near_changed_doors(&mut self, world: &World) {
        let changes = world.obstacles.changes();
        if changes.is_empty() {
            return;
        }
        // A verdict covers both entities' spreads and slack, which go beyond the subscriber's range.
        let beyond_range =
            4.0 * self.packed.widest_spread() + 2.0 * world.odometer_scale.longest_slack();
        let mut widest_base = 0.0_f64;
        for slot in self.subscribers.slots() {
            let pose = world.pose(slot);
            let off_centre = pose.wall_depth() + f64::from(pose.level.eye_radius);
            let distance = self.policy.range(pose) + beyond_range + off_centre;
            if world.geometry.is_near_change(changes, pose.at(), distance) {
                self.packed.invalidate(slot);
            }
            if self.packed.has_ranges() {
                let base = self.policy.range(&pose.with_radius(0.0));
                widest_base = widest_base.max(base + off_centre);
            }
        }
        if !self.packed.has_ranges() {
            return;
        }
        // A publisher's range may go past its subscribers' radii, so its pairs are found from its end.
        for slot in 0..world.entities.slot_count() as u32 {
            let Some(PackedRange { added, .. }) = self.packed.range(slot) else { continue };
            let pose = world.pose(slot);
            let distance = f64::from(added) + widest_base + beyond_range + pose.wall_depth();
            if world.geometry.is_near_change(changes, pose.at(), distance) {
                self.packed.invalidate(slot);
            }
        }
    }

    fn update_cached_pairs(&mut self, world: &World, changes: &mut Changes) {
        let evaluator = PairEvaluator { world, policy: &self.policy };
        let (subscribers, packed) = (self.subscribers.as_mut_slice(), &self.packed);
        self.tasks.run(subscribers, changes, &|scratch, subscribers, changes| {
            scratch.update(subscribers, packed, evaluator, changes);
        });
    }
}

impl<P: Policy> AnyPairTracker for PairTracker<P> {
    fn update(&mut self, world: &World, changes: &mut Changes) {
        let is_idle = world.entities.dirty().is_empty()
            && world.obstacles.is_idle()
            && !world.starts_hearing();
        if is_idle && self.is_settled {
            return;
        }
        self.idle_ticks = if is_idle { self.idle_ticks + 1 } else { 0 };
        self.is_settled = self.idle_ticks > world.history.window().into();

        self.packed.update(world, &self.policy);
        self.subscribers.add_new_subscribers(world, self.policy.is_symmetric());
        if world.tick % SORT_PERIOD == 1 {
            self.subscribers.sort(&self.packed, world.interest.radius);
        }
        self.subscribers.split_mutual_pairs(&world.resized);
        self.invalidate_near_changed_doors(world);
        self.broad_phase.find_new_pairs(world, &self.packed, &self.policy, &mut self.subscribers);
        self.update_cached_pairs(world, changes);
        self.subscribers.remove_despawned(world);
    }

    fn prefetch(&self, depth: Depth) {
        if depth == Depth::Second {
            self.packed.prefetch();
        }
        self.subscribers.prefetch(depth);
        self.broad_phase.prefetch(depth);
    }

    fn is_settled(&self) -> bool {
        self.is_settled
    }

    fn perception(&self, subscriber: u32, publisher: u32) -> Option<Perception> {
        self.subscribers.perception(subscriber, publisher)
    }

    fn held_pairs(&self, is_wanted: &dyn Fn(u32) -> bool) -> Vec<[u32; 2]> {
        self.subscribers.held_pairs(is_wanted)
    }

    fn subscribers(&self) -> Vec<u32> {
        self.subscribers.slots().collect()
    }

    fn explain(&self, world: &World, subscriber: u32, publisher: u32) -> Explanation {
        let is_held = self.perception(subscriber, publisher).is_some();
        PairEvaluator { world, policy: &self.policy }.explain(subscriber, publisher, is_held)
    }

    fn tile_channel(&self, world: &World, publisher: u32) -> TileChannel {
        self.policy.tile_channel(world.pose(publisher))
    }

    fn area(&self, world: &World, subscriber: u32) -> Vec<TileChannel> {
        self.policy.area(world.pose(subscriber))
    }
}

impl<P: Policy> fmt::Debug for PairTracker<P> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{} subscribers", self.subscribers.slots().len())
    }
}

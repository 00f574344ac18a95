//! The matcher itself, which owns the regions and hands each step to an algorithm.

use crate::brute_force;
use crate::event::Event;
use crate::few_regions;
use crate::insertion::Insertion;
use crate::liu::WorkUnitTable;
use crate::region::Tick;
use crate::region_id::RegionId;
use crate::regions::Regions;
use crate::simd::SimdLevel;
use crate::step::Step;
use crate::sweep::Sweep;
use crate::time::Time;

/// How pairs are found. All give the same events, though not in the same order.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Algorithm {
    /// Sorts regions into strips, and sweeps them with SIMD in parallel work units. It stores no
    /// pairs, and is by far the fastest.
    #[default]
    Sweep,
    /// Liu's serial insertion sort, which tests two regions whenever their ends swap.
    TableFree,
    /// The time-dependent and Lucid insertion sort, which counts the dimensions in which each pair
    /// overlaps. It stores every pair that overlaps in any.
    OverlapCounts,
    /// Tests every pair.
    BruteForce,
    /// Liu's parallel matcher. It hashes swept boxes into the cells of a grid, and threads share
    /// the cells as work units, each with its own insertion sort. It stores the pairs that overlap.
    Liu,
}

/// What the chosen algorithm keeps from one tick to the next.
#[derive(Debug)]
enum Engine<const N: usize> {
    /// It has no state while there are few regions.
    Sweep(Option<Box<Sweep<N>>>),
    Liu(WorkUnitTable<N>),
    Insertion(Insertion<N>),
    BruteForce,
}

/// Matches update regions with subscription regions, in a routing space of `N` dimensions.
#[derive(Debug)]
pub struct Matcher<const N: usize> {
    subscriptions: Regions<N>,
    updates: Regions<N>,
    time: Time,
    threshold: f64,
    simd: SimdLevel,
    engine: Engine<N>,
    /// The last tick's events. The sweep fills one list for each work unit.
    events: Vec<Vec<Event>>,
}

impl<const N: usize> Matcher<N> {
    /// A matcher with no regions.
    pub fn new(time: Time) -> Self {
        Self::with_algorithm(time, Algorithm::default())
    }

    /// A matcher with no regions, which uses the given algorithm.
    pub fn with_algorithm(time: Time, algorithm: Algorithm) -> Self {
        const { assert!(N > 0, "a routing space needs a dimension") };
        let engine = match algorithm {
            Algorithm::Sweep => Engine::Sweep(None),
            Algorithm::TableFree => Engine::Insertion(Insertion::table_free()),
            Algorithm::OverlapCounts => Engine::Insertion(Insertion::overlap_counts()),
            Algorithm::Liu => Engine::Liu(WorkUnitTable::default()),
            Algorithm::BruteForce => Engine::BruteForce,
        };
        Self {
            subscriptions: Regions::default(),
            updates: Regions::default(),
            time,
            threshold: 1.0 / 64.0,
            simd: SimdLevel::best(),
            engine,
            events: Vec::new(),
        }
    }

    /// Uses narrower vector instructions than the processor's best.
    #[must_use]
    pub fn simd(self, simd: SimdLevel) -> Self {
        Self { simd, ..self }
    }

    /// Sets how finely accelerated regions are tested. A step is halved until a piece is this share
    /// of it, and a pair that may have met within a piece grazes. The share is clamped to between a
    /// millionth and 1. The default is 1/64.
    #[must_use]
    pub fn threshold(self, share: f64) -> Self {
        Self {
            threshold: if share.is_nan() { self.threshold } else { share.clamp(1e-6, 1.0) },
            ..self
        }
    }

    /// The regions that say what subscribers are interested in.
    #[inline]
    pub fn subscriptions(&mut self) -> &mut Regions<N> {
        &mut self.subscriptions
    }

    /// The regions that say where publishers are.
    #[inline]
    pub fn updates(&mut self) -> &mut Regions<N> {
        &mut self.updates
    }

    /// Whether two regions overlap as they stand now, whatever their topics. The time that it takes
    /// does not grow with the number of regions.
    #[inline]
    pub fn overlaps(&self, subscription: RegionId, update: RegionId) -> bool {
        self.subscriptions.get(subscription).is_some()
            && self.updates.get(update).is_some()
            && self
                .subscriptions
                .region(subscription)
                .overlaps(&self.updates.region(update), Tick::Now)
    }

    /// A bit for each attribute of this class that passes from the update region to the
    /// subscription region now.
    pub fn attributes(&self, subscription: RegionId, update: RegionId, class: u32) -> u64 {
        let wanted = self.subscriptions.topics_of(subscription).attributes(class);
        let offered = self.updates.topics_of(update).attributes(class);
        if self.overlaps(subscription, update) { wanted & offered } else { 0 }
    }

    /// The address and the size of each buffer that a tick of a few regions reads, to prefetch.
    #[doc(hidden)]
    #[inline]
    pub fn buffers(&self) -> impl Iterator<Item = (usize, usize)> {
        fn span<T>(items: &[T]) -> (usize, usize) {
            (items.as_ptr().addr(), size_of_val(items))
        }
        [&self.subscriptions, &self.updates].into_iter().flat_map(|side| {
            [span(&side.motions), span(&side.statuses), (side.changed.as_ptr().addr(), 1)]
        })
    }

    /// Ends the step, and returns its events, at most one for each pair.
    ///
    /// It runs on the current rayon pool. The order is the same for any number of threads.
    pub fn tick(&mut self) -> impl Iterator<Item = Event> + '_ {
        let Self { subscriptions, updates, time, threshold, .. } = self;
        let step = Step { subscriptions, updates, time: *time, threshold: *threshold };
        match &mut self.engine {
            Engine::Sweep(None) if few_regions::suits(step) => {
                few_regions::run(step, &mut self.events);
            }
            Engine::Sweep(sweep) => {
                sweep.get_or_insert_default().run(step, self.simd, &mut self.events);
            }
            Engine::Liu(table) => self.events = vec![table.run(step)],
            Engine::Insertion(insertion) => self.events = vec![insertion.run(step)],
            Engine::BruteForce => self.events = vec![brute_force::run(step)],
        }
        subscriptions.finish_step();
        updates.finish_step();
        self.events.iter().flatten().copied()
    }
}

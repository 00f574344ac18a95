//! The default algorithm: sort regions into strips, then sweep each subscription along the few
//! strips that it touches.
//!
//! It tests the last tick's boxes and this tick's together, so it stores no pairs: memory follows
//! the number of regions, however crowded they are.

mod index;
mod kernel;
mod strips;
mod tiers;

use rayon::prelude::*;

use crate::{Event, Regions, SimdLevel, Time};
use index::Index;
use kernel::{Pass, WorkUnit};
use strips::Shape;
use tiers::Tiers;

/// A work unit is this many neighbouring regions. Cutting by count and not by area splits a crowd.
const UNIT_SIZE: usize = 512;

/// With fewer regions than this, waking other threads costs more than it saves.
const WORTH_THREADS: usize = 1024;

#[derive(Debug)]
pub(crate) struct Sweep<const N: usize> {
    pub(crate) simd: SimdLevel,
    time: Time,
    subscriptions: Tiers<N>,
    updates: Tiers<N>,
    units: Vec<WorkUnit>,
}

impl<const N: usize> Sweep<N> {
    pub(crate) fn new(time: Time) -> Self {
        let (subscriptions, updates, units) = Default::default();
        Self { simd: SimdLevel::best(), time, subscriptions, updates, units }
    }

    pub(crate) fn events(&self) -> impl Iterator<Item = Event> + '_ {
        self.units.iter().flat_map(|unit| unit.events.iter().copied())
    }

    pub(crate) fn run(&mut self, subscriptions: &Regions<N>, updates: &Regions<N>) {
        let changed = subscriptions.changed.len() + updates.changed.len();
        if changed == 0 {
            self.units.iter_mut().for_each(|unit| unit.events.clear());
            return;
        }
        let parallel = changed >= WORTH_THREADS && rayon::current_num_threads() > 1;
        let shapes @ [subscription_shape, update_shape] = [subscriptions, updates].map(Shape::of);
        let mut sort_subscriptions = || self.subscriptions.refresh(subscriptions, shapes);
        let mut sort_updates = || self.updates.refresh(updates, [update_shape, subscription_shape]);
        if parallel {
            rayon::join(sort_subscriptions, sort_updates);
        } else {
            sort_subscriptions();
            sort_updates();
        }

        // Two settled regions cannot have changed toward each other, so no pass compares them.
        let (time, simd) = (self.time, self.simd);
        let pass = |probes, targets, probes_subscribe| Pass {
            probes,
            targets,
            probes_subscribe,
            time,
            subscriptions,
            updates,
        };
        let passes = [
            pass(&self.subscriptions.active, &self.updates.active, true),
            pass(&self.subscriptions.active, &self.updates.settled, true),
            pass(&self.updates.active, &self.subscriptions.settled, false),
        ];
        let jobs: Vec<_> = (passes.iter().filter(|pass| !Index::is_empty(pass.targets)))
            .flat_map(|pass| {
                let count = pass.probes.len();
                (0..count)
                    .step_by(UNIT_SIZE)
                    .map(move |start| (pass, start..count.min(start + UNIT_SIZE)))
            })
            .collect();
        self.units.resize_with(jobs.len(), WorkUnit::default);
        if parallel {
            let units = self.units.par_iter_mut().zip(jobs).with_max_len(1);
            units.for_each(|(unit, (pass, probes))| unit.run(simd, pass, probes));
        } else {
            let units = self.units.iter_mut().zip(jobs);
            units.for_each(|(unit, (pass, probes))| unit.run(simd, pass, probes));
        }
    }
}

//! The hash table of work units, and the two phases of a tick.

use foldhash::HashMap;
use rayon::prelude::*;

use super::grid::{Cell, Grid, LEVELS};
use super::member::Member;
use super::work_unit::WorkUnit;
use crate::event::Event;
use crate::side::Side;
use crate::step::Step;

/// Names a work unit.
///
/// A pair is matched at the level of its larger box, which is called the *host*. At equal levels
/// the subscription is the host. The other box, the *guest*, is copied up to that level. Each side
/// hosts in work units of its own, so two guests never meet.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
struct Key {
    cell: Cell,
    level: u8,
    host: Side,
}

/// The state of Liu's matcher: a work unit for each cell that holds boxes of both sides.
#[derive(Debug, Default)]
pub(crate) struct WorkUnitTable<const N: usize> {
    grid: Grid,
    units: HashMap<Key, WorkUnit<N>>,
    /// This tick's boxes of each side. It is kept only to reuse its memory.
    members: [Vec<Member<N>>; 2],
}

impl<const N: usize> WorkUnitTable<N> {
    pub(crate) fn run(&mut self, step: Step<'_, N>) -> Vec<Event> {
        if step.changed_count() == 0 {
            return Vec::new();
        }
        let [subscriptions, updates] = &mut self.members;
        step.join(
            || Member::collect(step.subscriptions, step.time, subscriptions),
            || Member::collect(step.updates, step.time, updates),
        );
        self.grid.fit(&self.members);
        let host_levels = Side::BOTH.map(|side| self.hash_hosts(side));
        for side in Side::BOTH {
            self.hash_guests(side, &host_levels[side.opposite()]);
        }

        let events = self.run_units(step);
        self.units.retain(|_, unit| !unit.is_empty());
        sort_and_dedup(events)
    }

    /// Hashes each box of one side into the cells of its own level. Returns the levels in use.
    fn hash_hosts(&mut self, host: Side) -> Vec<usize> {
        let mut is_used = [false; LEVELS];
        for member in &self.members[host] {
            let level = self.grid.level_of(&member.bounds);
            if !can_host(host, level, 0) {
                continue;
            }
            is_used[level] = true;
            self.grid.for_each_cell(level, &member.bounds, |cell| {
                let key = Key { cell, level: level as u8, host };
                self.units.entry(key).or_insert_with(WorkUnit::new).add(host, member);
            });
        }
        (0..LEVELS).filter(|&level| is_used[level]).collect()
    }

    /// Hashes each box of one side into the work units that may hold a host for it.
    fn hash_guests(&mut self, guest: Side, host_levels: &[usize]) {
        let host = guest.opposite();
        for &level in host_levels {
            for member in &self.members[guest] {
                if !can_host(host, level, self.grid.level_of(&member.bounds)) {
                    continue;
                }
                self.grid.for_each_cell(level, &member.bounds, |cell| {
                    let key = Key { cell, level: level as u8, host };
                    if let Some(unit) = self.units.get_mut(&key) {
                        unit.add(guest, member);
                    }
                });
            }
        }
    }

    /// Runs every work unit, and returns their events in no particular order.
    fn run_units(&mut self, step: Step<'_, N>) -> Vec<Event> {
        let queue = self.units.values_mut();
        let run = |mut events: Vec<Event>, unit: &mut WorkUnit<N>| {
            unit.run(step, &mut events);
            events
        };
        if step.is_worth_threads() {
            // `par_bridge` is the thesis's task queue: an idle thread locks it and takes a unit.
            let per_thread: Vec<Vec<Event>> = queue.par_bridge().fold(Vec::new, run).collect();
            per_thread.concat()
        } else {
            queue.fold(Vec::new(), run)
        }
    }
}

/// Whether a box of the side `host` is the host when it is paired with one of `guest_level`.
#[inline]
fn can_host(host: Side, host_level: usize, guest_level: usize) -> bool {
    match host {
        Side::Subscription => host_level >= guest_level,
        Side::Update => host_level > guest_level,
    }
}

/// Every work unit that a pair shares reports the same event for it, so this keeps one. Sorting
/// also makes the order independent of the threads and of the hash function.
fn sort_and_dedup(mut events: Vec<Event>) -> Vec<Event> {
    events.par_sort_unstable_by_key(|it| u64::from(it.subscription) << 32 | u64::from(it.update));
    events.dedup();
    events
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::extent::Extent;
    use crate::regions::Regions;
    use crate::time::Time;

    /// Ids from here on are free in a [`lattice`].
    const LATTICE_SIZE: u32 = 64 * 64;

    /// Squares of this half-side, 1 apart.
    fn lattice(half_side: f32) -> Regions<2> {
        let mut regions = Regions::default();
        for id in 0..LATTICE_SIZE {
            let centre = [(id % 64) as f32, (id / 64) as f32];
            regions.place(id, Extent::around(centre, half_side).unwrap()).unwrap();
        }
        regions
    }

    fn hash(subscriptions: &Regions<2>, updates: &Regions<2>) -> WorkUnitTable<2> {
        let mut table = WorkUnitTable::default();
        table.run(Step { subscriptions, updates, time: Time::Continuous, threshold: 1.0 });
        table
    }

    #[test]
    fn a_large_world_is_cut_into_many_work_units_despite_a_distant_region() {
        let mut updates = lattice(0.0);
        updates.place(0, Extent::point([1e20, -1e20]).unwrap()).unwrap();
        let unit_count = hash(&lattice(1.0), &updates).units.len();
        assert!((50..500).contains(&unit_count), "{unit_count}");
    }

    #[test]
    fn a_box_of_any_size_touches_at_most_three_cells_along_an_axis() {
        let grid = hash(&lattice(1.0), &lattice(0.0)).grid;
        let mut most_cells = 0;
        for power in 0..250 {
            for centre in [0.0, 3.3, -1e9, 1e29] {
                let bounds = Extent::around([centre; 2], 1.5_f32.powi(power)).unwrap();
                let mut cells = 0;
                grid.for_each_cell(grid.level_of(&bounds), &bounds, |_| cells += 1);
                most_cells = most_cells.max(cells);
            }
        }
        assert_eq!(most_cells, 3 * 3);
    }

    #[test]
    fn infinite_regions_add_one_work_unit_for_each_side() {
        let mut sides = [lattice(1.0), lattice(0.0)];
        for regions in &mut sides {
            regions.place(LATTICE_SIZE, Extent::around([0.0; 2], f32::INFINITY).unwrap()).unwrap();
        }
        let table = hash(&sides[0], &sides[1]);
        assert_eq!(table.units.keys().filter(|key| key.level > 0).count(), 2);
    }
}

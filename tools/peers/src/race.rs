//! Times several contestants on one workload, and checks that they agree.

use std::time::Instant;

use rayon::{ThreadPool, ThreadPoolBuilder};

use crate::contestant::{Contestant, Digest};
use crate::workload::{Crowd, Frame, Kind};

/// Contestants take turns of this many ticks, so that all meet the same moods of the machine.
const TURN: usize = 4;

pub struct Entry<const N: usize> {
    pub name: &'static str,
    contestant: Box<dyn Contestant<N>>,
    pool: ThreadPool,
    times: Vec<f64>,
}

impl<const N: usize> Entry<N> {
    pub fn new(
        name: &'static str,
        threads: usize,
        contestant: impl Contestant<N> + 'static,
    ) -> Self {
        let pool = ThreadPoolBuilder::new().num_threads(threads).build().expect("threads start");
        Self { name, contestant: Box::new(contestant), pool, times: Vec::new() }
    }

    fn play(&mut self, frames: &[Frame<N>]) -> Vec<Digest> {
        let Self { contestant, pool, times, .. } = self;
        let tick = |[last, frame]: &[Frame<N>; 2]| {
            let started = Instant::now();
            let digest = contestant.tick(frame, Some(last));
            times.push(started.elapsed().as_secs_f64() * 1e3);
            digest
        };
        pool.install(|| frames.array_windows().map(tick).collect())
    }

    /// A busy host slows ticks and never speeds them, so this is the steadier figure.
    pub fn fastest_ms(&self) -> f64 {
        self.times.iter().copied().fold(f64::MAX, f64::min)
    }

    pub fn median_ms(&self) -> f64 {
        median(self.times.clone())
    }
}

pub fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

pub struct Race<const N: usize> {
    crowd: Crowd<N>,
    last: Frame<N>,
    pub entries: Vec<Entry<N>>,
}

impl<const N: usize> Race<N> {
    pub fn new(kind: Kind, count: usize, mut entries: Vec<Entry<N>>) -> Self {
        let crowd = Crowd::new(kind, count);
        let last = crowd.frame();
        let first: Vec<Digest> = entries
            .iter_mut()
            .map(|it| it.pool.install(|| it.contestant.tick(&last, None)))
            .collect();
        assert!(first.iter().all(|digest| *digest == first[0]), "{kind:?}: {first:?}");
        Self { crowd, last, entries }
    }

    /// Gives each contestant one turn.
    pub fn lap(&mut self) {
        let mut frames = vec![self.last.clone()];
        for _ in 0..TURN {
            self.crowd.advance(1.0);
            frames.push(self.crowd.frame());
        }
        let mut agreed = None;
        for entry in &mut self.entries {
            let digests = entry.play(&frames);
            assert_eq!(
                agreed.get_or_insert_with(|| digests.clone()),
                &digests,
                "{} disagrees",
                entry.name
            );
        }
        self.last = frames.swap_remove(TURN);
    }
}

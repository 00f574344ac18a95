//! Times several trackers on one workload, and checks that they agree.

use std::time::Instant;

use rayon::{ThreadPool, ThreadPoolBuilder};

use crate::tracker::{Digest, Tracker};
use crate::workload::{Crowd, Frame, Workload};

/// The trackers take turns of this many ticks, so that noise on the machine affects them all alike.
const TICKS_PER_ROUND: usize = 4;

/// A tracker, with a thread pool of its own and the time that each tick took.
pub struct TimedTracker<const N: usize> {
    pub name: &'static str,
    tracker: Box<dyn Tracker<N>>,
    pool: ThreadPool,
    times_ms: Vec<f64>,
}

impl<const N: usize> TimedTracker<N> {
    pub fn new(name: &'static str, threads: usize, tracker: impl Tracker<N> + 'static) -> Self {
        let pool = ThreadPoolBuilder::new().num_threads(threads).build().expect("threads start");
        Self { name, tracker: Box::new(tracker), pool, times_ms: Vec::new() }
    }

    /// Times the step to each frame after the first.
    fn run(&mut self, frames: &[Frame<N>]) -> Vec<Digest> {
        let tick = |[last, frame]: &[Frame<N>; 2]| {
            let started = Instant::now();
            let digest = self.tracker.tick(frame, Some(last));
            self.times_ms.push(started.elapsed().as_secs_f64() * 1e3);
            digest
        };
        self.pool.install(|| frames.array_windows().map(tick).collect())
    }

    /// A busy host slows ticks and never speeds them, so this is steadier than the median.
    pub fn fastest_ms(&self) -> f64 {
        self.times_ms.iter().copied().fold(f64::MAX, f64::min)
    }

    pub fn median_ms(&self) -> f64 {
        median(self.times_ms.clone())
    }
}

pub fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

/// Several trackers that follow the same crowd.
pub struct Comparison<const N: usize> {
    crowd: Crowd<N>,
    last_frame: Frame<N>,
    pub trackers: Vec<TimedTracker<N>>,
}

impl<const N: usize> Comparison<N> {
    /// Gives each tracker the first frame, which is not timed.
    pub fn new(workload: Workload, count: usize, mut trackers: Vec<TimedTracker<N>>) -> Self {
        let crowd = Crowd::new(workload, count);
        let frame = crowd.frame();
        let digests: Vec<Digest> = trackers
            .iter_mut()
            .map(|timed| timed.pool.install(|| timed.tracker.tick(&frame, None)))
            .collect();
        assert!(digests.iter().all(|digest| *digest == digests[0]), "{workload:?}: {digests:?}");
        Self { crowd, last_frame: frame, trackers }
    }

    /// Times each tracker in turn on the next few frames.
    pub fn run_round(&mut self) {
        let mut frames = vec![self.last_frame.clone()];
        for _ in 0..TICKS_PER_ROUND {
            self.crowd.advance();
            frames.push(self.crowd.frame());
        }
        let (first, others) = self.trackers.split_first_mut().expect("there is a tracker");
        let expected = first.run(&frames);
        for tracker in others {
            assert_eq!(expected, tracker.run(&frames), "{} disagrees", tracker.name);
        }
        self.last_frame = frames.swap_remove(TICKS_PER_ROUND);
    }
}

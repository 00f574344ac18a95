//! Liu's experiment on missed events (sections 4.3.2 and 4.3.5 of his thesis): how many of the
//! meetings between fast boxes continuous time finds, and discrete time at several tick rates.

use std::array::from_fn;
use std::collections::HashSet;
use std::time::Instant;

use purview_matcher::{Change, Matcher, Time};

use crate::aabb::Aabb;
use crate::comparison::median;
use crate::tracker::load_frame;
use crate::workload::{Crowd, Frame, Workload};

const ENTITIES: usize = 1000;
const STEPS: usize = 200;

/// The kinds of time to compare, each with its number of ticks in a step.
const SETTINGS: [(Time, usize); 4] =
    [(Time::Continuous, 1), (Time::Discrete, 1), (Time::Discrete, 3), (Time::Discrete, 10)];

/// Pairs of a subscription and an update.
type Pairs = HashSet<(usize, usize)>;

pub fn report() {
    println!("| speed factor | meetings | matching | missed | ms a step |\n|---|---|---|---|---|");
    for speed_factor in [1.0, 10.0, 20.0] {
        let mut crowd = Crowd::<3>::new(Workload::Thesis(speed_factor), ENTITIES);
        let mut runs = SETTINGS.map(|(time, ticks)| Run::new(time, ticks, &crowd.frame()));
        let mut total = 0;
        for _ in 0..STEPS {
            let from = crowd.frame();
            crowd.advance();
            let to = crowd.frame();
            let meetings = true_meetings(&from, &to);
            total += meetings.len();
            for run in &mut runs {
                run.step(&from, &to, &meetings);
            }
        }
        for ((time, ticks), run) in SETTINGS.into_iter().zip(runs) {
            let missed = total - run.meetings_found;
            let ms = median(run.times_ms);
            println!(
                "| {speed_factor} | {total} | {time:?}, {ticks} a step | {missed} | {ms:.3} |"
            );
        }
    }
}

/// A matcher with one of the settings, and its results so far.
struct Run {
    matcher: Matcher<3>,
    ticks_per_step: usize,
    times_ms: Vec<f64>,
    meetings_found: usize,
}

impl Run {
    fn new(time: Time, ticks_per_step: usize, first_frame: &Frame<3>) -> Self {
        let mut matcher = Matcher::new(time);
        load_frame(&mut matcher, first_frame);
        // The pairs that overlap from the start are not meetings.
        drop(matcher.tick());
        Self { matcher, ticks_per_step, times_ms: Vec::new(), meetings_found: 0 }
    }

    fn step(&mut self, from: &Frame<3>, to: &Frame<3>, meetings: &Pairs) {
        let frames: Vec<_> = (1..=self.ticks_per_step)
            .map(|tick| interpolate(from, to, tick as f32 / self.ticks_per_step as f32))
            .collect();
        let mut events = Vec::new();
        let started = Instant::now();
        for frame in &frames {
            load_frame(&mut self.matcher, frame);
            events.extend(self.matcher.tick());
        }
        self.times_ms.push(started.elapsed().as_secs_f64() * 1e3);
        let found: Pairs = events
            .iter()
            .filter(|event| event.change != Change::Leave)
            .map(|event| (event.subscription as usize, event.update as usize))
            .collect();
        self.meetings_found += found.intersection(meetings).count();
    }
}

/// The frame that lies `share` of the way from one to the other.
fn interpolate(from: &Frame<3>, to: &Frame<3>, share: f32) -> Frame<3> {
    let mix = |a: [f32; 3], b: [f32; 3]| from_fn(|i| a[i] * (1.0 - share) + b[i] * share);
    let boxes = |from: &[Aabb<3>], to: &[Aabb<3>]| {
        from.iter()
            .zip(to)
            .map(|(a, b)| Aabb { low: mix(a.low, b.low), high: mix(a.high, b.high) })
            .collect()
    };
    Frame {
        subscriptions: boxes(&from.subscriptions, &to.subscriptions),
        updates: boxes(&from.updates, &to.updates),
        moved: to.moved,
    }
}

/// The pairs that began the step apart and met during it, found without the matcher.
fn true_meetings(from: &Frame<3>, to: &Frame<3>) -> Pairs {
    let mut pairs = Pairs::new();
    for subscription in 0..ENTITIES {
        for update in 0..ENTITIES {
            let [start, end] =
                [from, to].map(|it| gaps(&it.subscriptions[subscription], &it.updates[update]));
            if gaps_close(start, end) {
                pairs.insert((subscription, update));
            }
        }
    }
    pairs
}

/// The distances between the opposing faces of two boxes, which overlap if none is positive.
fn gaps(one: &Aabb<3>, other: &Aabb<3>) -> [f64; 6] {
    from_fn(|face| {
        let (upper, lower) = if face < 3 { (one, other) } else { (other, one) };
        f64::from(upper.low[face % 3]) - f64::from(lower.high[face % 3])
    })
}

/// Whether gaps that are not all closed at the start are all closed at some instant of the step.
/// It tries the middle of each interval between two instants at which a gap opens or closes.
fn gaps_close(start: [f64; 6], end: [f64; 6]) -> bool {
    if start.iter().all(|&gap| gap <= 0.0) || (0..6).any(|i| start[i].min(end[i]) > 0.0) {
        return false;
    }
    let mut instants: Vec<f64> =
        (0..6).map(|i| (start[i] / (start[i] - end[i])).clamp(0.0, 1.0)).chain([1.0]).collect();
    instants.sort_by(f64::total_cmp);
    let all_closed = |time: f64| (0..6).all(|i| start[i] + (end[i] - start[i]) * time <= 0.0);
    instants.array_windows().any(|&[from, to]| all_closed(from.midpoint(to)))
}

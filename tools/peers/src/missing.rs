//! Liu's missing events (sections 4.3.2 and 4.3.5): how many meetings each way of matching finds.

use std::collections::HashSet;
use std::time::Instant;

use purview_matcher::{Change, Matcher, Time};

use crate::contestant::feed;
use crate::race::median;
use crate::workload::{Aabb, Crowd, Frame, Kind};

const ENTITIES: usize = 1000;
const STEPS: usize = 200;

type Pairs = HashSet<(usize, usize)>;

/// One way of matching, with this many ticks in a step.
struct Run {
    matcher: Matcher<3>,
    rate: usize,
    times: Vec<f64>,
    found: usize,
}

impl Run {
    fn step(&mut self, [from, to]: &[Frame<3>; 2], met: &Pairs) {
        let frames = (1..=self.rate).map(|part| between(from, to, part as f32 / self.rate as f32));
        let (frames, mut events): (Vec<_>, _) = (frames.collect(), Vec::new());
        let started = Instant::now();
        for frame in &frames {
            feed(&mut self.matcher, frame);
            events.extend(self.matcher.tick());
        }
        self.times.push(started.elapsed().as_secs_f64() * 1e3);
        let arrivals = events.iter().filter(|event| event.change != Change::Leave);
        let pairs: Pairs =
            arrivals.map(|it| (it.subscription as usize, it.update as usize)).collect();
        self.found += pairs.intersection(met).count();
    }
}

fn between(from: &Frame<3>, to: &Frame<3>, share: f32) -> Frame<3> {
    let mix =
        |a: [f32; 3], b: [f32; 3]| std::array::from_fn(|i| a[i] * (1.0 - share) + b[i] * share);
    let boxes = |a: &[Aabb<3>], b: &[Aabb<3>]| {
        a.iter()
            .zip(b)
            .map(|(a, b)| Aabb { low: mix(a.low, b.low), high: mix(a.high, b.high) })
            .collect()
    };
    Frame {
        subscriptions: boxes(&from.subscriptions, &to.subscriptions),
        updates: boxes(&from.updates, &to.updates),
        moved: to.moved,
    }
}

/// The pairs that began the step apart and met during it, by trying the middle of each stretch of
/// time between two instants at which sides pass each other.
fn meetings([from, to]: &[Frame<3>; 2]) -> Pairs {
    let meets = |&(s, u): &(usize, usize)| {
        let gaps = |frame: &Frame<3>| -> [f64; 6] {
            let (a, b) = (frame.subscriptions[s], frame.updates[u]);
            std::array::from_fn(|i| {
                if i < 3 {
                    f64::from(a.low[i]) - f64::from(b.high[i])
                } else {
                    f64::from(b.low[i - 3]) - f64::from(a.high[i - 3])
                }
            })
        };
        let (start, end) = (gaps(from), gaps(to));
        if start.iter().all(|&gap| gap <= 0.0) || (0..6).any(|i| start[i].min(end[i]) > 0.0) {
            return false;
        }
        let mut times: Vec<f64> =
            (0..6).map(|i| (start[i] / (start[i] - end[i])).clamp(0.0, 1.0)).chain([1.0]).collect();
        times.sort_by(f64::total_cmp);
        times
            .array_windows()
            .any(|[a, b]| (0..6).all(|i| start[i] + (end[i] - start[i]) * a.midpoint(*b) <= 0.0))
    };
    (0..ENTITIES).flat_map(|s| (0..ENTITIES).map(move |u| (s, u))).filter(meets).collect()
}

pub fn report() {
    println!("| speed factor | meetings | matching | missed | ms a step |\n|---|---|---|---|---|");
    for factor in [1.0, 10.0, 20.0] {
        let mut crowd = Crowd::<3>::new(Kind::Thesis(factor), ENTITIES);
        let ways =
            [(Time::Continuous, 1), (Time::Discrete, 1), (Time::Discrete, 3), (Time::Discrete, 10)];
        let mut runs = ways.map(|(time, rate)| {
            let mut matcher = Matcher::new(time);
            feed(&mut matcher, &crowd.frame());
            matcher.tick().count();
            Run { matcher, rate, times: Vec::new(), found: 0 }
        });
        let mut all = 0;
        for _ in 0..STEPS {
            let from = crowd.frame();
            crowd.advance(1.0);
            let step = [from, crowd.frame()];
            let met = meetings(&step);
            all += met.len();
            runs.iter_mut().for_each(|run| run.step(&step, &met));
        }
        for ((time, rate), run) in ways.into_iter().zip(runs) {
            println!(
                "| {factor} | {all} | {time:?}, {rate} a step | {} | {:.3} |",
                all - run.found,
                median(run.times)
            );
        }
    }
}

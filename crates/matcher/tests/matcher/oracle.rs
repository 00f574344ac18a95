//! What becomes of one pair, in whole numbers so that the answer is exact.

use purview_matcher::{Change, Event, Time, Topic};

pub(crate) type Sides<const N: usize> = [[i64; 2]; N];

/// A region at one tick. One that is absent has no extents.
#[derive(Clone, Default)]
pub(crate) struct State<const N: usize> {
    pub(crate) extents: Vec<Sides<N>>,
    pub(crate) topics: Option<Vec<Topic>>,
}

#[derive(Clone, Default)]
pub(crate) struct Region<const N: usize> {
    pub(crate) before: State<N>,
    pub(crate) now: State<N>,
    pub(crate) jumped: bool,
}

/// Whether they overlap `part / whole` of the way through the step.
fn overlap_at<const N: usize>(a: [Sides<N>; 2], b: [Sides<N>; 2], part: i64, whole: i64) -> bool {
    let at = |[from, to]: [Sides<N>; 2], axis: usize, side: usize| {
        from[axis][side] * (whole - part) + to[axis][side] * part
    };
    (0..N).all(|axis| at(a, axis, 0) <= at(b, axis, 1) && at(b, axis, 0) <= at(a, axis, 1))
}

/// Extents that meet do so at the start, or first at an instant when two of their sides touch.
fn meet<const N: usize>(a: [Sides<N>; 2], b: [Sides<N>; 2]) -> bool {
    overlap_at(a, b, 0, 1)
        || (0..2 * N).any(|index| {
            let (axis, side) = (index / 2, index % 2);
            let [start, end] = [0, 1].map(|tick| a[tick][axis][side] - b[tick][axis][1 - side]);
            start * end < 0 && overlap_at(a, b, start.abs(), (start - end).abs())
        })
}

impl<const N: usize> State<N> {
    pub(crate) fn overlaps(&self, other: &Self) -> bool {
        self.extents
            .iter()
            .any(|&a| other.extents.iter().any(|&b| overlap_at([a; 2], [b; 2], 0, 1)))
    }

    pub(crate) fn shared(&self, other: &Self, class: u32) -> u64 {
        let has = |state: &Self, bit: u64| {
            state.topics.as_ref().is_none_or(|all| {
                all.iter().any(|it| it.class == class && it.attributes & bit != 0)
            })
        };
        [1, 2].into_iter().filter(|&bit| has(self, bit) && has(other, bit)).sum()
    }

    fn shares(&self, other: &Self) -> bool {
        (0..2).any(|class| self.shared(other, class) != 0)
    }
}

impl<const N: usize> Region<N> {
    fn paths(&self) -> impl Iterator<Item = [Sides<N>; 2]> {
        let is_whole = !self.jumped && self.before.extents.len() == self.now.extents.len();
        self.before
            .extents
            .iter()
            .zip(&self.now.extents)
            .filter(move |_| is_whole)
            .map(|(&a, &b)| [a, b])
    }

    pub(crate) fn change(&self, other: &Self, time: Time) -> Option<Change> {
        let matches = |a: &State<N>, b: &State<N>| a.overlaps(b) && a.shares(b);
        match (matches(&self.before, &other.before), matches(&self.now, &other.now)) {
            (false, true) => Some(Change::Enter),
            (true, false) => Some(Change::Leave),
            (false, false) if time == Time::Continuous => {
                let met = self.paths().any(|a| other.paths().any(|b| meet(a, b)));
                (met && self.now.shares(&other.now)).then_some(Change::Graze)
            }
            _ => None,
        }
    }
}

/// The events of every pair, in sorted order.
pub(crate) fn events<const N: usize>(
    subscriptions: &[Region<N>],
    updates: &[Region<N>],
    time: Time,
) -> Vec<Event> {
    let mut events = Vec::new();
    for (subscription, one) in (0..).zip(subscriptions) {
        for (update, other) in (0..).zip(updates) {
            if let Some(change) = one.change(other, time) {
                events.push(Event { subscription, update, change });
            }
        }
    }
    events
}

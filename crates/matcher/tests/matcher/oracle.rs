//! An independent model of the matcher. It works in whole numbers, so its answers are exact.

use purview_matcher::{Change, Event, Extent, Time, Topic};

/// A box, as its low and high end along each axis.
pub(crate) type IntBox<const N: usize> = [[i64; 2]; N];

/// A box at the last tick and now.
type Path<const N: usize> = [IntBox<N>; 2];

/// The same box, as the matcher takes it.
pub(crate) fn to_extent<const N: usize>(bounds: &IntBox<N>) -> Extent<N> {
    let low = bounds.map(|[low, _]| low as f32);
    // Negating twice turns a high end of 0 into -0, which the matcher must treat as 0.
    let high = bounds.map(|[_, high]| -(-high as f32));
    Extent::new(low, high).unwrap()
}

/// A region at one tick. An absent region has no extents.
#[derive(Clone, Default)]
pub(crate) struct State<const N: usize> {
    pub(crate) extents: Vec<IntBox<N>>,
    pub(crate) topics: Option<Vec<Topic>>,
}

impl<const N: usize> State<N> {
    pub(crate) fn overlaps(&self, other: &Self) -> bool {
        let overlap = |a: IntBox<N>, b: IntBox<N>| overlap_at([a; 2], [b; 2], 0, 1);
        self.extents.iter().any(|&a| other.extents.iter().any(|&b| overlap(a, b)))
    }

    /// The attributes of a class that both have. The tests use two classes of two attributes.
    pub(crate) fn shared_attributes(&self, other: &Self, class: u32) -> u64 {
        let has = |state: &Self, bit: u64| {
            state.topics.as_ref().is_none_or(|topics| {
                topics.iter().any(|topic| topic.class == class && topic.attributes & bit != 0)
            })
        };
        [1, 2].into_iter().filter(|&bit| has(self, bit) && has(other, bit)).sum()
    }

    fn shares_topics(&self, other: &Self) -> bool {
        (0..2).any(|class| self.shared_attributes(other, class) != 0)
    }
}

/// A region during one step.
#[derive(Clone, Default)]
pub(crate) struct Region<const N: usize> {
    before: State<N>,
    pub(crate) now: State<N>,
    pub(crate) teleported: bool,
}

impl<const N: usize> Region<N> {
    pub(crate) fn start_step(&mut self) {
        self.before = self.now.clone();
        self.teleported = false;
    }

    /// The path of each extent. There are none after a teleport, or if their number has changed.
    fn paths(&self) -> impl Iterator<Item = Path<N>> {
        let has_paths = !self.teleported && self.before.extents.len() == self.now.extents.len();
        let starts = if has_paths { &self.before.extents[..] } else { &[] };
        starts.iter().zip(&self.now.extents).map(|(&from, &to)| [from, to])
    }

    fn change_with(&self, other: &Self, time: Time) -> Option<Change> {
        let matches = |a: &State<N>, b: &State<N>| a.overlaps(b) && a.shares_topics(b);
        match (matches(&self.before, &other.before), matches(&self.now, &other.now)) {
            (false, true) => Some(Change::Enter),
            (true, false) => Some(Change::Leave),
            (false, false) if time == Time::Continuous => {
                let met = self.paths().any(|a| other.paths().any(|b| meet(a, b)));
                (met && self.now.shares_topics(&other.now)).then_some(Change::Graze)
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
            if let Some(change) = one.change_with(other, time) {
                events.push(Event { subscription, update, change });
            }
        }
    }
    events
}

/// Whether two boxes overlap `part / whole` of the way through the step.
fn overlap_at<const N: usize>(a: Path<N>, b: Path<N>, part: i64, whole: i64) -> bool {
    let at = |[from, to]: Path<N>, axis: usize, end: usize| {
        from[axis][end] * (whole - part) + to[axis][end] * part
    };
    (0..N).all(|axis| at(a, axis, 0) <= at(b, axis, 1) && at(b, axis, 0) <= at(a, axis, 1))
}

/// Boxes that meet do so at the start, or first at an instant when two of their ends touch.
fn meet<const N: usize>(a: Path<N>, b: Path<N>) -> bool {
    let overlap_when_touching = |axis: usize, end: usize| {
        let [before, now] = [0, 1].map(|tick| a[tick][axis][end] - b[tick][axis][1 - end]);
        before * now < 0 && overlap_at(a, b, before.abs(), (before - now).abs())
    };
    overlap_at(a, b, 0, 1) || (0..N).any(|axis| (0..2).any(|end| overlap_when_touching(axis, end)))
}

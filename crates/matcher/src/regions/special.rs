//! Regions that are more than one box moving steadily, and the test of one pair that covers them all.

use std::array::from_fn;
use std::iter::once;

use super::Status;
use crate::motion::Motion;
use crate::topic::Topics;
use crate::{Change, Extent, Time};

/// What else there is to a region that has several extents, is accelerating, or has new topics.
#[derive(Debug)]
pub(crate) struct Special<const N: usize> {
    /// Its extents after the first, at the last tick and now.
    pub(super) others: [Vec<Extent<N>>; 2],
    pub(super) acceleration: [f32; N],
    old_topics: Topics,
}

impl<const N: usize> Special<N> {
    pub(super) fn new(old_topics: Topics) -> Self {
        Self { others: Default::default(), acceleration: [0.0; N], old_topics }
    }

    pub(super) fn finish_step(&mut self, topics: Topics) {
        let [before, now] = &mut self.others;
        before.clone_from(now);
        (self.acceleration, self.old_topics) = ([0.0; N], topics);
    }
}

/// All that is known of one region during a step.
#[derive(Clone, Copy)]
pub(crate) struct Region<'a, const N: usize> {
    pub(super) first: Motion<N>,
    pub(crate) status: Status,
    pub(super) special: Option<&'a Special<N>>,
    pub(crate) topics: &'a Topics,
}

impl<const N: usize> Region<'_, N> {
    /// At the last tick for 0, and now for 1.
    #[inline]
    pub(crate) fn extents(&self, tick: usize) -> impl Iterator<Item = Extent<N>> {
        let others = self.special.map_or(&[][..], |special| &special.others[tick]);
        once([self.first.before, self.first.now][tick]).chain(others.iter().copied())
    }

    #[inline]
    pub(crate) fn overlaps(&self, other: &Self, tick: usize) -> bool {
        self.extents(tick).any(|one| other.extents(tick).any(|another| one.overlaps(&another)))
    }

    /// Whether their first extents overlapped, and whether they do now.
    #[inline]
    pub(crate) fn first_overlaps(&self, other: &Self) -> [bool; 2] {
        [self.first.before.overlaps(&other.first.before), self.first.now.overlaps(&other.first.now)]
    }

    /// The way that each extent went, unless the region jumped.
    #[inline]
    fn motions(&self) -> Option<impl Iterator<Item = Motion<N>>> {
        let is_whole = self.special.is_none_or(|it| it.others[0].len() == it.others[1].len());
        let motions =
            self.extents(0).zip(self.extents(1)).map(|(before, now)| Motion { before, now });
        (self.status != Status::Jumped && is_whole).then_some(motions)
    }

    #[inline]
    fn acceleration(&self) -> [f32; N] {
        self.special.map_or([0.0; N], |special| special.acceleration)
    }

    /// The box round its first extent's way here, or round just its end if it jumped or `leaps`.
    pub(crate) fn first_passage(&self, leaps: bool) -> Extent<N> {
        if leaps || self.status == Status::Jumped { self.first.now } else { self.first.swept() }
    }

    /// Boxes that cover it now, and everywhere that it passed on the way.
    pub(crate) fn passage(&self) -> impl Iterator<Item = Extent<N>> {
        let swept =
            self.motions().map(|all| all.map(|motion| motion.swept_bent(self.acceleration())));
        let arrived = swept.is_none().then(|| self.extents(1));
        swept.into_iter().flatten().chain(arrived.into_iter().flatten())
    }

    /// Visits one box for each extent: its swept box in continuous time, and where it is now in
    /// discrete time. A removed region has none.
    #[inline]
    pub(crate) fn for_each_box(&self, time: Time, mut visit: impl FnMut(Extent<N>)) {
        if self.first.now.is_nowhere() {
            return;
        }
        match (self.special, time) {
            (None, _) => visit(self.first_passage(time == Time::Discrete)),
            (Some(_), Time::Discrete) => self.extents(1).for_each(visit),
            (Some(_), Time::Continuous) => self.passage().for_each(visit),
        }
    }

    /// The innermost of each of the region's sides at the two ticks, which may make an inside-out box.
    /// Two regions whose cores overlap do so at both ticks, so they have no event.
    ///
    /// A complex region has an empty core, since its topics may have changed.
    #[inline]
    pub(crate) fn core(&self) -> Extent<N> {
        if self.special.is_some() {
            return Extent::NOWHERE;
        }
        let Motion { before, now } = self.first;
        Extent {
            low: from_fn(|axis| before.low[axis].max(now.low[axis])),
            high: from_fn(|axis| before.high[axis].min(now.high[axis])),
        }
    }

    /// Boxes that cover those and where it started.
    pub(crate) fn cover(&self) -> impl Iterator<Item = Extent<N>> {
        self.passage()
            .chain(self.motions().is_none().then(|| self.extents(0)).into_iter().flatten())
    }

    /// What became of a pair. `threshold` is the shortest share of a step that is halved.
    #[inline]
    pub(crate) fn change_toward(&self, other: &Self, time: Time, threshold: f64) -> Option<Change> {
        let [ours, theirs] =
            [self, other].map(|it| it.special.map_or(it.topics, |it| &it.old_topics));
        let shares = || self.topics.meet(other.topics);
        match (self.overlaps(other, 0) && ours.meet(theirs), self.overlaps(other, 1) && shares()) {
            (false, true) => Some(Change::Enter),
            (true, false) => Some(Change::Leave),
            (false, false) if time == Time::Continuous && shares() => {
                let [a, b] = [self, other].map(Region::acceleration);
                let bend: [f64; N] = from_fn(|axis| f64::from(a[axis]) - f64::from(b[axis]));
                let meets = |one: Motion<N>| {
                    other
                        .motions()
                        .into_iter()
                        .flatten()
                        .any(|it| one.meets_bent(&it, bend, threshold))
                };
                self.motions()?.any(meets).then_some(Change::Graze)
            }
            _ => None,
        }
    }
}

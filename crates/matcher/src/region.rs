//! One region during one step, and the exact test of a pair, which every algorithm must agree with.
//!
//! A *simple* region is one extent that moves steadily. A *complex* one has several extents, or has
//! been given an acceleration or new topics during this step.

use std::array::from_fn;
use std::iter::once;

use crate::event::Change;
use crate::extent::Extent;
use crate::motion::Motion;
use crate::time::Time;
use crate::topic::Topics;

/// What has happened to a region since the last tick. A later variant overrides an earlier one.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Status {
    Still,
    Moved,
    /// It was added, removed or placed again, so it passed through nothing on the way.
    Teleported,
}

/// One of the two ends of a step.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Tick {
    Before,
    Now,
}

/// The state that only a complex region needs.
#[derive(Debug)]
pub(crate) struct ComplexState<const N: usize> {
    /// The extents after the first, at the last tick.
    extras_before: Vec<Extent<N>>,
    /// The extents after the first, now.
    pub(crate) extras_now: Vec<Extent<N>>,
    pub(crate) acceleration: [f32; N],
    topics_before: Topics,
}

impl<const N: usize> ComplexState<N> {
    pub(crate) fn new(topics_before: Topics) -> Self {
        Self {
            extras_before: Vec::new(),
            extras_now: Vec::new(),
            acceleration: [0.0; N],
            topics_before,
        }
    }

    /// Makes the present the start of the next step.
    pub(crate) fn finish_step(&mut self, topics: Topics) {
        self.extras_before.clone_from(&self.extras_now);
        self.acceleration = [0.0; N];
        self.topics_before = topics;
    }
}

/// A view of everything that is known about one region during a step.
#[derive(Clone, Copy)]
pub(crate) struct Region<'a, const N: usize> {
    /// The motion of its first extent.
    pub(crate) first: Motion<N>,
    pub(crate) status: Status,
    pub(crate) complex: Option<&'a ComplexState<N>>,
    pub(crate) topics: &'a Topics,
}

impl<const N: usize> Region<'_, N> {
    /// Whether any extent of one overlaps any extent of the other, whatever their topics.
    #[inline]
    pub(crate) fn overlaps(&self, other: &Self, tick: Tick) -> bool {
        if self.complex.is_none() && other.complex.is_none() {
            return self.first_extent(tick).overlaps(&other.first_extent(tick));
        }
        self.extents(tick).any(|ours| other.extents(tick).any(|theirs| ours.overlaps(&theirs)))
    }

    /// Whether their first extents overlapped at the last tick, and whether they do now.
    #[inline]
    pub(crate) fn first_extents_overlap(&self, other: &Self) -> [bool; 2] {
        [self.first.before.overlaps(&other.first.before), self.first.now.overlaps(&other.first.now)]
    }

    /// What happened to the pair during the step. `threshold` limits the bisection of curved paths.
    #[inline]
    pub(crate) fn change_with(&self, other: &Self, time: Time, threshold: f64) -> Option<Change> {
        let share_topics = || self.topics.intersect(other.topics);
        let matched = self.overlaps(other, Tick::Before)
            && self.topics_before().intersect(other.topics_before());
        let matches = self.overlaps(other, Tick::Now) && share_topics();
        match (matched, matches) {
            (false, true) => Some(Change::Enter),
            (true, false) => Some(Change::Leave),
            (false, false) if time == Time::Continuous && share_topics() => {
                self.meets(other, threshold).then_some(Change::Graze)
            }
            _ => None,
        }
    }

    /// The swept box of the first extent. In discrete time, or after a teleport, it is the extent.
    #[inline]
    pub(crate) fn first_box(&self, time: Time) -> Extent<N> {
        if time == Time::Discrete || self.status == Status::Teleported {
            self.first.now
        } else {
            self.first.swept()
        }
    }

    /// Visits a box like [`Region::first_box`] for each extent. A removed region has none.
    #[inline]
    pub(crate) fn for_each_box(&self, time: Time, mut visit: impl FnMut(Extent<N>)) {
        if self.first.now.is_empty() {
            return;
        }
        if self.complex.is_none() {
            visit(self.first_box(time));
        } else if time == Time::Continuous && self.has_path() {
            for motion in self.motions() {
                visit(motion.swept_accelerated(self.acceleration()));
            }
        } else {
            for extent in self.extents(Tick::Now) {
                visit(extent);
            }
        }
    }

    /// Boxes that cover everywhere the region was during the step, at both ticks too.
    pub(crate) fn covering_boxes(&self) -> Vec<Extent<N>> {
        let mut boxes: Vec<_> = if self.has_path() {
            self.motions().map(|motion| motion.swept_accelerated(self.acceleration())).collect()
        } else {
            self.extents(Tick::Now).chain(self.extents(Tick::Before)).collect()
        };
        boxes.retain(|bounds| !bounds.is_empty());
        boxes
    }

    /// The innermost place of each of the region's faces at the two ticks, which may make an
    /// inside-out box. Two regions whose cores overlap do so at both ticks, so they have no event.
    ///
    /// A complex region has an empty core, since its topics may have changed.
    #[inline]
    pub(crate) fn core(&self) -> Extent<N> {
        if self.complex.is_some() {
            return Extent::EMPTY;
        }
        let Motion { before, now } = self.first;
        Extent {
            low: from_fn(|axis| before.low[axis].max(now.low[axis])),
            high: from_fn(|axis| before.high[axis].min(now.high[axis])),
        }
    }

    /// Whether any two of their extents meet on the way from one tick to the next.
    #[inline]
    fn meets(&self, other: &Self, threshold: f64) -> bool {
        if !(self.has_path() && other.has_path()) {
            return false;
        }
        if self.complex.is_none() && other.complex.is_none() {
            return self.first.meets(&other.first);
        }
        let [ours, theirs] = [self.acceleration(), other.acceleration()];
        let relative: [f64; N] = from_fn(|axis| f64::from(ours[axis]) - f64::from(theirs[axis]));
        self.motions().any(|motion| {
            other.motions().any(|another| motion.meets_accelerated(&another, relative, threshold))
        })
    }

    #[inline]
    fn first_extent(&self, tick: Tick) -> Extent<N> {
        match tick {
            Tick::Before => self.first.before,
            Tick::Now => self.first.now,
        }
    }

    #[inline]
    fn extents(&self, tick: Tick) -> impl Iterator<Item = Extent<N>> {
        let extras: &[Extent<N>] = match (self.complex, tick) {
            (None, _) => &[],
            (Some(complex), Tick::Before) => &complex.extras_before,
            (Some(complex), Tick::Now) => &complex.extras_now,
        };
        once(self.first_extent(tick)).chain(extras.iter().copied())
    }

    /// Whether the region travelled to where it is. Gaining or losing an extent is a teleport.
    #[inline]
    fn has_path(&self) -> bool {
        self.status != Status::Teleported
            && self.complex.is_none_or(|it| it.extras_before.len() == it.extras_now.len())
    }

    /// The motion of each extent, for a region that [has a path](Region::has_path).
    #[inline]
    fn motions(&self) -> impl Iterator<Item = Motion<N>> {
        let extents = self.extents(Tick::Before).zip(self.extents(Tick::Now));
        extents.map(|(before, now)| Motion { before, now })
    }

    #[inline]
    fn acceleration(&self) -> [f32; N] {
        self.complex.map_or([0.0; N], |complex| complex.acceleration)
    }

    #[inline]
    fn topics_before(&self) -> &Topics {
        self.complex.map_or(self.topics, |complex| &complex.topics_before)
    }
}

//! The regions of one side of a matcher, and the calls that change them.

use std::ops::Range;

use foldhash::HashMap;
use rayon::prelude::*;

use crate::error::RegionError;
use crate::extent::Extent;
use crate::motion::Motion;
use crate::region::{ComplexState, Region, Status};
use crate::region_id::{ID_LIMIT, RegionId};
use crate::topic::{Topic, Topics};

/// All the update regions of a matcher, or all its subscription regions.
#[derive(Debug, Default)]
pub struct Regions<const N: usize> {
    /// The motion of each region's first extent, by id. A still region's `before` is out of date.
    pub(crate) motions: Vec<Motion<N>>,
    pub(crate) statuses: Vec<Status>,
    /// The ids whose status is not `Still`.
    pub(crate) changed: Vec<RegionId>,
    complex: HashMap<RegionId, ComplexState<N>>,
    /// Each region's topics, by id. It is empty until some region is given any.
    topics: Vec<Topics>,
    count: usize,
}

impl<const N: usize> Regions<N> {
    /// Adds a region, or teleports one. It meets nothing on its way there.
    pub fn place(&mut self, id: RegionId, extent: Extent<N>) -> Result<(), RegionError> {
        self.place_extents(id, &[extent])
    }

    /// [`Regions::place`], for a region that is the union of several extents.
    #[inline]
    pub fn place_extents(
        &mut self,
        id: RegionId,
        extents: &[Extent<N>],
    ) -> Result<(), RegionError> {
        let (&first, extras) = extents.split_first().ok_or(RegionError::NoExtent)?;
        if id >= ID_LIMIT {
            return Err(RegionError::IdTooLarge(id));
        }
        let length = self.motions.len().max(id as usize + 1);
        self.motions.resize(length, Motion::still(Extent::EMPTY));
        self.statuses.resize(length, Status::Still);
        if self.get(id).is_none() {
            self.count += 1;
        }
        self.set_extents(id, first, extras, Status::Teleported);
        Ok(())
    }

    /// Moves or resizes a region, steadily from where it was at the last tick.
    #[inline]
    pub fn move_to(&mut self, id: RegionId, extent: Extent<N>) -> Result<(), RegionError> {
        let present = self.get(id).ok_or(RegionError::Unknown(id))?;
        // A complex region may have extra extents to drop, even if its first stays where it is.
        if present != extent || self.has_complex() {
            self.set_extents(id, extent, &[], Status::Moved);
        }
        Ok(())
    }

    /// Moves each of a region's extents to the one at the same place in `extents`. If their number
    /// changes, the region is teleported.
    pub fn move_extents(&mut self, id: RegionId, extents: &[Extent<N>]) -> Result<(), RegionError> {
        let (&first, extras) = extents.split_first().ok_or(RegionError::NoExtent)?;
        self.get(id).ok_or(RegionError::Unknown(id))?;
        self.set_extents(id, first, extras, Status::Moved);
        Ok(())
    }

    /// [`Regions::move_to`] for every region, in parallel.
    pub fn move_all(&mut self, extent_of: impl Fn(RegionId) -> Extent<N> + Sync) {
        const CHUNK_SIZE: usize = 8192;
        let motions = self.motions.par_chunks_mut(CHUNK_SIZE);
        let statuses = self.statuses.par_chunks_mut(CHUNK_SIZE);
        motions.zip(statuses).enumerate().for_each(|(chunk, (motions, statuses))| {
            let first_id = (chunk * CHUNK_SIZE) as RegionId;
            for ((id, motion), status) in (first_id..).zip(motions).zip(statuses) {
                if motion.now.is_empty() {
                    continue;
                }
                let extent = extent_of(id);
                if *status != Status::Still {
                    motion.now = extent;
                } else if extent != motion.now {
                    *motion = Motion { before: motion.now, now: extent };
                    *status = Status::Moved;
                }
            }
        });
        self.rebuild_changed();
        // As `move_to` does, this leaves each region with one extent.
        for id in self.complex_ids() {
            if let Some(extent) = self.get(id) {
                self.set_extents(id, extent, &[], Status::Moved);
            }
        }
    }

    /// Curves the path that a region takes to its new place during this step. `acceleration` is in
    /// lengths per step squared. It matters only in [`Time::Continuous`](crate::Time::Continuous).
    pub fn accelerate(&mut self, id: RegionId, acceleration: [f32; N]) -> Result<(), RegionError> {
        self.get(id).ok_or(RegionError::Unknown(id))?;
        let checked = Extent::point(acceleration)?.low;
        self.make_complex(id).acceleration = checked;
        Ok(())
    }

    /// Makes a region match only those with which it shares an attribute of some class. `None`,
    /// which is how a region starts, stands for every attribute of every class.
    pub fn set_topics(
        &mut self,
        id: RegionId,
        topics: Option<&[Topic]>,
    ) -> Result<(), RegionError> {
        self.get(id).ok_or(RegionError::Unknown(id))?;
        if self.topics_of(id).listed() != topics {
            // The complex state remembers the old topics until the next tick.
            self.make_complex(id);
            self.topics.resize(self.topics.len().max(id as usize + 1), Topics::ALL);
            self.topics[id as usize] = Topics::new(topics);
        }
        Ok(())
    }

    /// Removes a region. Its pairs leave at the next tick.
    pub fn remove(&mut self, id: RegionId) -> Result<(), RegionError> {
        self.set_topics(id, None)?;
        self.count -= 1;
        self.set_extents(id, Extent::EMPTY, &[], Status::Teleported);
        Ok(())
    }

    /// Where a region's first extent is now.
    #[inline]
    pub fn get(&self, id: RegionId) -> Option<Extent<N>> {
        self.motions.get(id as usize).map(|motion| motion.now).filter(|now| !now.is_empty())
    }

    /// How many regions there are.
    pub fn len(&self) -> usize {
        self.count
    }

    /// Whether there are no regions.
    pub fn is_empty(&self) -> bool {
        self.count == 0
    }

    /// Every id up to the highest that has been used. An unused one has an empty extent.
    pub(crate) fn ids(&self) -> Range<RegionId> {
        0..self.motions.len() as RegionId
    }

    /// The region with one of the [`Regions::ids`], even if it has been removed.
    #[inline]
    pub(crate) fn region(&self, id: RegionId) -> Region<'_, N> {
        Region {
            first: self.motion(id),
            status: self.status(id),
            complex: self.complex.get(&id),
            topics: self.topics_of(id),
        }
    }

    /// The motion of a region's first extent during this step.
    #[inline]
    pub(crate) fn motion(&self, id: RegionId) -> Motion<N> {
        let motion = self.motions[id as usize];
        if self.status(id) == Status::Still { Motion::still(motion.now) } else { motion }
    }

    #[inline]
    pub(crate) fn status(&self, id: RegionId) -> Status {
        self.statuses[id as usize]
    }

    #[inline]
    pub(crate) fn topics_of(&self, id: RegionId) -> &Topics {
        self.topics.get(id as usize).unwrap_or(&Topics::ALL)
    }

    /// Whether any region has ever been given topics.
    #[inline]
    pub(crate) fn has_topics(&self) -> bool {
        !self.topics.is_empty()
    }

    /// Whether any region is [complex](crate::region).
    #[inline]
    pub(crate) fn has_complex(&self) -> bool {
        !self.complex.is_empty()
    }

    #[inline]
    pub(crate) fn is_complex(&self, id: RegionId) -> bool {
        self.has_complex() && self.complex.contains_key(&id)
    }

    /// The ids of the complex regions, sorted so that the hash function cannot affect any result.
    pub(crate) fn complex_ids(&self) -> Vec<RegionId> {
        let mut ids: Vec<RegionId> = self.complex.keys().copied().collect();
        ids.sort_unstable();
        ids
    }

    /// Makes the present the start of the next step.
    pub(crate) fn finish_step(&mut self) {
        let mut simple_again = Vec::new();
        if self.has_complex() {
            for &id in &self.changed {
                if let Some(complex) = self.complex.get_mut(&id) {
                    complex.finish_step(self.topics.get(id as usize).cloned().unwrap_or_default());
                    if complex.extras_now.is_empty() {
                        simple_again.push(id);
                    }
                }
            }
        }
        // One fill is quicker than many scattered writes.
        if self.changed.len() > self.statuses.len() / 16 {
            self.statuses.fill(Status::Still);
        } else {
            for &id in &self.changed {
                self.statuses[id as usize] = Status::Still;
            }
        }
        self.changed.clear();
        // The sweep does not index complex regions, and takes back only those that changed.
        for id in simple_again {
            self.complex.remove(&id);
            self.mark_changed(id, Status::Moved);
        }
    }

    fn make_complex(&mut self, id: RegionId) -> &mut ComplexState<N> {
        self.mark_changed(id, Status::Moved);
        let topics = self.topics_of(id).clone();
        self.complex.entry(id).or_insert_with(|| ComplexState::new(topics))
    }

    #[inline]
    fn set_extents(
        &mut self,
        id: RegionId,
        first: Extent<N>,
        extras: &[Extent<N>],
        status: Status,
    ) {
        self.mark_changed(id, status);
        self.motions[id as usize].now = first;
        if !extras.is_empty() || self.is_complex(id) {
            extras.clone_into(&mut self.make_complex(id).extras_now);
        }
    }

    #[inline]
    fn mark_changed(&mut self, id: RegionId, new_status: Status) {
        let status = &mut self.statuses[id as usize];
        if *status == Status::Still {
            self.changed.push(id);
            self.motions[id as usize].before = self.motions[id as usize].now;
        }
        *status = new_status.max(*status);
    }

    fn rebuild_changed(&mut self) {
        self.changed.clear();
        // Unlike `any`, a fold has no early exit, so it is vectorised.
        let any_still = self.statuses.iter().fold(false, |any, &it| any | (it == Status::Still));
        if any_still {
            let changed = (0..).zip(&self.statuses).filter(|&(_, &status)| status != Status::Still);
            self.changed.extend(changed.map(|(id, _)| id));
        } else {
            self.changed.extend(self.ids());
        }
    }
}
